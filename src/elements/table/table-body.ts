import { html, nothing, type LitElement, type TemplateResult } from 'lit';
import type { EditorUpdate } from '../../editor/state.js';
import type { MapFrame } from '../../map/map-frame.js';
import type { Change } from '../../model/change.js';
import { problem } from '../../problems/problem.js';
import { idOf, type GraphicChange } from '../../shown/stage.js';
import { isMove } from '../shared/is-move.js';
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
const VIEW_DEBOUNCE_MS = 120;
/** While time passes, the rows of what moves show each frame's values, but are sorted and filtered only this often. */
const MOVES_MS = 400;

const mayRename = (change: Change): boolean =>
  change.type !== 'update' ||
  ['labels', 'properties', 'sidc', 'kind'].some((field) => field in change.fields);

class TableBody implements PerEditorBody {
  readonly columns: Columns;
  readonly rows: Rows;
  criteria: Criteria = noFilters;
  readonly #grid: Grid;
  readonly #filterBar: FilterBar;
  #dependencies: readonly unknown[] = [];
  #frame: MapFrame | undefined;
  #viewTimer: number | undefined;
  #isFirstBuild = true;
  /** The moment at the last update, and the ids of the graphics that time has moved since they were sorted. */
  #moment: number;
  readonly #moved = new Set<string>();
  #moveTimer: number | undefined;

  constructor(
    private readonly host: LitElement,
    private readonly view: View,
  ) {
    const { state } = view.editor;
    this.#moment = state.present.moment;
    this.columns = new Columns(state, view.phrases, () => view.editor.cameras[0]?.center());
    this.rows = new Rows(state.present.graphics, () => {
      if (this.#isFirstBuild) this.#grid.showSelection();
      this.#isFirstBuild = false;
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
    if (update.type === 'feedback') return this.#viewChanged();
    this.#moment = this.view.editor.state.present.moment;
    if (update.type === 'change') this.#overlayChanged(update.changes);
    if (update.type === 'selection') {
      if (this.criteria.scope === 'selected')
        this.rows.update([...update.previous, ...this.view.editor.state.selection]);
      this.#grid.showSelection();
    }
    this.#refresh();
  }

  updated(): void {
    this.#grid.updated();
  }

  dispose(): void {
    clearTimeout(this.#viewTimer);
    clearTimeout(this.#moveTimer);
    this.rows.stop();
    this.#grid.dispose();
  }

  render(): TemplateResult {
    const { rows } = this;
    const { table, reasons } = this.view.phrases;
    const { graphics, present } = this.view.editor.state;
    const emptyText =
      present.graphics.size > 0 ? table.noMatch : graphics.size > 0 ? reasons.nothingNow : table.empty;
    return html`<div class="layout">
      ${this.#filterBar.render(this.criteria)}
      <div class="rows">
        ${this.#grid.render()}
        ${rows.size === 0 && !rows.isBusy ? html`<p class="no-rows note">${emptyText}</p>` : nothing}
        ${rows.isBusy ? html`<progress aria-label=${table.name}></progress>` : nothing}
      </div>
      ${this.#renderSummary()}
    </div>`;
  }

  #renderSummary(): TemplateResult {
    const { present, selection } = this.view.editor.state;
    const { graphics } = present;
    const absent = this.view.editor.state.graphics.size - graphics.size;
    const { table, absence } = this.view.phrases;
    const { size } = this.rows;
    const { editError, editedRows, cursor } = this.#grid;
    const hasError = editError !== undefined;
    const { unshownProperties } = this.columns;
    const counts = [
      table.rows(this.#isFirstBuild ? graphics.size : size, graphics.size),
      absent > 0 && absence.others(absent),
      selection.size > 0 && table.selected(selection.size),
      editedRows && selection.size > 1 && table.changes(editedRows),
      unshownProperties > 0 && table.moreColumns(unshownProperties),
    ];
    return html`<div class="summary" part="summary">
      <p id="fault" class="error" role="alert">${editError}</p>
      <p class="note" role="status" ?hidden=${hasError}>${counts.filter(Boolean).join(' · ')}</p>
      <button
        type="button"
        part="button"
        ?hidden=${size === 0 || size === graphics.size || hasError}
        @click=${() => cursor.select(this.rows.ids())}
      >
        ${table.selectListed}
      </button>
    </div>`;
  }

  #overlayChanged(changes: readonly Change[]): void {
    // Opening a file removes the old layers, so the columns of their graphics may no longer be needed.
    if (changes.some(({ type }) => type === 'remove-layer')) this.columns.rescan();
    // A filter on something that no longer exists would hide every row with no visible cause, so it is cleared.
    const { layer, kind, shapes } = this.criteria;
    const { graphics, layers } = this.view.editor.state;
    if (layer && !layers.some(({ id }) => id === layer)) this.change({ layer: '' });
    if (kind && !this.columns.kinds.some(([id]) => id === kind)) this.change({ kind: '' });
    if (shapes.length > 0 && !shapes.some((id) => graphics.get(id)))
      this.change({ scope: 'all', shapes: [] });
  }

  presentChanged(changes: readonly GraphicChange[]): void {
    const { graphics, hierarchy, moment } = this.view.editor.state.present;
    const isPassing = moment !== this.#moment;
    const ids: string[] = [];
    for (const change of changes)
      if (isPassing && isMove(change)) this.#moved.add(idOf(change));
      else ids.push(idOf(change));
    if (this.#moved.size > 0) this.#moveTimer ??= window.setTimeout(this.#followMoves, MOVES_MS);
    for (const graphic of ids.flatMap((id) => graphics.get(id) ?? [])) this.columns.addColumnsFor(graphic);
    // A unit's row is searched and sorted by its parent's name too.
    const renamed = changes.filter(mayRename).map(idOf);
    this.rows.update([...ids, ...renamed.flatMap((id) => [...hierarchy.memberIdsOf(id)])]);
  }

  readonly #followMoves = (): void => {
    // A rebuild that was begun again and again would never end.
    this.#moveTimer = this.rows.isBusy ? window.setTimeout(this.#followMoves, MOVES_MS) : undefined;
    if (this.rows.isBusy) return;
    const { scope, search, sort } = this.criteria;
    if (scope !== 'all' || search || sort) this.rows.update([...this.#moved]);
    this.#moved.clear();
    this.host.requestUpdate();
  };

  #viewChanged(): void {
    const frame = this.criteria.scope === 'view' ? frameOf(this.view.editor.cameras[0]) : this.#frame;
    if (frame === this.#frame) return;
    this.#frame = frame;
    clearTimeout(this.#viewTimer);
    this.#viewTimer = window.setTimeout(() => this.#rebuildRows(), VIEW_DEBOUNCE_MS);
  }

  #refresh(): void {
    const [before, after] = [this.#dependencies, dependenciesOf(this.criteria, this.view.editor)];
    this.#dependencies = after;
    if (after.some((item, index) => item !== before[index])) this.#rebuildRows();
    this.host.requestUpdate();
  }

  #rebuildRows(): void {
    const { editor, phrases } = this.view;
    this.#frame = frameOf(editor.cameras[0]);
    const query = queryOf(this.criteria, editor, this.columns).catch(() => {
      editor.report(problem('not-loaded', phrases.map.notLoaded));
      return { matches: () => false };
    });
    void this.rows.rebuild(query);
    this.host.requestUpdate();
  }
}

export const createBody = (host: LitElement): ElementBody =>
  perEditorBody(styles, (view) => new TableBody(host, view));
