import type { Layer } from '../../model/overlay.js';
import { snapTypes, type SnapType } from '../../snap/snap-types.js';
import type { LayerSnapping, SnapSettings } from '../snapping.js';

export const sketchAgentIds = [
  'sketch-vertex',
  'sketch-edge',
  'perpendicular',
  'parallel',
  'extension',
] as const;
export const GRID_AGENT = 'grid';
/** By layer, this one searches a host's shapes that belong to no layer. */
export const SHAPES_AGENT = 'shapes';
const LAYER_PREFIX = 'layer:';

export const isSnapType = (id: string): id is SnapType => snapTypes.some((type) => type === id);

export const agentOfLayer = ({ id }: Layer): string => LAYER_PREFIX + id;

export const layerOfAgent = (id: string): string | undefined =>
  id.startsWith(LAYER_PREFIX) ? id.slice(LAYER_PREFIX.length) : undefined;

/** A scan is a picture, with nothing in it to snap to. */
export const isSnappable = ({ source }: Layer): boolean => source?.type !== 'scan';

export const snappingOf = ({ layers }: SnapSettings, layer: string): LayerSnapping =>
  Object.hasOwn(layers, layer) ? layers[layer]! : {};

/** The agents that search layers and shapes, in their usual order: that of the types, or the top layer first. */
export const indexAgents = (by: SnapSettings['by'], layers: readonly Layer[]): readonly string[] =>
  by === 'type' ? snapTypes : [...layers.filter(isSnappable).map(agentOfLayer).reverse(), SHAPES_AGENT];

export const isIndexAgent = (id: string): boolean =>
  isSnapType(id) || id === SHAPES_AGENT || layerOfAgent(id) !== undefined;

/** The list with these agents at an index, wherever they were before. */
export function withAgentsAt(agents: readonly string[], ids: readonly string[], index: number): string[] {
  return agents.filter((id) => !ids.includes(id)).toSpliced(index, 0, ...ids);
}

/** Where the agents that search layers start. */
export const firstIndexAgentPlace = (agents: readonly string[]): number =>
  Math.max(0, agents.findIndex(isIndexAgent));
