import { lazy, type Lazy } from '../async/lazy.js';
import type { Status } from '../symbols/amplifiers.js';
import { loadCatalogues, type CatalogueEntry, type Catalogues } from '../symbols/catalogue.js';
import type { Edition } from '../symbols/function-id.js';
import type { SymbolStandard } from '../symbols/standard.js';
import type { SearchOptions, SearchResult } from './search.js';
import type { TitleWord } from './title-words.js';
import type { Side, Traits } from './traits.js';
import type { UnderstandOptions } from './whole-phrase.js';

/** What a phrase certainly means. */
export interface Understanding {
  /** Whether the type is certain. The traits always are. */
  readonly isSure: boolean;
  /**
   * The symbol with all its traits: a 2525C code, or a number code where only 2525D has the type. It is a plain frame
   * if the type is not certain. Its side is unknown unless one was named.
   */
  readonly sidc: string;
  /** The same without the traits that only other columns give. */
  readonly ownSidc: string;
  readonly traits: Traits;
  /** Those that the phrase itself names. Of one of `words`, only the echelon counts. */
  readonly ownTraits: Traits;
  /** Whether the option `echelon` was understood. */
  readonly hasEchelonCell: boolean;
  /** Whether the echelon is a squadron, a troop or a regiment, so that `echelonNames` decided it. */
  readonly dependsOnArmy: boolean;
  /** Codes that an uncertain phrase may mean, the likeliest first, with the phrase's own traits. */
  readonly suggestions: readonly string[];
  /** The name of a control measure that the phrase ends with, as in “PL GOLD”. */
  readonly name?: string;
  /** Whether the phrase has a number or a letter that the code does not hold, as “2 Bn” and “A Coy” have. */
  readonly hasDesignation: boolean;
  /** Whether the phrase has any word besides the symbol's own name and traits, as “Lancers” and “BMP company” have. */
  readonly saysMore: boolean;
}

/** What people call units, equipment, installations and control measures, in English, German and French. */
export interface Vocabulary {
  readonly catalogues: Catalogues;
  /** Reads a phrase such as “2 Mech Inf Bn HQ”. Only whole words count, and one that is left over makes it unsure. */
  understand(phrase: string, options?: UnderstandOptions): Understanding;
  /** The words of a unit's title, each with the part that it plays. */
  wordsOf(title: string): TitleWord[];
  /** The plain code that an edition has for the type of another code, if it has one. */
  codeIn(sidc: string, edition: Edition): string | undefined;
  /** The side in a cell of a side column. */
  sideNamed(text: string): Side | undefined;
  /** Whether a cell of an echelon column names a size. Which one may depend on the type. */
  isEchelon(text: string): boolean;
  /** The status in a cell of a status column. */
  statusNamed(text: string): Status | undefined;
  /** The symbols of an edition that someone who types this may want, the likeliest first. The last word may be unfinished. */
  search(text: string, options: SearchOptions): SearchResult[];
  /** The name of a code's type, which stands alone. It is English where we have none in the language. */
  nameOf(sidc: string, language?: string, standard?: SymbolStandard): string | undefined;
  nameOfEntry(entry: CatalogueEntry, language?: string): string;
  /** A test of whether a code is all that the text says, such as “hostile tank bn”. It remembers its answer for each code. */
  matcher(
    text: string,
    options?: Pick<UnderstandOptions, 'words' | 'echelonNames'>,
  ): (sidc: string) => boolean;
}

/** The lists and the catalogues are large, so they load on first use. */
const lazyVocabulary: Lazy<Vocabulary> = lazy(async () => {
  const [{ IndexedVocabulary }, catalogues] = await Promise.all([
    import('./indexed-vocabulary.js'),
    loadCatalogues(),
  ]);
  return new IndexedVocabulary(catalogues);
});

export const loadVocabulary = (): Promise<Vocabulary> => lazyVocabulary.load();
