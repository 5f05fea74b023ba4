import { boundedCache } from '../symbols/bounded-cache.js';
import { singularOf, spellingOf, tokensOf, writtenWordsOf } from './spelling.js';

export type Language = 'en' | 'de' | 'fr';

/** One word of a phrase, as the lists of meanings spell it: “Arty”, “Artillerie” and “guns” all give `artillery`. */
export interface Term {
  readonly word: string;
  /** What was written for it, in plain spelling. */
  readonly token: string;
  readonly isPlural?: boolean;
  /** The language of what was written. It is English if English has the word too. */
  readonly language?: Language;
}

interface Entry {
  readonly words: readonly string[];
  readonly language: Language;
}

const MOST_WORDS = 6;
/** Shorter words do not match when written apart, or “A Tp” would be an ATP. */
const SHORTEST_JOINED = 6;
/** What may follow a part of a German compound: a link such as the s of Versorgungszug, or a plural. */
const GERMAN_ENDINGS = ['', 's', 'n', 'e', 'en', 'er', 'es'];

/** Turns text into terms. It knows synonyms, abbreviations, plurals and compounds, and never matches part of a word. */
export class Lexicon {
  readonly #entries = new Map<string, Entry>();
  readonly #germanParts = new Map<string, Entry>();
  /** Each start of an entry, without spaces, so that looking ahead can stop early. */
  readonly #starts = new Set<string>();
  readonly #single = boundedCache<readonly Term[]>(2000);

  /** `synonyms` has lines such as `infantry: inf, foot`. `names` are further texts whose words are to be known. */
  constructor(synonyms: Record<Language, string>, names: Record<Language, readonly string[]>) {
    const languages = Object.keys(synonyms) as Language[];
    for (const language of languages)
      for (const line of synonyms[language].trim().split(/\n(?! )/)) {
        const [meaning = '', list = ''] = line.split(':');
        const words = tokensOf(meaning).map(singularOf);
        for (const synonym of list.split(',')) this.#add(tokensOf(synonym), words, language);
        if (language === 'en') for (const word of words) this.#add([word], [word], language);
      }
    for (const language of languages) {
      const tokens = new Set(names[language].flatMap(tokensOf));
      const added = [...tokens].filter((token) => token.length > 3 && !this.#entryOf([token]));
      const parts = added.map((token) => (language === 'de' ? this.#partsOf(token) : undefined));
      added.forEach((token, index) => {
        const word = singularOf(token);
        this.#add([word], parts[index] ?? [word], language);
      });
    }
  }

  /** Every single word that is known, for completing and correcting what was typed. */
  get words(): string[] {
    return [...this.#entries.keys()].filter((key) => !key.includes(' '));
  }

  #add(tokens: readonly string[], words: readonly string[], language: Language): void {
    const forms = tokens.length > 1 ? [tokens, tokens.map(singularOf)] : [tokens];
    for (const form of forms) {
      const joined = form.join('');
      for (const key of joined.length < SHORTEST_JOINED ? [form.join(' ')] : [form.join(' '), joined]) {
        const known = this.#entries.get(key);
        // A word that German shares with French counts as French, since only French changes what “section” means.
        this.#entries.set(key, {
          words: known?.words ?? words,
          language: known?.language === 'en' ? 'en' : language,
        });
      }
      for (let length = 1; length < joined.length; length++) this.#starts.add(joined.slice(0, length));
      if (language === 'de' && joined.length > 1 && words.length > 0)
        this.#germanParts.set(joined, { words, language });
    }
  }

  #entryOf(tokens: readonly string[]): Entry | undefined {
    const find = (form: readonly string[]): Entry | undefined => {
      const joined = form.join('');
      const mayBeJoined = form.length > 1 && joined.length >= SHORTEST_JOINED;
      return this.#entries.get(form.join(' ')) ?? (mayBeJoined ? this.#entries.get(joined) : undefined);
    };
    return find(tokens) ?? find(tokens.map(singularOf));
  }

