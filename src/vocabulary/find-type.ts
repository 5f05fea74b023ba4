import { isLink, keyOf, type Term } from './lexicon.js';
import { unitsOfEquipment } from './lists/equipment.js';
import { isDrawnOut, isOutline, type Meaning, type Shape } from './meanings.js';
import type { PhraseIndex, Sense } from './phrase-index.js';
import { isCalibre, sizeAmong, type Phrase } from './phrase.js';

export interface Found {
  /** The meaning that fits the echelon and the shape, if there is one. */
  readonly meaning?: Meaning;
  /** All that the words can mean. */
  readonly senses: readonly Meaning[];
  /** The terms that name the type. */
  readonly type: readonly Term[];
}

interface Context {
  readonly shape?: Shape;
  /** Whether anything says that it is a unit, as an echelon does. */
  readonly isUnit: boolean;
}

/** Each such word doubles the ways to read a phrase. Any more are never taken as part of the type. */
const MOST_OPTIONAL_WORDS = 6;
const countOfBits = (bits: number): number => bits.toString(2).replaceAll('0', '').length;
/** For each number of optional words, the sets of them to leave out, as bits. The smallest sets come first. */
const OMISSIONS = Array.from({ length: MOST_OPTIONAL_WORDS + 1 }, (_, count) =>
  Array.from({ length: 2 ** count }, (_, bits) => bits).sort((a, b) => countOfBits(a) - countOfBits(b)),
);

/** A tank is a vehicle and a helicopter an aircraft, but “tanks” and “helicopters” are arms of the service. */
const UNIT_IN_PLURAL = /^(SGEVAT|SGEW[AGR]-|SAMH)/;

function choose(
  senses: readonly Sense[],
  type: readonly Term[],
  { terms }: Phrase,
  { shape, isUnit }: Context,
): Meaning | undefined {
  const first = (kind: Meaning['kind']): Meaning | undefined =>
    senses.find(({ meaning }) => meaning.kind === kind)?.meaning;
  if (shape && isOutline(shape)) return first(shape);
  const possible = senses
    .filter(({ meaning, needsEchelon }) => !needsEchelon && !(shape === 'point' && isDrawnOut(meaning)))
    .map(({ meaning }) => meaning);
  if (isUnit) return first('unit') ?? possible.find(({ kind }) => kind !== 'equipment');
  const equipment = first('equipment');
  if (equipment && terms.some(isCalibre)) return equipment;
  const isArm =
    (type.length > 1 && type.some(({ token }) => /^(rotary|fixed) wing$/.test(token))) ||
    (type.some(({ isPlural }) => isPlural) && UNIT_IN_PLURAL.test(equipment?.letters ?? ''));
  return (isArm ? first('unit') : undefined) ?? possible[0];
}

const saysUnit = (terms: readonly Term[], phrase: Phrase): boolean =>
  sizeAmong(terms, phrase) !== undefined ||
  terms.some(({ word }) => /^(headquarter|taskforce|unit)$/.test(word));

/** The unit whose equipment the words name. */
function unitWith(index: PhraseIndex, senses: readonly Sense[]): Meaning | undefined {
  const has = (start: string): boolean => senses.some(({ meaning }) => meaning.letters?.startsWith(start));
  return index.names.listedAs(Object.entries(unitsOfEquipment).find(([start]) => has(start))?.[1]);
}

/** The measures that a lone abbreviation such as PL or AA stands for, besides a platoon or air defence. */
function abbreviated(index: PhraseIndex, { terms, roles }: Phrase): { senses: Meaning[]; type: Term[] } {
  const at = terms.findIndex(({ token }) => index.sensesOf(`=${token}`).length > 0);
  const type = terms.slice(at, at + 1);
  const isAlone = terms.every(
    (term) => type.includes(term) || roles.get(term) === 'trait' || roles.get(term) === 'designation',
  );
  return {
    senses: at >= 0 && isAlone ? index.sensesOf(`=${type[0]!.token}`).map(({ meaning }) => meaning) : [],
    type,
  };
}

/** Finds the type that uses the most of the terms. Only a term with a role can be left out of it. */
function findOneType(index: PhraseIndex, phrase: Phrase, context: Context): Found {
  const { terms, roles } = phrase;
  const measures = abbreviated(index, phrase);
  const measure = measures.senses.find(({ kind }) => kind === context.shape && kind !== 'point');
  if (measure) return { meaning: measure, ...measures };

  const needed = terms.filter((term) => !roles.get(term) && !isLink(term));
  const optional = terms
    .filter((term) => roles.get(term) && index.uses(term.word))
    .slice(0, MOST_OPTIONAL_WORDS);
  const unfitting: Meaning[] = [];
  for (const omitted of needed.every(({ word }) => index.uses(word)) ? OMISSIONS[optional.length]! : []) {
    const type = [...needed, ...optional.filter((_, bit) => !(omitted & (1 << bit)))];
    const senses = index.sensesOf(keyOf(type));
    // “TRP” is short for a troop too, but “A Troop” is no target reference point.
    const isTroop = type.length === 1 && /^(troop|tp)$/.test(type[0]!.token);
    if (senses.length === 0 || isTroop) continue;
    const rest = terms.filter((term) => !type.includes(term));
    const isUnit = context.isUnit || saysUnit(rest, phrase);
    const meaning =
      choose(senses, type, phrase, { ...context, isUnit }) ??
      (isUnit && !isOutline(context.shape) ? unitWith(index, senses) : undefined);
    // A heavy engineer is an engineer, but an armoured train is no locomotive, nor is “armoured airborne” infantry.
    const dropsQualifier = rest.some((term) => roles.get(term) === 'qualifier');
    if (dropsQualifier && (needed.length === 0 || meaning?.kind !== 'unit')) continue;
    const all = senses.map((sense) => sense.meaning);
    if (meaning) return { meaning, type, senses: [...new Set([meaning, ...all, ...measures.senses])] };
    unfitting.push(...all);
  }
  if (measures.senses.length > 0) return measures;
  const type = terms.filter((term) => needed.includes(term) || roles.get(term) === 'qualifier');
  return { type, senses: [...new Set(unfitting)] };
}

/** The type of a phrase, which may name it twice, as “AH-64 Apache” and “Motor rifle battalion (BMP)” do. */
export function findType(index: PhraseIndex, phrase: Phrase, context: Context): Found {
  const found = findOneType(index, phrase, context);
  const { terms, roles } = phrase;
  if (found.meaning || !found.type.every(({ word }) => index.uses(word))) return found;
  const asWhole = { ...context, isUnit: context.isUnit || saysUnit(terms, phrase) };
  const typeIn = (part: readonly Term[]): Found => findOneType(index, { terms: part, roles }, asWhole);
  for (const term of found.type.slice(1)) {
    const first = typeIn(terms.slice(0, terms.indexOf(term)));
    const second = first.meaning && typeIn(terms.slice(terms.indexOf(term)));
    if (second?.senses.includes(first.meaning!)) return { ...first, type: [...first.type, ...second.type] };
  }
  return found;
}
