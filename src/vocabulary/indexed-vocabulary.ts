import { affiliationOf, withAffiliation } from '../symbols/affiliation.js';
import { amplifiersOf, type Status } from '../symbols/amplifiers.js';
import { boundedCache } from '../symbols/bounded-cache.js';
import { entryOf, type CatalogueEntry, type Catalogues } from '../symbols/catalogue.js';
import type { SymbolStandard } from '../symbols/standard.js';
import { sideInCell, statusInCell } from './cells.js';
import { isLink, type Term } from './lexicon.js';
import type { Meaning } from './meanings.js';
import { PhraseIndex } from './phrase-index.js';
import { echelonOf, phraseOf, traitsIn } from './phrase.js';
import { Search, type SearchOptions, type SearchResult } from './search.js';
import { LONGEST_PHRASE } from './spelling.js';
import { Suggestions } from './suggestions.js';
import { withTraits, type Side, type Traits } from './traits.js';
import { read, type UnderstandOptions } from './understand.js';
import type { Understanding, Vocabulary } from './vocabulary.js';

/** Frames without an icon. Only that of a unit can show an echelon or a staff. */
const PLAIN_FRAME = 'SUGP-----------';
const PLAIN_UNIT = 'SUGPU----------';

const unsided = ({ sidc }: Meaning): string => withAffiliation(sidc, 'unknown');

export class IndexedVocabulary implements Vocabulary {
  readonly #index: PhraseIndex;
  readonly #search: Search;
  #suggestions: Suggestions | undefined;
  readonly #wordsOfCode = boundedCache<ReadonlySet<string>>(5000);
  readonly #cells = boundedCache<Traits>(1000);

  constructor(readonly catalogues: Catalogues) {
    this.#index = new PhraseIndex(catalogues);
    this.#search = new Search(this.#index);
  }

  understand(phrase: string, options: UnderstandOptions = {}): Understanding {
    const { meaning, isOwnWord, senses, type, traits, column, dependsOnArmy } = read(
      this.#index,
      phrase,
      options,
    );
    const all = { ...traits, ...column, ...options.given };
    const isUnit = Boolean(all.echelon ?? all.headquarters ?? all.taskForce);
    const plain = meaning ? (isOwnWord ? meaning.sidc : unsided(meaning)) : isUnit ? PLAIN_UNIT : PLAIN_FRAME;
    const guesses = meaning
      ? []
      : senses.length > 0
        ? senses
        : (this.#suggestions ??= new Suggestions(this.#index)).for(type, isUnit, options.shape);
    const ownSidc = withTraits(plain, traits);
    return {
      isSure: meaning !== undefined,
      sidc: column || options.given ? withTraits(plain, all) : ownSidc,
      ownSidc,
      traits: all,
      ownTraits: isOwnWord ? {} : traits,
      hasEchelonCell: column !== undefined,
      dependsOnArmy,
      suggestions: guesses.map((guess) => withTraits(unsided(guess), traits)),
    };
  }

  /** The traits in a cell that holds nothing else. */
  #traitsOfCell(text: string): Traits {
    return this.#cells(text, () => {
      const { terms, roles } = phraseOf(this.#index.lexicon.termsOf(text.slice(0, LONGEST_PHRASE)));
      const isTrait = (term: Term): boolean => roles.get(term) === 'trait' || term.word === 'unit';
      const [side, status] = [sideInCell(text), statusInCell(text)];
      return side || status ? { side, status } : terms.every(isTrait) ? traitsIn(terms).traits : {};
    });
  }

  sideNamed(text: string): Side | undefined {
    return this.#traitsOfCell(text).side;
  }

  statusNamed(text: string): Status | undefined {
    return this.#traitsOfCell(text).status;
  }

  search(text: string, options: SearchOptions): SearchResult[] {
    return this.#search.find(text, options);
  }

  nameOf(sidc: string, language?: string, standard?: SymbolStandard): string | undefined {
    return this.#index.names.ofCode(sidc, language, standard);
  }

  nameOfEntry(entry: CatalogueEntry, language?: string): string {
    return this.#index.names.ofEntry(entry, language);
  }

  /** The words of a code's names, and of the types that it is a kind of. */
  #wordsOf(sidc: string): ReadonlySet<string> {
    const { names } = this.#index;
    const entry = entryOf(this.catalogues, sidc);
    const { names: listed } = names.meaningOf(sidc) ?? {};
    const texts = [
      entry ? names.standardNameOf(entry) : '',
      ...(Object.values(listed ?? {}) as (string | undefined)[]),
    ];
    return this.#search.wordsIn(texts.filter((text) => text !== undefined));
  }

  matcher(
    text: string,
    options: Pick<UnderstandOptions, 'words' | 'echelonNames'> = {},
  ): (sidc: string) => boolean {
    const { lexicon, names } = this.#index;
    const { terms, roles } = phraseOf(
      lexicon.termsOf(text.slice(0, LONGEST_PHRASE)).filter((term) => !isLink(term)),
    );
    const reading = read(this.#index, text, options);
    const stems = reading.type.length > 0 || reading.isOwnWord ? reading.senses : [];
    const hasTraits = (sidc: string, { strength, side, ...amplifiers }: Traits): boolean => {
      const has: Record<string, unknown> = { ...amplifiersOf(sidc) };
      const isSided = !side || side === affiliationOf(sidc) || withTraits(sidc, { side }) === sidc;
      return !strength && isSided && Object.entries(amplifiers).every(([name, value]) => has[name] === value);
    };
    const hasTerm = (sidc: string, term: Term, at: number): boolean => {
      const role = roles.get(term);
      if (role === 'echelon')
        return amplifiersOf(sidc).echelon === echelonOf(term, { ...options, isFrench: false });
      if (role === 'trait') return hasTraits(sidc, traitsIn([term]).traits);
      const words = this.#wordsOfCode(sidc, () => this.#wordsOf(sidc));
      const isUnfinished = at === terms.length - 1 && term.token.length > 2 && stems.length === 0;
      return words.has(term.word) || (isUnfinished && [...words].some((word) => word.startsWith(term.token)));
    };
    const isNamed = (sidc: string): boolean => {
      const meaning = names.meaningOf(sidc);
      return stems.some((one) => one === meaning || this.nameOf(one.sidc) === this.nameOf(sidc));
    };
    const answers = boundedCache<boolean>(5000);
    return (sidc) =>
      terms.length > 0 &&
      answers(
        sidc,
        () =>
          (isNamed(sidc) && hasTraits(sidc, reading.isOwnWord ? {} : reading.traits)) ||
          terms.every((term, at) => hasTerm(sidc, term, at)),
      );
  }
}
