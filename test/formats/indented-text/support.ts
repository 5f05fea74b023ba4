import { isFlagged } from '../../../src/formats/indented-text/units.js';
import { LineReader } from '../../../src/formats/indented-text/line-reader.js';
import { readText as readWith } from '../../../src/formats/indented-text/read-text.js';
import { affiliationOf } from '../../../src/symbols/affiliation.js';
import { amplifiersOf } from '../../../src/symbols/amplifiers.js';
import { loadVocabulary } from '../../../src/vocabulary/vocabulary.js';

export const readText = async (text, options = {}, own = {}) =>
  readWith(new LineReader(await loadVocabulary(), own), text, options);

const tidy = (label) => label.replace(/\s+/g, ' ').replace(/[ |]+$/, '');

/** A line's unit in the notation of `samples.ts`. */
export function labelOf(line) {
  const { sidc, designation = '', relationship, strength } = line.unit;
  const { echelon = '', headquarters, taskForce } = amplifiersOf(sidc);
  const side = affiliationOf(sidc);
  const marks = [
    headquarters && 'headquarters',
    taskForce && 'taskForce',
    strength,
    relationship,
    side !== 'friend' && side,
  ];
  const type = isFlagged(line) ? '?' : sidc.slice(4, 10).replaceAll('-', '');
  return tidy([line.depth, designation, type, echelon, marks.filter(Boolean).join(' ')].join(' | '));
}

/** Each line of a sample as it is labelled, and as it is read. */
export async function compared(sample) {
  const rows = sample.split('\n').map((row) => row.split(' => '));
  const { lines } = await readText(rows.map(([text]) => text).join('\n'));
  const read = new Map(lines.filter(({ unit }) => unit).map((line) => [line.number, labelOf(line)]));
  return rows
    .map(([text, label], at) => ({ text, wanted: label && tidy(label), found: read.get(at + 1) }))
    .filter(({ wanted, found }) => wanted ?? found);
}
