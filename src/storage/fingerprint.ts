import { isList, isRecord } from '../model/json.js';
import type { OverlayRecord } from '../model/records.js';

/** FNV-1a, with a final mixing step so that sums of hashes do not cancel out. */
function hashOfText(text: string, seed: number): number {
  let hash = seed;
  for (let index = 0; index < text.length; index += 1)
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d) ^ (hash >>> 13);
}

/** A 32-bit hash of a JSON value, whatever the order of its members. */
export function hashOf(value: unknown, seed = 0x811c9dc5): number {
  if (isList(value)) return value.reduce<number>((hash, item) => hashOf(item, hash), hashOfText('[', seed));
  if (!isRecord(value)) return hashOfText(typeof value === 'string' ? `"${value}` : String(value), seed);
  let sum = seed;
  for (const name in value) sum = (sum + hashOf(value[name], hashOfText(name, seed))) | 0;
  return sum;
}

/** Records are frozen, so each is hashed once. */
const recordHashes = new WeakMap<OverlayRecord, number>();

/**
 * A hash of an overlay's content. It ignores the order of records and fields. It also ignores ids, because a file
 * without any gets new ones each time that it is read.
 */
export function fingerprintOf(records: Iterable<OverlayRecord>): string {
  let [count, sum] = [0, 0];
  for (const record of records) {
    count += 1;
    let hash = recordHashes.get(record);
    if (hash === undefined) recordHashes.set(record, (hash = hashOf({ ...record, id: null }) >>> 0));
    sum += hash;
  }
  return `${count}-${sum.toString(16)}`;
}
