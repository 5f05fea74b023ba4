import { html, nothing, type LitElement, type TemplateResult } from 'lit';
import { ref } from 'lit/directives/ref.js';
import { repeat } from 'lit/directives/repeat.js';
import type { MatrixColumn } from '../../features/time/courses/matrix.js';
import { editRefusal, isSelectable } from '../../shown/editability.js';
import { keyName } from '../binding/shortcuts.js';
import { localizedMessage } from '../phrases/phrases.js';
import { afterBlur, type View } from '../shared/controls.js';
import { cssNumber, RowViewport } from '../shared/row-viewport.js';
import { CellEditor, type EditEnd } from '../table/cell-editor.js';
import { CellRange, HEAD, type Cell } from './cell-range.js';
import { taskOf } from './cells.js';
import { cellAt, cellId, renderHeadings, renderRow, type MatrixContext } from './matrix-rows.js';
import { TaskEdits, type MatrixModel } from './task-edits.js';

const CLIPBOARD_KEYS: Readonly<Record<string, 'copy' | 'cut' | 'paste'>> = {
  'Mod+C': 'copy',
  'Mod+X': 'cut',
  'Mod+V': 'paste',
};

const MOVES_AFTER_EDIT: Partial<Record<EditEnd, readonly [rows: number, columns: number]>> = {
  left: [0, -1],
  right: [0, 1],
  above: [-1, 0],
  below: [1, 0],
  next: [1, 0],
};

/** Renders the rows in sight and handles input. The grid itself holds the focus, because rows come and go on scrolling. */
export class MatrixGrid {
  readonly edits: TaskEdits;
  /** Why the last key changed nothing. */
  refusal: string | undefined;
  readonly #range: CellRange;
  readonly #viewport: RowViewport;
  #editing: { box: CellEditor<MatrixColumn>; course: string | undefined } | undefined;
  #scrollsTo: 'cursor' | 'corner' | undefined;
  /** Whether the last press was on the cell that had the cursor already. */
  #pressedCursor = false;