  /** The words of a German compound, if known parts make up the whole of it. The longest first part wins. */
  #partsOf(token: string, failed = new Set<string>()): readonly string[] | undefined {
    if (token === '') return [];
    if (failed.has(token)) return undefined;
    for (let length = token.length; length > 1; length--) {
      const part = this.#germanParts.get(token.slice(0, length));
      if (!part) continue;
      // An abbreviation takes no ending, or “Pier” and “Arten” would be words.
      for (const ending of length > 4 ? GERMAN_ENDINGS : ['']) {
        const rest =
          token.startsWith(ending, length) && this.#partsOf(token.slice(length + ending.length), failed);
        if (rest) return [...part.words, ...rest];
      }
    }
    failed.add(token);
    return undefined;
  }

  #termsOfWord(written: string): readonly Term[] {
    const token = spellingOf(written);
    const singular = singularOf(token);
    const entry = this.#entryOf([token]);
    const isPlural = singular !== token && !this.#entries.has(token);
    if (entry) return entry.words.map((word) => ({ word, token, isPlural, language: entry.language }));
    const parts = this.#partsOf(token);
    if (parts) return parts.map((word) => ({ word, token, language: 'de' }));
    // “MechInfBn” and “NAI12” are words written together, but “AT4” and “MP5” are not.
    const pieces = written.split(
      /(?<=\p{Ll})(?=\p{Lu})|(?<=\p{L}{3}|^OP|^CP|^LZ)-?(?=\d+$)|(?<=^\d+)(?=\p{Lu}\p{L})/u,
    );
    if (pieces.length > 1) return this.termsOf(pieces);
    return [{ word: singular, token, isPlural }];
  }

  /** The words of some texts, both as they are written and as the lists spell them, if they have `leastLetters`. */
  wordsIn(texts: readonly (string | undefined)[], leastLetters = 0): string[] {
    const written = texts.map((text) => writtenWordsOf(text?.replace(/^[+?]|^=.*/, '') ?? ''));
    return [
      ...new Set(
        written.flatMap((words) => [
          ...words.map(spellingOf),
          ...this.termsOf(words).flatMap(({ word, token }) => (token.length < leastLetters ? [] : word)),
        ]),
      ),
    ];
  }

  /** `text` is a phrase, or its written words. The longest known run of words wins. */
  termsOf(text: string | readonly string[]): Term[] {
    const written = typeof text === 'string' ? writtenWordsOf(text) : text;
    const tokens = written.map(spellingOf);
    const terms: Term[] = [];
    for (let start = 0; start < tokens.length;) {
      let [end, entry] = [start + 1, undefined as Entry | undefined];
      let [whole, singular] = ['', ''];
      for (let last = start + 1; last < Math.min(tokens.length, start + MOST_WORDS); last++) {
        whole += tokens[last - 1]!;
        singular += singularOf(tokens[last - 1]!);
        if (!this.#starts.has(whole) && !this.#starts.has(singular)) break;
        const longer = this.#entryOf(tokens.slice(start, last + 1));
        if (longer) [end, entry] = [last + 1, longer];
      }
      const token = entry ? tokens.slice(start, end).join(' ') : tokens[start]!;
      const word = written[start]!;
      if (entry) {
        const [{ language }, isPlural] = [entry, singularOf(token) !== token];
        terms.push(...entry.words.map((one) => ({ word: one, token, isPlural, language })));
      } else if (/^\d+$/.test(token))
        terms.push({ word: token, token, isPlural: false, language: undefined });
      else terms.push(...this.#single(word, () => this.#termsOfWord(word)));
      start = end;
    }
    return terms;
  }
}

/** Words that only join others. They are left out of what is looked up. */
export const isLink = ({ word }: Term): boolean => word === 'of';

/** What a phrase is looked up by: its words in any order, since French and the standards put the adjective last. */
export const keyOf = (terms: readonly Term[]): string =>
  [...new Set(terms.filter((term) => !isLink(term)).map(({ word }) => word))].sort().join(' ');
