import { boundedCache } from '../symbols/bounded-cache.js';
import type { CatalogueEntry } from '../symbols/catalogue.js';
import { functionIdOf, sidcOfFunction, type Edition } from '../symbols/function-id.js';
import { isLink, type Term } from './lexicon.js';
import { codeIn, isMeasure, kindOf, type Meaning } from './meanings.js';
import { codesByPhrase, phraseKey, type Words } from './own-words.js';
import type { PhraseIndex } from './phrase-index.js';
import { LONGEST_PHRASE, tokensOf, writtenWordsOf } from './spelling.js';
import { unusedWordsOf } from './unused-words.js';
import { withTraits, type EchelonNames, type Traits } from './traits.js';
import { read } from './understand.js';
import type { Reading } from './whole-phrase.js';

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
  /** The words of the text that the code does not hold, such as the “2nd” of “2nd tank battalion”. */
  readonly unusedWords: readonly string[];
}

/** A symbol of one edition, with the words that find it. */
interface Candidate {
  readonly sidc: string;
  /** How likely it is before any word is compared: land units, listed meanings and short names come first. */
  readonly odds: number;
  /** The words of its names, of its other phrases, and of its headings. */
  readonly words: readonly (readonly string[])[];
  /** The words of its German name, whose last parts find it too: a Drahtsperre is a Sperre. */
  readonly compounds: readonly string[];
}

type ReadText = Reading & { readonly text: string };

const POINTS = [10, 6, 3];
const POINTS_FOR_LAST_PART = 5;
/** A shorter word may be an abbreviation, or the end of another word by chance. */
const SHORTEST_WORD = 4;
const MOST_COMPLETIONS = 60;
/** What stands for a staff in an edition that has no unit without a type. */
const COMMAND_AND_CONTROL = '10110000';

function pointsFor({ words, compounds }: Candidate, { word, token }: Term, isGerman: boolean): number {
  const points = words.map((list, tier) =>
    list.includes(word) ? POINTS[tier]! : list.some((one) => one.startsWith(token)) ? 0.7 * POINTS[tier]! : 0,
  );
  const isLastPart =
    isGerman && token.length >= SHORTEST_WORD && compounds.some((one) => one.endsWith(token));
  return Math.max(...points, isLastPart ? POINTS_FOR_LAST_PART : 0);
}

/** Finds symbols for someone who is typing. Unlike a file, they see the results, so the start of a word is enough. */
export class Search {
  readonly #candidates = new Map<Edition, readonly Candidate[]>();
  readonly #known: readonly string[];

  constructor(private readonly index: PhraseIndex) {
    this.#known = index.lexicon.words;
  }

