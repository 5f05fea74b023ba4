import { html, nothing, type LitElement, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { ref } from 'lit/directives/ref.js';
import { repeat } from 'lit/directives/repeat.js';
import { problem } from '../../problems/problem.js';
import { editRefusal } from '../../shown/editability.js';
import { keyName } from '../binding/shortcuts.js';
import { PopupMenu } from '../menu/popup-menu.js';
import type { View } from '../shared/controls.js';
import { cssNumber } from '../shared/row-viewport.js';
import type { Listing } from './listing.js';
import { Move } from './move.js';
import { RenameBox } from './rename-box.js';
import { rowMenu } from './row-menu.js';
import { TreeCursor } from './tree-cursor.js';
import { TreeDrag } from './tree-drag.js';
import { renderRow, rowId } from './tree-row.js';
import type { Row, RowKey } from './tree-rows.js';
import { TreeViewport } from './tree-viewport.js';
import { UnitActions } from './unit-actions.js';

/** Of a larger selection only the first unit is revealed, since all of them would unfold most of the tree. */
const MOST_REVEALED = 50;

/** Renders the rows in sight and handles input. The tree itself holds the focus, because rows come and go on scrolling. */
export class Tree {
  readonly cursor: TreeCursor;
  readonly viewport: TreeViewport;
  readonly actions: UnitActions;
  /** What came of the last action, until the next. */
  message: { readonly text: string; readonly isError: boolean } | undefined;
  /** The formations whose new superior the user is choosing, without dragging. */
  choosingFor: Move | undefined;
  renaming: RenameBox | undefined;
  /** The ids of the rendered units that have no position. */
  unplacedInSight: ReadonlySet<RowKey> = new Set();
  #drag: TreeDrag | undefined;
  /** Set from the start of a drag until the next press, so that its release is not taken for a click. */
  #wasDragged = false;
  #menu: PopupMenu | undefined;

  constructor(
    readonly host: LitElement,
    readonly view: View,
    readonly listing: Listing,
  ) {
    this.cursor = new TreeCursor(view, listing);
    this.viewport = new TreeViewport(host);
    this.actions = new UnitActions(this);
  }

  get #element(): HTMLElement | null | undefined {
    return this.viewport.element?.querySelector('[role=tree]');
  }

  render(): TemplateResult {
    const { view, listing, viewport } = this;
    const { rows } = listing;
    const renameBox = this.#renderRenameBox();
    const cursor = this.cursor.row;
    const shown = viewport.rowsOf(rows, cursor);
    const isUnplaced = (key: RowKey) =>
      typeof key === 'string' && !view.editor.state.present.graphics.get(key)?.geometry;
    this.unplacedInSight = new Set(shown.map(({ key }) => key).filter(isUnplaced));
    const context = {
      view,
      listing,
      cursor: cursor?.key,
      classOf: (key: RowKey) =>
        this.choosingFor?.ids.includes(key as string) ? 'dragged' : this.#drag?.classOf(key),
    };
    return html`<div
        class="scroller ${this.#drag?.move ? 'is-dragging' : ''}"
        part="tree"
        tabindex="-1"
        ${ref(viewport.attach)}
        @scroll=${viewport.measure}
        @focus=${() => this.focus()}
      >
        <div
          role="tree"
          tabindex="0"
          aria-label=${view.phrases.workbench.names.orbat}
          aria-multiselectable="true"
          aria-busy=${rows.isBusy}
          aria-activedescendant=${cursor ? rowId(cursor) : nothing}
          ${cssNumber('--_rows', rows.size)}
          @keydown=${(event: KeyboardEvent) => this.#keyPressed(event)}
          @pointerdown=${(event: PointerEvent) => this.#pressed(event)}
          @click=${(event: MouseEvent) => this.#clicked(event)}
          @contextmenu=${(event: MouseEvent) => this.#askedForMenu(event)}
        >
          ${repeat(
            shown,
            ({ key }) => key,
            (row) => renderRow(context, row),
          )}
        </div>
        ${this.#drag?.renderLine()}${renameBox}
      </div>
      ${this.#drag?.renderLabel()}`;
  }

  updated(): void {
    this.viewport.updated();
    this.renaming?.updated();
  }

  dispose(): void {
    this.#drag?.end();
    this.#menu?.close();
    this.viewport.attach(undefined);
  }

  focus(): void {
    this.#element?.focus({ preventScroll: true });
  }

  say(text: string | undefined, isError = false): void {
    this.message = text ? { text, isError } : undefined;
    this.host.requestUpdate();
  }

  moveOf(ids: readonly string[] = this.cursor.ids): Move {
    return new Move(this.view.editor.state, this.listing.all, [...new Set(ids)]);
  }

  /** Puts the cursor on a unit and brings it into view, ending a search that would leave it out. */
  show(id: string): void {
    const { listing } = this;
    listing.all.reveal(id);
    if (listing.matches && !listing.rows.reveal(id)) listing.find('');
    this.cursor.moveTo(id);
    this.viewport.showCursor();
  }

  /** Brings what was selected elsewhere into view, unless some of it is in view already. */
  showSelection(): void {
    const { selection } = this.view.editor.state;
    const { cursor, viewport } = this;
    const { all, rows } = this.listing;
    if (cursor.isSelecting || this.renaming) return;
    let first: string | undefined;
    for (const id of selection) {
      if (all.reveal(id) && rows.reveal(id)) first ??= id;
      if (first !== undefined && selection.size > MOST_REVEALED) break;
    }
    const isSelected = (row: Row | undefined) => typeof row?.key === 'string' && selection.has(row.key);
    const key = [cursor.row, ...viewport.seenRows(rows)].find(isSelected)?.key ?? first;
    if (key === undefined) return;
    cursor.moveTo(key);
    viewport.showCursor();
  }

  rename(id: string, isNew = false): void {
    this.show(id);
    const box: RenameBox = new RenameBox(this.view, id, isNew, (key) => {
      if (this.renaming !== box) return;
      this.#stopRenaming(key !== undefined);
      if (key === 'Shift+Enter') this.actions.addBeside(id);
      else if (key === 'Mod+Enter') this.actions.add(id);
    });
    this.renaming = box;
  }

  /** The next row that is clicked, or on which Enter is pressed, becomes their superior. */
  chooseSuperior(move: Move | undefined): void {
    this.choosingFor = move;
    this.say(undefined);
    this.focus();
  }

  #stopRenaming(takesFocus: boolean): void {
    this.renaming = undefined;
    if (takesFocus) this.focus();
    this.host.requestUpdate();
  }

  /** Follows the unit wherever someone else moves it. If it can no longer be renamed, it says what was typed. */
  #renderRenameBox(): unknown {
    const { view, listing, renaming: box } = this;
    if (!box) return nothing;
    const { editor } = view;
    const unit = editor.state.present.graphics.get(box.id);
    if (unit && !editRefusal(editor.state, unit) && listing.rows.reveal(box.id)) {
      const row = listing.rows.at(listing.rows.indexOf(box.id))!;
      return keyed(box, box.render(row, listing.words.typeOf(unit)));
    }
    const { typed: name, hasFocus } = box;
    this.renaming = undefined;
    queueMicrotask(() => {
      if (hasFocus) this.focus();
      if (name === undefined) return;
      const message = `The name “${name}” was not kept, because its graphic is gone or can no longer be changed.`;
      const summary = problem('name-not-kept', message, { name });
      editor.set({ notice: { severity: 'warning', summary, details: [] } });
    });
    return nothing;
  }

  #rowAt({ target }: Event): { row: Row | undefined; action: string | undefined } {
    const element = target as Element;
    const index = element.closest('[role=treeitem]')?.id.split('-')[1];
    return {
      row: index === undefined ? undefined : this.listing.rows.at(Number(index)),
      action: element.closest<HTMLElement>('[data-action]')?.dataset.action,
    };
  }

  /** A finger scrolls the list, so it drags only by the grip. */
  #pressed(event: PointerEvent): void {
    const { row, action } = this.#rowAt(event);
    this.#drag?.end();
    this.#wasDragged = false;
    const isOnHandle = action === 'grip' || (action === undefined && event.pointerType !== 'touch');
    const isAllowed = event.button === 0 && !this.view.editor.state.readonly && !this.choosingFor;
    if (typeof row?.key !== 'string' || !isOnHandle || !isAllowed) return;
    this.#drag = new TreeDrag(this, event, row.key, () => {
      this.#wasDragged = this.#drag?.move !== undefined;
      this.#drag = undefined;
      this.host.requestUpdate();
    });
  }

  #clicked(event: MouseEvent): void {
    const { row, action } = this.#rowAt(event);
    if (!row || this.#wasDragged) return;
    const { key, isUnfolded } = row;
    const { cursor } = this;
    this.say(undefined);
    if (action === 'fold') this.listing.rows.setUnfolded(key, !isUnfolded);
    else if (this.choosingFor) this.#chooseRow(row);
    else if (action === 'add') this.actions.runShortcut(row, 'Insert');
    else if (action === 'menu') this.#openMenu(row, event);
    else if (typeof key === 'number') {
      cursor.moveTo(key);
      this.listing.rows.setUnfolded(key, !isUnfolded);
    } else if (event.shiftKey) cursor.moveTo(key, 'extend');
    else if (event.ctrlKey || event.metaKey) cursor.moveTo(key, 'toggle');
    else if (event.detail === 2 && key === cursor.row?.key) this.actions.runShortcut(row, 'F2');
    else cursor.moveTo(key, 'replace');
  }

  #chooseRow(row: Row): void {
    const move = this.choosingFor!;
    if (this.actions.move(move, move.destinationAt(row, 'into'))) this.choosingFor = undefined;
  }

  #askedForMenu(event: MouseEvent): void {
    event.preventDefault();
    // The menu key has opened the menu already, and a finger that rests on the grip is about to drag.
    if (this.#menu || (this.#drag && event.button !== 2)) return;
    const { row } = this.#rowAt(event);
    if (row) this.#openMenu(row, event);
    else this.#openMenu(this.cursor.row, event.button === 2 ? event : undefined);
  }

  /** At the pointer, or else at the row. */
  #openMenu(row: Row | undefined, pointer?: MouseEvent): void {
    const { view, cursor } = this;
    if (!row || this.choosingFor) return;
    const { key } = row;
    cursor.moveTo(key, typeof key === 'number' || view.editor.state.selection.has(key) ? 'none' : 'replace');
    const box = this.#element!.querySelector(`#${rowId(row)} .words`)?.getBoundingClientRect();
    this.#menu = new PopupMenu(this.host, view, {
      name: this.listing.words.nameOf(key),
      sections: () => rowMenu(this, key),
      opener: this.#element!,
      at: pointer ? [pointer.clientX + 2, pointer.clientY + 2] : [box?.left ?? 0, box?.bottom ?? 0],
      closed: () => (this.#menu = undefined),
    });
    this.host.requestUpdate();
  }

  #keyPressed(event: KeyboardEvent): void {
    if (event.defaultPrevented || /^(Shift|Control|Alt|Meta)$/.test(event.key)) return;
    const { cursor, viewport, choosingFor } = this;
    const [key, { row }] = [keyName(event), cursor];
    const pageRows = Math.max(1, Math.floor(viewport.height / viewport.rowHeight) - 1);
    this.say(undefined);
    if (key === 'Mod+V') return this.actions.pasteAfter(event);
    // The browser then types the letter into the search box.
    if (/^(Shift\+)?[\p{L}\d]$/u.test(key) && row) return this.#startSearch(event);
    if (cursor.handleKey(event, pageRows, choosingFor ? 'none' : 'replace')) viewport.showCursor();
    else if (choosingFor && key === 'Escape') this.chooseSuperior(undefined);
    else if (choosingFor && key === 'Enter' && row) this.#chooseRow(row);
    else if (key === 'Escape' && this.listing.matches) this.actions.endSearch();
    else if (key === 'ContextMenu' || key === 'Shift+F10') this.#openMenu(row);
    else if (!this.actions.runShortcut(row, key)) return;
    event.preventDefault();
  }

  #startSearch(event: KeyboardEvent): void {
    const box = this.host.renderRoot.querySelector<HTMLInputElement>('[type=search]');
    event.stopPropagation();
    box?.focus();
    box?.select();
  }
}
