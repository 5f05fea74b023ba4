import type { Echelon, Status } from '../symbols/amplifiers.js';
import { tokensOf } from './spelling.js';
import type { Side } from './traits.js';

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
  hostile: 'h en hos',
  // With a type, these words doubt the position, and so give the status.
  suspect: 'suspected suspected-hostile suspected-enemy vermutet vermutlich présumé présumé-ennemi',
  neutral: 'n neu green grün vert',
  unknown: 'u yellow gelb jaune',
});

export const echelonInCell = cellWords<Echelon>({
  team: 'ø',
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
