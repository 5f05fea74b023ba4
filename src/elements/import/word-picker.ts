import { html, nothing, type LitElement, type TemplateResult } from 'lit';
import type { TypeWord } from '../../editor/format.js';
import { knownWords } from '../../formats/known-words.js';
import { withAmplifiers } from '../../symbols/amplifiers.js';
import { entryOf, type Catalogue, type CatalogueEntry } from '../../symbols/catalogue.js';
import type { Edition } from '../../symbols/function-id.js';
import type { SearchResult } from '../../vocabulary/search.js';
import { withChoice, type SymbolChoice } from '../../vocabulary/symbol-choice.js';
import { withTraits } from '../../vocabulary/traits.js';
import type { Vocabulary } from '../../vocabulary/vocabulary.js';
import type { Phrases } from '../phrases/phrases.js';
import { valueOf, type View } from '../shared/controls.js';
import { measureRoots } from '../symbol-picker/measure-roots.js';
import { searchKeyPressed, SymbolTree } from '../symbol-picker/symbol-tree.js';

const MOST_RESULTS = 40;

export interface WordContext {
  readonly vocabulary: Vocabulary;
  readonly word: TypeWord;
  readonly isCorrected: boolean;
  /** An empty code takes the correction back. */
  readonly correct: (sidc: string) => void;
  readonly close: () => void;
}

/** A row with one position cannot be a phase line, nor one with a line a unit. */
const suits = ({ shape }: TypeWord, { geometry }: CatalogueEntry): boolean =>
  geometry === (shape === 'point' ? 'point' : 'multipoint');

const rootsFor = (
  { shape }: TypeWord,
  catalogue: Catalogue,
  { picker }: Phrases,
): readonly CatalogueEntry[] =>
  shape === 'point' ? catalogue.roots : measureRoots(catalogue, '2525C', picker.common);

/** Finds the symbol for one word of a sheet: among the suggestions, by a search, or in the standard's tree. */
export class WordPicker {
  readonly #tree: SymbolTree;
  #query = '';

  constructor(private readonly host: LitElement) {
    this.#tree = new SymbolTree(host);
  }

  open(): void {
    this.#query = '';
    void this.host.updateComplete.then(() => {
      const picker = this.host.renderRoot.querySelector('.word-picker');
      picker?.querySelector('input')?.focus({ preventScroll: true });
      picker?.parentElement?.scrollIntoView({ block: 'nearest' });
    });
  }

  /** Sheets get letter codes, as words give them, and a number code only for a type that has no other. */
  #results({ editor, phrases }: View, { vocabulary, word }: WordContext): SearchResult[] | undefined {
    const language = phrases.symbolLanguage;
    if (this.#query) {
      const foundIn = (edition: Edition): SearchResult[] =>
        vocabulary
          .search(this.#query, { language, words: knownWords(editor), edition })
          .filter(({ entry }) => suits(word, entry));
      const found = foundIn('2525C');
      return found.length > 0 ? found : foundIn('2525D');
    }
    const suggested = word.suggestions.flatMap((sidc) => {
      const entry = entryOf(vocabulary.catalogues, sidc);
      return entry && suits(word, entry)
        ? { entry, sidc, name: vocabulary.nameOf(sidc, language) ?? entry.name, traits: {}, unusedWords: [] }
        : [];
    });
    return suggested.length > 0 ? suggested : undefined;
  }

  render(view: View, context: WordContext): TemplateResult {
    const { editor, phrases } = view;
    const { vocabulary, word, isCorrected, correct, close } = context;
    const found = this.#results(view, context)?.slice(0, MOST_RESULTS);
    const search = (event: Event): void => {
      this.#query = valueOf(event).trim();
      this.host.requestUpdate();
    };
    // Escape would otherwise close the whole dialog, and lose the other corrections.
    const keyPressed = (event: KeyboardEvent): void => {
      if (event.key !== 'Escape') return;
      event.preventDefault();
      close();
    };
    // What a squadron is may yet be changed, so its size is not made part of the correction.
    const start = vocabulary.understand(word.text).dependsOnArmy
      ? withAmplifiers(word.sidc, { echelon: undefined })
      : word.sidc;
    const label = phrases.words.symbolFor(word.text.slice(0, 60));
    const list =
      found?.length === 0
        ? html`<p class="list note" role="status">${phrases.words.nothingFound(this.#query)}</p>`
        : this.#tree.render({
            vocabulary,
            phrases,
            roots: rootsFor(word, vocabulary.catalogues('2525C'), phrases),
            isOffered: (entry) => suits(word, entry),
            found,
            code: withTraits(word.sidc, { side: word.side }),
            edition: '2525C',
            standard: editor.state.settings.symbolStandard,
            name: label,
            choose: (choice: SymbolChoice) => correct(withChoice(start, choice)),
          });
    return html`<div class="word-picker stack" @keydown=${keyPressed}>
      <input
        type="search"
        aria-label=${label}
        placeholder=${phrases.picker.searchExample}
        @input=${search}
        @keydown=${searchKeyPressed}
      />
      ${found && !this.#query ? html`<p class="note">${phrases.words.suggestions}</p>` : nothing} ${list}
      ${
        isCorrected
          ? html`<button type="button" part="button" class="button" @click=${() => correct('')}>
              ${phrases.words.forget}
            </button>`
          : nothing
      }
    </div>`;
  }
}
