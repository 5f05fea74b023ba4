import { isNumberCode } from '../symbols/affiliation.js';
import { amplifiersOf, withAmplifiers } from '../symbols/amplifiers.js';
import { digitsByLetters, lettersByDigits } from '../symbols/conversions.generated.js';
import { editionOf, functionIdOf, sidcOfFunction } from '../symbols/function-id.js';
import { parseSidc, withoutPrefix } from '../symbols/parse-sidc.js';
import type { SymbolStandard } from '../symbols/standard.js';
import { isLineOrArea } from '../symbols/valid-ids.js';

/** Each identity as position 2 of a letter code, and as digits 3 and 4 of a number code. */
const IDENTITIES = Object.entries({
  P: '00',
  U: '01',
  A: '02',
  F: '03',
  N: '04',
  S: '05',
  H: '06',
  G: '10',
  W: '11',
  M: '12',
  D: '13',
  L: '14',
  J: '15',
  K: '16',
});

/** The tables are those of 2525, in which these letters are a missile transloader. */
const LOCOMOTIVE_IN_APP_6 = 'SGEVST--';

const validSidc = (sidc: string): string | undefined => {
  const parsed = parseSidc(sidc);
  return parsed.ok ? parsed.sidc : undefined;
};

interface Conversion {
  readonly sidc: string;
  readonly isExact: boolean;
}

function toNumbers(sidc: string): Conversion | undefined {
  const [digits, doubt] = digitsByLetters[functionIdOf(sidc)]?.split(' ') ?? [];
  if (!digits) return undefined;
  const identity = IDENTITIES.find(([letter]) => letter === sidc[1])?.[1] ?? '01';
  const plain = `10${identity}${digits.slice(0, 2)}0000${digits.slice(2)}`;
  return { sidc: withAmplifiers(plain, amplifiersOf(sidc.replace(/^(G..)S/, '$1A'))), isExact: !doubt };
}

/** What a number code depicts, and then ever more general symbols: without its sector modifiers, and its ancestors. */
function generalizationsOf(sidc: string): string[] {
  const [entity, first, second] = [functionIdOf(sidc), sidc.slice(16, 18), sidc.slice(18, 20)];
  const withModifiers = [first + second, `${first}00`, `00${second}`, '0000'].map((pair) => entity + pair);
  // The parent of a line or area is a heading. Some have letters only together with a modifier, such as a mine's type.
  return isLineOrArea(sidc)
    ? [...withModifiers, ...Object.keys(lettersByDigits).filter((digits) => digits.startsWith(entity))]
    : [...withModifiers, ...[6, 4].map((length) => entity.slice(0, length).padEnd(12, '0'))];
}

function toLetters(sidc: string): Conversion | undefined {
  const digits = generalizationsOf(sidc).find((one) => Object.hasOwn(lettersByDigits, one));
  const [id, doubt] = lettersByDigits[digits ?? '']?.split(' ') ?? [];
  if (!id) return undefined;
  const plain = sidcOfFunction(id, '2525C');
  // Letter codes have no simulation context, so the nearest one, exercise, is used.
  const identity = IDENTITIES.find(([, known]) => known === sidc.slice(2, 4).replace(/^2/, '1'))![0];
  return {
    sidc: withAmplifiers(plain.charAt(0) + identity + plain.slice(2), amplifiersOf(sidc)),
    isExact: !doubt || (doubt === 'D' && editionOf(sidc) === '2525D'),
  };
}

/** A code without what does not change its meaning: its version, or the X that ends a control measure's letters. */
const comparableForm = (sidc: string): string =>
  isNumberCode(sidc) ? sidc.slice(2).padEnd(28, '0') : sidc.replace(/^(G.{13})X$/, '$1-');

/**
 * The number code for a letter code, or the reverse. It is exact only if the tables of mil-sym and convert-symbology
 * agree on it, and converting back loses nothing. Undefined for a code that is invalid or has no counterpart.
 */
export function convertedCode(given: string, standard?: SymbolStandard): Conversion | undefined {
  const original = validSidc(withoutPrefix(given));
  if (!original) return undefined;
  const [there, back] = isNumberCode(original) ? [toLetters, toNumbers] : [toNumbers, toLetters];
  const converted = there(original);
  const sidc = converted && validSidc(converted.sidc);
  if (!sidc || isLineOrArea(sidc) !== isLineOrArea(original)) return undefined;
  const isReversible = comparableForm(back(sidc)?.sidc ?? '') === comparableForm(original);
  const isOtherSymbol =
    standard === 'APP-6' && [original, sidc].map(functionIdOf).includes(LOCOMOTIVE_IN_APP_6);
  return { sidc, isExact: converted.isExact && isReversible && !isOtherSymbol };
}
