import { refusal } from '../problems/problem.js';
import { affiliationLetter, type Affiliation } from './affiliation.js';
import { checkLetterCode } from './letter-code.js';
import { checkNumberCode } from './number-code.js';
import { refuseField, type SidcRefusal } from './sidc-refusal.js';

export type ParsedSidc = { readonly ok: true; readonly sidc: string } | SidcRefusal;

export interface ParseSidcOptions {
  /** Fills position 2 of a table's template such as `S*G*UCI---`: a name, or the letter itself. */
  readonly defaultAffiliation?: Affiliation | (string & {});
}

const LETTER_CODE_LENGTH = 15;
const LONG_DASH = /[\u2014\u2015]/;

/** Drops the name of a standard in front of a code, as in `app6a:SFGPUCI`. */
export const withoutPrefix = (sidc: string): string => sidc.replace(/^\s*[\w .-]{1,20}:/, '');

/** Undoes what word processors, spreadsheets and chat programs do to a code. It does not validate. */
export function cleanSidc(text: string): string {
  return text
    .normalize('NFKC')
    .replace(/[\s\p{Cf}"'`‘’“”]/gu, '')
    .replace(/[*\u2010-\u2013\u2212]/g, '-')
    .replace(/[a-z]+/g, (letters) => letters.toUpperCase());
}

/** Checks a symbol ID code as people type or paste it, and gives its full form or its first fault. */
export function parseSidc(text: string, options: ParseSidcOptions = {}): ParsedSidc {
  const clean = cleanSidc(text);
  if (clean === '') return refusal('empty', 'Type a symbol ID code.');
  return /^\d/.test(clean) ? parseDigits(clean) : parseLetters(clean, options);
}

function refuseCharacter(code: string, index: number, allowed: string): SidcRefusal {
  const point = code.codePointAt(index) ?? 0;
  // A Cyrillic or Greek letter can look exactly like the Latin one that was meant.
  const codePoint = point > 127 ? `U+${point.toString(16).toUpperCase().padStart(4, '0')}` : '';
  const character = String.fromCodePoint(point);
  const position = index + 1;
  return refusal(
    'character',
    `Position ${position}: “${character}” ${codePoint && `(${codePoint}) `}is not ${allowed}.`,
    {
      first: position,
      last: position,
      found: character,
      codePoint,
      allowed,
    },
  );
}

function parseDigits(clean: string): ParsedSidc {
  if (/^\d([.,]\d+)?E\+?\d+$/.test(clean)) {
    const message = `A spreadsheet has turned this code into the number ${clean}, and its digits are lost. Format the column as text and enter it again.`;
    return refusal('character', message, { found: clean });
  }
  const sidc = clean.replace(/[-\u2014\u2015]/g, '');
  const invalidAt = sidc.search(/\D/);
  if (invalidAt >= 0) return refuseCharacter(sidc, invalidAt, 'a digit');
  const { length } = sidc;
  if (length !== 20 && length !== 30) {
    return refusal('length', `A number code has 20 or 30 digits; this has ${length}.`, { length });
  }
  return checkNumberCode(sidc) ?? { ok: true, sidc };
}

function parseLetters(clean: string, { defaultAffiliation }: ParseSidcOptions): ParsedSidc {
  const invalidAt = clean.search(/[^-A-Z0-9\u2014\u2015]/);
  if (invalidAt >= 0) return refuseCharacter(clean, invalidAt, 'a Latin letter, a digit or a dash');
  const head = clean.replace(/(?<![-\u2014\u2015])[-\u2014\u2015]+$/, '');
  const longDash = head.search(LONG_DASH);
  if (longDash >= 0) {
    const reason = 'may stand for one hyphen or two, so what follows it cannot be placed. Retype it.';
    return refuseField('ambiguous-dash', head, [longDash + 1], reason);
  }
  if (clean.length < 4) {
    const message = `Position ${clean.length + 1} is missing: a code needs its scheme, affiliation, dimension and status.`;
    return refusal('too-short', message, { length: clean.length });
  }
  if (head.length > LETTER_CODE_LENGTH) {
    return refuseField('too-long', head, [16, head.length], 'is too much. A letter code has 15 positions.');
  }
  const letters = [...head.padEnd(LETTER_CODE_LENGTH, '-')];
  if (letters[1] === '-' && defaultAffiliation) letters[1] = affiliationLetter(defaultAffiliation);
  if (letters[3] === '-') letters[3] = 'P';
  // Without the H, an installation is drawn without its mark.
  if (/^S.G.I.{5}-[-B]/.test(letters.join(''))) letters[10] = 'H';
  const sidc = letters.join('');
  return checkLetterCode(sidc) ?? { ok: true, sidc };
}
