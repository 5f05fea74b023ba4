// Whole overlays as records: comparing two, and turning one back into an overlay.
import { byOrder } from './draw-order.js';
import type { Graphic } from './graphic.js';
import { sameJson } from './json.js';
import { defaultSettings, type Layer, type Overlay, type OverlaySettings } from './overlay.js';
import { parseRecordKey, SETTINGS_KEY, type AllRecords, type RecordKey, type Records } from './records.js';

/** The records of `to` that differ from those of `from`, with undefined for one that `to` lacks. */
export function changedRecords(from: AllRecords, to: AllRecords): Records {
  const changed: Records = new Map();
  for (const [key, record] of to) if (!sameJson(from.get(key), record)) changed.set(key, record);
  for (const key of from.keys()) if (!to.has(key)) changed.set(key, undefined);
  return changed;
}

export const sameRecords = (one: AllRecords, other: AllRecords): boolean =>
  one.size === other.size && changedRecords(one, other).size === 0;

export function withRecords(records: AllRecords, changed: Records): AllRecords {
  const result = new Map(records);
  for (const [key, record] of changed) {
    if (record) result.set(key, record);
    else result.delete(key);
  }
  return result;
}

const isGraphicKey = (key: RecordKey): boolean => parseRecordKey(key).type === 'graphic';

export function overlayOf(records: AllRecords): Overlay<Graphic[]> {
  const [graphics, layers]: [Graphic[], Layer[]] = [[], []];
  for (const [key, record] of records) {
    if (isGraphicKey(key)) graphics.push(record as Graphic);
    else if (key !== SETTINGS_KEY) layers.push(record as Layer);
  }
  const settings = (records.get(SETTINGS_KEY) as OverlaySettings | undefined) ?? defaultSettings;
  return { graphics, layers: layers.sort(byOrder), settings };
}
