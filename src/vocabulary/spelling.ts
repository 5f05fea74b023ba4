import { boundedCache } from '../symbols/bounded-cache.js';

/** Longer text is a remark, not a name, and is not read to its end. */
export const LONGEST_PHRASE = 200;

const AMERICAN_SPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/(arm|harb|lab)our/, '$1or'],
  [/(def|off)ence/, '$1ense'],
  [/(?<=.{3}[nrlt])is(ed|ation)$/, 'iz$1'],
  [/(cent|theat)re(s?)$/, '$1er$2'],
  [/^manoeuv(re|er)/, 'maneuver'],
];

/** A model such as T-72, a word, a number with its ending such as 1st or 81mm, or a sign of strength. */
const TOKEN =
  /\p{L}{1,4}-\d[\p{L}\d]*|\d+(?:[.,]\d+)?[ -]?(?:[mc]m|pdr|pounder)\b|[\p{L}\d]+|\([-+±]\)|[&+?]/gu;

/** Most phrases have nothing but plain letters, digits and spaces, and no “No 3”. */
const HAS_MARKS = /[^a-z\d ]|\bn[or] ?\d/i;

const spellings = boundedCache<string>(2000);

function plainSpelling(token: string): string {
  // The small s of “MPs” is a plural, which the same letters in one case would not show.
  const lower = token.replace(/^([A-Z]{2})s$/, '$1').toLowerCase();
  const plain = lower
    .replace(/(?<=\w)[- .,]/g, '')
    .replaceAll('ß', 'ss')
    .replaceAll('œ', 'oe');
  const american = AMERICAN_SPELLINGS.reduce((word, [british, same]) => word.replace(british, same), plain);
  // An umlaut is typed as ä, ae or a. None ends a word, and a foe is no FO.
  return american.replace(/([aou])e(?!s?$)/g, '$1');
}

/** The words of a text as they are written, without accents and punctuation. */
export const writtenWordsOf = (text: string): string[] =>
  (HAS_MARKS.test(text) ? withoutMarks(text) : text).match(TOKEN) ?? [];

const withoutMarks = (text: string): string =>
  text
    .normalize('NFKD')
    .replace(/[\p{M}\p{Cf}]/gu, '')
    .replace(/[\u2010-\u2015\u2212]/g, '-')
    .replace(/\b[dl]['’`](?=\p{L})/giu, 'de ')
    .replace(/\b(?:no|nr|n°)\.? ?(?=\d)/gi, '')
    .replace(/['’]s\b/g, 's')
    .replace(/\(\+\/?-\)/g, '(±)')
    .replace(/(?<![\p{L}\d])\p{L}(?:[./&]\p{L})+(?![\p{L}\d])/gu, (letters) => letters.replace(/[./&]/g, ''));

/** One spelling for all the ways to write a word: in any case, British or American, with umlauts or without. */
export const spellingOf = (written: string): string =>
  /^\d+$/.test(written) ? written : spellings(written, () => plainSpelling(written));

export const tokensOf = (text: string): string[] => writtenWordsOf(text).map(spellingOf);

/** A word without the ending of an English or French plural. */
export function singularOf(token: string): string {
  if (token.length < 4 || !/[^s]s$|aux$/.test(token)) return token;
  return token.replace(/(?<=ter|ar|an|or|ppl|od)ies$/, 'y').replace(/(?<=ch|sh|x|ss)es$|[sx]$/, '');
}
