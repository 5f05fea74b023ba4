import { echelons, statuses, type Echelon } from '../symbols/amplifiers.js';
import { isLink, type Term } from './lexicon.js';
import { passedOver, qualifiers } from './lists/english.js';
import { singularOf, tokensOf } from './spelling.js';
import type { EchelonNames, Side, Traits } from './traits.js';

const wordOf = (text: string): string => tokensOf(text).map(singularOf).join('');
const byWord = <Value>(entries: readonly (readonly [string, Value])[]): ReadonlyMap<string, Value> =>
  new Map(entries.map(([text, value]) => [wordOf(text), value]));

const COLORS = byWord<Side>([
  ['blue', 'friend'],
  ['red', 'hostile'],
]);
const SIDES = ['friend', 'hostile', 'neutral', 'unknown', 'assumedFriend', 'suspect', 'pending'] as const;

const TRAITS = byWord<Traits>([
  ...SIDES.map((side) => [side, { side }] as const),
  ...[...COLORS].map(([color, side]) => [color, { side }] as const),
  ...statuses.filter((status) => status !== 'full').map((status) => [status, { status }] as const),
  ['headquarters', { headquarters: true }],
  ['taskForce', { taskForce: true }],
  ['dummy', { dummy: true }],
  ['reinforced', { strength: '(+)' }],
  ['reduced', { strength: '(-)' }],
  ['(±)', { strength: '(±)' }],
]);

const ECHELONS = byWord<Echelon>([
  ...echelons.filter((echelon) => echelon !== 'region').map((echelon) => [echelon, echelon] as const),
  ['squadron', 'battalion'],
  ['troop', 'company'],
  ['group', 'regiment'],
]);

const CORPS = wordOf('corps');
const PASSED_OVER = new Set(tokensOf(passedOver).map(singularOf));
const QUALIFIERS = new Set(tokensOf(qualifiers).map(singularOf));
const NUMBER = /^(\d+(st|nd|rd|th|d|e|er|re|ere|eme|te)?|(?=[ivxl])(xl|l?x{0,3})(ix|iv|v?i{0,3})e?|ordinal)$/;
const CALIBRE = /^\d+([mc]m|pdr|pounder|in|inch)$/;

/**
 * What a term may be, if it is not part of the type's name. A `qualifier` such as “heavy” narrows a type, and a
 * `filler` such as “Royal” says nothing that a symbol shows.
 */
type Role = 'trait' | 'echelon' | 'designation' | 'filler' | 'qualifier';

export const isCalibre = ({ word }: Term): boolean => CALIBRE.test(word);
export const isColor = ({ word }: Term): boolean => COLORS.has(word);

function roleOf(term: Term, index: number, terms: readonly Term[]): Role | undefined {
  const { word } = term;
  if (TRAITS.has(word)) return 'trait';
  if (ECHELONS.has(word)) return 'echelon';
  if (QUALIFIERS.has(word)) return 'qualifier';
  if (PASSED_OVER.has(word) || isCalibre(term)) return 'filler';
  // A letter names “A Company” and “Objective A”, but not the “S tank”.
  if (/^[a-z]$/.test(word))
    return index === terms.length - 1 || terms.some((other) => ECHELONS.has(other.word))
      ? 'designation'
      : undefined;
  return NUMBER.test(word) ? 'designation' : undefined;
}

/** The terms of a phrase, with what each may be besides part of the type. */
export interface Phrase {
  readonly terms: readonly Term[];
  readonly roles: ReadonlyMap<Term, Role | undefined>;
}

/** `letter` is one that is known not to be part of the type. */
export function phraseOf(terms: readonly Term[], letter?: string): Phrase {
  const roles = new Map<Term, Role | undefined>();
  terms.forEach((term, at) =>
    roles.set(term, term.word === letter ? 'designation' : roleOf(term, at, terms)),
  );
  return { terms, roles };
}

/** What the trait words say, and whether they agree. “Friendly enemy” gives no side. */
export function traitsIn(terms: readonly Term[]): { traits: Traits; agree: boolean } {
  const traits: Record<string, unknown> = {};
  const disputed: string[] = [];
  for (const { word } of terms)
    for (const [name, value] of Object.entries(TRAITS.get(word) ?? {})) {
      const both = new Set([traits[name] ?? value, value]);
      if (both.size === 1) traits[name] = value;
      else if (both.has('suspect') && both.has('hostile')) traits[name] = 'suspect';
      else if (name === 'strength') traits[name] = '(±)';
      else disputed.push(name);
    }
  for (const name of disputed) delete traits[name];
  return { traits, agree: disputed.length === 0 };
}

