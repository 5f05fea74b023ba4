// Clearing, copying and pasting the tasks of a block of cells.
import type { MatrixColumn } from '../../features/time/courses/matrix.js';
import type { TaskEdit } from '../../features/time/courses/tasks.js';
import type { View } from '../shared/controls.js';
import { readBlock, writeBlock } from './block-text.js';
import type { CellRange } from './cell-range.js';
import { taskOf } from './cells.js';
import type { UnitRows } from './unit-rows.js';

export interface MatrixModel {
  readonly rows: UnitRows;
  readonly columns: readonly MatrixColumn[];
}

export class TaskEdits {
  constructor(
    private readonly view: View,
    private readonly model: MatrixModel,
    private readonly range: CellRange,
  ) {}

  /** Whether the course has a task of its own in the block. */
  get hasOwn(): boolean {
    const { state } = this.view.editor;
    const isOwn = (id: string, column: MatrixColumn): boolean => taskOf(state, id, column).isOwn;
    return this.#ids.some((id) => this.#columns.some((column) => isOwn(id, column)));
  }

  get copied(): string {
    const { state } = this.view.editor;
    return writeBlock(this.#ids.map((id) => this.#columns.map((column) => taskOf(state, id, column).text)));
  }

  /** Null goes back to the common tasks. */
  fill(task: string | null): void {
    this.#set(() => task);
  }

  /** One value fills the block, and several are pasted from its first corner. Returns why not, if they do not fit. */
  paste(text: string): string | undefined {
    const cells = readBlock(text);
    const [height, width] = [cells.length, cells.reduce((most, { length }) => Math.max(most, length), 0)];
    if (height * width === 1) return void this.fill(cells[0]![0]!);
    const { top, left } = this.range.block;
    const room = [this.model.rows.listed.length - top, this.model.columns.length - left] as const;
    if (height > room[0] || width > room[1]) return this.view.phrases.matrix.tooLarge(height, width, ...room);
    this.range.moveTo({ row: top, column: left });
    this.range.extendTo({ row: top + height - 1, column: left + width - 1 });
    return void this.#set((row, column) => cells[row]![column]);
  }

  get #ids(): string[] {
    const { top, bottom } = this.range.block;
    return this.model.rows.listed.slice(top, bottom + 1).map(({ unit }) => unit.id);
  }

  get #columns(): MatrixColumn[] {
    const { left, right } = this.range.block;
    return this.model.columns.slice(left, right + 1);
  }

  #set(taskAt: (row: number, column: number) => string | null | undefined): void {
    const columns = this.#columns;
    const tasks = this.#ids.flatMap((id, row) =>
      columns.flatMap(({ stepIds }, column): TaskEdit | [] => {
        const task = taskAt(row, column);
        return task === undefined ? [] : { id, step: stepIds[0]!, task };
      }),
    );
    this.view.request('set-tasks', { tasks });
  }
}
