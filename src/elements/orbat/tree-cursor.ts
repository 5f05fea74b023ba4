import { clamp } from '../../geometry/numbers.js';
import { isInOrbat } from '../../model/hierarchy.js';
import { selectableIn } from '../../shown/editability.js';
import { keyName } from '../binding/shortcuts.js';
import type { View } from '../shared/controls.js';
import type { SelectionMode } from '../table/grid-cursor.js';
import type { Listing } from './listing.js';
import type { Row, RowKey } from './tree-rows.js';

/** The row that keys act on. It stays with its unit when that is moved. */
export class TreeCursor {
  /** True while the tree itself is changing the selection, so that it can ignore the resulting update. */
  isSelecting = false;
  #key: RowKey | undefined;
  #index = 0;
  /** Where a range of rows starts. */
  #anchor: RowKey | undefined;

  constructor(
    private readonly view: View,
    private readonly listing: Listing,
  ) {}

  /** The row of the cursor's unit, or of the superior that it is folded into, or else the row that took its place. */
  get row(): Row | undefined {
    const { rows } = this.listing;
    let key = this.#key;
    while (key !== undefined && rows.indexOf(key) < 0) key = rows.parentOf(key);
    if (key !== undefined) this.#index = rows.indexOf(key);
    return rows.at(Math.min(this.#index, rows.size - 1));
  }

  /** The units that an action is for: the selected ones if the cursor is on one of them, or else its own. */
  get ids(): string[] {
    const { selection, present } = this.view.editor.state;
    const { graphics } = present;
    const key = this.row?.key;
    if (typeof key !== 'string') return [];
    return selection.has(key) ? [...selection].filter((id) => isInOrbat(graphics.get(id))) : [key];
  }

  moveTo(key: RowKey, mode: SelectionMode = 'none'): void {
    const { rows } = this.listing;
    const { selection } = this.view.editor.state;
    if (mode !== 'extend') this.#anchor = key;
    else if (rows.indexOf(this.#anchor) < 0) this.#anchor = this.row?.key ?? key;
    this.#key = key;
    if (mode === 'toggle' && typeof key === 'string') {
      this.select(selection.has(key) ? [...selection].filter((id) => id !== key) : [...selection, key]);
    } else if (mode === 'replace' || mode === 'extend') {
      const ends = [rows.indexOf(this.#anchor), rows.indexOf(key)];
      this.#selectRows(Math.min(...ends), Math.max(...ends) + 1);
    }
  }

  /** Leaves out what is hidden or locked. */
  select(ids: readonly string[]): void {
    const { state } = this.view.editor;
    const canSelect = selectableIn(state);
    const selectable = ids.filter((id) => {
      const graphic = state.present.graphics.get(id);
      return graphic && canSelect(graphic);
    });
    this.isSelecting = true;
    this.view.request('select', { ids: selectable });
    this.isSelecting = false;
  }

  /** Returns whether the key moves, folds or selects. `defaultMode` applies to a move without modifiers. */
  handleKey(event: KeyboardEvent, pageRows: number, defaultMode: SelectionMode): boolean {
    const { rows } = this.listing;
    const { row } = this;
    if (!row || event.altKey) return false;
    const { key, index, isUnfolded } = row;
    const to = {
      ArrowUp: index - 1,
      ArrowDown: index + 1,
      ArrowLeft: rows.indexOf(rows.parentOf(key) ?? key),
      ArrowRight: isUnfolded ? index + 1 : index,
      PageUp: index - pageRows,
      PageDown: index + pageRows,
      Home: 0,
      End: Infinity,
    }[event.key];
    const mode = event.shiftKey ? 'extend' : event.ctrlKey || event.metaKey ? 'none' : defaultMode;
    if (keyName(event) === 'Mod+A') this.#selectRows(0, rows.size);
    else if (event.key === ' ') this.moveTo(key, event.shiftKey ? 'extend' : 'toggle');
    else if (event.key === '*') rows.setAllUnfolded(true);
    else if (isUnfolded !== undefined && event.key === (isUnfolded ? 'ArrowLeft' : 'ArrowRight'))
      rows.setUnfolded(key, !isUnfolded);
    else if (to !== undefined) this.moveTo(rows.at(clamp(to, 0, rows.size - 1))!.key, mode);
    else return false;
    return true;
  }

  #selectRows(start: number, end: number): void {
    this.select(
      this.listing.rows.slice(start, end).flatMap(({ key }) => (typeof key === 'string' ? key : [])),
    );
  }
}
