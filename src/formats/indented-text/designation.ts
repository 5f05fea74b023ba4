// The ways in which armies write a unit's number together with those of the units above it.
import type { Echelon } from '../../symbols/amplifiers.js';
import type { TitleWord } from '../../vocabulary/title-words.js';

export interface Path {
  readonly designation: string;
  readonly higherFormation?: string;
  /** What the notation says of the size. It is certain where the rest of the title describes the unit above. */
  readonly echelon?: Echelon;
  readonly rest: string;
}

const ORDINAL = /^(\d+)(?:\.|st|nd|rd|th|d|e|er|re|[èe]re|[èe]me|te|ᵉ|ʳᵉ|ᵉʳ)$/i;
/** “A/1-7”, “1/A/1-7”, “2./112”, “II./PzRgt 5”. Two plain numbers, as in “1/7”, are one designation. */
const PATH = /^(?:(\d+\.|[IVX]+\.) ?\/ ?|([A-Z]|HH[BCT]|\d(?=\/[A-Z]\/))\/(?=\d|[A-Z]\/))(.+)/;
/** The titles by which regiments go, which are also words for their arm. */
const REGIMENTAL =
  /^(hussars|dragoons|dragons|lanc(i?)ers|fusiliers|grenadiers|highlanders|rifles|gurkhas?|yeomanry|cuirassiers|uhlans|zouaves|spahis|guards)$/i;

/** A symbol shows “1”, and not “1st” or “1.”. */
export const plainNumber = (word: string): string =>
  word
    .replace(/[,;]$/, '')
    .replace(ORDINAL, '$1')
    .replace(/^([IVX]+|[A-Z])(\.|e)$/, '$1');

export function pathOf(title: string): Path | undefined {
  const [, german, american, after = ''] = PATH.exec(title) ?? [];
  const first = german ?? american;
  if (!first) return undefined;
  const higherFormation = /(?:[A-Z]\/)*\d[\d/-]*/.exec(after)?.[0];
  const isNumber = /\d/.test(first);
  const echelon = german ? (isNumber ? 'company' : 'battalion') : isNumber ? 'platoon' : 'company';
  return {
    designation: plainNumber(first),
    higherFormation,
    echelon,
    rest: after.replace(/^([A-Z]\/)+/, ''),
  };
}

const isRegimental = (word: TitleWord | undefined): boolean =>
  REGIMENTAL.test(word?.text.replace(/,$/, '') ?? '');

/** The words that name the unit. With `withType`, those for its type are among them. */
export function designationOf(words: readonly TitleWord[], withType: boolean): string {
  // “Royal” is part of the name of the Royal Anglians, but not of that of a squadron of Royal Engineers.
  const keepsFillers =
    withType ||
    words.some((word) => word.role === 'unknown' || isRegimental(word)) ||
    !words.some(({ role }) => role === 'type');
  const names = (at: number): boolean => {
    const role = words[at]?.role;
    if (role === 'filler') return keepsFillers;
    if (role === 'type')
      return withType || isRegimental(words[at]) || /^guards,?$/i.test(words[at + 1]?.text ?? '');
    return role === 'designation' || role === 'unknown' || role === 'name';
  };
  const joins = (at: number): boolean =>
    words[at]!.role === 'link' &&
    [at - 1, at + 1].every((next) => names(next) && words[next]!.role !== 'designation');
  return words
    .filter((_, at) => names(at) || joins(at))
    .map(({ text }) => plainNumber(text))
    .filter((text) => !/^(No|Nr|n°)\.?$/i.test(text))
    .join(' ');
}
