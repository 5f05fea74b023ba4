import { html, nothing, type LitElement, type TemplateResult } from 'lit';
import { ref } from 'lit/directives/ref.js';
import { repeat } from 'lit/directives/repeat.js';
import { zoomToGraphics } from '../../editor/commands/view-commands.js';
import { isEditing } from '../../editor/state.js';
import { clamp } from '../../geometry/numbers.js';
import { keyName } from '../binding/shortcuts.js';
import type { View } from '../shared/controls.js';
import { CellEditor, editOf, type EditEnd } from './cell-editor.js';
import type { Columns } from './columns.js';
import type { Criteria } from './criteria.js';
import { GridCursor, HEADER_ROW, type SelectionMode } from './grid-cursor.js';
import { cellId, cssNumber, renderHeadings, renderRow } from './grid-rows.js';
import type { Rows } from './rows.js';

/** Extra rows rendered beyond each end of the viewport, so that a quick scroll shows no gap. */
const OVERSCAN_ROWS = 6;

interface TableModel {
  readonly rows: Rows;
  readonly columns: Columns;
  readonly criteria: Criteria;
  change(criteria: Partial<Criteria>): void;
}

/**
 * Renders the visible rows and handles input. The grid itself holds the focus, because rows come and go on
 * scrolling.
 */
export class Grid {
  readonly cursor: GridCursor;
  #editing: CellEditor | undefined;
  #element: HTMLElement | undefined;
  #viewport = { top: 0, height: 0, rowHeight: 30 };
  #mustScrollToCursor = false;
  readonly #resizeObserver = new ResizeObserver(() => this.#measure());

  constructor(
    private readonly host: LitElement,
    private readonly view: View,
    private readonly model: TableModel,
  ) {
    this.cursor = new GridCursor(view, model.rows, model.columns);
  }

  /** Why the value typed in the cell editor was rejected. */
  get editError(): string | undefined {
    return this.#editing?.error;
  }

  render(): TemplateResult {
    const { view, cursor } = this;
    const { rows, columns, criteria } = this.model;
    const editing = this.#editing;
    if (editing && (rows.indexOf(editing.id) < 0 || !editOf(view, editing.id, editing.column)))
      this.#stopEditing(this.#element?.matches(':focus-within') ?? false);
    const context = {
      view,
      columns: columns.all,
      cursor: { row: cursor.row, column: cursor.column },
      editing: this.#editing,
    };
    return html`<div
      role="grid"
      part="grid"
      tabindex="0"
      aria-label=${view.phrases.table.name}
      aria-multiselectable="true"
      aria-rowcount=${rows.size + 1}
      aria-busy=${rows.isBusy}
      aria-activedescendant=${cellId(context.cursor.row, context.cursor.column)}
      ${ref(this.#setElement)}
      @scroll=${() => this.#measure()}
      @keydown=${(event: KeyboardEvent) => this.#keyPressed(event)}
      @click=${(event: MouseEvent) => this.#clicked(event)}
    >
      ${renderHeadings(context, criteria.sort)}
      <div role="rowgroup" ${cssNumber('--_rows', rows.size)}>
        ${repeat(
          this.#shownRows(),
          ([id]) => id,
          ([id, row]) => {
            const graphic = view.editor.state.graphics.get(id);
            return graphic ? renderRow(context, graphic, row) : nothing;
          },
        )}
      </div>
    </div>`;
  }

  updated(): void {
    if (this.#mustScrollToCursor) this.#scrollToCursor();
    this.#editing?.updated();
  }

  dispose(): void {
    this.#resizeObserver.disconnect();
  }

  /** Brings what was selected elsewhere into view, unless some of it is in view already. */
  showSelection(): void {
    const { selection } = this.view.editor.state;
    const { rows } = this.model;
    if (this.cursor.isSelecting || this.#editing || selection.has(this.cursor.id ?? '')) return;
    const { top, height, rowHeight } = this.#viewport;
    const seen = rows.ids(Math.ceil(top / rowHeight), Math.floor((top + height) / rowHeight) - 1);
    const id =
      seen.find((other) => selection.has(other)) ?? [...selection].find((other) => rows.indexOf(other) >= 0);
    if (id === undefined) return;
    this.cursor.moveTo(rows.indexOf(id), this.cursor.column);
    this.#cursorMoved();
  }

  scrollToTop(): void {
    this.#element?.scrollTo({ top: 0 });
  }

  /**
   * The cursor's row and the row being edited are rendered even when scrolled out of view, so that they keep
   * their state.
   */
  #shownRows(): (readonly [id: string, row: number])[] {
    const { rows } = this.model;
    const { top, height, rowHeight } = this.#viewport;
    const count = Math.ceil(height / rowHeight) + 2 * OVERSCAN_ROWS;
    const start = clamp(Math.floor(top / rowHeight) - OVERSCAN_ROWS, 0, rows.size - count);
    const shown = new Map(rows.ids(start, start + count).map((id, index) => [id, start + index]));
    for (const id of [this.cursor.id, this.#editing?.id])
      if (id !== undefined) shown.set(id, rows.indexOf(id));
    return [...shown].sort((a, b) => a[1] - b[1]);
  }

  readonly #setElement = (element: Element | undefined): void => {
    this.#resizeObserver.disconnect();
    this.#element = element as HTMLElement | undefined;
    if (element) this.#resizeObserver.observe(element);
  };

  #measure(): void {
    const { scrollTop: top = 0, clientHeight: height = 0, firstElementChild } = this.#element ?? {};
    const rowHeight =
      (firstElementChild as HTMLElement | undefined)?.offsetHeight || this.#viewport.rowHeight;
    this.#viewport = { top, height, rowHeight };
    this.host.requestUpdate();
  }

  #cursorMoved(): void {
    this.#mustScrollToCursor = true;
    this.host.requestUpdate();
  }

