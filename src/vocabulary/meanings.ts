import { isNumberCode } from '../symbols/affiliation.js';
import type { Catalogues } from '../symbols/catalogue.js';
import { functionIdOf, sidcOfFunction, type Edition } from '../symbols/function-id.js';
import { measureEntities, measureRules } from '../symbols/measures.generated.js';
import { isLineOrArea } from '../symbols/valid-ids.js';
import type { Language } from './lexicon.js';
import { airAndSea } from './lists/air-and-sea.js';
import { combatUnits } from './lists/combat-units.js';
import { equipment, installations } from './lists/equipment.js';
import { areas, lines, points } from './lists/measures.js';
import { supportUnits } from './lists/support-units.js';
import { withTraits, type Traits } from './traits.js';

/** What a row of a sheet has for a position. */
export type Shape = 'point' | 'line' | 'area';

/** Something that has a symbol, with its codes and what people call it. */
export interface Meaning {
  /** Its function id in the editions that use letters. */
  readonly letters?: string;
  /** Its function id in those that use numbers, and the four digits of its sector modifiers. */
  readonly numbers?: string;
  readonly modifiers: string;
  /** The code that a file gets, friendly and without amplifiers: in letters, if it has any. */
  readonly sidc: string;
  readonly kind: 'unit' | 'equipment' | 'other' | Shape;
  readonly names: { readonly en: string } & Partial<Record<Language, string>>;
  /**
   * Its names and other phrases. One that starts with + has this meaning only together with an echelon. One that starts
   * with = is an abbreviation that counts only as those very letters, because they also stand for a word of units.
   * One that starts with ? may mean other things, so that it is only ever suggested.
   */
  readonly phrases: readonly string[];
}

const idOf = (column: string | undefined): string | undefined =>
  column && column !== '-' ? column.padEnd(8, '-') : undefined;

/**
 * A row is `letters numbers.modifiers | English | German | French`, with a dash for a code that does not exist. Its
 * other phrases follow on indented lines, between commas.
 */
function parseList(list: string, kind: Meaning['kind']): Meaning[] {
  return list
    .trim()
    .split(/\n+(?=\S)/)
    .map((row) => {
      const [head = '', ...others] = row.split('\n');
      const [codes = '', ...names] = head.split('|').map((cell) => cell.trim());
      const [first, second, modifiers = '0000'] = codes.split(/[ .]/);
      const [letters, numbers] = [idOf(first), idOf(second)];
      const [en = '', de, fr] = names.map((name) => name.replace(/^\+/, ''));
      const sidc = letters ? sidcOfFunction(letters, '2525C') : numberCode(numbers ?? '', modifiers, '2525D');
      const phrases = [...names, ...others.flatMap((line) => line.split(','))].map((text) => text.trim());
      return {
        letters,
        numbers,
        modifiers,
        sidc,
        kind,
        names: { en, de, fr },
        phrases: phrases.filter(Boolean),
      };
    });
}

const numberCode = (id: string, modifiers: string, edition: Edition): string =>
  sidcOfFunction(id, edition).slice(0, 16) + modifiers;

/** All the lists. Where a phrase has several meanings, the earlier is preferred. */
export const listedMeanings = (): Meaning[] => [
  ...parseList(combatUnits, 'unit'),
  ...parseList(supportUnits, 'unit'),
  ...parseList(equipment, 'equipment'),
  ...parseList(installations, 'other'),
  ...parseList(points, 'point'),
  ...parseList(airAndSea, 'equipment'),
  ...parseList(lines, 'line'),
  ...parseList(areas, 'area'),
];

export function kindOf(sidc: string): Meaning['kind'] {
  const id = functionIdOf(sidc);
  if (isLineOrArea(sidc)) {
    const entity = (measureEntities[id] ?? id.slice(2)).slice(0, 6);
    return /^(AREA([134]|10|23) |RECTANGULAR|CIRCULAR)/.test(measureRules[entity] ?? '') ? 'area' : 'line';
  }
  if (/^(G|25)/.test(id)) return 'point';
  return /^(SGU|SF|10)/.test(id) ? 'unit' : /^(SGE|S[ASUP]|15|0|3)/.test(id) ? 'equipment' : 'other';
}

export const isOutline = (shape: Meaning['kind'] | undefined): boolean =>
  shape === 'line' || shape === 'area';

export const isDrawnOut = ({ kind }: Meaning): boolean => isOutline(kind);

export const isMeasure = ({ kind }: Meaning): boolean =>
  kind === 'point' || kind === 'line' || kind === 'area';

/** The meaning of a code that no list has. */
export function meaningOfCode(sidc: string, name: string): Meaning {
  const id = { [isNumberCode(sidc) ? 'numbers' : 'letters']: functionIdOf(sidc) };
  return {
    ...id,
    modifiers: isNumberCode(sidc) ? sidc.slice(16, 20) : '0000',
    sidc,
    kind: kindOf(sidc),
    names: { en: name },
    phrases: [name],
  };
}

/** Its code in an edition, if the edition has one. */
export function codeIn(meaning: Meaning, edition: Edition, catalogues: Catalogues): string | undefined {
  const { letters = '', numbers = '', modifiers } = meaning;
  const { byId } = catalogues(edition);
  if (byId.has(letters)) return sidcOfFunction(letters, edition);
  if (byId.has(numbers)) return numberCode(numbers, modifiers, edition);
  // 2525E has dropped some kinds of unit, such as self-propelled artillery, and kept their type.
  const type = `${numbers.slice(0, 6)}00`;
  return meaning.kind === 'unit' && byId.has(type) ? numberCode(type, modifiers, edition) : undefined;
}

/** The code that a file gets. Its side is unknown unless the traits have one. */
export const codeWith = ({ sidc }: Meaning, traits: Traits): string =>
  withTraits(sidc, { side: 'unknown', ...traits });
