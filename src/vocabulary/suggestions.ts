import { boundedCache } from '../symbols/bounded-cache.js';
import type { Term } from './lexicon.js';
import { codeWith, isDrawnOut, isOutline, type Meaning, type Shape } from './meanings.js';
import type { Traits } from './traits.js';
import type { PhraseIndex } from './phrase-index.js';

const MOST_SUGGESTIONS = 4;
const SHORTEST_MISSPELLING = 5;

/** A word with each of its letters left out in turn. Two words that share one of these differ by one slip at most. */
const shortenings = (word: string): string[] =>
  Array.from(word, (_, at) => word.slice(0, at) + word.slice(at + 1));

/** Guesses for a phrase that is not understood. They are offered, and never applied. */
export class Suggestions {
  /** For each word, the meanings that have it, and the length of their shortest phrase that does. */
  readonly #uses = new Map<string, Map<Meaning, number>>();
  readonly #alike = new Map<string, string>();
  readonly #corrections = boundedCache<readonly string[]>(5000);
  readonly #ranked = boundedCache<readonly string[]>(5000);

  constructor(private readonly index: PhraseIndex) {
    for (const meaning of index.meanings)
      for (const phrase of meaning.phrases) {
        const terms = index.lexicon.termsOf(phrase.replace(/^[+?=]/, ''));
        for (const { word } of terms) {
          const uses = this.#uses.get(word) ?? new Map<Meaning, number>();
          this.#uses.set(word, uses.set(meaning, Math.min(terms.length, uses.get(meaning) ?? Infinity)));
        }
      }
    for (const word of index.lexicon.words.toReversed())
      if (word.length >= SHORTEST_MISSPELLING)
        for (const form of [word, ...shortenings(word)]) this.#alike.set(form, word);
  }

  #wordsFor({ word, token }: Term): readonly string[] {
    if (this.#uses.has(word)) return [word];
    if (token.length < SHORTEST_MISSPELLING) return [];
    return this.#corrections(token, () => {
      const form = [token, ...shortenings(token)].find((one) => this.#alike.has(one));
      return form ? this.index.lexicon.termsOf([this.#alike.get(form)!]).map((term) => term.word) : [];
    });
  }

  /** Codes with the phrase's own traits, the likeliest first. */
  for(
    terms: readonly Term[],
    traits: Traits,
    prefersUnit: boolean,
    shape: Shape = 'point',
  ): readonly string[] {
    const words = [...new Set(terms.flatMap((term) => this.#wordsFor(term)))];
    return this.#ranked(JSON.stringify([words, traits, prefersUnit, shape]), () => {
      const scores = new Map<Meaning, number>();
      for (const word of words)
        for (const [meaning, length] of this.#uses.get(word) ?? []) {
          const fits = isDrawnOut(meaning) === isOutline(shape);
          const bonus = prefersUnit && meaning.kind === 'unit' ? 1 : 0;
          if (fits) scores.set(meaning, (scores.get(meaning) ?? bonus) + 1 + 1 / length);
        }
      return [...scores]
        .sort((a, b) => b[1] - a[1])
        .slice(0, MOST_SUGGESTIONS)
        .map(([meaning]) => codeWith(meaning, traits));
    });
  }
}
