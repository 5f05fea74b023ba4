import { utf8 } from '../../encoding/codec.js';
import { isValidUtf8 } from '../../encoding/damage.js';
import { concatenate } from '../../geometry/lists.js';
import { clamp } from '../../geometry/numbers.js';
import type { Json } from '../../model/json.js';
import { ProblemError } from '../../problems/problem.js';
import { encodingReport, type EncodingReport } from '../reading/encoding-report.js';
import { optionalNumber } from '../syntax/numbers.js';
import { dbfEncoding } from './dbf-encoding.js';

export interface Attributes {
  readonly report: EncodingReport;
  readonly hasDamagedText: boolean;
  readonly count: number;
  /** Null for a record that is marked as deleted. Empty fields are left out. */
  at(index: number): Record<string, Json> | null;
}

const FIELD_BYTES = 32;
const [END_OF_FIELDS, DELETED] = [0x0d, 0x2a];
const SPACE = Uint8Array.of(0x20);
const LANGUAGE_DRIVER = 29;

function valueOf(type: string, text: string): Json | undefined {
  if (text === '' || (type !== 'C' && /^[*?]+$/.test(text))) return undefined;
  // A long code in a number field would lose its last digits.
  if (type === 'N' || type === 'F') return /^\d{16,}$/.test(text) ? text : (optionalNumber(text) ?? text);
  if (type === 'L') return /[ty]/i.test(text);
  return type === 'D' ? text.replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3') : text;
}

export async function readDbf(
  dbf: Uint8Array,
  cpg: string | undefined,
  givenEncoding: string | undefined,
): Promise<Attributes> {
  if (dbf.length < FIELD_BYTES)
    throw new ProblemError('damaged-shapefile', 'Its .dbf is cut short.', { damage: 'dbf-length' });
  const view = new DataView(dbf.buffer, dbf.byteOffset, dbf.length);
  const [count, start, size] = [view.getUint32(4, true), view.getUint16(8, true), view.getUint16(10, true)];
  const bytesAt = (from: number, length: number): Uint8Array => {
    const field = dbf.subarray(from, from + length);
    return field.includes(0) ? field.subarray(0, field.indexOf(0)) : field;
  };
  const layout: { name: Uint8Array; type: string; offset: number; length: number }[] = [];
  for (
    let [at, offset] = [FIELD_BYTES, 1];
    at + FIELD_BYTES <= Math.min(start, dbf.length) && dbf[at] !== END_OF_FIELDS;
    at += FIELD_BYTES
  ) {
    const length = view.getUint8(at + 16);
    if (offset + length > size)
      throw new ProblemError('damaged-shapefile', 'The fields of its .dbf do not fit its records.', {
        damage: 'dbf-fields',
      });
    layout.push({ name: bytesAt(at, 11), type: String.fromCharCode(dbf[at + 11]!), offset, length });
    offset += length;
  }
  // The rest of the header is binary, and would pass for letters.
  const names = concatenate(
    Uint8Array,
    layout.flatMap(({ name }) => [name, SPACE]),
  );
  const driver = view.getUint8(LANGUAGE_DRIVER);
  // Some programs convert the values and leave the fields' names as UTF-8.
  const hasUtf8Names = !cpg && !driver && givenEncoding === undefined && isValidUtf8(names);
  const bytes = hasUtf8Names ? dbf.subarray(start) : concatenate(Uint8Array, [names, dbf.subarray(start)]);
  const encoding = await dbfEncoding(bytes, driver, cpg, givenEncoding);
  const nameCodec = hasUtf8Names ? utf8 : encoding.codec;
  const textAt = (from: number, length: number): string =>
    encoding.codec.decode(bytesAt(from, length)).trim();
  const fields = layout.map((field) => ({ ...field, name: nameCodec.decode(field.name).trim() }));
  return {
    report: await encodingReport(
      { bytes, encoding },
      { isGiven: givenEncoding !== undefined, hasLines: false },
    ),
    hasDamagedText: encoding.damage !== undefined,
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
