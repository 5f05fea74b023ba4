// What a unit's title says by itself, before its place in the tree adds to that.
import { amplifiersOf, echelons } from '../../symbols/amplifiers.js';
import { functionIdOf } from '../../symbols/function-id.js';
import { isMeasure, meaningOfCode } from '../../vocabulary/meanings.js';
import { findOwnWord, phraseKey, type Words } from '../../vocabulary/own-words.js';
import type { TitleWord } from '../../vocabulary/title-words.js';
import type { EchelonNames, Traits } from '../../vocabulary/traits.js';
import type { Understanding, Vocabulary } from '../../vocabulary/vocabulary.js';
import { designationOf, pathOf, plainNumber } from './designation.js';
import { QUOTED } from './line-parts.js';

export interface TitleOptions {
  readonly words?: Words;
  /** Phrases that someone has confirmed as they were read, so that they are no longer in doubt. */
  readonly confirmed?: readonly string[];
  readonly echelonNames?: EchelonNames;
  readonly language?: 'de' | 'fr';
}

export interface Doubt {
  /** What a correction of it is remembered under. */
  readonly phrase: string;
  /** Those of its words that the vocabulary does not have. Without any, the words are known but not together. */
  readonly unknown: readonly string[];
  readonly suggestions: readonly string[];
}

export interface Title {
  /** A code of the type. It is absent if the title names none, and a plain unit if the type is not understood. */
  readonly type?: string;
  readonly traits: Traits;
  readonly designation?: string;
  readonly higherFormation?: string;
  readonly doubt?: Doubt;
  /** The words for its type, if it has any. */
  readonly phrase?: string;
  readonly dependsOnArmy?: boolean;
  readonly isBattery?: boolean;
  /** As in “3 rifle platoons”. */
  readonly count?: number;
  /** Whether it lists several units, as “A Coy, B Coy” does. */
  readonly isList?: boolean;
}

export const PLAIN_UNIT = 'SUGPU----------';
const [WARSHIP, NAVAL_GROUP] = ['SUSPC----------', 'SUSPGG---------'];
const SHIP_NAME = /\b(?:HMS|USS|USNS|HMAS|HMCS|HMNZS|HNLMS|RFA|FGS|ARA|SMS|INS|ORP)\b\.? [^,()]+/;
/** The letters of a hull number, as in “DDG-65”. */
const HULLS: Readonly<Record<string, string>> = {
  CV: 'aircraft carrier',
  BB: 'battleship',
  CG: 'cruiser',
  DD: 'destroyer',
  FF: 'frigate',
  SS: 'submarine',
  LH: 'amphibious assault ship',
};
const HULL_NUMBER = /\b(CV|BB|CG|DD|FF|SS|LH)[A-Z]{0,2}[- ]\d+\b/;

export const withHullInWords = (text: string): string =>
  text.replace(HULL_NUMBER, (_, hull: string) => HULLS[hull]!);

const textOf = (words: readonly TitleWord[]): string => words.map(({ text }) => text).join(' ');
const says = ({ terms }: TitleWord, word: RegExp): boolean => terms.some((term) => word.test(term.word));
export const isPlainUnit = (sidc: string): boolean => /^(SG-|SGU-|10000000)/.test(functionIdOf(sidc));

/** “TF Ranger” and “Kampfgruppe Rauch” have code names, whatever else those words mean. */
function withCodeName(words: readonly TitleWord[]): readonly TitleWord[] {
  const last = words.findLastIndex((word) => says(word, /^taskforce$/) || /^team$/i.test(word.text));
  const [before, after] = [words.slice(0, last + 1), words.slice(last + 1)];
  const isNamed =
    last >= 0 &&
    !words.some(({ text }) => /\d/.test(text)) &&
    after.every(({ role }) => role !== 'echelon' && role !== 'link');
  return isNamed
    ? [
        ...before,
        ...after.map((word) => (word.role === 'trait' ? word : { ...word, role: 'color' as const })),
      ]
    : words;
}

/** The run of words from the first to the last that has to do with the type. */
function typePhrase(words: readonly TitleWord[]): string {
  const isType = ({ role }: TitleWord): boolean => role === 'type' || role === 'unknown';
  return textOf(words.slice(words.findIndex(isType), words.findLastIndex(isType) + 1)).replace(/,$/, '');
}

