import type { Catalogues } from '../symbols/catalogue.js';
import { sidcOfFunction } from '../symbols/function-id.js';
import { keyOf, Lexicon } from './lexicon.js';
import { english } from './lists/english.js';
import { french } from './lists/french.js';
import { german } from './lists/german.js';
import { meaningOfCode, type Meaning } from './meanings.js';
import type { Names } from './names.js';
import { phraseOf } from './phrase.js';

/** One meaning of a phrase. */
export interface Sense {
  readonly meaning: Meaning;
  readonly needsEchelon: boolean;
}

/** The meanings by their phrases: those of our lists, then the standards' own names. */
export class PhraseIndex {
  readonly lexicon: Lexicon;
  readonly #senses = new Map<string, Sense[]>();
  readonly #words = new Set<string>();
  /** The names in 2525C of two words or more, in lower case. One that several symbols share has no meaning. */
  readonly #standardNames = new Map<string, Meaning | undefined>();

  constructor(
    readonly catalogues: Catalogues,
    readonly meanings: readonly Meaning[],
    readonly names: Names,
  ) {
    this.lexicon = new Lexicon(
      { en: english, de: german, fr: french },
      {
        en: meanings.flatMap(({ names, phrases }) =>
          phrases.filter((text) => text !== names.de && text !== names.fr),
        ),
        de: meanings.flatMap(({ names }) => names.de ?? []),
        fr: meanings.flatMap(({ names }) => names.fr ?? []),
      },
    );
    for (const meaning of meanings)
      for (const phrase of meaning.phrases.filter((text) => !text.startsWith('?'))) {
        const key = phrase.startsWith('=') ? phrase : this.#keyOf(phrase.replace(/^\+/, ''));
        this.#add(key, { meaning, needsEchelon: phrase.startsWith('+') });
      }
    this.#addCatalogue('2525C');
    this.#addCatalogue('2525D');
  }

  readonly #keyOf = (text: string): string => keyOf(this.lexicon.termsOf(text));

  #add(key: string, sense: Sense): void {
    this.#senses.set(key, [...this.sensesOf(key), sense]);
    for (const word of key.split(' ')) this.#words.add(word);
  }

  /** A name counts if it is the only one with its words. A single word, such as Search or Fix, is too easily meant otherwise. */
  #addCatalogue(edition: '2525C' | '2525D'): void {
    const found = new Map<string, Set<Meaning>>();
    for (const entry of this.catalogues(edition).entries) {
      const isHeading = entry.geometry === 'none' || (entry.children.length > 0 && entry.id?.startsWith('G'));
      if (!entry.id || isHeading) continue;
      const name = this.names.standardNameOf(entry);
      const sidc = sidcOfFunction(entry.id, edition);
      const meaning = this.names.listedAs(entry.id) ?? meaningOfCode(sidc, name);
      const exact = entry.name.toLowerCase();
      if (edition === '2525C' && name === entry.name && /\w[ /]\w/.test(exact))
        this.#standardNames.set(exact, this.#standardNames.has(exact) ? undefined : meaning);
      for (const text of new Set([name, name.replace(/ ?\(.*?\)/g, '')])) {
        const { terms, roles } = phraseOf(this.lexicon.termsOf(text));
        const key = keyOf(terms);
        // The “Airborne Command Post” is an aircraft, and the “Medical Corps” of the standard is not of that size.
        const hasTrait = terms.some((term) => roles.get(term) === 'trait' || roles.get(term) === 'echelon');
        const isClear = terms.filter((term) => !hasTrait || !roles.get(term)).length > 1;
        if (this.#senses.has(key) || !isClear) continue;
        found.set(key, (found.get(key) ?? new Set<Meaning>()).add(meaning));
      }
    }
    for (const [key, all] of found) {
      const units = [...all].filter(({ kind }) => kind === 'unit');
      const [meaning, other] = units.length > 0 ? units : all;
      if (meaning && !other) this.#add(key, { meaning, needsEchelon: false });
    }
  }

  sensesOf(key: string): readonly Sense[] {
    return this.#senses.get(key) ?? [];
  }

  /** The symbol that has just this name in the standard. */
  named(text: string): Meaning | undefined {
    return this.#standardNames.get(text.trim().toLowerCase());
  }

  /** Whether any phrase has the word. */
  uses(word: string): boolean {
    return this.#words.has(word);
  }
}
