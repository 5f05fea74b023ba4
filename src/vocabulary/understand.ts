import { affiliationOf, withAffiliation } from '../symbols/affiliation.js';
import { amplifiersOf, type Echelon } from '../symbols/amplifiers.js';
import { echelonInCell, sideInCell } from './cells.js';
import { isLink, keyOf, type Term } from './lexicon.js';
import { isMeasure, meaningOfCode, type Meaning, type Shape } from './meanings.js';
import { codesByPhrase, findOwnWord, phraseKey, type Words } from './own-words.js';
import type { PhraseIndex, Sense } from './phrase-index.js';
import {
  dependsOnArmy,
  echelonOf,
  isCalibre,
  isColor,
  roleOf,
  sizeAmong,
  traitsIn,
  type Role,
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
}

/** A phrase, taken apart. */
export interface Reading {
  /** The type, if it is certain. */
  readonly meaning?: Meaning;
  /** Whether that is one of `words`, whose code has traits of its own. */
  readonly isOwnWord?: boolean;
  /** All that its words can mean, whatever the echelon and the shape. */
  readonly senses: readonly Meaning[];
  /** The terms that name the type. */
  readonly type: readonly Term[];
  readonly traits: Traits;
  /** What the echelon column says. */
  readonly echelon?: Echelon;
  readonly dependsOnArmy: boolean;
}

/** Each such word doubles the ways to read a phrase. Any more are never taken as part of the type. */
const MOST_OPTIONAL_WORDS = 6;
/** Which words to leave out, as bits, the fewest first. */
const OMISSIONS = Array.from({ length: MOST_OPTIONAL_WORDS + 1 }, (_, count) =>
  Array.from({ length: 2 ** count }, (_, bits) => bits).sort(
    (a, b) => a.toString(2).replaceAll('0', '').length - b.toString(2).replaceAll('0', '').length,
  ),
);

const PLAIN_UNIT = meaningOfCode('SFGPU----------', 'Unit');
/** The measures whose drawing shows an echelon. With any other, it only says whose the measure is. */
const SHOWS_ECHELON = /^(GGGLB|GGDAB|GMSP)/;
/** A “group” of these may be five soldiers or five thousand. */
const NO_REGIMENTAL_GROUP = /^(SGUC(I|A|R|FM)|SGU-|$)/;

interface Context {
  readonly shape?: Shape;
  readonly hasEchelon: boolean;
  readonly prefersUnit: boolean;
  readonly prefersEquipment: boolean;
}

const isDrawnOut = ({ kind }: Meaning): boolean => kind === 'line' || kind === 'area';

function choose(
  senses: readonly Sense[],
  { shape, hasEchelon, prefersUnit, prefersEquipment }: Context,
): Meaning | undefined {
  const first = (kind: Meaning['kind']): Meaning | undefined =>
    senses.find(({ meaning }) => meaning.kind === kind)?.meaning;
  if (shape === 'line' || shape === 'area')
    return first(shape) ?? (shape === 'line' ? first('area') : undefined);
  const possible = senses.filter(
    ({ meaning, needsEchelon }) =>
      !needsEchelon &&
      !(shape === 'point' && isDrawnOut(meaning)) &&
      !(hasEchelon && meaning.kind === 'equipment'),
  );
  const isPluralOfEquipment = prefersUnit && first('equipment')?.letters?.match(/^(SGEVAT|SAMH)/);
  if (hasEchelon || isPluralOfEquipment) return first('unit') ?? possible[0]?.meaning;
  return (prefersEquipment ? first('equipment') : undefined) ?? possible[0]?.meaning;
}

/** Finds the type that uses the most of the terms. Only a term with a role can be left out of it. */
function findType(
  index: PhraseIndex,
  terms: readonly Term[],
  roles: ReadonlyMap<Term, Role | undefined>,
  context: Omit<Context, 'hasEchelon'> & { hasEchelon: boolean },
) {
  const needed = terms.filter((term) => !roles.get(term) && !isLink(term));
  const optional = terms
    .filter((term) => roles.get(term) && index.uses(term.word))
    .slice(0, MOST_OPTIONAL_WORDS);
  let senses: readonly Sense[] = [];
  if (needed.every(({ word }) => index.uses(word)))
    for (const omitted of OMISSIONS[optional.length]!) {
      const type = [...needed, ...optional.filter((_, bit) => !(omitted & (1 << bit)))];
      const found = index.sensesOf(keyOf(type));
      if (found.length === 0) continue;
      const rest = terms.filter((term) => !type.includes(term));
      const size = sizeAmong(
        rest.filter((term) => roles.get(term) === 'echelon'),
        terms,
      );
      const meaning = choose(found, { ...context, hasEchelon: context.hasEchelon || size !== undefined });
      const dropsQualifier = rest.some((term) => roles.get(term) === 'qualifier');
      // A heavy engineer is an engineer, but an armoured train is no locomotive, nor is “armoured airborne” infantry.
      if (dropsQualifier && (needed.length === 0 || meaning?.kind !== 'unit')) continue;
      if (meaning) return { meaning, type, senses: found };
      // The words are a name, though not of anything that fits, so fewer of them would mean something else.
      senses = found;
      break;
    }
  return { type: terms.filter((term) => needed.includes(term) || roles.get(term) === 'qualifier'), senses };
}

/** ArcGIS ends a name with the letter of its side, as in “Infantry Motorized F~Brigade”. */
const SIDE_LETTER = /(?<!\b(?:company|coy|co|troop|tp|battery|bty|squadron|sqn)) ([FHNU])\s*(?=~|$)/i;
/** The standard names an echelon by all its synonyms, of which the first is enough. */
const ECHELON_SYNONYMS =
  /(?<=team)\/crew|(?<=platoon)\/detachment|(?<=company)\/battery(\/troop)?|(?<=battalion)\/squadron|(?<=regiment)\/group|(?<=corps)\/mef|(?<=group)\/front|(?<=region)\/theat(er|re)/gi;

