import { loadVocabulary } from '../../vocabulary/vocabulary.js';
import { LONGEST_LINE } from './limits.js';
import { LineReader } from './line-reader.js';
import { outlineOf } from './outline.js';
import type { Title } from './plain-title.js';

/** The vocabulary lacks most names of units, but those have capitals and stand beside an echelon or a type. */
const isOfUnit = ({ doubt, traits, type }: Title): boolean =>
  !doubt?.unknown.length ||
  ((traits.echelon ?? type) !== undefined && !doubt.unknown.some((word) => /^\p{Ll}/u.test(word)));

/** Tells an order of battle from a letter or a list that only mentions a company or a battery. */
export async function areMostlyUnits(lines: readonly string[]): Promise<boolean> {
  const reader = new LineReader(await loadVocabulary());
  const titles = outlineOf(lines.map((line) => line.slice(0, LONGEST_LINE)).join('\n'), reader.needsNumber)
    .filter(({ text }) => !reader.headingOf(text, true))
    .map(({ text }) => reader.titleOf(text, 'american'));
  // Under “1 Inf Bde”, even mere names are units.
  const [first] = titles;
  if (first?.traits.echelon && first.designation && !first.doubt) return true;
  return titles.filter(isOfUnit).length >= titles.length / 2;
}
