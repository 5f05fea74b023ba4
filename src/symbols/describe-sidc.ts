import { affiliationOf, isNumberCode, type Affiliation } from './affiliation.js';
import { amplifiersOf, type Echelon } from './amplifiers.js';
import { functionIdOf } from './function-id.js';
import { cleanSidc, parseSidc, withoutPrefix } from './parse-sidc.js';
import type { SidcFault } from './sidc-refusal.js';

export type SymbolDimension =
  'space' | 'air' | 'land' | 'sea' | 'subsurface' | 'cyberspace' | 'activity' | 'controlMeasure' | 'unknown';

/** What a symbol ID code says, in the same words for every edition. */
export interface SidcDescription {
  /** The side. An assumed friend is a friend; a suspect, joker or faker is hostile; pending is unknown. */
  readonly affiliation: Affiliation;
  readonly dimension: SymbolDimension;
  readonly echelon: Echelon | undefined;
  /** False if the icon, or a field after it, is in no edition's tables. `parseSidc` names the fault. */
  readonly valid: boolean;
}

/** Each pattern matches the start of a function id: a scheme and dimension letter, or a symbol set. */
const DIMENSIONS: readonly (readonly [SymbolDimension, RegExp])[] = [
  ['space', /^([SI]P|05|06|50)/],
  ['air', /^([SI]A|01|02|51)/],
  ['land', /^([SI]G|SF|E[OF]|10|11|15|20|27|52)/],
  ['sea', /^([SI]S|30|53)/],
  ['subsurface', /^([SI]U|35|36|54)/],
  ['cyberspace', /^6[04]/],
  ['activity', /^(O|E[IN]|40)/],
  ['controlMeasure', /^(G|25)/],
];

/** `parseSidc` reports the first fault from the left, so these leave the side and the dimension checked. */
const MINOR_FAULTS: readonly SidcFault[] = ['function', 'modifier', 'country', 'order-of-battle'];

/**
 * The side, dimension and echelon of a code of 15 letters, or of 20 or 30 digits. It takes whatever `parseSidc`
 * takes, and never throws: the answer is undefined if there is no code, or if the text is not one.
 */
export function describeSidc(sidc: string | null | undefined): SidcDescription | undefined {
  if (typeof sidc !== 'string') return undefined;
  const text = cleanSidc(withoutPrefix(sidc));
  const parsed = parseSidc(text);
  if (!parsed.ok && !MINOR_FAULTS.includes(parsed.code)) return undefined;
  const code = parsed.ok ? parsed.sidc : isNumberCode(text) ? text.replace(/\D/g, '') : text;
  const id = functionIdOf(code);
  return {
    affiliation: affiliationOf(code) ?? 'unknown',
    dimension: DIMENSIONS.find(([, pattern]) => pattern.test(id))?.[0] ?? 'unknown',
    echelon: amplifiersOf(code).echelon,
    valid: parsed.ok,
  };
}
