import { html, nothing, type LitElement, type TemplateResult } from 'lit';
import { ref } from 'lit/directives/ref.js';
import { repeat } from 'lit/directives/repeat.js';
import { zoomToGraphics } from '../../editor/commands/view-commands.js';
import { keyName, type Request } from '../binding/shortcuts.js';
import { pasteAfterKey } from '../binding/system-clipboard.js';
import { afterBlur, type View } from '../shared/controls.js';
import { cssNumber, RowViewport } from '../shared/row-viewport.js';
import { CellEditor, type EditEnd } from './cell-editor.js';
import { allowEdits, editOf, writeCells } from './cell-values.js';
import type { Column, Columns } from './columns.js';
import type { Criteria } from './criteria.js';
import { GridCursor, HEADER_ROW, type SelectionMode } from './grid-cursor.js';
import { cellId, renderHeadings, renderRow } from './grid-rows.js';
import type { Rows } from './rows.js';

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
  #editing: CellEditor<Column> | undefined;
  /** Why the last key changed nothing. */
  #refusal: string | undefined;
  readonly #viewport: RowViewport;
  #mustScrollToCursor = false;

  constructor(
    private readonly host: LitElement,
    private readonly view: View,
    private readonly model: TableModel,
  ) {
    this.cursor = new GridCursor(view, model.rows, model.columns);
    this.#viewport = new RowViewport(host);
  }

  /** Why the value typed in the cell editor was rejected, or why the cell could not be edited. */
  get editError(): string | undefined {
    return this.#editing?.error ?? this.#refusal;
  }

  /** How many rows the open edit will change. */
  get editedRows(): number | undefined {
    return this.#editing?.ids.length;
  }

  render(): TemplateResult {
    const { view, cursor } = this;
    const { rows, columns, criteria } = this.model;
    const editing = this.#editing;
    if (editing && (rows.indexOf(editing.id) < 0 || !editOf(view, editing.id, editing.column)))
      this.#stopEditing(this.#viewport.element?.matches(':focus-within') ?? false);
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
      ${ref(this.#viewport.attach)}
      @scroll=${this.#viewport.measure}
      @keydown=${(event: KeyboardEvent) => this.#keyPressed(event)}
      @click=${(event: MouseEvent) => this.#clicked(event)}
      @blur=${afterBlur(() => this.#refuse(undefined))}
    >
      ${renderHeadings(context, criteria.sort)}
      <div role="rowgroup" ${cssNumber('--_rows', rows.size)}>
        ${repeat(
          this.#shownRows(),
          ([id]) => id,
          ([id, row]) => {
            const graphic = view.editor.state.present.graphics.get(id);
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
    this.#editing?.abandon();
    this.#viewport.attach(undefined);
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
    this.#viewport.element?.scrollTo({ top: 0 });
  }

  /**
   * The cursor's row and the row being edited are rendered even when scrolled out of view, so that they keep
   * their state.
   */
  #shownRows(): (readonly [id: string, row: number])[] {
    const { rows } = this.model;
    const [start, end] = this.#viewport.rowsToRender(rows.size);
    const shown = new Map(rows.ids(start, end).map((id, index) => [id, start + index]));
    for (const id of [this.cursor.id, this.#editing?.id])
      if (id !== undefined) shown.set(id, rows.indexOf(id));
    return [...shown].sort((a, b) => a[1] - b[1]);
  }

  #cursorMoved(): void {
    this.#mustScrollToCursor = true;
    this.host.requestUpdate();
  }

  /** `scrollIntoView` would scroll the page around the table too. */
  #scrollToCursor(): void {
    const grid = this.#viewport.element;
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
    this.#refuse(undefined);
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
    // A key in the cell editor is the editor's, and Space over the map is the map's.
    if (event.target !== this.#viewport.element || event.defaultPrevented) return;
    const key = keyName(event);
    const { height, rowHeight } = this.#viewport;
    const isTyped =
      [...event.key].length === 1 && (event.getModifierState('AltGraph') || !key.startsWith('Mod+'));
    const pageRows = Math.max(1, Math.floor(height / rowHeight) - 1);
    this.#refuse(undefined);
    if (key === 'Mod+V' && this.cursor.column > 0) return this.#paste(event);
    if (key === 'Enter' || key === 'F2' || (key === ' ' && this.cursor.row === HEADER_ROW)) this.#activate();
    else if (key === 'Delete' || key === 'Backspace') this.#erase(key);
    else if (!this.cursor.handleKey(event, pageRows, this.#defaultSelectionMode)) {
      if (!isTyped) return;
      this.#startEditing(event.key);
      // A list has the focus by the time that the browser types the letter, and finds its choice by it.
      const editing = this.#editing;
      if (editing && editOf(this.view, editing.id, editing.column)?.choices) {
        event.stopPropagation();
        return this.#cursorMoved();
      }
    }
    event.preventDefault();
    this.#cursorMoved();
  }

  /** One value from elsewhere is pasted as if it were typed. Graphics and rows are pasted as on the map. */
  #paste(event: KeyboardEvent): void {
    const { editor, request } = this.view;
    event.stopPropagation();
    const paste: Request = (command, args) => {
      const value = command === 'paste' && (args as { text: string } | undefined)?.text.trim();
      if (!value || /[\t\n]|^[{<]/.test(value)) return request(command, args);
      this.#startEditing(value);
      this.#cursorMoved();
    };
    pasteAfterKey(editor, paste, 'paste', this.host.ownerDocument);
  }

  #refuse(reason: string | undefined): void {
    if (reason !== this.#refusal) this.host.requestUpdate();
    this.#refusal = reason;
  }

  /** Clears the cells that an edit would change. A name stands for its graphic, so there Delete deletes. */
  #erase(key: string): void {
    const { view } = this;
    if (
      key === 'Delete' &&
      this.cursor.column === 0 &&
      view.editor.state.selection.has(this.cursor.id ?? '')
    ) {
      allowEdits(view);
      return view.request('delete');
    }
    const cells = this.#cellsToEdit();
    if (!cells) return;
    const { ids, column } = cells;
    const isRequired = ids.some((id) => {
      const edit = editOf(view, id, column);
      return edit?.isRequired ?? edit?.choices !== undefined;
    });
    if (isRequired) this.#refuse(view.phrases.table.required);
    else writeCells(view, ids, column, '');
  }

  /** The cursor's cell, and those of the other selected rows in its column. Says why if it cannot be edited. */
  #cellsToEdit(): { id: string; ids: string[]; column: Column } | undefined {
    const { view } = this;
    const { rows, columns, criteria } = this.model;
    const { selection } = view.editor.state;
    const { id } = this.cursor;
    const column = columns.all[this.cursor.column]!;
    if (id === undefined) return undefined;
    if (!editOf(view, id, column)) return void this.#refuse(view.phrases.table.notEditable);
    // Where only selected rows are listed, there would otherwise be no way to edit one alone.
    const isAlone = !selection.has(id) || column.editsOneRow === true || criteria.scope === 'selected';
    const ids = isAlone
      ? [id]
      : [...selection].filter((other) => rows.indexOf(other) >= 0 && editOf(view, other, column));
    return { id, ids, column };
  }

  /** Sorts by a heading, shows a graphic on the map from its name, or edits any other cell. */
  #activate(): void {
    const { columns, criteria } = this.model;
    const { id, column } = this.cursor;
    const { cameras, state } = this.view.editor;
    const graphic = id === undefined ? undefined : state.present.graphics.get(id);
    if (!graphic) {
      const { id: name } = columns.all[column]!;
      const { descending } = criteria.sort?.column === name ? criteria.sort : { descending: undefined };
      this.model.change({
        sort: descending ? undefined : { column: name, descending: descending === false },
      });
    } else if (column === 0) zoomToGraphics(cameras[0], [graphic]);
    else this.#startEditing(undefined);
  }

  #startEditing(typed: string | undefined): void {
    const { view, host } = this;
    const cells = this.#cellsToEdit();
    if (!cells) return;
    allowEdits(view);
    this.#editing?.abandon();
    // Noted now, since the new value may sort or filter its row away from these.
    const { row } = this.cursor;
    const [above, below] = [row - 1, row + 1].map((at) =>
      at < 0 ? undefined : this.model.rows.ids(at, at + 1)[0],
    );
    const editing: CellEditor<Column> = new CellEditor(view, cells.id, cells.ids, cells.column, typed, {
      read: () => editOf(view, cells.id, cells.column)?.value ?? '',
      write: (value) => writeCells(view, cells.ids, cells.column, value),
      changed: () => host.requestUpdate(),
      ended: (how) => editing === this.#editing && this.#editEnded(how, above, below),
    });
    this.#editing = editing;
  }

  #editEnded(how: EditEnd, above: string | undefined, below: string | undefined): void {
    this.#stopEditing(how !== 'blur');
    if (how === 'blur') return this.host.requestUpdate();
    const { cursor } = this;
    const mode = this.#defaultSelectionMode;
    // Enter keeps several rows selected, for their next column.
    const goesDown =
      how === 'below' || (how === 'next' && (mode === 'none' || this.view.editor.state.selection.size < 2));
    const row = this.model.rows.indexOf(goesDown ? below : how === 'above' ? above : undefined);
    if (row >= 0) cursor.moveTo(row, cursor.column, mode);
    else cursor.moveTo(cursor.row, cursor.column + (how === 'right' ? 1 : how === 'left' ? -1 : 0));
    this.#cursorMoved();
  }

  #stopEditing(keepFocus: boolean): void {
    this.#editing?.abandon();
    this.#editing = undefined;
    if (keepFocus) this.#viewport.element?.focus({ preventScroll: true });
  }
}