  constructor(
    private readonly host: LitElement,
    private readonly view: View,
    private readonly model: MatrixModel,
  ) {
    this.#range = new CellRange(model.rows, () => model.columns.length);
    this.#viewport = new RowViewport(host);
    this.edits = new TaskEdits(view, model, this.#range);
  }

  /** It has no height in a closed pane. */
  get isShown(): boolean {
    return this.#viewport.height > 0;
  }

  /** The index of the column that the time shown lies in, or -1. */
  get presentColumn(): number {
    const { present, viewOptions } = this.view.editor.state;
    if (viewOptions.time === undefined) return -1;
    return this.model.columns.findIndex(
      ({ since, moment }) => since < present.moment && present.moment <= moment,
    );
  }

  render(): TemplateResult {
    const { view } = this;
    const { rows, columns } = this.model;
    if (this.#editing && !this.#canGoOnEditing)
      this.#stopEditing(this.#viewport.element!.matches(':focus-within'));
    const box = this.#editing?.box;
    const { cursor, block } = this.#range;
    const context: MatrixContext = {
      view,
      columns,
      cursor,
      block,
      presentColumn: this.presentColumn,
      editorIn: (id, { stepIds }) =>
        box?.id === id && stepIds.includes(box.column.stepIds[0]!) ? box.render({ value: '' }) : nothing,
    };
    const sideAt = (row: number) => rows.listed[row]?.side;
    return html`<div
      role="grid"
      part="grid"
      tabindex="0"
      aria-label=${view.phrases.workbench.names.matrix}
      aria-multiselectable="true"
      aria-rowcount=${rows.listed.length + 1}
      aria-activedescendant=${cellId(cursor)}
      ${ref(this.#viewport.attach)}
      ${cssNumber('--_columns', columns.length)}
      @scroll=${this.#viewport.measure}
      @keydown=${(event: KeyboardEvent) => this.#keyPressed(event)}
      @mousedown=${(event: MouseEvent) => this.#pressed(event)}
      @mouseover=${(event: MouseEvent) => this.#draggedOver(event)}
      @click=${(event: MouseEvent) => this.#clicked(event)}
      @blur=${afterBlur(() => this.#refuse(undefined))}
    >
      ${renderHeadings(context)}
      <div role="rowgroup" ${cssNumber('--_rows', rows.listed.length)}>
        ${repeat(
          this.#shownRows(),
          (row) => rows.listed[row]!.unit.id,
          (row) => renderRow(context, rows.listed[row]!, row, row > 0 && sideAt(row) !== sideAt(row - 1)),
        )}
      </div>
    </div>`;
  }

  updated(): void {
    if (this.#scrollsTo) this.#scrollTo(this.#range[this.#scrollsTo]);
    this.#editing?.box.updated();
  }

  dispose(): void {
    this.#editing?.box.abandon();
    this.#viewport.attach(undefined);
  }

  /** Brings a unit that was selected elsewhere into view. */
  showSelection(): void {
    const { selection } = this.view.editor.state;
    const { rows } = this.model;
    const { row, column } = this.#range.cursor;
    const [first] = selection;
    if (this.#editing || selection.has(rows.listed[row]?.unit.id ?? '') || rows.indexOf(first) < 0) return;
    this.#moveTo({ row: rows.indexOf(first), column });
  }

  /** Text that was typed for one course, unit and step must not go to another. */
  get #canGoOnEditing(): boolean {
    const { box, course } = this.#editing!;
    const { rows, columns } = this.model;
    const unit = rows.listed[rows.indexOf(box.id)]?.unit;
    return (
      course === rows.course &&
      unit !== undefined &&
      !editRefusal(this.view.editor.state, unit) &&
      columns.some(({ stepIds }) => stepIds.includes(box.column.stepIds[0]!))
    );
  }

  /** The rows of the two corners and of an edit are rendered even when out of view, so that they keep their state. */
  #shownRows(): number[] {
    const { rows } = this.model;
    const { cursor, corner } = this.#range;
    const [start, end] = this.#viewport.rowsToRender(rows.listed.length);
    const inSight = Array.from({ length: end - start }, (_, index) => start + index);
    return [...new Set([...inSight, cursor.row, corner.row, rows.indexOf(this.#editing?.box.id)])]
      .filter((row) => rows.listed[row])
      .sort((a, b) => a - b);
  }

  #moveTo(cell: Cell): void {
    this.#range.moveTo(cell);
    this.#scrollsTo = 'cursor';
    this.host.requestUpdate();
  }

  /** `scrollIntoView` would scroll the page around the matrix too. */
  #scrollTo(at: Cell): void {
    const grid = this.#viewport.element;
    const cell = grid?.querySelector<HTMLElement>(`#${cellId(at)}`);
    if (!grid?.clientHeight || !cell) return;
    this.#scrollsTo = undefined;
    const { offsetHeight: height, firstElementChild: name } = cell.parentElement!;
    const left = at.column === HEAD ? 0 : cell.offsetLeft - (name as HTMLElement).offsetWidth;
    const right = cell.offsetLeft + cell.offsetWidth - grid.clientWidth;
    grid.scrollLeft = Math.min(left, Math.max(right, grid.scrollLeft));
    if (at.row === HEAD) return;
    const bottom = (grid.firstElementChild as HTMLElement).offsetHeight + (at.row + 1) * height;
    grid.scrollTop = Math.min(at.row * height, Math.max(bottom - grid.clientHeight, grid.scrollTop));
  }

  #pressed({ target, shiftKey, button }: MouseEvent): void {
    const cell = cellAt(target as Element);
    if (!cell || button !== 0 || (target as Element).closest('.editor')) return;
    this.#pressedCursor =
      cellId(cell) === cellId(this.#range.cursor) && this.#viewport.element!.matches(':focus');
    this.#refuse(undefined);
    if (shiftKey) this.#range.extendTo(cell);
    else this.#range.moveTo(cell);
    this.host.requestUpdate();
  }

  #draggedOver({ target, buttons }: MouseEvent): void {
    const cell = cellAt(target as Element);
    if (!cell || buttons !== 1 || this.#editing || !this.#viewport.element!.matches(':active')) return;
    this.#range.extendTo(cell);
    this.host.requestUpdate();
  }

  #clicked(event: MouseEvent): void {
    const cell = cellAt(event.target as Element);
    if (!cell || event.shiftKey || (event.target as Element).closest('.editor')) return;
    // Touch has no double click, so a tap on the cursor's cell counts as one.
    const isSecond =
      this.#pressedCursor && (event.detail === 2 || (event as PointerEvent).pointerType === 'touch');
    if (cell.row === HEAD || cell.column === HEAD || isSecond) this.#activate();
  }

  #keyPressed(event: KeyboardEvent): void {
    if (event.target !== this.#viewport.element || event.defaultPrevented) return;
    const key = keyName(event);
    const { height, rowHeight } = this.#viewport;
    const { row, column } = this.#range.cursor;
    const isTyped =
      [...event.key].length === 1 && (event.getModifierState('AltGraph') || !key.startsWith('Mod+'));
    this.#refuse(undefined);
    if (CLIPBOARD_KEYS[key]) return this.#useClipboard(event, CLIPBOARD_KEYS[key]);
    if (key === 'Enter' || key === 'F2' || (key === ' ' && (row === HEAD || column === HEAD)))
      this.#activate();
    else if (key === 'Delete' || key === 'Backspace') this.#whenEditable(() => this.edits.fill(''));
    else if (key === 'Mod+A') {
      this.#range.moveTo({ row: 0, column: 0 });
      this.#range.extendTo({ row: Infinity, column: Infinity });
    } else if (this.#range.handleKey(event, Math.max(1, Math.floor(height / rowHeight) - 1)))
      this.#scrollsTo = 'corner';
    else if (isTyped) this.#startEditing(event.key);
    else return;
    event.preventDefault();
    this.host.requestUpdate();
  }

  /** The browser hands over the clipboard only in the event that follows the key. The key is kept from the map's commands. */
  #useClipboard(key: KeyboardEvent, type: 'copy' | 'cut' | 'paste'): void {
    const page = this.host.ownerDocument;
    const use = (event: ClipboardEvent): void => {
      const data = event.clipboardData!;
      event.preventDefault();
      if (type !== 'paste') data.setData('text/plain', this.edits.copied);
      if (type === 'cut') this.#whenEditable(() => this.edits.fill(''));
      // A copied picture has no text, and must not clear the cells.
      else if (type === 'paste' && data.types.includes('text/plain'))
        this.#whenEditable(() => this.#refuse(this.edits.paste(data.getData('text/plain'))));
      this.host.requestUpdate();
    };
    key.stopPropagation();
    page.addEventListener(type, use, { once: true });
    setTimeout(() => page.removeEventListener(type, use));
  }

  #refuse(reason: string | undefined): void {
    if (reason !== this.refusal) this.host.requestUpdate();
    this.refusal = reason;
  }

  #whenEditable(edit: (id: string, column: MatrixColumn) => void): void {
    const { editor, phrases } = this.view;
    const { cursor } = this.#range;
    const [unit, column] = [this.model.rows.listed[cursor.row]?.unit, this.model.columns[cursor.column]];
    if (!unit || !column) return this.#refuse(phrases.table.notEditable);
    if (this.model.rows.course !== editor.state.viewOptions.course)
      return this.#refuse(phrases.courses.missing);
    const refusal = editRefusal(editor.state, unit);
    if (refusal) this.#refuse(localizedMessage(phrases, refusal));
    else edit(unit.id, column);
  }

  /** Goes to the step of a heading, selects the unit of a name, or edits a task. */
  #activate(): void {
    const { editor, request, phrases } = this.view;
    const { cursor } = this.#range;
    const [unit, column] = [this.model.rows.listed[cursor.row]?.unit, this.model.columns[cursor.column]];
    if (unit && column) return this.#startEditing(undefined);
    if (!unit) {
      // Steps that share a column are gone to in turn.
      const ids = column?.stepIds ?? [];
      return request('go-to-step', {
        id: ids[ids.indexOf(editor.state.viewOptions.step ?? '') + 1] ?? ids[0] ?? null,
      });
    }
    if (!editor.state.visible.graphics.get(unit.id)) this.#refuse(phrases.matrix.notThere);
    else if (isSelectable(editor.state, unit)) request('select', { ids: [unit.id] });
    else this.#refuse(localizedMessage(phrases, editRefusal(editor.state, unit)));
  }

  #startEditing(typed: string | undefined): void {
    const { view, host } = this;
    this.#whenEditable((id, column) => {
      const { course } = this.model.rows;
      const box: CellEditor<MatrixColumn> = new CellEditor(view, id, [id], column, typed, {
        read: () => taskOf(view.editor.state, id, column).text,
        write: (task) =>
          view.request('set-task', { ids: [id], step: column.stepIds[0], task, course: course ?? null }),
        changed: () => host.requestUpdate(),
        ended: (how) => box === this.#editing?.box && this.#editEnded(how),
      });
      this.#editing = { box, course };
      this.#moveTo(this.#range.cursor);
    });
  }

  #editEnded(how: EditEnd): void {
    this.#stopEditing(how !== 'blur');
    if (how === 'blur') return this.host.requestUpdate();
    const [{ row, column }, [down, right]] = [this.#range.cursor, MOVES_AFTER_EDIT[how] ?? [0, 0]];
    this.#moveTo({ row: Math.max(0, row + down), column: Math.max(0, column + right) });
  }

  #stopEditing(keepFocus: boolean): void {
    this.#editing?.box.abandon();
    this.#editing = undefined;
    if (keepFocus) this.#viewport.element?.focus({ preventScroll: true });
  }
}
