// A title that names one unit and no other, such as “2nd Mech Inf Bn”.
import { functionIdOf } from '../../symbols/function-id.js';
import { findOwnWord, phraseKey, type Words } from '../../vocabulary/own-words.js';
import type { TitleWord } from '../../vocabulary/title-words.js';
import type { EchelonNames, Traits } from '../../vocabulary/traits.js';
import type { Understanding, Vocabulary } from '../../vocabulary/vocabulary.js';
import { designationOf, plainNumber } from './designation.js';

export interface TitleOptions {
  readonly words?: Words;
  /** Phrases that someone has confirmed as they were read, so that they are no longer in doubt. */
  readonly confirmed?: readonly string[];
  readonly echelonNames?: EchelonNames;
  readonly language?: 'de' | 'fr';
}

export interface Doubt {
  /** The words that the vocabulary does not have. Without any, the words are known, but not together. */
  readonly unknown: readonly string[];
  readonly suggestions: readonly string[];
}

export interface Title {
  /** A code of the type. It is absent if the title names none, and a plain unit if the type is not understood. */
  readonly type?: string;
  readonly traits: Traits;
  readonly designation?: string;
  readonly higherFormation?: string;
  /** The words for its type, under which a correction is remembered. */
  readonly phrase?: string;
  readonly doubt?: Doubt;
  /** Whether its words for the type are a slip of the hand that has been corrected, and so no name. */
  readonly isMisspelt?: boolean;
  readonly dependsOnArmy?: boolean;
  /** A word whose meaning depends on the unit above. */
  readonly relative?: 'battery' | 'rifle' | 'team';
  /** As in “3 rifle platoons”. */
  readonly count?: number;
  /** Whether it lists several units, as “A Coy, B Coy” does. */
  readonly isList?: boolean;
}

export const PLAIN_UNIT = 'SUGPU----------';
export const isPlainUnit = (sidc: string): boolean => /^(SG-|SGU-|10000000)/.test(functionIdOf(sidc));

