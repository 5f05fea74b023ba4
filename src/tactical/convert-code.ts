import { convertLetterSidc2NumberSidc, convertNumberSidc2LetterSidc } from '@orbat-mapper/convert-symbology';
import { isNumberCode } from '../symbols/affiliation.js';
import { amplifiersOf, withAmplifiers } from '../symbols/amplifiers.js';
import { functionIdOf, sidcOfFunction } from '../symbols/function-id.js';
import { measureEntities } from '../symbols/measures.generated.js';
import { parseSidc, withoutPrefix } from '../symbols/parse-sidc.js';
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

const validSidc = (sidc: string): string | undefined => {
  const parsed = parseSidc(sidc);
  return parsed.ok ? parsed.sidc : undefined;
};

// convert-symbology is used only for the icon. It drops or garbles some sides and amplifiers while calling the
// result exact, and its lines and areas are not always those that the renderer draws for the same letters.

function toNumbers(sidc: string): string | undefined {
  const id = functionIdOf(sidc);
  const entity = measureEntities[id];
  const found =
    entity || isLineOrArea(sidc) ? undefined : convertLetterSidc2NumberSidc(sidcOfFunction(id, '2525C'));
  const plain = entity ? `1003250000${entity}` : found?.match !== 'failed' && found && validSidc(found.sidc);
  if (!plain) return undefined;
  const identity = IDENTITIES.find(([letter]) => letter === sidc[1])?.[1] ?? '01';
  const amplifiers = amplifiersOf(sidc.replace(/^(G..)S/, '$1A'));
  return withAmplifiers(plain.slice(0, 2) + identity + plain.slice(4), amplifiers);
}

function toLetters(sidc: string): string | undefined {
  const measures = Object.keys(measureEntities).filter(
    (id) => sidc.slice(4, 6) === '25' && measureEntities[id]!.startsWith(sidc.slice(10, 16)),
  );
  const measure = measures.find((id) => measureEntities[id] === sidc.slice(10, 20)) ?? measures[0];
  const found = isLineOrArea(sidc)
    ? undefined
    : convertNumberSidc2LetterSidc(`1003${sidc.slice(4, 6)}0000${sidc.slice(10, 20)}`);
  const letters = found?.match !== 'failed' && found && validSidc(found.sidc);
  const id = measure ?? (letters ? functionIdOf(letters) : undefined);
  if (!id) return undefined;
  const plain = sidcOfFunction(id, '2525C');
  // Letter codes have no simulation context, so the nearest one, exercise, is used.
  const identity = IDENTITIES.find(([, digits]) => digits === sidc.slice(2, 4).replace(/^2/, '1'))![0];
  return withAmplifiers(plain.charAt(0) + identity + plain.slice(2), amplifiersOf(sidc));
}

/** A code without what does not change its meaning: its version, or the X that ends a control measure's letters. */
const comparableForm = (sidc: string): string =>
  isNumberCode(sidc) ? sidc.slice(2).padEnd(28, '0') : sidc.replace(/^(G.{13})X$/, '$1-');

/**
 * The number code for a letter code, or the reverse. It is exact only if converting back loses nothing. Undefined
 * for a code that is invalid or has no counterpart.
 */
export function convertedCode(
  given: string,
): { readonly sidc: string; readonly isExact: boolean } | undefined {
  const original = validSidc(withoutPrefix(given));
  if (!original) return undefined;
  const [there, back] = isNumberCode(original) ? [toLetters, toNumbers] : [toNumbers, toLetters];
  const sidc = validSidc(there(original) ?? '');
  if (!sidc || isLineOrArea(sidc) !== isLineOrArea(original)) return undefined;
  return { sidc, isExact: comparableForm(back(sidc) ?? '') === comparableForm(original) };
}
