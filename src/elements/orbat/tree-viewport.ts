import type { ReactiveControllerHost } from 'lit';
import { RowViewport } from '../shared/row-viewport.js';
import type { Row, TreeRows } from './tree-rows.js';

/** Decides which rows are in sight, and scrolls to keep them there or to show the cursor. */
export class TreeViewport extends RowViewport {
  /** The rows of the last render that were in sight. */
  #seen: readonly Row[] = [];
  #hasChangedElsewhere = false;
  #mustShowCursor = false;
  #mustScroll = false;

  constructor(private readonly owner: ReactiveControllerHost) {
    super(owner);
  }

  seenRows(rows: TreeRows): Row[] {
    const { top, height, rowHeight } = this;
    return rows.slice(Math.ceil(top / rowHeight), Math.floor((top + height) / rowHeight));
  }

  showCursor(): void {
    this.#mustShowCursor = true;
    this.owner.requestUpdate();
  }

  scrollToTop(): void {
    [this.top, this.#mustScroll] = [0, true];
  }

  /** Has the next render keep the rows in sight where they are, although others may have come or gone above them. */
  holdStill(): void {
    this.#hasChangedElsewhere = true;
  }

  /** The rows to render. The cursor's is always among them, since a screen reader is told of it by its id. */
  rowsOf(rows: TreeRows, cursor: Row | undefined): Row[] {
    const { top, height, rowHeight } = this;
    if (this.#hasChangedElsewhere && top > 0) this.top += this.#shift(rows) * rowHeight;
    this.#hasChangedElsewhere = false;
    // A tree in a closed pane catches up when it is opened.
    if (this.#mustShowCursor && height > 0) {
      const cursorTop = (cursor?.index ?? 0) * rowHeight;
      this.top = Math.min(cursorTop, Math.max(cursorTop + rowHeight - height, this.top));
      this.#mustShowCursor = false;
    }
    this.#mustScroll ||= this.top !== top;
    const [start, end] = this.rowsToRender(rows.size);
    const shown = rows.slice(start, end);
    this.#seen = shown.filter(
      ({ index }) => index * rowHeight >= this.top && index * rowHeight < this.top + height,
    );
    if (!cursor || (cursor.index >= start && cursor.index < end)) return shown;
    return cursor.index < start ? [cursor, ...shown] : [...shown, cursor];
  }

  /** `scrollIntoView` would scroll the page around the tree too. */
  updated(): void {
    if (this.#mustScroll && this.element) this.element.scrollTop = this.top;
    this.#mustScroll = false;
  }

  /** How far the rows in sight have moved. It is the median, since some of them may be the ones that were edited. */
  #shift(rows: TreeRows): number {
    const shifts = this.#seen
      .flatMap(({ key, index }) => {
        const now = rows.indexOf(key);
        return now < 0 ? [] : now - index;
      })
      .sort((a, b) => a - b);
    return shifts[shifts.length >> 1] ?? 0;
  }
}
