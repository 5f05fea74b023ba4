import { clamp } from '../../geometry/numbers.js';
import type { Json } from '../../model/json.js';
import { ProblemError } from '../../problems/problem.js';
import { textDecoder } from '../../text/decode-text.js';
import { optionalNumber } from '../syntax/numbers.js';

export interface Attributes {
  readonly count: number;
  /** Null for a record that is marked as deleted. Empty fields are left out. */
  at(index: number): Record<string, Json> | null;
}

const FIELD_BYTES = 32;
const [END_OF_FIELDS, DELETED] = [0x0d, 0x2a];
/** Without a .cpg, this byte of the header may name the encoding. */
const languageDrivers = new Map([
  [0xc8, '1250'],
  [0xc9, '1251'],
  [0xca, '1254'],
  [0xcb, '1253'],
  [0x65, 'ibm866'],
  [0x26, 'ibm866'],
  [0x13, 'shift_jis'],
  [0x4d, 'gbk'],
]);

function valueOf(type: string, text: string): Json | undefined {
  if (text === '' || (type !== 'C' && /^[*?]+$/.test(text))) return undefined;
  // A long code in a number field would lose its last digits.
  if (type === 'N' || type === 'F') return /^\d{16,}$/.test(text) ? text : (optionalNumber(text) ?? text);
  if (type === 'L') return /[ty]/i.test(text);
  return type === 'D' ? text.replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3') : text;
}

export function readDbf(dbf: Uint8Array, codePage: string | undefined): Attributes {
  if (dbf.length < FIELD_BYTES) throw new ProblemError('damaged-shapefile', 'Its .dbf is cut short.');
  const view = new DataView(dbf.buffer, dbf.byteOffset, dbf.length);
  const [count, start, size] = [view.getUint32(4, true), view.getUint16(8, true), view.getUint16(10, true)];
  const named = codePage?.trim() || languageDrivers.get(view.getUint8(29));
  const decode = textDecoder(
    named?.replace(/^(ANSI |CP)?(125\d)$/i, 'windows-$2').replace(/^8859-?/, 'iso-8859-'),
  );
  const textAt = (from: number, length: number): string =>
    decode(dbf.subarray(from, from + length))
      .split('\0')[0]!
      .trim();
  const fields: { name: string; type: string; offset: number; length: number }[] = [];
  for (
    let [at, offset] = [FIELD_BYTES, 1];
    at + FIELD_BYTES <= Math.min(start, dbf.length) && dbf[at] !== END_OF_FIELDS;
    at += FIELD_BYTES
  ) {
    const length = view.getUint8(at + 16);
    if (offset + length > size)
      throw new ProblemError('damaged-shapefile', 'The fields of its .dbf do not fit its records.');
    fields.push({ name: textAt(at, 11), type: textAt(at + 11, 1), offset, length });
    offset += length;
  }
  return {
    count: clamp(count, 0, Math.floor((dbf.length - start) / (size || 1))),
    at(index) {
      const at = start + index * size;
      if (dbf[at] === DELETED) return null;
      const values = fields.map(
        ({ name, type, offset, length }) => [name, valueOf(type, textAt(at + offset, length))] as const,
      );
      return Object.fromEntries(values.filter(([, value]) => value !== undefined)) as Record<string, Json>;
    },
  };
}
