import { TimeSlicer } from '../../async/time-slicer.js';
import type { EditorState } from '../../editor/state.js';
import { byOrder } from '../../model/draw-order.js';
import type { Graphic } from '../../model/graphic.js';
import { SortedList } from '../shared/sorted-list.js';
import { compareKeys, type SortKey } from './text-keys.js';

/** Which graphics are listed, and in what order. Rows with equal keys are in drawing order. */
export interface RowQuery {
  readonly matches: (graphic: Graphic) => boolean;
  readonly keyOf?: (graphic: Graphic) => SortKey;
  readonly descending?: boolean;
}

interface Row {
  readonly id: string;
  readonly order: string;
  readonly key: SortKey;
}

/** With more changes than this at once, the list is rebuilt in time slices, so that the page stays responsive. */
const MAX_INCREMENTAL_CHANGES = 2000;

function rowOf({ matches, keyOf }: RowQuery, graphic: Graphic | undefined): Row | undefined {
  return graphic && matches(graphic)
    ? { id: graphic.id, order: graphic.order, key: keyOf?.(graphic) }
    : undefined;
}

/** The table's rows. An edit moves one row and leaves the others alone, however many there are. */
export class Rows {
  #query: RowQuery = { matches: () => false };
  #byId = new Map<string, Row>();
  #list = new SortedList<Row>(byOrder);
  /** The rebuild in progress: its query, and the ids of the graphics that have changed since it began. */
  #pending:
    | {
        readonly query: RowQuery | Promise<RowQuery>;
        readonly changed: Set<string>;
        readonly slicer: TimeSlicer;
      }
    | undefined;

  constructor(
    private readonly graphics: EditorState['graphics'],
    private readonly onRebuilt: () => void,
  ) {}

  get size(): number {
    return this.#list.size;
  }

  get isBusy(): boolean {
    return this.#pending !== undefined;
  }

  /** -1 for a graphic that is not listed. */
  indexOf(id: string | undefined): number {
    const row = id === undefined ? undefined : this.#byId.get(id);
    return row ? this.#list.indexOf(row) : -1;
  }

  ids(start = 0, end = this.size): string[] {
    return this.#list.slice(start, end).map(({ id }) => id);
  }

  /** The old rows stay until the new ones are ready. A later call cancels this one. */
  async rebuild(wanted: RowQuery | Promise<RowQuery>): Promise<void> {
    this.stop();
    const slicer = new TimeSlicer();
    const pending = (this.#pending = { query: wanted, changed: new Set<string>(), slicer });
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
    [this.#query, this.#byId, this.#pending] = [query, byId, undefined];
    for (const id of pending.changed) this.#updateRow(id);
    this.onRebuilt();
  }

  /** Updates the rows of graphics that were added, changed or removed. */
  update(ids: readonly string[]): void {
    if (ids.length > MAX_INCREMENTAL_CHANGES) return void this.rebuild(this.#pending?.query ?? this.#query);
    for (const id of ids) {
      this.#pending?.changed.add(id);
      this.#updateRow(id);
    }
  }

  stop(): void {
    this.#pending?.slicer.cancel();
    this.#pending = undefined;
  }

  #updateRow(id: string): void {
    const [before, after] = [this.#byId.get(id), rowOf(this.#query, this.graphics.get(id))];
    if (before) this.#list.delete(before);
    if (!after) return void this.#byId.delete(id);
    this.#list.add(after);
    this.#byId.set(id, after);
  }
}
