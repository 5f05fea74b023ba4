import { clamp } from '../../geometry/numbers.js';
import type { UnitRows } from './unit-rows.js';

/** Row -1 has the headings, and column -1 the units' names. */
export const HEAD = -1;

export interface Cell {
  readonly row: number;
  readonly column: number;
}

interface End extends Cell {
  readonly id?: string;
}

/** The cell that keys act on, and the block from there to a second corner. Both stay with their units. */
export class CellRange {
  #cursor: End = { row: 0, column: 0 };
  #corner: End = this.#cursor;

  constructor(
    private readonly rows: UnitRows,
    private readonly columnCount: () => number,
  ) {}

  get cursor(): Cell {
    return this.#find(this.#cursor);
  }

  get corner(): Cell {
    return this.#find(this.#corner);
  }

  /** The tasks in the block, from the first row and column up to the last. It may be empty. */
  get block(): { top: number; bottom: number; left: number; right: number } {
    const { cursor, corner } = this;
    return {
      top: Math.max(0, Math.min(cursor.row, corner.row)),
      bottom: Math.max(cursor.row, corner.row),
      left: Math.max(0, Math.min(cursor.column, corner.column)),
      right: Math.max(cursor.column, corner.column),
    };
  }

  moveTo(cell: Cell): void {
    this.extendTo(cell);
    this.#cursor = this.#corner;
  }

  extendTo(cell: Cell): void {
    const { row, column } = this.#find(cell);
    this.#corner = { row, column, id: this.rows.listed[row]?.unit.id };
  }

  /** Returns whether the key moves the cursor or, with Shift, the other corner. */
  handleKey({ key, shiftKey, ctrlKey, metaKey, altKey }: KeyboardEvent, pageRows: number): boolean {
    const { row, column } = shiftKey ? this.corner : this.cursor;
    const isFar = ctrlKey || metaKey;
    const to = {
      ArrowLeft: { column: isFar ? 0 : column - 1 },
      ArrowRight: { column: isFar ? Infinity : column + 1 },
      ArrowUp: { row: isFar ? 0 : row - 1 },
      ArrowDown: { row: isFar ? Infinity : row + 1 },
      PageUp: { row: Math.max(0, row - pageRows) },
      PageDown: { row: row + pageRows },
      Home: { column: HEAD, ...(isFar && { row: 0 }) },
      End: { column: Infinity, ...(isFar && { row: Infinity }) },
    }[key];
    if (!to || altKey) return false;
    if (shiftKey) this.extendTo({ row, column, ...to });
    else this.moveTo({ row, column, ...to });
    return true;
  }

  #find({ id, row, column }: End): Cell {
    const index = this.rows.indexOf(id);
    return {
      row: index >= 0 ? index : clamp(row, HEAD, this.rows.listed.length - 1),
      column: clamp(column, HEAD, this.columnCount() - 1),
    };
  }
}
