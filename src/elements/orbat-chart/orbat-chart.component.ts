import { property } from '@lit/reactive-element/decorators/property.js';
import type { Editor } from '../../editor/editor.js';
import { supplyPageServices } from '../../editor/page.js';
import { LazyElement } from '../shared/lazy-element.js';
import type { ChartPane } from './chart-pane.js';

/**
 * The line-and-block chart of a formation, in step with the selection. It exports as PDF, PNG and SVG.
 *
 * @tag fe-orbat-chart
 * @csspart controls - The choice of formation and depth, and the buttons.
 * @csspart chart - The chart.
 * @csspart key - What the lines and numbers mean.
 * @csspart dialog - The dialog that exports the chart.
 * @csspart button - Each button.
 */
export class FeOrbatChart extends LazyElement<ChartPane> {
  /** The id of the unit at the head. Without it, the chart moves to the formation of a unit selected outside it. */
  @property() formation?: string;

  /** An echelon such as `company`, a number of levels, or `all`. Without it, a large formation is shown two levels down. */
  @property({ attribute: 'down-to' }) downTo?: string | number;

  /** Shows each formation's personnel, on hand and authorised. */
  @property({ type: Boolean }) personnel = false;

  /** As on `<fe-map>`. */
  @property() wheel?: 'zoom' | 'page';

  protected override bind(editor: Editor): () => void {
    const releases = [
      super.bind(editor),
      supplyPageServices(editor, { chartedFormation: () => this.body.loaded?.headId ?? this.formation }),
    ];
    return () => releases.forEach((release) => release());
  }

  protected async loadBody(): Promise<ChartPane> {
    return (await import('./chart-pane.js')).createPane(this);
  }
}
