// Lines that are no unit, but say something of those that follow.
import type { Relationship } from '../../model/hierarchy.js';
import { echelonNamings, type EchelonNames, type Side } from '../../vocabulary/traits.js';
import type { Vocabulary } from '../../vocabulary/vocabulary.js';
import { TITLE } from './recognize.js';
import { relationshipNamed } from './relationship-words.js';

/** One without any member is the title of the text. */
export interface Heading {
  readonly side?: Side;
  readonly relationship?: Relationship;
  readonly echelonNames?: EchelonNames;
}

const COLOR = /^(red|blue|green|yellow|rot|blau|grün|gelb|rouge|bleu|vert|jaune)$/i;

export const echelonsHeading = (names: EchelonNames): string =>
  `Echelon names: ${names[0]!.toUpperCase()}${names.slice(1)}`;

export function headingOf(vocabulary: Vocabulary, text: string, isAtTop: boolean): Heading | undefined {
  if (TITLE.test(text)) return {};
  const echelonNames = echelonNamings.find(
    (names) => echelonsHeading(names).toLowerCase() === text.toLowerCase(),
  );
  if (echelonNames) return { echelonNames };
  // “F” is a friend in a column of sides, but here a company. Indented, “Red” is a platoon.
  if (text.length < 3 || text.length > 40 || /\d/.test(text) || (COLOR.test(text) && !isAtTop))
    return undefined;
  const side = vocabulary.sideNamed(
    text
      .replace(/ \(.*\)/, '')
      .replace(/\b(units|side|ennemies|amies)\b/i, (word) => (/ies$/.test(word) ? word.slice(0, -1) : '')),
  );
  const relationship = relationshipNamed(text);
  return side ? { side } : relationship && { relationship };
}