function sizeInCell(index: PhraseIndex, text: string): { terms: Term[]; size?: Term } {
  const terms = index.lexicon.termsOf(text.slice(0, LONGEST_PHRASE).replace(ECHELON_SYNONYMS, ''));
  const roles = terms.map(roleOf);
  const sizes = terms.filter((_, at) => roles[at] === 'echelon');
  const isClear = terms.every((term, at) => isLink(term) || roles[at] === 'echelon' || roles[at] === 'trait');
  const sizesNamed = new Set(sizes.map((term) => echelonOf(term, { isFrench: false })));
  return isClear && sizesNamed.size === 1 ? { terms, size: sizes[0] } : { terms: [] };
}

/** The traits that a code of `words` brings with it. An unknown side is taken as none. */
function traitsOfCode(sidc: string): Traits {
  const { status, echelon, headquarters, taskForce, dummy } = amplifiersOf(sidc);
  const side = affiliationOf(sidc);
  const all = {
    side: side !== 'unknown' && side,
    status: status !== 'present' && status,
    echelon,
    headquarters,
    taskForce,
    dummy,
  };
  return Object.fromEntries(Object.entries(all).filter(([, value]) => value));
}

export function read(index: PhraseIndex, phrase: string, options: UnderstandOptions): Reading {
  const { given, shape, words, echelonNames } = options;
  const text = phrase.slice(0, LONGEST_PHRASE).replace(ECHELON_SYNONYMS, '');
  const corrected = words && codesByPhrase(words).get(phraseKey(phrase));
  const written = writtenWordsOf(text);
  const own = corrected ? { sidc: corrected, rest: [] } : words && findOwnWord(written, words);
  const rest = own && index.lexicon.termsOf(own.rest);
  const isOwnWord = rest?.every(
    (term, at) => isLink(term) || ![undefined, 'qualifier'].includes(roleOf(term, at, rest)),
  );
  const terms = rest && isOwnWord ? rest : index.lexicon.termsOf(written);
  const roles = new Map(terms.map((term, at) => [term, roleOf(term, at, terms)]));
  const letter = SIDE_LETTER.exec(text)?.[1];
  const letterTerm =
    letter && /[A-Z]/.test(letter) ? terms.findLast(({ word }) => word === letter.toLowerCase()) : undefined;
  if (letterTerm) roles.set(letterTerm, 'designation');

  const cell = options.echelon ? sizeInCell(index, options.echelon) : undefined;
  const cellEchelon = options.echelon ? echelonInCell(options.echelon) : undefined;
  const found =
    own && isOwnWord
      ? { meaning: meaningOfCode(own.sidc, phrase), type: [], senses: [] }
      : findType(index, terms, roles, {
          shape,
          hasEchelon:
            Boolean(given?.echelon ?? cell?.size ?? cellEchelon) ||
            terms.some(({ word }) => /^(headquarter|taskforce|unit)$/.test(word)),
          prefersUnit: terms.some(({ isPlural }) => isPlural),
          prefersEquipment: terms.some(isCalibre),
        });
  let { meaning } = found;
  const type: readonly Term[] = found.type;
  const others = terms.filter((term) => !type.includes(term));
  const namesMeasure = meaning !== undefined && isMeasure(meaning);
  // Phase line Red is not the enemy's.
  const { traits: named, agree } = traitsIn([
    ...others.filter((term) => !(namesMeasure && isColor(term) && term !== terms[0])),
    ...(cell?.terms ?? []),
  ]);
  const size = sizeAmong(
    others.filter((term) => roles.get(term) === 'echelon'),
    namesMeasure ? [] : terms,
  );
  const isBare = type.length === 0 && shape !== 'line' && shape !== 'area';
  const isOnlySized = size && others.every((term) => roles.get(term) !== 'filler');
  if (!meaning && isBare && (named.headquarters ?? named.taskForce ?? isOnlySized)) meaning = PLAIN_UNIT;

  const context = {
    echelonNames,
    id: meaning?.letters,
    isFrench: terms.some(({ language }) => language === 'fr'),
  };
  const isVague = size?.word === 'group' && NO_REGIMENTAL_GROUP.test(meaning?.letters ?? '');
  const showsEchelon = !namesMeasure || SHOWS_ECHELON.test(meaning?.letters ?? '');
  const echelon = size && showsEchelon && !isVague ? echelonOf(size, context) : undefined;
  const side = letterTerm && !namesMeasure ? sideInCell(letterTerm.word) : undefined;
  const losesStaff = (named.headquarters ?? named.taskForce) && meaning?.kind !== 'unit';
  const isSure =
    isOwnWord ||
    (agree &&
      !isVague &&
      !losesStaff &&
      phrase.length <= LONGEST_PHRASE &&
      !(size && meaning?.kind === 'other'));
  const ownTraits = own && isOwnWord ? traitsOfCode(own.sidc) : undefined;
  return {
    meaning: isSure ? meaning : undefined,
    isOwnWord,
    senses: [...new Set([...(meaning ? [meaning] : []), ...found.senses.map((sense) => sense.meaning)])],
    type,
    traits: { ...ownTraits, ...(side && { side }), ...named, ...(echelon && { echelon }) },
    echelon: cellEchelon ?? (cell?.size && echelonOf(cell.size, context)),
    dependsOnArmy: [size, cell?.size].some((term) => term && dependsOnArmy(term)),
  };
}

/** The code of a type before any trait is set. */
export const unsided = ({ sidc }: Meaning): string => withAffiliation(sidc, 'unknown');
