import { html, nothing, type LitElement, type TemplateResult } from 'lit';
import type { EditorUpdate } from '../../editor/state.js';
import type { MapFrame } from '../../map/map-frame.js';
import { graphicIdOf, type Change } from '../../model/change.js';
import { problem } from '../../problems/problem.js';
import type { View } from '../shared/controls.js';
import type { ElementBody } from '../shared/lazy-element.js';
import { perEditorBody, type PerEditorBody } from '../shared/per-editor-body.js';
import { Columns } from './columns.js';
import { dependenciesOf, noFilters, queryOf, type Criteria } from './criteria.js';
import { FilterBar } from './filter-bar.js';
import { Grid } from './grid.js';
import { frameOf } from './in-view.js';
import { Rows } from './rows.js';
import { styles } from './table.styles.js';

/** The rows in view are listed again once the map has been still for this long. */
const STILL_MS = 120;

class TableBody implements PerEditorBody {
  readonly columns: Columns;
  readonly rows: Rows;
  criteria: Criteria = noFilters;
  readonly #grid: Grid;
  readonly #filterBar: FilterBar;
  #dependencies: readonly unknown[] = [];
  #frame: MapFrame | undefined;
  #stillTimer: number | undefined;
  #isNew = true;

  constructor(
    private readonly host: LitElement,
    private readonly view: View,
  ) {
    const { state } = view.editor;
    this.columns = new Columns(state, view.phrases);
    this.rows = new Rows(state.graphics, () => {
      if (this.#isNew) this.#grid.showSelection();
      this.#isNew = false;
      host.requestUpdate();
    });
    this.#grid = new Grid(host, view, this);
    this.#filterBar = new FilterBar(view, this.columns, (filters) => this.change(filters));
    this.#refresh();
  }

  change(criteria?: Partial<Criteria>): void {
    if (criteria) {
      this.criteria = { ...this.criteria, ...criteria };
      this.#grid.scrollToTop();
    }
    this.#refresh();
  }

  editorUpdated(update: EditorUpdate): void {
    if (update.type === 'feedback') return this.#followView();
    if (update.type === 'change') this.#followChanges(update.changes);
    if (update.type === 'selection') {
      if (this.criteria.scope === 'selected')
        this.rows.follow([...update.previous, ...this.view.editor.state.selection]);
      this.#grid.showSelection();
    }
    this.#refresh();
  }

  updated(): void {
    this.#grid.updated();
  }

  dispose(): void {
    clearTimeout(this.#stillTimer);
    this.rows.stop();
    this.#grid.dispose();
  }

  render(): TemplateResult {
    const { rows } = this;
    const { table } = this.view.phrases;
    const advice = this.view.editor.state.graphics.size === 0 ? table.empty : table.noMatch;
    return html`<div class="layout">
      ${this.#filterBar.render(this.criteria)}
      <div class="rows">
        ${this.#grid.render()}
        ${rows.size === 0 && !rows.isBusy ? html`<p class="vacant note">${advice}</p>` : nothing}
        ${rows.isBusy ? html`<progress aria-label=${table.name}></progress>` : nothing}
      </div>
      ${this.#renderSummary()}
    </div>`;
  }

  #renderSummary(): TemplateResult {
    const { graphics, selection } = this.view.editor.state;
    const { table } = this.view.phrases;
    const { size } = this.rows;
    const { fault, cursor } = this.#grid;
    const { unshownProperties } = this.columns;
    const counts = [
      table.rows(this.#isNew ? graphics.size : size, graphics.size),
      selection.size > 0 && table.selected(selection.size),
      unshownProperties > 0 && table.moreColumns(unshownProperties),
    ];
    return html`<div class="summary" part="summary">
      <p id="fault" class="error" role="alert">${fault}</p>
      <p class="note" role="status" ?hidden=${fault !== undefined}>${counts.filter(Boolean).join(' · ')}</p>
      <button
        type="button"
        part="button"
        ?hidden=${size === 0 || size === graphics.size || fault !== undefined}
        @click=${() => cursor.select(this.rows.ids())}
      >
        ${table.selectListed}
      </button>
    </div>`;
  }

  #followChanges(changes: readonly Change[]): void {
    const { graphics, layers } = this.view.editor.state;
    const ids = changes.flatMap((change) => graphicIdOf(change) ?? []);
    // Opening a file replaces the layers, and with them all that the columns were for.
    if (changes.some(({ type }) => type === 'remove-layer')) this.columns.survey();
    else for (const graphic of ids.flatMap((id) => graphics.get(id) ?? [])) this.columns.notice(graphic);
    // A filter for what is gone would hide every row, and its list could not show why.
    const { layer, kind, shapes } = this.criteria;
    if (layer && !layers.some(({ id }) => id === layer)) this.change({ layer: '' });
    if (kind && !this.columns.kinds.some(([id]) => id === kind)) this.change({ kind: '' });
    if (shapes.length > 0 && !shapes.some((id) => graphics.get(id)))
      this.change({ scope: 'all', shapes: [] });
    this.rows.follow(ids);
  }

  #followView(): void {
    const frame = this.criteria.scope === 'view' ? frameOf(this.view.editor.cameras[0]) : this.#frame;
    if (frame === this.#frame) return;
    this.#frame = frame;
    clearTimeout(this.#stillTimer);
    this.#stillTimer = window.setTimeout(() => this.#arrange(), STILL_MS);
  }

  #refresh(): void {
    const [before, after] = [this.#dependencies, dependenciesOf(this.criteria, this.view.editor)];
    this.#dependencies = after;
    if (after.some((item, index) => item !== before[index])) this.#arrange();
    this.host.requestUpdate();
  }

  #arrange(): void {
    const { editor, phrases } = this.view;
    this.#frame = frameOf(editor.cameras[0]);
    const query = queryOf(this.criteria, editor, this.columns).catch(() => {
      editor.report(problem('not-loaded', phrases.map.notLoaded));
      return { admits: () => false };
    });
    void this.rows.arrange(query);
    this.host.requestUpdate();
  }
}

export const createBody = (host: LitElement): ElementBody =>
  perEditorBody(styles, (view) => new TableBody(host, view));
