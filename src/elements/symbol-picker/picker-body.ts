import { html, nothing, type LitElement, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { canEditTarget, editsTemplate, editTarget } from '../../editor/edit-target.js';
import type { CatalogueEntry } from '../../symbols/catalogue.js';
import { editionOf, editions, type Edition } from '../../symbols/function-id.js';
import { symbolDrawing } from '../../symbols/symbol-drawing.js';
import { isLineOrArea } from '../../symbols/valid-ids.js';
import type { SymbolChoice } from '../../vocabulary/symbol-choice.js';
import { loadVocabulary, type Vocabulary } from '../../vocabulary/vocabulary.js';
import {
  availability,
  commandButton,
  explain,
  segments,
  select,
  valueOf,
  whyNote,
  type View,
} from '../shared/controls.js';
import { LazyValue } from '../shared/lazy-value.js';
import { isTouchScreen } from '../shared/touch-screen.js';
import { isExcluded } from '../shared/without.js';
import { renderAmplifiers } from './amplifier-controls.js';
import { findSymbols, isDrawable } from './find-symbols.js';
import { measureRoots } from './measure-roots.js';
import { symbolPickerStyles } from './symbol-picker.styles.js';
import { searchKeyPressed, SymbolTree } from './symbol-tree.js';

const MAX_RESULTS = 60;

type List = 'symbols' | 'measures';

/** The content of `<fe-symbol-picker>`, which is loaded on first use. */
export class PickerBody {
  readonly styles = symbolPickerStyles;
  readonly #vocabulary: LazyValue<Vocabulary>;
  readonly #tree: SymbolTree;
  #query = '';
  #hadTree = false;
  #list: List = 'symbols';
  /** The list that the current code belongs to. When it changes, it replaces the user's choice of list. */
  #listOfCode: List | undefined;

  constructor(private readonly host: LitElement & { edition?: Edition; without?: string }) {
    this.#vocabulary = new LazyValue(host, loadVocabulary);
    this.#tree = new SymbolTree(host);
  }

  render(view: View): TemplateResult {
    const { host } = this;
    const { state } = view.editor;
    const { picker } = view.phrases;
    const target = editTarget(state);
    const { code } = symbolDrawing((target[0] ?? state.template).sidc);
    const edition =
      editions.find((name) => name === host.edition) ?? editionOf(code, state.settings.symbolStandard);
    const listOfCode = isLineOrArea(code) ? 'measures' : 'symbols';
    if (listOfCode !== this.#listOfCode) this.#list = this.#listOfCode = listOfCode;
    const search = (event: Event): void => {
      this.#query = valueOf(event);
      host.requestUpdate();
    };
    const showList = (list: List): void => {
      this.#list = list;
      host.requestUpdate();
    };
    const changesSelection = canEditTarget(state) && !editsTemplate(state);
    const hasTree = !isExcluded(host, 'tree');
    // Results alone would stay in the way of the panel's other controls.
    if (this.#hadTree && !hasTree) this.#query = '';
    this.#hadTree = hasTree;
    const editionChoice = select(
      picker.edition,
      editions.map((name) => [name, name] as const),
      edition,
      (name) => (host.edition = name),
    );
    const finder = html`<div class="row find">
      <input
        type="search"
        aria-label=${picker.search}
        placeholder=${changesSelection ? picker.changeSelected : picker.searchExample}
        .value=${live(this.#query)}
        @input=${search}
        @keydown=${searchKeyPressed}
      />
      ${hasTree ? editionChoice : nothing}
    </div>`;
    const lists = segments(
      { name: 'lists', label: picker.list, current: this.#list, disabled: this.#query.trim() !== '' },
      [
        ['symbols', picker.symbols],
        ['measures', picker.measures],
      ],
      showList,
    );
    const amplifiers = () =>
      html`<fieldset ?disabled=${!canEditTarget(state)} @pointerenter=${explain}>
        ${whyNote(availability(view, 'set-function'))}
        ${renderAmplifiers(view, target.length > 0 ? target : [state.template])}
      </fieldset>`;
    const conversions = () =>
      html`<details>
        <summary>${picker.convert}</summary>
        <div class="row wrap">
          ${['number', 'letter'].map((to) => commandButton(view, `convert-to-${to}-codes`, { named: true }))}
        </div>
      </details>`;
    return html`<section>
      ${isExcluded(host, 'search') ? nothing : finder} ${hasTree ? lists : nothing}
      ${changesSelection && this.#query.trim() ? html`<p class="caution">${picker.choiceChanges}</p>` : nothing}
      ${hasTree || this.#query.trim() ? this.#renderList(view, code, edition) : nothing}
      ${isExcluded(host, 'amplifiers') ? nothing : amplifiers()} ${hasTree ? conversions() : nothing}
    </section>`;
  }

  clearSearch(): void {
    this.#query = '';
    const box = this.host.renderRoot.querySelector('input');
    // The chosen result goes with the list, and would take the focus with it.
    if (box && this.host.shadowRoot?.activeElement && !isTouchScreen()) box.focus();
    this.host.requestUpdate();
  }

  #renderList(view: View, code: string, edition: Edition): TemplateResult {
    const { editor, phrases } = view;
    const { picker } = phrases;
    const note = (text: string) => html`<p class="list note" role="status">${text}</p>`;
    const vocabulary = this.#vocabulary.get();
    if (!vocabulary) return note(this.#vocabulary.failed ? picker.failed : picker.loading);
    const query = this.#query.trim();
    const listsMeasures = this.#list === 'measures';
    const isOffered = (entry: CatalogueEntry): boolean =>
      entry.geometry === 'point' || ((listsMeasures || query !== '') && isDrawable(entry, edition));
    const found = query ? findSymbols(view, vocabulary, query, edition).slice(0, MAX_RESULTS) : undefined;
    if (found?.length === 0) return note(picker.nothingFound(query));
    const choose = (choice: SymbolChoice, { geometry }: CatalogueEntry): void => {
      const { state } = editor;
      const isMeasure = geometry === 'multipoint';
      // A unit cannot become a line, nor a line a unit, so choosing the other sort starts a new one.
      const replaces = canEditTarget(state) && (editsTemplate(state) || isMeasure === isLineOrArea(code));
      if (!replaces) view.request('set-tool', { tool: isMeasure ? 'control-measure' : 'place' });
      view.request('set-function', choice);
      if (isExcluded(this.host, 'tree')) this.clearSearch();
    };
    const catalogue = vocabulary.catalogues(edition);
    const roots = listsMeasures ? measureRoots(catalogue, edition, picker.common) : catalogue.roots;
    return this.#tree.render({
      vocabulary,
      phrases,
      roots,
      isOffered,
      found,
      code,
      edition,
      standard: editor.state.settings.symbolStandard,
      name: picker[this.#list],
      choose,
    });
  }
}
