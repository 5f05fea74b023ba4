import type { Echelon, Status } from '../symbols/amplifiers.js';
import { isLink, type Lexicon, type Term } from './lexicon.js';
import { inPlainWords } from './notations.js';
import { dependsOnArmy, echelonOf, phraseOf } from './phrase.js';
import { tokensOf } from './spelling.js';
import { echelonNamings, type Side } from './traits.js';

// What a side, echelon or status column may hold beyond the words of a phrase. A lone “F” or “II” means something there.

function cellWords<Value extends string>(
  words: Partial<Record<Value, string>>,
): (text: string) => Value | undefined {
  const keyOf = (text: string): string =>
    tokensOf(text).join('') || text.replace(/\s/g, '').replace(/[●·.]/g, '•');
  const entries = Object.entries(words) as [Value, string][];
  const values = new Map(
    entries.flatMap(([value, list]) => list.split(' ').map((word) => [keyOf(word), value])),
  );
  return (text) => values.get(keyOf(text));
}

export const sideInCell = cellWords<Side>({
  friend: 'f fr frd own ally eigen amie',
  hostile: 'h en hos hostile-faker',
  // With a type, these words doubt the position, and so give the status.
  suspect: 'suspected suspected-hostile suspected-enemy vermutet vermutlich présumé présumé-ennemi',
  neutral: 'n neu green grün vert',
  unknown: 'u yellow gelb jaune',
});

export const echelonInCell = cellWords<Echelon>({
  team: 'ø fireteam',
  squad: '•',
  section: '••',
  platoon: '•••',
  company: 'i |',
  battalion: 'ii ||',
  regiment: 'iii |||',
  brigade: 'x',
  division: 'xx',
  corps: 'xxx mef',
  army: 'xxxx',
  armyGroup: 'xxxxx front',
  region: 'xxxxxx region theater',
  command: 'kommando commandement',
});

export const statusInCell = cellWords<Status>({
  present:
    'actual current confirmed existing aktuell gegenwärtig vorhanden bestätigt actuel actuelle confirmé',
  full: 'full fulltocapacity voll ausgelastet plein saturé',
});

/** An echelon cell has a size, and perhaps traits, as in “Bn HQ” and “Coy (+)”. “Coy/Sqn” gives one size two names. */
export function readEchelonCell(
  lexicon: Lexicon,
  cell: string,
): { echelon?: Echelon; size?: Term; terms: readonly Term[] } {
  const text = inPlainWords(cell);
  const { terms, roles } = phraseOf(lexicon.termsOf(text));
  const sizes = terms.filter((term) => roles.get(term) === 'echelon');
  const isClear = terms.every((term) => isLink(term) || sizes.includes(term) || roles.get(term) === 'trait');
  const isOneSize = echelonNamings.some(
    (echelonNames) => new Set(sizes.map((term) => echelonOf(term, { echelonNames }))).size === 1,
  );
  if (!isClear || !isOneSize) return { terms: [], echelon: echelonInCell(text) };
  return { terms, size: sizes.find((term) => !dependsOnArmy(term)) ?? sizes[0] };
}
