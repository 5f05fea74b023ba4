// Works out the number code of each letter code, and the reverse. Two libraries have tables for this, and each has
// mistakes, so a conversion counts as exact only where they agree.
import { C2DLookup } from '@armyc2.c5isr.renderer/mil-sym-ts-web';
import { convertLetterSidc2NumberSidc, convertNumberSidc2LetterSidc } from '@orbat-mapper/convert-symbology';
import ms from 'milsymbol';
import { isMeasure, measureEntityOf } from './control-measures.js';

/**
 * Where the libraries differ, mil-sym is followed, except for these. They were model-chosen, by comparing what
 * milsymbol draws for the letters with what it draws for each library's digits.
 */
const CORRECTIONS = {
  'SP------': '050000000000', // A space track need not be military,
  'SGU-----': '100000000000', // nor a unit one of command and control.
  'SGUCVUF-': '101219000000', // Both libraries make unmanned aircraft manned ones of an air assault unit.
  'SGUCVUR-': '101219000000',
  'SGUUMA--': '101510000000', // Aerial exploitation is not air assault either.
  'SGUSART-': '101631009400', // mil-sym has theatre and corps the wrong way round.
  'SGUSARC-': '101631009600',
  'OIR-----': '111104000000', // mil-sym makes refugees an arms factory.
  'EOCE----': '201122010000', // A fire station is an installation.
  // mil-sym has rows for installations and emitters, but its lookup misses them. These are where the other goes astray.
  'SGI-----': '200000000000',
  'SGIR----': '201200000000',
  'SGIP----': '201200000000',
  'SGIPD---': '201106000500',
  'SGIU----': '201200000000',
  'SGIUR---': '201200000000',
  'SGIUT---': '201212000000',
  'SGIUED--': '201205010800',
  'SGIUEF--': '201205010000',
  'IASCC---': '511101001100',
  'IGSRCS--': '521103001200',
};

const letterCode = (id) => `${id[0]}F${id[1]}P${id.slice(2)}${id.startsWith('SGI') ? 'H' : '-'}----`;
const numberCode = (digits, version = 10) => `${version}03${digits.slice(0, 2)}0000${digits.slice(2)}`;

/** What a number code depicts: its symbol set, its entity and its two sector modifiers. */
const digitsOf = (code) => code.slice(4, 6) + code.slice(10, 20);

function numbersOf(id, isListed) {
  const converted = convertLetterSidc2NumberSidc(letterCode(id));
  const [first, second] = [
    C2DLookup.getInstance().getDCode(letterCode(id)),
    converted.match !== 'failed' && converted.sidc,
  ].map((code) => (code && isListed(digitsOf(code)) ? digitsOf(code) : undefined));
  const digits = CORRECTIONS[id] ?? first ?? second;
  // A line or area must become the one that the renderer draws for its letters.
  const isDrawnAlike = digits && isMeasure(digits.slice(0, 8)) === Boolean(measureEntityOf(id));
  return isDrawnAlike ? { id, digits, isAgreed: digits === first && digits === second } : [];
}

/** Edition E has given some entities and sector modifiers other meanings. */
function isSameInEditionE(digits) {
  const [inD, inE] = [10, 13].map((version) => new ms.Symbol(numberCode(digits, version)).asSVG());
  return isMeasure(digits.slice(0, 8)) || inD === inE;
}

/** Of the letter codes that share some digits, the one to go back to. */
function lettersOf(digits, candidates) {
  const { sidc, match } = convertNumberSidc2LetterSidc(numberCode(digits));
  const given =
    match !== 'failed' && candidates.find(({ id }) => id === sidc[0] + sidc[2] + sidc.slice(4, 10));
  if (given?.isAgreed) return given.id + (isSameInEditionE(digits) ? '' : ' D');
  return `${(candidates.find(({ isAgreed }) => isAgreed) ?? (given || candidates[0])).id} ?`;
}

/** `isListed` says whether the tables have the entity and the sector modifiers of twelve digits. */
export function conversionModule(letterIds, isListed) {
  const conversions = [...new Set(letterIds)].flatMap((id) => numbersOf(id, isListed));
  const byDigits = new Map();
  for (const one of conversions) byDigits.set(one.digits, [...(byDigits.get(one.digits) ?? []), one]);
  const table = (name, entries) =>
    `export const ${name}: Readonly<Record<string, string>> = ${JSON.stringify(Object.fromEntries(entries))};`;
  return [
    '// From the tables in mil-sym-ts-web (Apache-2.0) and convert-symbology (MIT).',
    '// After a value, ? means that they do not agree on it, and D that it holds only for edition D.',
    table(
      'digitsByLetters',
      conversions.map(({ id, digits, isAgreed }) => [id, isAgreed ? digits : `${digits} ?`]),
    ),
    table(
      'lettersByDigits',
      Array.from(byDigits, ([digits, candidates]) => [digits, lettersOf(digits, candidates)]),
    ),
  ].join('\n');
}
