import { affiliationOf, isNumberCode, withAffiliation } from './affiliation.js';
import { amplifiersOf, withAmplifiers } from './amplifiers.js';
import type { SymbolStandard } from './standard.js';

export const editions = ['2525B', '2525C', '2525D', '2525E', 'APP-6B', 'APP-6D'] as const;
export type Edition = (typeof editions)[number];

/** What a code depicts, without side or amplifiers: scheme, dimension and function, or set and entity. */
export function functionIdOf(sidc: string): string {
  return isNumberCode(sidc)
    ? sidc.slice(4, 6) + sidc.slice(10, 16)
    : sidc.charAt(0) + sidc.charAt(2) + sidc.slice(4, 10);
}

/** The edition to assume for a code in an overlay of a standard. Codes do not tell 2525B from C, nor either from APP-6. */
export function editionOf(sidc: string, standard?: SymbolStandard): Edition {
  if (standard === 'APP-6') return isNumberCode(sidc) ? 'APP-6D' : 'APP-6B';
  if (!isNumberCode(sidc)) return '2525C';
  return Number(sidc.slice(0, 2)) >= 13 ? '2525E' : '2525D';
}

/** The full code for a function id: friendly, present, and without amplifiers. */
export function sidcOfFunction(id: string, edition: Edition): string {
  if (isNumberCode(id)) return `${edition === '2525E' ? 13 : 10}03${id.slice(0, 2)}0000${id.slice(2)}0000`;
  const tail = id.startsWith('G') ? '----X' : id.startsWith('SGI') ? 'H----' : '-----';
  return `${id.charAt(0)}F${id.charAt(1)}P${id.slice(2)}${tail}`;
}

/** Another symbol that keeps the side of `sidc` and as many of its amplifiers as apply. */
export function withFunction(sidc: string, id: string, edition: Edition): string {
  let next = withAmplifiers(sidcOfFunction(id, edition), amplifiersOf(sidc));
  if (isNumberCode(sidc) !== isNumberCode(next))
    return withAffiliation(next, affiliationOf(sidc) ?? 'unknown');
  if (isNumberCode(sidc)) {
    const version = editionOf(sidc) === editionOf(next) ? sidc : next;
    const country = sidc.length === 30 ? `0000000${sidc.slice(27)}` : '';
    return version.slice(0, 2) + sidc.slice(2, 4) + next.slice(4) + country;
  }
  next = next.charAt(0) + sidc.charAt(1) + next.slice(2);
  return next.slice(0, 12) + sidc.slice(12, 14) + next.slice(14);
}
