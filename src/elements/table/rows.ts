import { TimeSlicer } from '../../async/time-slicer.js';
import type { EditorState } from '../../editor/state.js';
import { byOrder } from '../../model/draw-order.js';
import type { Graphic } from '../../model/graphic.js';
import { SortedList } from './sorted-list.js';
import { compareKeys, type SortKey } from './text-keys.js';

/** Which graphics are listed, and in what order. Rows with equal keys stand in the order of drawing. */
export interface RowQuery {
  readonly admits: (graphic: Graphic) => boolean;
  readonly keyOf?: (graphic: Graphic) => SortKey;
  readonly descending?: boolean;
}

interface Row {
  readonly id: string;
  readonly order: string;
  readonly key: SortKey;
}

/** For more changes than this at once, making the list again is the smoother way. */
const MOST_SINGLE_CHANGES = 2000;

function rowOf({ admits, keyOf }: RowQuery, graphic: Graphic | undefined): Row | undefined {
  return graphic && admits(graphic)
    ? { id: graphic.id, order: graphic.order, key: keyOf?.(graphic) }
    : undefined;
}

/** The table's rows. An edit moves one row and leaves the others alone, however many there are. */
export class Rows {
  #query: RowQuery = { admits: () => false };
  #byId = new Map<string, Row>();
  #list = new SortedList<Row>(byOrder);
  /** While a new list is being made: what for, and what has changed since it was begun. */
  #making:
    | {
        readonly query: RowQuery | Promise<RowQuery>;
        readonly changed: Set<string>;
        readonly slicer: TimeSlicer;
      }
    | undefined;

  constructor(
    private readonly graphics: EditorState['graphics'],
    private readonly onArranged: () => void,
  ) {}

  get size(): number {
    return this.#list.size;
  }

  get isBusy(): boolean {
    return this.#making !== undefined;
  }

  /** -1 for a graphic that is not listed. */
  indexOf(id: string | undefined): number {
    const row = id === undefined ? undefined : this.#byId.get(id);
    return row ? this.#list.indexOf(row) : -1;
  }

  ids(start = 0, end = this.size): string[] {
    return this.#list.slice(start, end).map(({ id }) => id);
  }

  /** The old rows stay until the new ones are ready. A later call takes the place of this one. */
  async arrange(wanted: RowQuery | Promise<RowQuery>): Promise<void> {
    this.stop();
    const slicer = new TimeSlicer();
    const making = (this.#making = { query: wanted, changed: new Set<string>(), slicer });
    const query = await wanted;
    const byId = new Map<string, Row>();
    for (const [index, graphic] of [...this.graphics].entries()) {
      if (index % 64 === 63 && slicer.isSliceOver) await slicer.nextSlice();
      if (slicer.isCancelled) return;
      const row = rowOf(query, graphic);
      if (row) byId.set(row.id, row);
    }
    if (slicer.isCancelled) return;
    const { descending = false } = query;
    const compare = (a: Row, b: Row): number => compareKeys(a.key, b.key, descending) || byOrder(a, b);
    this.#list = new SortedList(compare, [...byId.values()]);
    [this.#query, this.#byId, this.#making] = [query, byId, undefined];
    for (const id of making.changed) this.#place(id);
    this.onArranged();
  }

  /** Looks again at graphics that were added, changed or removed. */
  follow(ids: readonly string[]): void {
    if (ids.length > MOST_SINGLE_CHANGES) return void this.arrange(this.#making?.query ?? this.#query);
    for (const id of ids) {
      this.#making?.changed.add(id);
      this.#place(id);
    }
  }

  stop(): void {
    this.#making?.slicer.cancel();
    this.#making = undefined;
  }

  #place(id: string): void {
    const [before, after] = [this.#byId.get(id), rowOf(this.#query, this.graphics.get(id))];
    if (before) this.#list.delete(before);
    if (!after) return void this.#byId.delete(id);
    this.#list.add(after);
    this.#byId.set(id, after);
  }
}