export interface EchelonContext {
  readonly echelonNames?: EchelonNames;
  /** Of the phrase or its sheet, if that is not English. */
  readonly language?: 'de' | 'fr';
  readonly side?: Side;
  /** The function id of the type, in letters. */
  readonly id?: string;
}

const AEROPLANES = /^(SGUCVF|SFAF)/;

/** Whether armies differ over the size that the word names. */
export const dependsOnArmy = ({ word }: Term): boolean => /^(squadron|troop|regiment)$/.test(word);

export function echelonOf(
  { word }: Term,
  { echelonNames = 'american', language, side, id = '' }: EchelonContext,
): Echelon | undefined {
  if (word === 'section' && language === 'fr') return 'platoon';
  if (echelonNames !== 'american') {
    if (word === 'squadron' && !AEROPLANES.test(id)) return 'company';
    if (word === 'troop') return 'platoon';
    const isBritish = echelonNames === 'british' || (echelonNames === 'british-friends' && side === 'friend');
    if (word === 'regiment' && isBritish && !language && !id.startsWith('SGUCI')) return 'battalion';
  }
  return ECHELONS.get(word);
}

/** Whether the word names the owner and not the size, as in “battalion mortars” and “Divisionsartillerie”. */
function namesOwner(term: Term, { terms, roles }: Phrase): boolean {
  const index = terms.indexOf(term);
  const [before, next] = [terms[index - 1], terms[index + 1]];
  if (term.token === 'divisionnaire' || next?.token === 'troops') return true;
  if (!next || isLink(next) || next.language === 'fr' || term.language === 'fr') return false;
  const isType = (other: Term): boolean => (roles.get(other) ?? 'qualifier') === 'qualifier';
  // “US Army infantry” and “3 Corps armor” belong to one.
  if (rankOf(term) >= echelons.indexOf('corps') && !terms.slice(0, index).some(isType))
    return terms.slice(index + 1).some(isType);
  if (before && roles.get(before) !== 'trait') return false;
  return (
    isType(next) && !terms.some(({ word }) => /^(infantry|armor|armored|mechanized|headquarter)$/.test(word))
  );
}

/** A troop and a squadron are below a company and a battalion of the same phrase. */
const rankOf = ({ word }: Term): number =>
  echelons.indexOf(ECHELONS.get(word)!) - (word === 'troop' || word === 'squadron' ? 0.5 : 0);

/** The term that gives the size. Of several, as in “B Company, 2nd Battalion”, it is the smallest. */
export function sizeAmong(terms: readonly Term[], phrase: Phrase, mayBeOwner = false): Term | undefined {
  const [smallest] = terms
    .filter((term) => phrase.roles.get(term) === 'echelon')
    .sort((a, b) => rankOf(a) - rankOf(b));
  if (!smallest || mayBeOwner) return smallest;
  return rankOf(smallest) >= echelons.indexOf('battalion') && namesOwner(smallest, phrase)
    ? undefined
    : smallest;
}

/** A “group” of infantry may be five soldiers or five thousand. A German Gruppe is a squad, except in the air force. */
export function isVagueSize({ word, token }: Term, id = 'SGU-'): boolean {
  if (word === 'group') return /^(SGUC(I|A|R|FM|FTC)|SGU-)/.test(id);
  return word === 'squad' && /gruppe|grp/.test(token) && /^SGUC(D|V|F(?!M))/.test(id);
}

/** Whether “corps” means a branch of the army, as in “Ordnance Corps” and “Royal Tank Corps”, and not a formation. */
export function namesBranch({ word }: Term, { terms, roles }: Phrase, id = ''): boolean {
  if (
    word !== CORPS ||
    terms.some((term) => roles.get(term) === 'designation' || term.word === 'headquarter')
  )
    return false;
  return (
    !/^(SGUC(I|A(?!A)|RV)|SGU-)/.test(id) || terms.some((term) => /^(royal|machinegun)$/.test(term.word))
  );
}
