import { messageOf, problem, type Problem } from '../problems/problem.js';
import { graphicIdOf, type Change } from './change.js';
import type { Graphic } from './graphic.js';
import { frozenJson, isRecord } from './json.js';
import type { Graphics } from './overlay-store.js';
import type { Layer, Overlay, OverlaySettings } from './overlay.js';
import { graphicFault, layerFault, settingsFault } from './validation.js';

// An overlay seen as separate records, which is how it is stored and shared.

/** `graphic:ID`, `layer:ID` or `settings`. */
export type RecordKey = string;
export type OverlayRecord = Graphic | Layer | OverlaySettings;

/** Records by key. Undefined stands for one that is gone. */
export type Records = Map<RecordKey, OverlayRecord | undefined>;

/** All the records of an overlay. */
export type AllRecords = ReadonlyMap<RecordKey, OverlayRecord>;

export const SETTINGS_KEY = 'settings';
export const graphicKey = (id: string): RecordKey => `graphic:${id}`;
export const layerKey = (id: string): RecordKey => `layer:${id}`;

export function parseRecordKey(key: RecordKey): { type: string; id: string } {
  const colon = key.indexOf(':');
  return colon < 0 ? { type: key, id: '' } : { type: key.slice(0, colon), id: key.slice(colon + 1) };
}

export function changedRecordKey(change: Change): RecordKey {
  const id = graphicIdOf(change);
  if (id !== undefined) return graphicKey(id);
  if (change.type === 'add-layer') return layerKey(change.layer.id);
  return 'id' in change ? layerKey(change.id) : SETTINGS_KEY;
}

export function recordAt(overlay: Overlay<Graphics>, key: RecordKey): OverlayRecord | undefined {
  const { type, id } = parseRecordKey(key);
  if (type === 'graphic') return overlay.graphics.get(id);
  if (type === 'layer') return overlay.layers.find((layer) => layer.id === id);
  return key === SETTINGS_KEY ? overlay.settings : undefined;
}

export function recordsOf({ graphics, layers, settings }: Overlay): Map<RecordKey, OverlayRecord> {
  const records = new Map<RecordKey, OverlayRecord>([[SETTINGS_KEY, settings]]);
  for (const layer of layers) records.set(layerKey(layer.id), layer);
  for (const graphic of graphics) records.set(graphicKey(graphic.id), graphic);
  return records;
}

/** Why a stored or received value is not a valid record for this key. Undefined if it is valid. */
function recordFault(key: RecordKey, value: unknown): string | undefined {
  if (!isRecord(value)) return 'it is not an object';
  if (key === SETTINGS_KEY) return settingsFault(value);
  const { type, id } = parseRecordKey(key);
  if (type !== 'graphic' && type !== 'layer') return 'it is not a graphic, a layer or the settings';
  return (
    (type === 'graphic' ? graphicFault : layerFault)(value) ??
    (value.id === id ? undefined : 'its id differs from its key')
  );
}

export type RecordCheck =
  { record: OverlayRecord; fault?: undefined } | { record?: undefined; fault: string };

/** A frozen record that the editor will accept, or the reason why there is none. `read` may throw. */
export function checkRecord(key: RecordKey, read: () => unknown): RecordCheck {
  try {
    const value = frozenJson(read());
    const fault = recordFault(key, value);
    return fault === undefined ? { record: value as OverlayRecord } : { fault };
  } catch (error) {
    return { fault: messageOf(error).replace(/\.$/, '') };
  }
}

export const invalidRecord = (key: RecordKey, fault: string): Problem =>
  problem('invalid-record', `“${key}”: ${fault}.`, { key, fault });
