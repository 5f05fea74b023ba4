import type { Catalogue, CatalogueEntry } from './catalogue.js';

/** Staff shorthand, and the British spellings of a catalogue that is mostly American. */
const SYNONYMS = new Map(
  Object.entries({
    armour: 'armor',
    armoured: 'armored',
    armd: 'armored',
    arty: 'artillery',
    defence: 'defense',
    engr: 'engineer',
    helo: 'rotary',
    helicopter: 'rotary',
    hq: 'headquarters',
    manoeuvre: 'maneuver',
    mechanised: 'mechanized',
    motorised: 'motorized',
    recce: 'reconnaissance',
    recon: 'reconnaissance',
    sigs: 'signal',
    uav: 'unmanned',
  }),
);

export const wordsOf = (text: string): string[] =>
  text
    .normalize('NFKC')
    .toLowerCase()
    .match(/[\p{L}\d]+/gu) ?? [];

function scoreAmong(words: readonly string[], term: string): number {
  const spellings = [term, SYNONYMS.get(term) ?? term];
  if (words.some((word) => spellings.includes(word))) return 1;
  return words.some((word) => spellings.some((spelling) => word.startsWith(spelling))) ? 0.8 : 0;
}

function score(entry: CatalogueEntry, terms: readonly string[]): number {
  const name = wordsOf(entry.name);
  const parent = wordsOf(entry.path.at(-1) ?? '');
  const path = wordsOf(entry.path.join(' '));
  const scores = terms.map((term) =>
    Math.max(10 * scoreAmong(name, term), 8 * scoreAmong(parent, term), 3 * scoreAmong(path, term)),
  );
  if (scores.includes(0)) return -Infinity;
  // Of two matches, the one that says less besides is the one meant; land units are asked for most.
  const surplus = name.filter((word) => !terms.some((term) => scoreAmong([word], term))).length;
  const landUnit = /^(SGU|10)/.test(entry.id ?? '') ? 1.5 : 0;
  return (
    scores.reduce((sum, value) => sum + value) - Math.min(surplus, 4) - entry.path.length / 10 + landUnit
  );
}

/** The symbols whose names, or the names above them, begin with each of the words; the best first. */
export function searchCatalogue(catalogue: Catalogue, text: string): CatalogueEntry[] {
  const terms = wordsOf(text);
  if (terms.length === 0) return [];
  return catalogue.entries
    .filter((entry) => entry.geometry !== 'none')
    .map((entry) => ({ entry, score: score(entry, terms) }))
    .filter((match) => match.score > -Infinity)
    .sort((a, b) => b.score - a.score)
    .map((match) => match.entry);
}
