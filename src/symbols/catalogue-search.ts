import type { Catalogue, CatalogueEntry } from './catalogue.js';

/** Military abbreviations and British spellings, with the catalogue's (mostly American) word for each. */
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

function matchScore(words: readonly string[], term: string): number {
  const spellings = [term, SYNONYMS.get(term) ?? term];
  if (words.some((word) => spellings.includes(word))) return 1;
  return words.some((word) => spellings.some((spelling) => word.startsWith(spelling))) ? 0.8 : 0;
}

function score(entry: CatalogueEntry, terms: readonly string[]): number {
  const name = wordsOf(entry.name);
  const parent = wordsOf(entry.path.at(-1) ?? '');
  const path = wordsOf(entry.path.join(' '));
  const scores = terms.map((term) =>
    Math.max(10 * matchScore(name, term), 8 * matchScore(parent, term), 3 * matchScore(path, term)),
  );
  if (scores.includes(0)) return -Infinity;
  // A name with fewer unmatched words is the likelier one, and land units are searched for most often.
  const extraWords = name.filter((word) => !terms.some((term) => matchScore([word], term))).length;
  const landUnit = /^(SGU|10)/.test(entry.id ?? '') ? 1.5 : 0;
  return (
    scores.reduce((sum, value) => sum + value) - Math.min(extraWords, 4) - entry.path.length / 10 + landUnit
  );
}

/**
 * The symbols for which each search word starts a word of their name or of a parent's name. The best match comes
 * first.
 */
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
