import { affiliationOf, isNumberCode, withAffiliation } from '../../symbols/affiliation.js';
import { amplifiersOf, withAmplifiers } from '../../symbols/amplifiers.js';
import { cleanSidc, parseSidc, withoutPrefix } from '../../symbols/parse-sidc.js';
import { convertedCode } from '../../tactical/convert-code.js';
import { measureKindOf } from '../../tactical/file-conventions.js';

export interface LetterCode {
  /** Undefined for a line or area that has none. */
  readonly sidc: string | undefined;
  readonly loss?: 'converted-codes' | 'approximate-codes' | 'codes';
}

const LENGTH = 15;

/** The letter of the battle dimension for each symbol set. All other sets are on the ground. */
const dimensions: readonly (readonly [sets: RegExp, dimension: string])[] = [
  [/0[12]|51/, 'A'],
  [/0[56]|50/, 'P'],
  [/30|53/, 'S'],
  [/3[56]|54/, 'U'],
];

/** The letter code of a frame with the same side, dimension and amplifiers, and no icon. */
function bareFrame(code: string): string {
  const side = affiliationOf(code) ?? 'unknown';
  if (!isNumberCode(code)) return withAffiliation('SUZP-----------', side);
  const set = code.slice(4, 6);
  const dimension = dimensions.find(([sets]) => sets.test(set))?.[1] ?? 'G';
  return withAmplifiers(
    withAffiliation(`SU${dimension}P${set === '10' ? 'U' : ''}`.padEnd(LENGTH, '-'), side),
    amplifiersOf(code),
  );
}

/** MilX holds only codes of 15 letters, and takes a 9 in third place for one of its own shapes. */
export function letterCodeOf(given: string, isPoint: boolean): LetterCode {
  const written = withoutPrefix(given);
  const parsed = parseSidc(written);
  const code = parsed.ok ? parsed.sidc : written.length > LENGTH ? cleanSidc(written) : written;
  if (!isNumberCode(code) && code !== '' && code.length <= LENGTH && code[2] !== '9')
    return { sidc: code.padEnd(LENGTH, '-') };
  const [converted, form] = [convertedCode(code), measureKindOf(code)?.form.type];
  if (!converted || measureKindOf(converted.sidc)?.form.type !== form)
    return { sidc: isPoint && !form ? bareFrame(code) : undefined, loss: 'codes' };
  return { sidc: converted.sidc, loss: converted.isExact ? 'converted-codes' : 'approximate-codes' };
}
