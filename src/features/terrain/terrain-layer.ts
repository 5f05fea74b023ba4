import { orderBetween } from '../../model/draw-order.js';
import { isRecord } from '../../model/json.js';
import type { Layer, Overlay } from '../../model/overlay.js';

export const isTerrain = (layer: Layer): boolean => layer.source?.type === 'terrain';

export const hasTerrainLayer = ({ layers }: Overlay): boolean => layers.some(isTerrain);

/** The terrain layer that a command's arguments name, or else the topmost. */
export function findLayer({ layers }: Overlay, args: unknown): Layer | undefined {
  const id = isRecord(args) ? args.layer : undefined;
  return layers.findLast((layer) => isTerrain(layer) && (id === undefined || layer.id === id));
}

/** A new layer above other terrain and below all else, since it would cover a scan. */
export function terrainLayer({ layers }: Overlay, id: string, name: string): Layer {
  const below = layers.findLast(isTerrain)?.order;
  const above = layers.find(({ order }) => below === undefined || order > below)?.order;
  return { id, name, order: orderBetween(below, above), source: { type: 'terrain', name } };
}
