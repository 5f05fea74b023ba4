import type { CatalogueEntry } from '../symbols/catalogue.js';
import { functionIdOf, sidcOfFunction, type Edition } from '../symbols/function-id.js';
import { isLink, type Term } from './lexicon.js';
import { codeIn, kindOf, type Meaning } from './meanings.js';
import { languageOf } from './names.js';
import { codesByPhrase, phraseKey, type Words } from './own-words.js';
import type { PhraseIndex } from './phrase-index.js';
import { LONGEST_PHRASE, tokensOf, writtenWordsOf } from './spelling.js';
import { withTraits, type EchelonNames, type Traits } from './traits.js';
import { read, type Reading } from './understand.js';

export interface SearchOptions {
  readonly edition: Edition;
  /** A language tag, for the names. Words of all three languages are found whatever it is. */
  readonly language?: string;
  readonly words?: Words;
  readonly echelonNames?: EchelonNames;
}

export interface SearchResult {
  readonly entry: CatalogueEntry;
  /** A name that stands alone. */
  readonly name: string;
  /** The whole code in the edition, with its sector modifiers and the traits. It is friendly unless they say otherwise. */
  readonly sidc: string;
  /** What the text said besides the type. */
  readonly traits: Traits;
}

/** A symbol of one edition, with the words that find it. */
interface Candidate {
  readonly sidc: string;
  readonly entry: CatalogueEntry;
  readonly meaning?: Meaning;
  readonly nameLength: number;
  readonly own: ReadonlySet<string>;
  readonly inherited: ReadonlySet<string>;
}

const MOST_COMPLETIONS = 60;

export class Search {
  readonly #candidates = new Map<Edition, readonly Candidate[]>();
  readonly #known: readonly string[];

  constructor(private readonly index: PhraseIndex) {
    this.#known = index.lexicon.words;
  }

  /** The words of some texts, both as they are written and as the lists spell them. */
  wordsIn(texts: readonly string[]): Set<string> {
    return new Set(
      texts.flatMap((text) => [
        ...tokensOf(text),
        ...this.index.lexicon.termsOf(text).map(({ word }) => word),
      ]),
    );
  }

  #candidatesOf(edition: Edition): readonly Candidate[] {
    const { catalogues, meanings, names, lexicon } = this.index;
    const { entries, byId } = catalogues(edition);
    const headings = new Map<string, ReadonlySet<string>>();
    const candidate = (sidc: string, entry: CatalogueEntry, meaning?: Meaning): Candidate => {
      const [name, path] = [meaning?.names.en ?? names.ofEntry(entry), entry.path.join(', ')];
      if (!headings.has(path)) headings.set(path, this.wordsIn([path]));
      const own = this.wordsIn([name, entry.name, ...(meaning?.phrases ?? [])]);
      return {
        sidc,
        entry,
        meaning,
        own,
        nameLength: lexicon.termsOf(name).length,
        inherited: headings.get(path)!,
      };
    };
    const listed = meanings.flatMap((meaning) => {
      const sidc = codeIn(meaning, edition, catalogues);
      return sidc ? candidate(sidc, byId.get(functionIdOf(sidc))!, meaning) : [];
    });
    const others = entries.filter(({ id, geometry }) => id && geometry !== 'none' && !names.listedAs(id));
    return [...listed, ...others.map((entry) => candidate(sidcOfFunction(entry.id!, edition), entry))];
  }

  /** The symbols of which each term is a word, or the start of one, the likeliest first. */
  #withWords(terms: readonly Term[], edition: Edition): Candidate[] {
    const wanted = terms.filter((term) => !isLink(term));
    if (wanted.length === 0) return [];
    if (!this.#candidates.has(edition)) this.#candidates.set(edition, this.#candidatesOf(edition));
    const match = (words: ReadonlySet<string>, { word, token }: Term): number =>
      words.has(word) ? 1 : [...words].some((one) => one.startsWith(token)) ? 0.7 : 0;
    const scored = this.#candidates.get(edition)!.flatMap((candidate) => {
      let score =
        (candidate.meaning ? 2 : 0) +
        (kindOf(candidate.sidc) === 'unit' ? 1.5 : 0) -
        Math.min(candidate.nameLength, 5);
      for (const term of wanted) {
        const points = 10 * match(candidate.own, term) || 3 * match(candidate.inherited, term);
        if (points === 0) return [];
        score += points;
      }
      return { candidate, score };
    });
    return scored.sort((a, b) => b.score - a.score).map(({ candidate }) => candidate);
  }

  /** The readings of the text with its last word finished in each known way. The lists have the commonest first. */
  #completions(text: string, options: SearchOptions): Reading[] {
    const written = writtenWordsOf(text);
    const start = tokensOf(text).at(-1) ?? '';
    if (start.length < 2) return [];
    const rank = ({ senses: [first] }: Reading): number => this.index.meanings.indexOf(first!) >>> 0;
    return this.#known
      .filter((word) => word.startsWith(start) && word !== start)
      .slice(0, MOST_COMPLETIONS)
      .map((word) => read(this.index, written.with(-1, word).join(' '), options))
      .filter(({ senses, type }) => senses.length > 0 && (type.length > 0 || start.length > 3))
      .sort((a, b) => rank(a) - rank(b));
  }

  find(typed: string, options: SearchOptions): SearchResult[] {
    const { catalogues, names, lexicon } = this.index;
    const { edition, language, words = {} } = options;
    const text = typed.slice(0, LONGEST_PHRASE);
    const results = new Map<string, SearchResult>();
    const add = (code: string | undefined, traits: Traits, meaning?: Meaning): void => {
      const entry = code ? catalogues(edition).byId.get(functionIdOf(code)) : undefined;
      if (!code || !entry || results.has(code)) return;
      const name = meaning?.names[languageOf(language)] ?? names.ofCode(code, language) ?? entry.name;
      results.set(code, {
        entry,
        name: names.meaningOf(code) ? name : names.ofEntry(entry),
        sidc: withTraits(code, traits),
        traits,
      });
    };
    const addReading = ({ senses, traits }: Reading): void => {
      for (const sense of senses.toSorted((a, b) => Number(b.kind === 'unit') - Number(a.kind === 'unit')))
        add(
          codeIn(sense, edition, catalogues) ??
            codeIn(names.meaningOf(sense.sidc) ?? sense, edition, catalogues),
          traits,
        );
    };
    const reading = read(this.index, text, options);
    addReading(reading);
    const start = phraseKey(text);
    for (const phrase of start ? codesByPhrase(words).keys() : [])
      if (phrase.startsWith(start)) addReading(read(this.index, phrase, options));
    const isFinished = results.size > 0;
    if (!isFinished) this.#completions(text, options).forEach(addReading);
    for (const { sidc, meaning } of this.#withWords(reading.type, edition))
      add(sidc, reading.traits, meaning);
    for (const { sidc, meaning } of this.#withWords(lexicon.termsOf(text), edition)) add(sidc, {}, meaning);
    return [...results.values()];
  }
}
