import { html, nothing, type LitElement, type TemplateResult } from 'lit';
import { ref } from 'lit/directives/ref.js';
import { repeat } from 'lit/directives/repeat.js';
import { zoomToGraphics } from '../../editor/commands/view-commands.js';
import { isEditing } from '../../editor/state.js';
import { clamp } from '../../geometry/numbers.js';
import { keyName } from '../binding/shortcuts.js';
import type { View } from '../shared/controls.js';
import { CellEditor, editOf, type Ending } from './cell-editor.js';
import type { Columns } from './columns.js';
import type { Criteria } from './criteria.js';
import { GridCursor, HEADINGS, type Picking } from './grid-cursor.js';
import { cellId, cssNumber, renderHeadings, renderRow } from './grid-rows.js';
import type { Rows } from './rows.js';

/** Rows beyond each end of the window, which a quick scroll reaches before the next render. */
const SPARE_ROWS = 6;

interface Listing {
  readonly rows: Rows;
  readonly columns: Columns;
  readonly criteria: Criteria;
  change(criteria: Partial<Criteria>): void;
}

/** The rows that can be seen, and the pointer and keys on them. The focus rests on the grid, which outlives rows. */
export class Grid {
  readonly cursor: GridCursor;
  #editing: CellEditor | undefined;
  #element: HTMLElement | undefined;
  #window = { top: 0, height: 0, rowHeight: 30 };
  #mustReveal = false;
  readonly #sizes = new ResizeObserver(() => this.#measure());

  constructor(
    private readonly host: LitElement,
    private readonly view: View,
    private readonly listing: Listing,
  ) {
    this.cursor = new GridCursor(view, listing.rows, listing.columns);
  }

  /** Why what was typed cannot be taken. */
  get fault(): string | undefined {
    return this.#editing?.fault;
  }