  #candidatesOf(edition: Edition): readonly Candidate[] {
    const { catalogues, meanings, names, lexicon } = this.index;
    const { entries, byId } = catalogues(edition);
    const headings = boundedCache<readonly string[]>(entries.length);
    const candidate = (sidc: string, entry: CatalogueEntry, meaning?: Meaning): Candidate => {
      const [name, path] = [meaning?.names.en ?? names.ofEntry(entry), entry.path.join(', ')];
      const words = [
        lexicon.wordsIn([name, meaning?.names.de, meaning?.names.fr]),
        // A measure's abbreviation is not spelled out as a unit's would be: its MRR is no motor rifle regiment.
        meaning
          ? lexicon.wordsIn([entry.name, ...meaning.phrases], isMeasure(meaning) ? SHORTEST_WORD : 0)
          : [],
        headings(path, () => lexicon.wordsIn([path])),
      ];
      // Listed variants, such as the axes of advance, count as equally long, and so keep the order of their list.
      const length = (meaning ? name.replace(/, .*/, ' variant') : name).split(' ').length;
      const odds = (meaning ? 2 : 0) + (kindOf(sidc) === 'unit' ? 1.5 : 0) - Math.min(length, 5);
      return { sidc, words, odds, compounds: tokensOf(meaning?.names.de ?? '') };
    };
    const listed = meanings.flatMap((meaning) => {
      const sidc = codeIn(meaning, edition, catalogues);
      return sidc ? candidate(sidc, byId.get(functionIdOf(sidc))!, meaning) : [];
    });
    const codes = new Set(listed.map(({ sidc }) => sidc));
    const others = entries.flatMap((entry) => {
      const sidc = entry.id && entry.geometry !== 'none' && sidcOfFunction(entry.id, edition);
      return sidc && !codes.has(sidc) ? candidate(sidc, entry) : [];
    });
    return [...listed, ...others];
  }

  /** The codes of which each term is a word, or the start of one, the likeliest first. */
  #withWords(terms: readonly Term[], { edition, language }: SearchOptions): string[] {
    const isGerman = /^de\b/i.test(language ?? '');
    const wanted = terms.filter((term) => !isLink(term));
    if (wanted.length === 0) return [];
    if (!this.#candidates.has(edition)) this.#candidates.set(edition, this.#candidatesOf(edition));
    return this.#candidates
      .get(edition)!
      .filter((candidate) => wanted.every((term) => pointsFor(candidate, term, isGerman) > 0))
      .map((candidate) => ({
        ...candidate,
        score: wanted.reduce((sum, term) => sum + pointsFor(candidate, term, isGerman), candidate.odds),
      }))
      .sort((a, b) => b.score - a.score)
      .map(({ sidc }) => sidc);
  }

  #read(text: string, options: SearchOptions): ReadText {
    return { ...read(this.index, text, options), text };
  }

  /** The readings of the text with its last word finished in each known way. The lists have the commonest first. */
  #completions(text: string, options: SearchOptions): ReadText[] {
    const written = writtenWordsOf(text);
    const start = tokensOf(text).at(-1) ?? '';
    if (start.length < (written.length > 1 ? 1 : 2)) return [];
    const rank = ({ senses: [first] }: Reading): number => this.index.meanings.indexOf(first!) >>> 0;
    return this.#known
      .filter((word) => word.startsWith(start) && word !== start)
      .slice(0, MOST_COMPLETIONS)
      .map((word) => this.#read(written.with(-1, word).join(' '), options))
      .filter(({ senses, type }) => senses.length > 0 && (type.length > 0 || start.length > 3))
      .sort((a, b) => rank(a) - rank(b));
  }

  /** The codes of a reading's meanings in the edition, with units first. */
  #codesOf({ senses, traits }: Reading, edition: Edition): string[] {
    const { catalogues, names } = this.index;
    const staff =
      traits.headquarters && senses[0]?.letters === 'SGU-----'
        ? names.listedAs(COMMAND_AND_CONTROL)
        : undefined;
    return [...senses, ...(staff ? [staff] : [])]
      .sort((a, b) => Number(b.kind === 'unit') - Number(a.kind === 'unit'))
      .flatMap(
        (sense) =>
          codeIn(sense, edition, catalogues) ??
          codeIn(names.meaningOf(sense.sidc) ?? sense, edition, catalogues) ??
          [],
      );
  }

  find(typed: string, options: SearchOptions): SearchResult[] {
    const { catalogues, names, lexicon } = this.index;
    const { edition, language, words = {} } = options;
    const text = typed.slice(0, LONGEST_PHRASE);
    const reading = this.#read(text, options);
    const start = phraseKey(text);
    const ownWords = [...codesByPhrase(words).keys()].filter((phrase) => start && phrase.startsWith(start));
    const readings = [
      reading,
      ...ownWords.map((phrase) => this.#read(phrase, options)),
      ...(reading.senses.length === 0 ? this.#completions(text, options) : []),
    ];
    const results = new Map<string, SearchResult>();
    const add = (codes: Iterable<string>, from: ReadText): void => {
      const { traits } = from;
      const unusedIn = unusedWordsOf(lexicon, from.text, from, words);
      for (const code of codes) {
        const [entry, sidc] = [catalogues(edition).byId.get(functionIdOf(code))!, withTraits(code, traits)];
        if (results.has(sidc)) continue;
        const name = names.meaningOf(code) ? names.ofCode(sidc, language)! : names.ofEntry(entry);
        results.set(sidc, { entry, name, sidc, traits, unusedWords: unusedIn(sidc, name) });
      }
    };
    for (const one of readings) add(this.#codesOf(one, edition), one);
    const ofType = new Set(this.#withWords(reading.type, options));
    add(ofType, reading);
    // The words for traits may also be part of a name, as in “Medical Corps” and “Enemy Point”.
    const terms = lexicon.termsOf(text);
    if (terms.length > reading.type.length) {
      const named = this.#withWords(terms, options).filter((code) => !ofType.has(code));
      add(named, { ...reading, type: terms, traits: {} });
    }
    return [...results.values()];
  }
}
