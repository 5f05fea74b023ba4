import { html, nothing } from 'lit';
import { ref } from 'lit/directives/ref.js';
import { clamp } from '../../geometry/numbers.js';
import { localizedMessage } from '../phrases/phrases.js';
import { pixelIn, zoomOf } from '../shared/page-scale.js';
import { MapDrop } from './map-drop.js';
import type { Destination, Move, Zone } from './move.js';
import { placeOf, unitPicture } from './tree-row.js';
import type { Row, RowKey } from './tree-rows.js';
import type { Tree } from './tree.js';

/** A press that moves fewer pixels than this is a click. */
const DRAG_PIXELS = 5;
/** A folded row unfolds when units have been held over it for this long. */
const UNFOLD_MS = 650;
/** Pixels a millisecond, with the pointer at the very edge. */
const SCROLL_SPEED = 0.7;

/** What letting go would do. */
interface Target {
  readonly text: string;
  readonly isRefused: boolean;
  readonly drop: () => void;
  readonly isOnMap?: boolean;
  readonly row?: Row;
  readonly zone?: Zone;
}

/** From a press on a row until it is let go: over the tree it moves formations, and over a map it places them. */
export class TreeDrag {
  /** Undefined until the pointer has moved far enough. */
  move: Move | undefined;
  readonly #listening = new AbortController();
  readonly #mapDrop: MapDrop;
  #pointer: PointerEvent;
  #target: Target | undefined;
  #dragged: ReadonlySet<RowKey> = new Set();
  #unfoldTimer: number | undefined;
  #frame = 0;

