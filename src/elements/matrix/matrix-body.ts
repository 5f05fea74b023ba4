import { html, nothing, type LitElement, type TemplateResult } from 'lit';
import { Download, Search } from 'lucide';
import type { EditorUpdate } from '../../editor/state.js';
import { courseEdits } from '../../features/time/course-commands.js';
import { matrixColumns, type MatrixColumn } from '../../features/time/courses/matrix.js';
import type { Side } from '../../handover/sides.js';
import type { OverlaySettings } from '../../model/overlay.js';
import { choiceOfCourse, courseChoices, courseOfChoice, switchCourse } from '../courses/comparing.js';
import { availability, iconButton, select, type Choice, type View } from '../shared/controls.js';
import { icon } from '../shared/icons.js';
import type { ElementBody } from '../shared/lazy-element.js';
import { perEditorBody, type PerEditorBody } from '../shared/per-editor-body.js';
import { typedBox } from '../shared/typed-box.js';
import { MatrixExport } from './export-dialog.js';
import { MatrixGrid } from './matrix-grid.js';
import { styles } from './matrix.styles.js';
import { UnitRows } from './unit-rows.js';

class MatrixBody implements PerEditorBody {
  readonly rows: UnitRows;
  readonly #grid: MatrixGrid;
  readonly #export: MatrixExport;
  #columns: { settings: OverlaySettings; course: string | undefined; list: MatrixColumn[] } | undefined;
  #rendered: readonly unknown[] = [];

  constructor(
    private readonly host: LitElement,
    private readonly view: View,
  ) {
    this.rows = new UnitRows(view.editor.state);
    this.rows.refresh();
    this.#grid = new MatrixGrid(host, view, this);
    this.#export = new MatrixExport(host, view);
  }

  get columns(): readonly MatrixColumn[] {
    const [{ settings }, { course }] = [this.view.editor.state, this.rows];
    if (this.#columns?.settings !== settings || this.#columns.course !== course)
      this.#columns = { settings, course, list: matrixColumns(settings, course) };
    return this.#columns.list;
  }

  /** Of the time, only its column is among these, so that playing renders the matrix once in each step. */
  get #dependencies(): readonly unknown[] {
    const { viewOptions, selection, readonly } = this.view.editor.state;
    return [this.rows.scope, this.#grid.presentColumn, viewOptions.timeNotation, selection, readonly];
  }

  editorUpdated(update: EditorUpdate): void {
    if (update.type === 'feedback') return;
    if (update.type === 'change') this.rows.overlayChanged(update.changes);
    // In a closed pane it waits, and is rendered when it has a height again.
    if (!this.#grid.isShown) return;
    if (update.type === 'selection') this.#grid.showSelection();
    const isStale = this.#dependencies.some((item, index) => item !== this.#rendered[index]);
    if (isStale || update.type === 'change' || this.#export.dialog.isOpen) this.host.requestUpdate();
  }

  updated(): void {
    this.#grid.updated();
  }

  dispose(): void {
    this.#grid.dispose();
  }

  render(): TemplateResult {
    this.rows.refresh();
    this.#rendered = this.#dependencies;
    return html`<div class="layout">
        ${this.#renderFilters()}
        <div class="rows">${this.#grid.render()}${this.#renderEmpty()}</div>
        ${this.#renderSummary()}
      </div>
      ${this.#export.render(this.rows.course)}`;
  }

  #renderFilters(): TemplateResult {
    const { view, rows } = this;
    const { matrix: words, table, panel, handover } = view.phrases;
    const filter = (values: Partial<Pick<UnitRows, 'search' | 'side'>>): void => {
      Object.assign(rows, values);
      this.host.requestUpdate();
    };
    const sideNames = { ...panel.affiliations, none: handover.noSide };
    const sides: Choice<Side | 'all'>[] = [
      ['all', words.allSides],
      ...rows.sides.map((side) => [side, sideNames[side]] as const),
    ];
    const courses = courseChoices(view);
    const hasCells = rows.all.length > 0 && this.columns.length > 0;
    return html`<div class="filters" part="filters">
      <div class="search">
        ${icon(Search)}
        <input
          type="search"
          aria-label=${words.search}
          placeholder=${table.search}
          ${typedBox(view, { text: rows.search, follow: (search) => filter({ search }) })}
        />
      </div>
      ${
        rows.sides.length > 1
          ? select(words.side, sides, rows.side || 'all', (side) =>
              filter({ side: side === 'all' ? '' : side }),
            )
          : nothing
      }
      ${
        courses.length > 1
          ? select(words.course, courses, choiceOfCourse(rows.course), (choice) =>
              switchCourse(view, courseOfChoice(choice)),
            )
          : nothing
      }
      ${iconButton(words.export, icon(Download), {
        enabled: hasCells,
        why: () => (rows.all.length > 0 ? words.noSteps : words.noUnits),
        opensDialog: true,
        run: () => this.#export.dialog.show(),
      })}
    </div>`;
  }

  #renderEmpty(): unknown {
    const { view, rows } = this;
    const { matrix: words } = view.phrases;
    if (this.columns.length === 0) {
      const add = { ...availability(view, 'add-step'), named: true, run: () => view.request('add-step') };
      return html`<div class="empty">
        <p class="note">${words.noSteps}</p>
        ${iconButton(words.addStep, nothing, add)}
      </div>`;
    }
    if (rows.listed.length > 0) return nothing;
    return html`<p class="no-rows note">${rows.all.length > 0 ? words.noMatch : words.noUnits}</p>`;
  }

  #renderSummary(): TemplateResult {
    const { view, rows } = this;
    const { matrix: words } = view.phrases;
    const { refusal, edits } = this.#grid;
    const { readonly } = view.editor.state;
    const isInCourse = rows.course !== undefined;
    const useCommon = (): void => {
      edits.fill(null);
      this.host.renderRoot.querySelector<HTMLElement>('[role=grid]')?.focus();
    };
    return html`<div class="summary" part="summary">
      <p class="error" role="alert">${refusal}</p>
      <p class="note" role="status" ?hidden=${refusal !== undefined}>
        ${words.size(rows.listed.length, this.columns.length)}
      </p>
      ${isInCourse && refusal === undefined ? html`<p class="note key">${words.own}</p>` : nothing}
      ${
        isInCourse && !readonly && edits.hasOwn
          ? html`<button type="button" part="button" @click=${useCommon}>${words.useCommon}</button>`
          : nothing
      }
    </div>`;
  }
}

/** The commands are loaded first, so that a cell shows its new task as its box closes. */
export async function createBody(host: LitElement): Promise<ElementBody> {
  await courseEdits.load();
  return perEditorBody(styles, (view) => new MatrixBody(host, view));
}
