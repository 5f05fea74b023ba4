import { affiliationOf } from '../symbols/affiliation.js';
import { amplifiersOf } from '../symbols/amplifiers.js';
import { readEchelonCell, sideInCell } from './cells.js';
import { findType, type Found } from './find-type.js';
import { isLink, type Term } from './lexicon.js';
import { isDrawnOut, isMeasure, isOutline, meaningOfCode, type Meaning, type Shape } from './meanings.js';
import { inPlainWords } from './notations.js';
import { findOwnWord, type Words } from './own-words.js';
import type { PhraseIndex } from './phrase-index.js';
import {
  dependsOnArmy,
  echelonOf,
  isColor,
  isVagueSize,
  namesBranch,
  phraseOf,
  sizeAmong,
  traitsIn,
  type Phrase,
} from './phrase.js';
import { LONGEST_PHRASE, writtenWordsOf } from './spelling.js';
import type { EchelonNames, Traits } from './traits.js';

export interface UnderstandOptions {
  /** What other columns say. It wins over the phrase. */
  readonly given?: Traits;
  /** The text of an echelon column. It is read with the phrase, since a “section” or a “squadron” depends on the type. */
  readonly echelon?: string;
  /** What the symbol has for a position. A line or an area can only be a control measure, and a point cannot be a line. */
  readonly shape?: Shape;
  readonly words?: Words;
  readonly echelonNames?: EchelonNames;
  /** That of the sheet, which decides what a “section” or a “regiment” is beside words that English has too. */
  readonly sheetLanguage?: 'de' | 'fr';
}

/** A phrase, taken apart. It has a meaning only if that is certain. */
export interface Reading extends Found {
  /** Whether the meaning is one of `words`, whose code has traits of its own. */
  readonly isOwnWord: boolean;
  readonly traits: Traits;
  /** What the echelon column says. */
  readonly column?: Traits;
  readonly dependsOnArmy: boolean;
  readonly name?: string;
  readonly hasDesignation: boolean;
  /** Whether any word is neither the type nor a trait. */
  readonly hasOtherWords: boolean;
}

const PLAIN_UNIT = meaningOfCode('SFGPU----------', 'Unit');
/** The measures whose drawing shows an echelon. With any other, it only says whose the measure is. */
const SHOWS_ECHELON = /^(GGGLB|GGDAB|GMSP)/;
/** Sizes that hint at a type, or are also something else, so that a plain frame may not be all that was meant. */
const MORE_THAN_A_SIZE =
  /^(batter|bty|btry|bttr|squadron|sq|troop|tr?p|command|cmd|comd|crew|pair|sec$|staffel|geschwader|esc)/;

/** ArcGIS ends a name with the letter of its side, as in “Infantry Motorized F~Brigade”. */
const SIDE_LETTER = / ([FHNU])\s*(?:~|$)/;
/** The traits that a code of `words` brings with it. An unknown side is taken as none. */
function traitsOfCode(sidc: string): Traits {
  const { status, mobility, ...amplifiers } = amplifiersOf(sidc);
  const side = affiliationOf(sidc);
  const all = { ...amplifiers, side: side !== 'unknown' && side, status: status !== 'present' && status };
  return Object.fromEntries(Object.entries(all).filter(([, value]) => value));
}

/** One of `words` counts if it suits the shape, and nothing but traits and designations stand around it. */
function readOwnWord(
  index: PhraseIndex,
  text: string,
  { words, shape }: UnderstandOptions,
): { meaning: Meaning; phrase: Phrase } | undefined {
  const own = words && findOwnWord(text, words);
  if (!own) return undefined;
  const meaning = meaningOfCode(own.sidc, text);
  // The size of a squadron is left to the rule, unless the code has one.
  const isOpen = own.rest.length === 0 && meaning.kind === 'unit' && !amplifiersOf(own.sidc).echelon;
  const phrase = phraseOf(
    isOpen
      ? index.lexicon.termsOf(inPlainWords(text)).filter(dependsOnArmy)
      : index.lexicon.termsOf(own.rest),
  );
  const isAll = phrase.terms.every(
    (term) => isLink(term) || (phrase.roles.get(term) ?? 'qualifier') !== 'qualifier',
  );
  // A correction of “CP” or “2” says nothing of “Bde CP” or “2 Bn”, nor does one to a vehicle of a company.
  const namesType = [...phraseOf(index.lexicon.termsOf(own.words)).roles.values()].some((role) => !role);
  const isSized = [...phrase.roles.values()].includes('echelon');
  if (own.rest.length > 0 && (!namesType || (isSized && meaning.kind !== 'unit'))) return undefined;
  return isAll && (!shape || isDrawnOut(meaning) === (shape !== 'point')) ? { meaning, phrase } : undefined;
}