function readWords(vocabulary: Vocabulary, typed: string, options: TitleOptions): Title {
  const all = withCodeName(vocabulary.wordsOf(typed));
  // The colour of “Red Platoon” is its name, and that of “Red tank battalion” its side.
  const isSide = ({ role }: TitleWord, at: number): boolean =>
    role === 'color' && at === 0 && all[1]?.role === 'type';
  const words = all.map((word, at) => (isSide(word, at) ? { ...word, role: 'trait' as const } : word));
  const understand = (some: readonly TitleWord[]): Understanding =>
    vocabulary.understand(textOf(some.filter(({ role }) => role !== 'color')), {
      words: options.words,
      echelonNames: options.echelonNames,
      sheetLanguage: options.language,
      shape: 'point',
    });
  const isUsable = ({ isSure, sidc }: Understanding): boolean =>
    isSure && !isMeasure(meaningOfCode(sidc, ''));
  const whole = understand(words);
  const unknown = isUsable(whole) ? [] : words.filter(({ role }) => role === 'unknown');
  const meant = unknown.length > 0 ? understand(words.filter((word) => !unknown.includes(word))) : whole;
  // A headquarters company is of the arm that it serves, and goes by “HHC” or “HQ”.
  const isStaff = (word: TitleWord): boolean => says(word, /^staffunit$/);
  const isOwnWord =
    isUsable(whole) && options.words !== undefined && findOwnWord(typed, options.words) !== undefined;
  const namesType =
    isOwnWord || words.some((word) => word.role === 'type' && !isStaff(word) && !says(word, /^unit$/));
  const isUnsure = namesType && !isUsable(meant);
  const phrase = typePhrase(words);
  const isConfirmed = options.confirmed?.some((one) => phraseKey(one) === phraseKey(phrase));
  const codeName = words.filter(({ role, terms }) => role === 'color' && terms.length > 0);
  const asType =
    codeName.length > 0 && !namesType ? vocabulary.understand(`${textOf(codeName)} battalion`) : undefined;
  const mayBeType = asType?.isSure && !isPlainUnit(asType.sidc);
  const staffName = words.filter((word) => isStaff(word) && !/^(co|com|b[at]|s?q|t[rp]|pl)/i.test(word.text));
  const { side, ...traits } = meant.traits;
  const suggestions = [
    ...new Set([...(mayBeType ? [asType.sidc] : []), ...whole.suggestions, ...meant.suggestions]),
  ];
  const doubted = mayBeType ? textOf(codeName) : phrase;
  const ofCodeName = mayBeType && options.words && findOwnWord(doubted, options.words)?.sidc;
  const isSettled = ofCodeName || (mayBeType ? options.confirmed?.includes(doubted) : isConfirmed);
  return {
    type:
      ofCodeName || (isUnsure ? PLAIN_UNIT : namesType && !isPlainUnit(meant.sidc) ? meant.sidc : undefined),
    traits: { ...traits, ...(side && { side }) },
    designation: designationOf(words, isUnsure) || textOf(staffName) || undefined,
    phrase: doubted || undefined,
    doubt:
      (isUnsure || unknown.length > 0 || mayBeType) && !isSettled
        ? { phrase: doubted, unknown: unknown.map(({ text }) => plainNumber(text)), suggestions }
        : undefined,
    dependsOnArmy: meant.dependsOnArmy,
    isBattery: words.some(({ terms }) => terms.some(({ token }) => /^(batter|bty|btry|bttr)/.test(token))),
    count:
      /^[2-9] /.test(typed) &&
      words.some(({ terms }) =>
        terms.some(({ word, isPlural }) => isPlural && echelons.some((one) => one === word)),
      )
        ? Number(typed[0])
        : undefined,
  };
}

const rankOf = ({ traits }: Title): number => echelons.indexOf(traits.echelon!);

/** “B Company, 2nd Battalion, 7th Cavalry” names a unit and then those above it, which may give its arm. */
function readChain(vocabulary: Vocabulary, typed: string, options: TitleOptions): Title {
  const [own, ...above] = typed.split(/, /).map((part) => readWords(vocabulary, part, options)) as [
    Title,
    ...Title[],
  ];
  if (above.length === 0) return own;
  if (!own.traits.echelon) return readWords(vocabulary, typed, options);
  const armed = [own, ...above].find(({ type }) => type) ?? own;
  const higher = above.flatMap(({ designation }) => designation ?? []);
  // A battalion goes by its regiment: “1-7”, or “2 Scots Guards”.
  const isOfRegiment =
    rankOf(own) === echelons.indexOf('battalion') &&
    higher.length === 1 &&
    rankOf(above[0]!) < echelons.indexOf('brigade');
  const joined = [own.designation, higher[0]].filter(Boolean).join(/^\d/.test(higher[0] ?? '') ? '-' : ' ');
  const doubt = own.doubt ?? (own.type ? undefined : above.find((one) => one.doubt)?.doubt);
  return {
    ...own,
    type: armed.type,
    phrase: doubt?.phrase ?? armed.phrase,
    doubt,
    designation: isOfRegiment ? joined : own.designation,
    higherFormation: isOfRegiment ? undefined : higher.join('/') || undefined,
    isList: above.some((one) => one.traits.echelon && !one.dependsOnArmy && rankOf(one) <= rankOf(own)),
  };
}

export function readTitle(vocabulary: Vocabulary, typed: string, options: TitleOptions): Title {
  const names: string[] = [];
  const ship = SHIP_NAME.exec(typed.replace(QUOTED, ''))?.[0];
  const unnamed = (ship ? withHullInWords(typed.replace(ship, ' ')) : typed)
    .replace(QUOTED, (...groups: unknown[]) => {
      names.push(groups.slice(1, 6).join('').trim());
      return ' ';
    })
    .replace(/\s+/g, ' ')
    .replace(/^[ ,]+|[ ,]+$/g, '');
  const path = pathOf(unnamed);
  // The vocabulary reads the words as they would be without the path, and the path then gives the size.
  const title = readChain(vocabulary, path?.rest ?? unnamed, options);
  const designation = [
    path ? path.designation : title.count ? title.designation?.slice(2) : title.designation,
    ship?.trim(),
    ...names,
  ];
  const isNumbered = /^\d+[-/]\d+\b/.test(title.designation ?? '') && !title.traits.echelon;
  const isNaval = /^(naval )?task (group|unit)\b/i.test(unnamed);
  const echelon =
    path?.echelon ??
    (isNumbered
      ? 'battalion'
      : (title.traits.echelon ?? (title.type ? amplifiersOf(title.type).echelon : undefined)));
  return {
    ...title,
    ...(isNaval && { doubt: undefined }),
    type: isNaval ? NAVAL_GROUP : (title.type ?? (ship && WARSHIP)),
    traits: { ...title.traits, ...(echelon && { echelon }) },
    dependsOnArmy: title.dependsOnArmy && !path,
    designation: isNaval
      ? unnamed.replace(/^(naval )?task \w+ ?/i, '') || names[0]
      : designation.filter(Boolean).join(' ') || undefined,
    higherFormation: path?.higherFormation ?? title.higherFormation,
  };
}