  constructor(
    private readonly tree: Tree,
    private readonly press: PointerEvent,
    private readonly id: string,
    private readonly ended: () => void,
  ) {
    const page = tree.host.ownerDocument;
    const listening = { signal: this.#listening.signal, capture: true };
    const on = (
      type: 'pointermove' | 'pointerup' | 'pointercancel',
      listener: (event: PointerEvent) => void,
    ) =>
      page.addEventListener(
        type,
        (event) => event.pointerId === press.pointerId && listener(event),
        listening,
      );
    this.#pointer = press;
    this.#mapDrop = new MapDrop(tree.view, id);
    on('pointermove', (event) => this.#moved(event));
    on('pointerup', () => this.#release());
    on('pointercancel', () => this.end());
    page.addEventListener('keydown', (event) => this.#keyPressed(event), listening);
  }

  classOf(key: RowKey): string | undefined {
    const target = this.#target;
    if (target?.row?.key === key && target.zone === 'into') return target.isRefused ? 'refuses' : 'receives';
    return this.#dragged.has(key) ? 'dragged' : undefined;
  }

  /** The line between two rows at which the units would go. */
  renderLine(): unknown {
    const { row, zone, isRefused } = this.#target ?? {};
    if (!row || zone === 'into') return nothing;
    const isAfter = zone === 'after';
    const [top, indent] = placeOf({
      index: row.index + Number(isAfter),
      depth: row.depth + Number(isAfter && row.isUnfolded === true),
    });
    return html`<div class="line ${isRefused ? 'refuses' : ''}" ${top} ${indent}></div>`;
  }

  /** What follows the pointer. It is a popover, so that it can leave the tree. */
  renderLabel(): unknown {
    const { view, listing } = this.tree;
    // Over a map, only the formation that was pressed is placed.
    const ids = this.#target?.isOnMap ? [this.id] : (this.move?.ids ?? []);
    const first = view.editor.state.present.graphics.get(ids[0] ?? '');
    if (!first) return nothing;
    return html`<div class="drag-label" popover="manual" ${ref((label) => this.#follow(label))}>
      ${unitPicture(view, first)}
      <div>
        <b>${listing.words.nameAll(ids)}</b>
        <p class=${this.#target?.isRefused ? 'error' : 'note'}>${this.#target?.text}</p>
      </div>
    </div>`;
  }

  end(): void {
    this.#listening.abort();
    this.#mapDrop.leave();
    clearTimeout(this.#unfoldTimer);
    cancelAnimationFrame(this.#frame);
    this.ended();
  }

  #follow(element: Element | undefined): void {
    // A label that has just been made is not in the page yet.
    queueMicrotask(() => {
      const label = element as HTMLElement | undefined;
      if (!label?.isConnected) return;
      label.togglePopover(true);
      const { clientX, clientY, pointerType } = this.#pointer;
      const zoom = zoomOf(label);
      const room = label.ownerDocument.documentElement.clientWidth / zoom - label.offsetWidth;
      label.style.left = `${clamp(clientX / zoom + 14, 0, room - 4)}px`;
      // A finger would cover a label below it.
      label.style.top = `${clientY / zoom + (pointerType === 'touch' ? -label.offsetHeight - 36 : 18)}px`;
    });
  }

  #moved(event: PointerEvent): void {
    const { tree, press } = this;
    this.#pointer = event;
    // The button may have been let go where the page did not hear of it.
    if (event.buttons === 0) return this.end();
    if (!this.move) {
      if (Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY) < DRAG_PIXELS) return;
      tree.cursor.moveTo(this.id, tree.view.editor.state.selection.has(this.id) ? 'none' : 'replace');
      this.move = tree.moveOf([this.id, ...tree.cursor.ids]);
      this.#dragged = new Set(this.move.ids);
      // The map must not take this pointer for its own tool.
      tree.viewport.element?.setPointerCapture(event.pointerId);
      this.#scroll(performance.now());
    }
    this.#aim();
  }

  #release(): void {
    // The overlay may have changed since the pointer last moved.
    if (this.move) this.#aim();
    const target = this.#target;
    this.end();
    if (target?.isRefused) this.tree.say(target.text, true);
    else target?.drop();
  }

  #keyPressed(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || !this.move) return;
    event.preventDefault();
    event.stopPropagation();
    this.end();
  }

  /** The pointer's distance from the top of the list's window, if it is within `margin` of that window. */
  #offset(margin: number): number | undefined {
    const { element, height } = this.tree.viewport;
    const [x, y] = pixelIn(element!, this.#pointer);
    return x >= 0 && x <= element!.offsetWidth && y >= -margin && y <= height + margin ? y : undefined;
  }

  #scroll(since: number): void {
    this.#frame = requestAnimationFrame((now) => {
      const { element, height, rowHeight } = this.tree.viewport;
      const y = this.#offset(rowHeight);
      const past = y === undefined ? 0 : y - clamp(y, rowHeight, height - rowHeight);
      this.#scroll(now);
      if (past === 0) return;
      element!.scrollTop += (past / rowHeight) * SCROLL_SPEED * clamp(now - since, 0, 50);
      this.#aim();
    });
  }

  #aim(): void {
    const { tree } = this;
    const heldOver = ({ row, zone, isRefused }: Partial<Target> = {}) =>
      zone === 'into' && !isRefused && row?.isUnfolded === false ? row.key : undefined;
    const [before, y] = [heldOver(this.#target), this.#offset(0)];
    if (y !== undefined) this.#mapDrop.leave();
    this.#target = y === undefined ? this.#mapDrop.aim(this.#pointer) : this.#targetInTree(y);
    const key = heldOver(this.#target);
    if (key !== before) clearTimeout(this.#unfoldTimer);
    if (key !== before && key !== undefined)
      this.#unfoldTimer = window.setTimeout(() => {
        tree.listing.rows.setUnfolded(key, true);
        this.#aim();
      }, UNFOLD_MS);
    tree.host.requestUpdate();
  }

  #targetInTree(y: number): Target | undefined {
    const { view, listing, viewport } = this.tree;
    const move = this.move!;
    const at = (y + viewport.element!.scrollTop) / viewport.rowHeight;
    const row = listing.rows.at(Math.floor(at));
    // Letting go where the drag began is no mistake.
    if (row && this.#dragged.has(row.key)) return undefined;
    const isBetween = typeof row?.key === 'string' && Math.abs((at % 1) - 0.5) > 0.25;
    const zone = !isBetween ? 'into' : at % 1 < 0.5 ? 'before' : 'after';
    const destination: Destination = row ? move.destinationAt(row, zone) : { parent: null };
    const refusal = localizedMessage(view.phrases, move.refusalAt(destination));
    const { orbat } = view.phrases;
    const { parent } = destination;
    return {
      row,
      zone,
      text: refusal || (parent === null ? orbat.toTop : orbat.under(listing.words.nameOf(parent))),
      isRefused: refusal !== '',
      drop: () => this.tree.actions.move(move, destination),
    };
  }
}