/** Whether a phrase without a type means a unit without one, as “Brigade HQ” and “A Company” do. */
function isPlainUnit(
  { terms, roles }: Phrase,
  { senses }: Found,
  traits: Traits,
  size: Term | undefined,
): boolean {
  const count = (role: string): number => terms.filter((term) => roles.get(term) === role).length;
  // “CP 1” is as likely a checkpoint.
  if (!size && terms[0]?.token === 'cp' && count('designation') > 0) return false;
  if (traits.headquarters ?? traits.taskForce) return true;
  return (
    size !== undefined &&
    senses.length === 0 &&
    count('filler') === 0 &&
    count('echelon') <= Math.max(1, count('designation')) &&
    !terms.some(({ token }) => MORE_THAN_A_SIZE.test(token))
  );
}

export function readWhole(index: PhraseIndex, whole: string, options: UnderstandOptions): Reading {
  const { given, shape, echelonNames } = options;
  const text = inPlainWords(whole);
  const own = readOwnWord(index, whole, options);
  const letter = own ? undefined : SIDE_LETTER.exec(text)?.[1];
  const phrase = own?.phrase ?? phraseOf(index.lexicon.termsOf(writtenWordsOf(text)), letter?.toLowerCase());
  const { terms, roles } = phrase;
  const cell = options.echelon ? readEchelonCell(index.lexicon, options.echelon) : undefined;
  const found: Found = own
    ? { meaning: own.meaning, senses: [own.meaning], type: [] }
    : findType(index, phrase, { shape, isUnit: Boolean(given?.echelon ?? cell?.size ?? cell?.echelon) });

  const others = terms.filter((term) => !found.type.includes(term));
  const namesMeasure = found.meaning !== undefined && isMeasure(found.meaning);
  // Neither phase line Red nor the Red Cross is the enemy's.
  const isName = (term: Term): boolean =>
    isColor(term) && (found.meaning ? namesMeasure && term !== terms[0] : found.type.length > 0);
  const { traits, agree } = traitsIn(others.filter((term) => !isName(term)));
  const size = sizeAmong(others, phrase, namesMeasure);
  const isBare = !own && found.type.length === 0 && !isOutline(shape);
  const meaning =
    found.meaning ?? (isBare && isPlainUnit(phrase, found, traits, size) ? PLAIN_UNIT : undefined);

  const id = meaning?.letters;
  const language =
    options.sheetLanguage ??
    (['fr', 'de'] as const).find((one) => terms.some((term) => term.language === one));
  const context = { echelonNames, id, language, side: given?.side ?? traits.side };
  const isVague = size !== undefined && isVagueSize(size, id);
  const isShown = namesMeasure ? SHOWS_ECHELON.test(id ?? '') : size && !namesBranch(size, phrase, id);
  const echelon = size && isShown && !isVague && echelonOf(size, context);
  const beforeLetter = terms[terms.findLastIndex(({ word }) => word === letter?.toLowerCase()) - 1];
  const side = letter && !namesMeasure && roles.get(beforeLetter!) !== 'echelon' && sideInCell(letter);
  const losesTrait =
    meaning?.kind !== 'unit' && Boolean(traits.headquarters ?? traits.taskForce ?? (!namesMeasure && size));
  // “Medical staff” are people.
  const mayBePeople =
    !size && !cell && found.type.length > 0 && others.some(({ token }) => token === 'staff');
  const isSure =
    own !== undefined || (agree && !isVague && !losesTrait && !mayBePeople && whole.length <= LONGEST_PHRASE);
  const columnEchelon = cell?.echelon ?? (cell?.size && echelonOf(cell.size, context));
  return {
    meaning: isSure ? meaning : undefined,
    senses: meaning === PLAIN_UNIT ? [meaning] : found.senses,
    type: found.type,
    isOwnWord: own !== undefined,
    traits: {
      ...(own && traitsOfCode(own.meaning.sidc)),
      ...(side && { side }),
      ...traits,
      ...(echelon && { echelon }),
    },
    column: cell && columnEchelon && { ...traitsIn(cell.terms).traits, echelon: columnEchelon },
    hasOtherWords: others.some((term) => /^(designation|filler|qualifier)$/.test(roles.get(term) ?? '')),
    hasDesignation: others.some((term) => roles.get(term) === 'designation'),
    dependsOnArmy: [size, cell?.size].some((term) => term && dependsOnArmy(term)),
  };
}
