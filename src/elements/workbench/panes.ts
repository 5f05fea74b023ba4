import { html, type TemplateResult } from 'lit';
import {
  ChartArea,
  Clock,
  Globe,
  Grid3x3,
  History,
  ImagePlus,
  Layers,
  ListTree,
  Magnet,
  Mountain,
  Network,
  SlidersHorizontal,
  Split,
  Table2,
  type IconNode,
} from 'lucide';
import type { BasicPhrases } from '../phrases/phrases.js';

/** One of the workbench's panels. Each place shows one at a time. */
export interface Pane {
  readonly id: keyof BasicPhrases['workbench']['names'];
  /** Right of the map for the selection, left of it for the whole overlay, or below it for what needs width. The strip above that is low enough to stay beside any other. */
  readonly place: 'inspector' | 'sidebar' | 'drawer' | 'strip';
  readonly icon: IconNode;
  readonly content: TemplateResult;
  /** The commands and tools that it opens for, since it shows their results. */
  readonly opensFor?: readonly string[];
}

export const panes: readonly Pane[] = [
  {
    id: 'properties',
    place: 'inspector',
    icon: SlidersHorizontal,
    content: html`<fe-panel without="modes"><fe-label-editor></fe-label-editor></fe-panel
      ><slot name="panel"></slot>`,
    opensFor: ['edit-labels', 'find-symbol'],
  },
  { id: 'orbat', place: 'sidebar', icon: ListTree, content: html`<fe-orbat></fe-orbat>` },
  {
    id: 'layers',
    place: 'sidebar',
    icon: Layers,
    content: html`<fe-layers without="overlay-name"></fe-layers>`,
  },
  { id: 'table', place: 'drawer', icon: Table2, content: html`<fe-table></fe-table>` },
  { id: 'timeline', place: 'strip', icon: Clock, content: html`<fe-timeline></fe-timeline>` },
  { id: 'chart', place: 'drawer', icon: Network, content: html`<fe-orbat-chart></fe-orbat-chart>` },
  { id: 'courses', place: 'sidebar', icon: Split, content: html`<fe-courses></fe-courses>` },
  { id: 'matrix', place: 'drawer', icon: Grid3x3, content: html`<fe-matrix></fe-matrix>` },
  { id: 'snapping', place: 'sidebar', icon: Magnet, content: html`<snap-settings></snap-settings>` },
  { id: 'mapSettings', place: 'sidebar', icon: Globe, content: html`<fe-map-settings></fe-map-settings>` },
  {
    id: 'georeference',
    place: 'drawer',
    icon: ImagePlus,
    content: html`<fe-georeference></fe-georeference>`,
  },
  {
    id: 'terrain',
    place: 'sidebar',
    icon: Mountain,
    content: html`<fe-terrain without="profile"></fe-terrain>`,
  },
  {
    id: 'profile',
    place: 'drawer',
    icon: ChartArea,
    content: html`<fe-profile></fe-profile>`,
    opensFor: ['profile', 'line-of-sight', 'show-profile', 'show-line-of-sight'],
  },
  { id: 'versions', place: 'sidebar', icon: History, content: html`<fe-versions></fe-versions>` },
];
