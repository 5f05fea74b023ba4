import { isSelectable } from '../../shown/editability.js';
import { clamp } from '../../geometry/numbers.js';
import { keyName } from '../binding/shortcuts.js';
import type { View } from '../shared/controls.js';
import type { Columns } from './columns.js';
import type { Rows } from './rows.js';

/** What a move does to the selection. */
export type SelectionMode = 'replace' | 'extend' | 'toggle' | 'none';

export const HEADER_ROW = -1;

/** The cell that keys act on. It stays with its graphic when the rows are sorted or filtered. */
export class GridCursor {
  /** True while the table itself is changing the selection, so that it can ignore the resulting update. */
  isSelecting = false;
  #id: string | undefined;
  #row = 0;
  #column = 'graphic';
  /** Where a range of rows starts. */
  #anchor: string | undefined;

  constructor(
    private readonly view: View,
    private readonly rows: Rows,
    private readonly columns: Columns,
  ) {}

  /** The row of the cursor's graphic or, if that is no longer listed, the row that took its place. */
  get row(): number {
    const index = this.rows.indexOf(this.#id);
    return index >= 0 ? (this.#row = index) : Math.min(this.#row, this.rows.size - 1);
  }

  get id(): string | undefined {
    const { row } = this;
    return row === HEADER_ROW ? undefined : this.rows.ids(row, row + 1)[0];
  }

  get column(): number {
    return Math.max(
      0,
      this.columns.all.findIndex(({ id }) => id === this.#column),
    );
  }

  moveTo(row: number, column: number, mode: SelectionMode = 'none'): void {
    const { all } = this.columns;
    const from = this.id;
    this.#row = clamp(row, HEADER_ROW, this.rows.size - 1);
    this.#id = undefined;
    const id = (this.#id = this.id);
    this.#column = all[clamp(column, 0, all.length - 1)]!.id;
    if (id === undefined) return;
    if (mode !== 'extend') this.#anchor = id;
    else if (this.rows.indexOf(this.#anchor) < 0) this.#anchor = from ?? id;
    const { selection } = this.view.editor.state;
    if (mode === 'toggle') {
      this.select(selection.has(id) ? [...selection].filter((other) => other !== id) : [...selection, id]);
    } else if (mode !== 'none') {
      const ends = [this.rows.indexOf(this.#anchor), this.#row];
      this.select(this.rows.ids(Math.min(...ends), Math.max(...ends) + 1));
    }
  }

  /** Leaves out what lies on hidden and locked layers. */
  select(ids: readonly string[]): void {
    const { state } = this.view.editor;
    const selectable = ids.filter((id) => {
      const graphic = state.present.graphics.get(id);
      return graphic && isSelectable(state, graphic);
    });
    this.isSelecting = true;
    this.view.request('select', { ids: selectable });
    this.isSelecting = false;
  }

  /** Returns whether the key moves or selects. `defaultMode` applies to a vertical move without modifiers. */
  handleKey(event: KeyboardEvent, pageRows: number, defaultMode: SelectionMode): boolean {
    const { row, column } = this;
    const key = keyName(event);
    const isMod = event.ctrlKey || event.metaKey;
    const toColumn = { ArrowLeft: column - 1, ArrowRight: column + 1, Home: 0, End: Infinity }[event.key];
    const toRow = {
      ArrowUp: row - 1,
      ArrowDown: row + 1,
      PageUp: Math.max(0, row - pageRows),
      PageDown: row + pageRows,
      ...(isMod && { Home: 0, End: Infinity }),
    }[event.key];
    if (event.altKey) return false;
    if (key === 'Mod+A') this.select(this.rows.ids());
    else if (event.key === ' ') this.moveTo(row, column, event.shiftKey ? 'extend' : 'toggle');
    else if (toRow !== undefined) {
      const plain = isMod && toColumn === undefined ? 'none' : defaultMode;
      this.moveTo(toRow, toColumn ?? column, event.shiftKey ? 'extend' : plain);
    } else if (toColumn !== undefined) this.moveTo(row, toColumn);
    else return false;
    return true;
  }
}
