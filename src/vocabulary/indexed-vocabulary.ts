import type { Status } from '../symbols/amplifiers.js';
import { boundedCache } from '../symbols/bounded-cache.js';
import type { CatalogueEntry, Catalogues } from '../symbols/catalogue.js';
import type { Edition } from '../symbols/function-id.js';
import type { SymbolStandard } from '../symbols/standard.js';
import { sideInCell, statusInCell } from './cells.js';
import type { Term } from './lexicon.js';
import { codeIn, codeWith, listedMeanings, type Meaning } from './meanings.js';
import { matcher } from './matcher.js';
import { Names } from './names.js';
import { PhraseIndex } from './phrase-index.js';
import { phraseOf, traitsIn } from './phrase.js';
import { Search, type SearchOptions, type SearchResult } from './search.js';
import { LONGEST_PHRASE, singularOf, tokensOf } from './spelling.js';
import { Suggestions } from './suggestions.js';
import { titleWords, type TitleWord } from './title-words.js';
import { withTraits, type Side, type Traits } from './traits.js';
import { read } from './understand.js';
import type { UnderstandOptions } from './whole-phrase.js';
import type { Understanding, Vocabulary } from './vocabulary.js';

/** Frames without an icon. Only that of a unit can show an echelon or a staff. */
const PLAIN_FRAME = 'SUGP-----------';
const PLAIN_UNIT = 'SUGPU----------';

export class IndexedVocabulary implements Vocabulary {
  readonly #meanings = listedMeanings();
  readonly #names: Names;
  #builtIndex: PhraseIndex | undefined;
  #search: Search | undefined;
  #suggestions: Suggestions | undefined;
  readonly #nameWords = boundedCache<readonly string[]>(2000);
  readonly #sizes = boundedCache<boolean>(1000);
  readonly #cells = boundedCache<Traits>(1000);

  constructor(readonly catalogues: Catalogues) {
    this.#names = new Names(this.#meanings, catalogues);
  }

  /** Building it takes a tenth of a second, which a page that only shows names is spared. */
  get #index(): PhraseIndex {
    return (this.#builtIndex ??= new PhraseIndex(this.catalogues, this.#meanings, this.#names));
  }

  understand(phrase: string, options: UnderstandOptions = {}): Understanding {
    const {
      meaning,
      isOwnWord,
      senses,
      type,
      traits,
      column,
      dependsOnArmy,
      name,
      hasDesignation,
      hasOtherWords,
    } = read(this.#index, phrase, options);
    const all: Traits = Object.assign({}, traits, column, options.given);
    const isUnit = Boolean(all.echelon ?? all.headquarters ?? all.taskForce);
    const frame = isUnit ? PLAIN_UNIT : PLAIN_FRAME;
    const ownSidc =
      meaning && !isOwnWord ? codeWith(meaning, traits) : withTraits(meaning?.sidc ?? frame, traits);
    const suggestions = meaning
      ? []
      : senses.length > 0
        ? senses.map((sense) => codeWith(sense, traits))
        : (this.#suggestions ??= new Suggestions(this.#index)).for(type, traits, isUnit, options.shape);
    return {
      isSure: meaning !== undefined,
      sidc: column || options.given ? withTraits(ownSidc, column ? all : options.given!) : ownSidc,
      ownSidc,
      traits: all,
      ownTraits: isOwnWord ? { echelon: traits.echelon } : traits,
      hasEchelonCell: column !== undefined,
      dependsOnArmy,
      suggestions,
      name,
      hasDesignation,
      saysMore:
        !meaning || isOwnWord || hasOtherWords || name !== undefined || !this.#isOwnName(type, meaning),
    };
  }

  /** Whether each term was written as a word of the meaning's names, or as the start of one. */
  #isOwnName(type: readonly Term[], meaning: Meaning): boolean {
    const words = this.#nameWords(meaning.names.en, () => Object.values(meaning.names).flatMap(tokensOf));
    return type.every(({ token }) => words.some((word) => word.startsWith(singularOf(token))));
  }

  wordsOf(title: string): TitleWord[] {
    return titleWords(this.#index, title);
  }

  codeIn(sidc: string, edition: Edition): string | undefined {
    const meaning = this.#names.meaningOf(sidc);
    return meaning && codeIn(meaning, edition, this.catalogues);
  }

  /** The traits in a cell that holds nothing else. */
  #traitsOfCell(text: string): Traits {
    return this.#cells(text, () => {
      const { terms, roles } = phraseOf(this.#index.lexicon.termsOf(text.slice(0, LONGEST_PHRASE)));
      const isPlain = terms.every((term) => roles.get(term) === 'trait' || roles.get(term) === 'filler');
      const { traits } = traitsIn(terms);
      // “Enemy dummy” says more than a side, and must not pass for one.
      const { side, status }: Traits = isPlain && Object.keys(traits).length === 1 ? traits : {};
      return { side: sideInCell(text) ?? side, status: statusInCell(text) ?? status };
    });
  }

  sideNamed(text: string): Side | undefined {
    return this.#traitsOfCell(text).side;
  }

  isEchelon(text: string): boolean {
    return this.#sizes(text, () => this.understand('', { echelon: text }).hasEchelonCell);
  }

  statusNamed(text: string): Status | undefined {
    return this.#traitsOfCell(text).status;
  }

  search(text: string, options: SearchOptions): SearchResult[] {
    return (this.#search ??= new Search(this.#index)).find(text, options);
  }

  nameOf(sidc: string, language?: string, standard?: SymbolStandard): string | undefined {
    return this.#names.ofCode(sidc, language, standard);
  }

  nameOfEntry(entry: CatalogueEntry, language?: string): string {
    return this.#names.ofEntry(entry, language);
  }

  matcher(
    text: string,
    options: Pick<UnderstandOptions, 'words' | 'echelonNames'> = {},
  ): (sidc: string) => boolean {
    return matcher(this.#index, text, options);
  }
}