  render(): TemplateResult {
    const { view, cursor } = this;
    const { rows, columns, criteria } = this.listing;
    const editing = this.#editing;
    if (editing && (rows.indexOf(editing.id) < 0 || !editOf(view, editing.id, editing.column)))
      this.#stopEditing(this.#element?.matches(':focus-within') ?? false);
    const look = {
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
      aria-activedescendant=${cellId(look.cursor.row, look.cursor.column)}
      ${ref(this.#take)}
      @scroll=${() => this.#measure()}
      @keydown=${(event: KeyboardEvent) => this.#key(event)}
      @click=${(event: MouseEvent) => this.#click(event)}
    >
      ${renderHeadings(look, criteria.sort)}
      <div role="rowgroup" ${cssNumber('--_rows', rows.size)}>
        ${repeat(
          this.#shownRows(),
          ([id]) => id,
          ([id, row]) => {
            const graphic = view.editor.state.graphics.get(id);
            return graphic ? renderRow(look, graphic, row) : nothing;
          },
        )}
      </div>
    </div>`;
  }

  updated(): void {
    if (this.#mustReveal) this.#reveal();
    this.#editing?.updated();
  }

  dispose(): void {
    this.#sizes.disconnect();
  }

  /** Brings what was selected elsewhere into view, unless some of it is in view already. */
  showSelection(): void {
    const { selection } = this.view.editor.state;
    const { rows } = this.listing;
    if (this.cursor.isPicking || this.#editing || selection.has(this.cursor.id ?? '')) return;
    const { top, height, rowHeight } = this.#window;
    const seen = rows.ids(Math.ceil(top / rowHeight), Math.floor((top + height) / rowHeight) - 1);
    const id =
      seen.find((other) => selection.has(other)) ?? [...selection].find((other) => rows.indexOf(other) >= 0);
    if (id === undefined) return;
    this.cursor.moveTo(rows.indexOf(id), this.cursor.column);
    this.#moved();
  }

  scrollToTop(): void {
    this.#element?.scrollTo({ top: 0 });
  }

  /** The rows of the cursor and of an edit are there wherever the window is, so that they keep their state. */
  #shownRows(): (readonly [id: string, row: number])[] {
    const { rows } = this.listing;
    const { top, height, rowHeight } = this.#window;
    const count = Math.ceil(height / rowHeight) + 2 * SPARE_ROWS;
    const start = clamp(Math.floor(top / rowHeight) - SPARE_ROWS, 0, rows.size - count);
    const shown = new Map(rows.ids(start, start + count).map((id, index) => [id, start + index]));
    for (const id of [this.cursor.id, this.#editing?.id])
      if (id !== undefined) shown.set(id, rows.indexOf(id));
    return [...shown].sort((a, b) => a[1] - b[1]);
  }

  readonly #take = (element: Element | undefined): void => {
    this.#sizes.disconnect();
    this.#element = element as HTMLElement | undefined;
    if (element) this.#sizes.observe(element);
  };

  #measure(): void {
    const { scrollTop: top = 0, clientHeight: height = 0, firstElementChild } = this.#element ?? {};
    const rowHeight = (firstElementChild as HTMLElement | undefined)?.offsetHeight || this.#window.rowHeight;
    this.#window = { top, height, rowHeight };
    this.host.requestUpdate();
  }

  #moved(): void {
    this.#mustReveal = true;
    this.host.requestUpdate();
  }

  /** `scrollIntoView` would scroll the page around the table too. */
  #reveal(): void {
    const grid = this.#element;
    const cell = grid?.querySelector<HTMLElement>('.cursor');
    // A table in a closed pane catches up when it is opened.
    if (!grid?.clientHeight || !cell) return;
    this.#mustReveal = false;
    const { row, column } = this.cursor;
    const { offsetHeight: rowHeight } = cell.parentElement!;
    const first = cell.parentElement!.firstElementChild as HTMLElement;
    const covered = getComputedStyle(first).position === 'sticky' ? first.offsetWidth : 0;
    const left = column === 0 ? 0 : cell.offsetLeft - covered;
    const right = cell.offsetLeft + cell.offsetWidth - grid.clientWidth;
    grid.scrollLeft = Math.min(left, Math.max(right, grid.scrollLeft));
    if (row === HEADINGS) return;
    grid.scrollTop = Math.min(
      row * rowHeight,
      Math.max((row + 2) * rowHeight - grid.clientHeight, grid.scrollTop),
    );
  }

  /** Among the selected rows alone, selecting one would make the others vanish. */
  get #usualPicking(): Picking {
    return this.listing.criteria.scope === 'selected' ? 'none' : 'replace';
  }

  #click(event: MouseEvent): void {
    const target = event.target as Element;
    const [, row, column] = target.closest('.cell')?.id.split('-').map(Number) ?? [];
    if (row === undefined || column === undefined || target.closest('.editor')) return;
    // A finger has no double click, so it taps the cell that it is on.
    const isAgain = row - 1 === this.cursor.row && column === this.cursor.column;
    const isSecond =
      (event as PointerEvent).pointerType === 'touch' ? isAgain : isAgain && event.detail === 2;
    const picking = event.shiftKey
      ? 'extend'
      : event.ctrlKey || event.metaKey
        ? 'toggle'
        : this.#usualPicking;
    this.cursor.moveTo(row - 1, column, picking);
    this.#moved();
    if (row - 1 === HEADINGS || (isSecond && picking === this.#usualPicking)) this.#activate();
  }

  #key(event: KeyboardEvent): void {
    const key = keyName(event);
    const { height, rowHeight } = this.#window;
    const isTyped =
      [...event.key].length === 1 && (event.getModifierState('AltGraph') || !key.startsWith('Mod+'));
    const isTaken =
      key === 'Enter' || key === 'F2' || (key === ' ' && this.cursor.row === HEADINGS)
        ? this.#activate()
        : this.cursor.key(event, Math.max(1, Math.floor(height / rowHeight) - 1), this.#usualPicking) ||
          (isTyped && isEditing(this.view.editor.state) && this.#startEditing(event.key)) ||
          (key === 'Backspace' && isEditing(this.view.editor.state) && this.#startEditing(''));
    if (!isTaken) return;
    event.preventDefault();
    this.#moved();
  }

  /** Sorts by a heading, shows a graphic on the map from its name, or edits any other cell. */
  #activate(): true {
    const { columns, criteria } = this.listing;
    const { id, column } = this.cursor;
    const { cameras, state } = this.view.editor;
    const graphic = id === undefined ? undefined : state.graphics.get(id);
    if (!graphic) {
      const { id: name } = columns.all[column]!;
      const { descending } = criteria.sort?.column === name ? criteria.sort : { descending: undefined };
      this.listing.change({
        sort: descending ? undefined : { column: name, descending: descending === false },
      });
    } else if (column === 0) zoomToGraphics(cameras[0], [graphic]);
    else this.#startEditing(undefined);
    return true;
  }

  #startEditing(typed: string | undefined): boolean {
    const { view, host } = this;
    const { id } = this.cursor;
    const column = this.listing.columns.all[this.cursor.column]!;
    if (id === undefined || !editOf(view, id, column)) return false;
    // Nothing changes a graphic in Navigate, and asking to edit a cell is asking to leave it.
    if (!isEditing(view.editor.state)) view.request('set-tool', { tool: 'edit' });
    const editing: CellEditor = new CellEditor(view, id, column, typed, {
      changed: () => host.requestUpdate(),
      ended: (how) => editing === this.#editing && this.#ended(how),
    });
    this.#editing = editing;
    return true;
  }

  #ended(how: Ending): void {
    this.#stopEditing(how !== 'left');
    if (how === 'left') return this.host.requestUpdate();
    this.cursor.moveTo(this.cursor.row, this.cursor.column + how.step);
    this.#moved();
  }

  #stopEditing(keepFocus: boolean): void {
    this.#editing = undefined;
    if (keepFocus) this.#element?.focus({ preventScroll: true });
  }
}
