import { boundedCache } from '../symbols/bounded-cache.js';
import type { Term } from './lexicon.js';
import { codeWith, isDrawnOut, isOutline, type Meaning, type Shape } from './meanings.js';
import type { Traits } from './traits.js';
import type { PhraseIndex } from './phrase-index.js';

const MOST_SUGGESTIONS = 4;
const SHORTEST_MISSPELLING = 5;

/** A word with one letter left out. Two words that share such a form differ by one slip at most. */
const without = (word: string, at: number): string => word.slice(0, at) + word.slice(at + 1);

/** Guesses for a phrase that is not understood. They are offered, and never applied. */
export class Suggestions {
  /** For each word, the meanings that have it, and the length of their shortest phrase that does. */
  readonly #uses = new Map<string, Map<Meaning, number>>();
  readonly #alike = new Map<string, string>();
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
        for (let at = 0; at <= word.length; at++) this.#alike.set(without(word, at), word);
  }

  #wordsFor({ word, token }: Term): readonly string[] {
    if (this.#uses.has(word)) return [word];
    if (token.length < SHORTEST_MISSPELLING) return [];
    let known = this.#alike.get(token);
    // The first letter is the least likely to be wrong, so it is left out last.
    for (let at = 1; !known && at <= token.length; at++)
      known = this.#alike.get(without(token, at % token.length));
    return known ? this.index.lexicon.termsOf([known]).map((term) => term.word) : [];
  }

  /** Codes with the phrase's own traits, the likeliest first. */
  for(
    terms: readonly Term[],
    traits: Traits,
    prefersUnit: boolean,
    shape: Shape = 'point',
  ): readonly string[] {
    const words: string[] = [];
    for (const term of terms) words.push(...this.#wordsFor(term));
    const { side, echelon, status, headquarters, taskForce, dummy } = traits;
    const key = `${words.join()} ${side} ${echelon} ${status} ${headquarters} ${taskForce} ${dummy} ${prefersUnit} ${shape}`;
    return this.#ranked(key, () => {
      const scores = new Map<Meaning, number>();
      for (const word of new Set(words))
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