/** A company with one of these names is of the arm that it serves. */
const SERVING =
  /^((fire |man(oeuv(re|er)|euver) )?(sp|spt|support)|(hq|headquarters) (&|and) (svc|sp|spt|support)|d['’]appui)$/i;
const KIND_OF_POST = /^(main|tac|tactical|rear|fwd|forward|alt|alternate)$/i;
const COUNTABLE = /^(team|squad|section|platoon|company|squadron|battalion|regiment|brigade|division)$/;
const RIFLE = /^(rifle|weapons|heavy weapons|machine gun|mg|combat)$/i;

const textOf = (words: readonly TitleWord[]): string => words.map(({ text }) => text).join(' ');
const says = ({ terms }: TitleWord, word: RegExp): boolean => terms.some((term) => word.test(term.word));
const asName = (word: TitleWord): TitleWord => ({ ...word, role: 'name' });
const isOfType = ({ role }: TitleWord): boolean => role === 'type' || role === 'unknown';
/** A control measure, such as a checkpoint, is no unit. */
const isUsable = ({ isSure, sidc }: Understanding): boolean => isSure && !/^(G|25)/.test(functionIdOf(sidc));

/** “TF Ranger” and “Kampfgruppe Rauch” have code names, whatever else those words mean. */
function codeNameIn(words: readonly TitleWord[]): readonly TitleWord[] {
  const last = words.findLastIndex((word) => says(word, /^taskforce$/) || /^(team|tm)$/i.test(word.text));
  const after = words.slice(last + 1);
  const isNamed =
    last >= 0 &&
    !/\d/.test(textOf(words)) &&
    after.every(({ role }) => role !== 'echelon' && role !== 'link');
  return isNamed ? after.filter(({ role }) => role !== 'trait') : [];
}

/** The words, with those set apart that name this unit although they could describe another. */
function withNames(words: readonly TitleWord[], codeName: readonly TitleWord[]): TitleWord[] {
  const others = words.filter(
    (word) => !['echelon', 'designation', 'name'].includes(word.role) && !/^de$/.test(word.text),
  );
  const isSmall = words.some((word) => says(word, /^(company|squadron|platoon|troop)$/));
  const serves = isSmall && SERVING.test(textOf(others));
  const isPost = words.some((word) => says(word, /^headquarter$/));
  return words.map((word, at) => {
    if (
      codeName.includes(word) ||
      (serves && others.includes(word)) ||
      (isPost && KIND_OF_POST.test(word.text))
    )
      return asName(word);
    // The colour of “Red Platoon” is its name, and that of “Red tank battalion” its side.
    return word.role === 'name' && at === 0 && words[1]?.role === 'type' ? { ...word, role: 'trait' } : word;
  });
}

/** An “HQ & Signal Squadron” is a signal squadron named HQ, and not the headquarters itself. */
function withSharedHeadquarters(words: TitleWord[]): TitleWord[] {
  const at = words.findIndex((word) => word.role === 'trait' && says(word, /^headquarter$/));
  const isShared = at >= 0 && words[at + 2]?.role === 'type' && says(words[at + 1]!, /^&$/);
  return isShared ? words.toSpliced(at, 2, { ...asName(words[at]!), text: 'HQ' }) : words;
}

function understand(
  vocabulary: Vocabulary,
  words: readonly TitleWord[],
  options: TitleOptions,
): Understanding {
  // In an order of battle, “Pl” is never a phase line, nor “Trp” a target reference point.
  const text = textOf(words.filter(({ role }) => role !== 'name'))
    .replace(/\bpl\b/i, 'plt')
    .replace(/\btrp\b/i, 'troop');
  const { echelonNames, language: sheetLanguage } = options;
  return vocabulary.understand(text, { words: options.words, echelonNames, sheetLanguage, shape: 'point' });
}

type TypeOfTitle = Pick<Title, 'type' | 'phrase' | 'doubt'>;

/** A code name that is also an arm is taken as a name, and asked about. */
function typeOfCodeName(vocabulary: Vocabulary, phrase: string, { words = {} }: TitleOptions): TypeOfTitle {
  const [type, asArm] = [findOwnWord(phrase, words)?.sidc, vocabulary.understand(`${phrase} battalion`)];
  if (type) return { type, phrase };
  return asArm.isSure && !isPlainUnit(asArm.sidc)
    ? { phrase, doubt: { unknown: [], suggestions: [asArm.sidc] } }
    : {};
}

/** Whether each unknown word is one slip from a known one, and the correction is among the symbols that those suggest. */
function isCorrectedSlip(vocabulary: Vocabulary, ofType: readonly TitleWord[], corrected: string): boolean {
  const suggestionsFor = (words: readonly TitleWord[]) => vocabulary.understand(textOf(words)).suggestions;
  const unknown = ofType.filter(({ role }) => role === 'unknown');
  return (
    unknown.length > 0 &&
    unknown.every((word) => suggestionsFor([word]).length > 0) &&
    suggestionsFor(ofType).some((sidc) => functionIdOf(sidc) === functionIdOf(corrected))
  );
}

function relativeWordOf(words: readonly TitleWord[], phrase: string): Title['relative'] {
  if (words.some(({ terms }) => terms.some(({ token }) => /^(batter|bty|btry|bttr)/.test(token))))
    return 'battery';
  return RIFLE.test(phrase) ? 'rifle' : /^(team|tm) /i.test(textOf(words)) && !phrase ? 'team' : undefined;
}

export function readPlainTitle(vocabulary: Vocabulary, typed: string, options: TitleOptions): Title {
  const written = vocabulary.wordsOf(typed);
  const codeName = codeNameIn(written);
  const words = withSharedHeadquarters(withNames(written, codeName));
  const whole = understand(vocabulary, words, options);
  const unknown = isUsable(whole) ? [] : words.filter(({ role }) => role === 'unknown');
  const meant =
    unknown.length > 0
      ? understand(
          vocabulary,
          words.filter((word) => !unknown.includes(word)),
          options,
        )
      : whole;

  // A headquarters company is of the arm that it serves.
  const staff = words.filter((word) => says(word, /^staffunit$/));
  const ofType = words.slice(words.findIndex(isOfType), words.findLastIndex(isOfType) + 1);
  const phrase = textOf(ofType).replace(/,$/, '');
  const isOwnWord = isUsable(whole) && findOwnWord(phrase, options.words ?? {}) !== undefined;
  const namesType = isOwnWord || words.some((word) => word.role === 'type' && !says(word, /^(staff)?unit$/));
  const isUnsure = namesType && !isUsable(meant);
  const suggestions = [
    ...new Set([...(namesType && !isUnsure ? [meant.sidc] : []), ...whole.suggestions, ...meant.suggestions]),
  ];
  const found: TypeOfTitle =
    codeName.length > 0 && !phrase
      ? typeOfCodeName(vocabulary, textOf(codeName), options)
      : {
          type: isUnsure ? PLAIN_UNIT : namesType && !isPlainUnit(meant.sidc) ? meant.sidc : undefined,
          phrase: phrase || undefined,
          ...((isUnsure || unknown.length > 0) && {
            doubt: { unknown: unknown.map(({ text }) => plainNumber(text)), suggestions },
          }),
        };
  const isConfirmed = options.confirmed?.some((one) => phraseKey(one) === phraseKey(found.phrase ?? ''));

  const isPlural = words.some(({ terms }) =>
    terms.some((term) => term.isPlural && COUNTABLE.test(term.word)),
  );
  const numbers = words.filter(({ role }) => role === 'designation');
  const count = isPlural && numbers.length === 1 && /^[2-9] /.test(typed) ? Number(typed[0]) : undefined;
  // The number of “Leopard 2” is part of its type.
  const hasNumbers = !count && (unknown.length > 0 || !whole.isSure || whole.hasDesignation || !namesType);
  const isMisspelt = isOwnWord && isCorrectedSlip(vocabulary, ofType, whole.sidc);
  // A name such as “Iron Horse” is kept whole.
  const keepsType =
    isUnsure ||
    (ofType.some(({ role }) => role === 'unknown') &&
      (isOwnWord || (ofType[0] === words[0] && ofType.every(isOfType))));
  const designation = designationOf(
    words.filter((word) => (hasNumbers || !numbers.includes(word)) && !(isMisspelt && ofType.includes(word))),
    keepsType,
  );
  return {
    ...found,
    ...(isConfirmed && { doubt: undefined }),
    traits: meant.traits,
    designation:
      designation ||
      (staff.length === 1 && /^HH/.test(staff[0]!.text)
        ? staff[0]!.text
        : staff.length > 0
          ? 'HQ'
          : undefined),
    isMisspelt,
    dependsOnArmy: meant.dependsOnArmy,
    relative: isOwnWord ? undefined : relativeWordOf(words, phrase),
    count,
    isList: isPlural && numbers.length > 1,
  };
}
