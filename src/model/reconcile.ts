import { difference, type Change } from './change.js';
import type { Graphic } from './graphic.js';
import { isEmpty } from './json.js';
import type { Graphics } from './overlay-store.js';
import { defaultLayer, defaultSettings, holdsGraphics, type Layer, type Overlay } from './overlay.js';
import { graphicKey, parseRecordKey, SETTINGS_KEY, type RecordKey, type Records } from './records.js';

export interface Reconciliation {
  readonly changes: Change[];
  /** Layers that the records lack, but which are restored because graphics are on them or no other layer is left. */
  readonly restoredLayers: Layer[];
  /** Graphics that are left out, because their layer is one that holds no graphics, such as a scan. */
  readonly misplaced: RecordKey[];
}

export const WRONG_LAYER_FAULT = 'its layer cannot hold graphics';

function layerChanges(before: readonly Layer[], after: ReadonlyMap<string, Layer>): Change[] {
  const removals = before.flatMap(({ id }): Change[] =>
    after.has(id) ? [] : [{ type: 'remove-layer', id }],
  );
  const others = [...after.values()].flatMap((layer): Change[] => {
    const present = before.find(({ id }) => id === layer.id);
    if (!present) return [{ type: 'add-layer', layer }];
    const fields = difference(present, layer);
    return isEmpty(fields) ? [] : [{ type: 'update-layer', id: layer.id, fields }];
  });
  return [...removals, ...others];
}

export function graphicChange(
  id: string,
  before: Graphic | undefined,
  after: Graphic | undefined,
): Change | undefined {
  if (!after) return before && { type: 'remove', id };
  if (!before) return { type: 'add', graphic: after };
  const fields = difference(before, after);
  return isEmpty(fields) ? undefined : { type: 'update', id, fields };
}

/**
 * The fewest changes that give an overlay these records, each valid by itself. People who work apart can break
 * the rules between records, as when one deletes a layer while another draws on it. The graphics are then kept,
 * and the layer is restored from `formerLayer` or from the overlay.
 */
export function reconcile(
  overlay: Overlay<Graphics>,
  records: Records,
  formerLayer: (id: string) => Layer | undefined,
): Reconciliation {
  const layers = new Map(overlay.layers.map((layer) => [layer.id, layer]));
  const graphics = new Map<string, Graphic | undefined>();
  for (const [key, record] of records) {
    const { type, id } = parseRecordKey(key);
    if (type === 'graphic') graphics.set(id, record as Graphic | undefined);
    else if (type === 'layer' && record) layers.set(id, record as Layer);
    else if (type === 'layer') layers.delete(id);
  }
  const canHoldGraphics = (id: string): boolean => layers.has(id) && holdsGraphics(layers.get(id)!);
  const graphicLayers = overlay.layers.filter(holdsGraphics);
  if (!graphicLayers.every(({ id }) => canHoldGraphics(id))) {
    for (const graphic of overlay.graphics) {
      if (!canHoldGraphics(graphic.layer) && !graphics.has(graphic.id)) graphics.set(graphic.id, graphic);
    }
  }

  const result: Reconciliation = { changes: [], restoredLayers: [], misplaced: [] };
  const restoreLayer = (id: string): void => {
    const known = [formerLayer(id), ...graphicLayers].find(
      (layer) => layer?.id === id && holdsGraphics(layer),
    );
    const layer = known ?? { ...defaultLayer, id };
    layers.set(id, layer);
    result.restoredLayers.push(layer);
  };
  for (const [id, graphic] of graphics) {
    if (graphic && !layers.has(graphic.layer)) restoreLayer(graphic.layer);
    const isMisplaced = graphic && !canHoldGraphics(graphic.layer);
    if (isMisplaced) result.misplaced.push(graphicKey(id));
    const change = graphicChange(id, overlay.graphics.get(id), isMisplaced ? undefined : graphic);
    if (change) result.changes.push(change);
  }
  if (![...layers.values()].some(holdsGraphics)) restoreLayer(graphicLayers[0]?.id ?? defaultLayer.id);

  const settings = records.has(SETTINGS_KEY)
    ? (records.get(SETTINGS_KEY) ?? defaultSettings)
    : overlay.settings;
  const fields = difference(overlay.settings, settings);
  if (!isEmpty(fields)) result.changes.push({ type: 'update-settings', fields });
  return { ...result, changes: [...layerChanges(overlay.layers, layers), ...result.changes] };
}