  /** `scrollIntoView` would scroll the page around the table too. */
  #scrollToCursor(): void {
    const grid = this.#element;
    const cell = grid?.querySelector<HTMLElement>('.cursor');
    // A table in a closed pane catches up when it is opened.
    if (!grid?.clientHeight || !cell) return;
    this.#mustScrollToCursor = false;
    const { row, column } = this.cursor;
    const { offsetHeight: rowHeight } = cell.parentElement!;
    const first = cell.parentElement!.firstElementChild as HTMLElement;
    const covered = getComputedStyle(first).position === 'sticky' ? first.offsetWidth : 0;
    const left = column === 0 ? 0 : cell.offsetLeft - covered;
    const right = cell.offsetLeft + cell.offsetWidth - grid.clientWidth;
    grid.scrollLeft = Math.min(left, Math.max(right, grid.scrollLeft));
    if (row === HEADER_ROW) return;
    grid.scrollTop = Math.min(
      row * rowHeight,
      Math.max((row + 2) * rowHeight - grid.clientHeight, grid.scrollTop),
    );
  }

  /** When only selected rows are listed, moving does not select, because that would remove the other rows. */
  get #defaultSelectionMode(): SelectionMode {
    return this.model.criteria.scope === 'selected' ? 'none' : 'replace';
  }

  #clicked(event: MouseEvent): void {
    const target = event.target as Element;
    const [, row, column] = target.closest('.cell')?.id.split('-').map(Number) ?? [];
    if (row === undefined || column === undefined || target.closest('.editor')) return;
    // Touch has no double click, so a tap on the cursor's cell counts as one.
    const isAtCursor = row - 1 === this.cursor.row && column === this.cursor.column;
    const isDoubleClick =
      (event as PointerEvent).pointerType === 'touch' ? isAtCursor : isAtCursor && event.detail === 2;
    const mode = event.shiftKey
      ? 'extend'
      : event.ctrlKey || event.metaKey
        ? 'toggle'
        : this.#defaultSelectionMode;
    this.cursor.moveTo(row - 1, column, mode);
    this.#cursorMoved();
    if (row - 1 === HEADER_ROW || (isDoubleClick && mode === this.#defaultSelectionMode)) this.#activate();
  }

  #keyPressed(event: KeyboardEvent): void {
    const key = keyName(event);
    const { height, rowHeight } = this.#viewport;
    const isTyped =
      [...event.key].length === 1 && (event.getModifierState('AltGraph') || !key.startsWith('Mod+'));
    const isHandled =
      key === 'Enter' || key === 'F2' || (key === ' ' && this.cursor.row === HEADER_ROW)
        ? this.#activate()
        : this.cursor.handleKey(
            event,
            Math.max(1, Math.floor(height / rowHeight) - 1),
            this.#defaultSelectionMode,
          ) ||
          (isTyped && isEditing(this.view.editor.state) && this.#startEditing(event.key)) ||
          (key === 'Backspace' && isEditing(this.view.editor.state) && this.#startEditing(''));
    if (!isHandled) return;
    event.preventDefault();
    this.#cursorMoved();
  }

  /** Sorts by a heading, shows a graphic on the map from its name, or edits any other cell. */
  #activate(): true {
    const { columns, criteria } = this.model;
    const { id, column } = this.cursor;
    const { cameras, state } = this.view.editor;
    const graphic = id === undefined ? undefined : state.graphics.get(id);
    if (!graphic) {
      const { id: name } = columns.all[column]!;
      const { descending } = criteria.sort?.column === name ? criteria.sort : { descending: undefined };
      this.model.change({
        sort: descending ? undefined : { column: name, descending: descending === false },
      });
    } else if (column === 0) zoomToGraphics(cameras[0], [graphic]);
    else this.#startEditing(undefined);
    return true;
  }

  #startEditing(typed: string | undefined): boolean {
    const { view, host } = this;
    const { id } = this.cursor;
    const column = this.model.columns.all[this.cursor.column]!;
    if (id === undefined || !editOf(view, id, column)) return false;
    // The Navigate tool allows no edits, so editing a cell switches to the Edit tool.
    if (!isEditing(view.editor.state)) view.request('set-tool', { tool: 'edit' });
    const editing: CellEditor = new CellEditor(view, id, column, typed, {
      changed: () => host.requestUpdate(),
      ended: (how) => editing === this.#editing && this.#editEnded(how),
    });
    this.#editing = editing;
    return true;
  }

  #editEnded(how: EditEnd): void {
    this.#stopEditing(how !== 'blur');
    if (how === 'blur') return this.host.requestUpdate();
    this.cursor.moveTo(this.cursor.row, this.cursor.column + how.step);
    this.#cursorMoved();
  }

  #stopEditing(keepFocus: boolean): void {
    this.#editing = undefined;
    if (keepFocus) this.#element?.focus({ preventScroll: true });
  }
}
