// Reads a phrase as a whole and, where that is not all, with a word set apart: a name, an echelon's mark or “en”.
import { echelonInCell } from './cells.js';
import { isDrawnOut, isOutline } from './meanings.js';
import type { PhraseIndex } from './phrase-index.js';
import { phraseOf } from './phrase.js';
import { LONGEST_PHRASE } from './spelling.js';
import { readWhole, type Reading, type UnderstandOptions } from './whole-phrase.js';

/** The lines and areas that go by a code name: phase lines, routes, axes, objectives, and areas of assembly, landing and fire. */
const HAS_CODE_NAME = /^(GGGLP|GSLR|GGOLA|GGOA[OAK]|GGGA[ADELP]|GGDA[BE]|GGSA[NOT])/;
const LAST_NAME = /^(.+)\s["“'‘]?([\p{Lu}\d][\p{L}\d-]*)["”'’]?$/u;
/** In capitals it is the US Army's word for engineers. */
const ENEMY = /\b[Ee]n\b\.?(?= \p{L})/u;
const ECHELON_MARK = /\s(I{1,3}|X{1,5}|[•●]{1,3}|\|{1,3})$/;
const MODEL = /^(\p{L}{1,2}) (\d+)$/u;

/** Whether the word after a measure's type may say more of the type, and so be no name. */
function mayNarrow(index: PhraseIndex, type: string, word: string): boolean {
  const { terms, roles } = phraseOf(index.lexicon.termsOf(word));
  if ([...roles.values()].some((role) => role === 'trait' || role === 'echelon')) return true;
  // After an abbreviation, “EA DOG” has a name although dogs are in the lists, but “BP PREPARED” has none.
  return /^\p{Lu}{2,3}$/u.test(type) ? /ed$/i.test(word) : terms.some((term) => index.uses(term.word));
}

/** “PL GOLD”, “NAI 3”. */
function readNamed(
  index: PhraseIndex,
  text: string,
  options: UnderstandOptions,
  whole: Reading,
): Reading | undefined {
  const [, type, name] = LAST_NAME.exec(text) ?? [];
  if (!type || !name) return undefined;
  const unnamed = readWhole(index, type, options);
  const isName = whole.meaning
    ? whole.type.length === unnamed.type.length &&
      Object.keys(whole.traits).length === Object.keys(unnamed.traits).length
    : !mayNarrow(index, type, name);
  return isName && HAS_CODE_NAME.test(unnamed.meaning?.letters ?? '') ? { ...unnamed, name } : undefined;
}

/** “En tk coy”. Without a type of its own, as in “En Coy”, it may be engineers after all. */
function readAsEnemy(index: PhraseIndex, text: string, options: UnderstandOptions): Reading | undefined {
  const reading = ENEMY.test(text) ? readWhole(index, text.replace(ENEMY, 'enemy'), options) : undefined;
  const isFrench = reading?.type.some(({ language }) => language === 'fr');
  return reading?.meaning && reading.type.length > 0 && !isFrench ? reading : undefined;
}

/** A name of the standard whose words would mean something else to the lists, such as “Navy Task Force”. */
function readAsInStandard(index: PhraseIndex, text: string, options: UnderstandOptions): Reading | undefined {
  const meaning = index.named(text);
  if (!meaning || isDrawnOut(meaning) !== isOutline(options.shape)) return undefined;
  return { ...readWhole(index, '', options), meaning, senses: [meaning] };
}

/** “Infantry II” is a battalion, as on its symbol, but a “Panzer III” may be one tank. */
function withEchelonMark(text: string, whole: Reading): Reading {
  const mark = ECHELON_MARK.exec(text)?.[1] ?? '';
  const echelon = echelonInCell(mark);
  // The numeral of “Supply Class I” is part of the type.
  if (!echelon || (/[IX]/.test(mark) && !whole.hasDesignation)) return whole;
  if (whole.type.some(({ token }) => /^(panzer|pz)/.test(token))) return { ...whole, meaning: undefined };
  return { ...whole, traits: { ...whole.traits, echelon }, hasDesignation: false };
}

export function read(index: PhraseIndex, text: string, options: UnderstandOptions): Reading {
  const whole = readWhole(index, text, options);
  if (text.length > LONGEST_PHRASE) return whole;
  if (whole.isOwnWord) return whole;
  const named = isOutline(options.shape) ? readNamed(index, text, options, whole) : undefined;
  if (named) return named;
  if (!whole.meaning)
    return readAsEnemy(index, text, options) ?? readAsInStandard(index, text, options) ?? whole;
  if (whole.meaning.kind !== 'unit' || whole.type.length === 0 || whole.traits.echelon) return whole;
  // “Mi 24” and “MP 5” are not military intelligence and police.
  const isModel = MODEL.test(text) && !whole.column;
  return isModel ? readWhole(index, text.replace(' ', '-'), options) : withEchelonMark(text, whole);
}
