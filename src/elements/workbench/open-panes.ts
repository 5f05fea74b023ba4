import type { LitElement, ReactiveController } from 'lit';
import type { Editor } from '../../editor/editor.js';
import type { EditorUpdate } from '../../editor/state.js';
import { panes, type Pane } from './panes.js';

/** Below this many pixels, the panes go under the map, one at a time. */
export const NARROW = 720;

/** From this many pixels, there is room for a pane on each side of the map. */
const WIDE = 1100;

type Size = 'narrow' | 'medium' | 'wide';

const sizeOf = (width: number): Size => (width < NARROW ? 'narrow' : width < WIDE ? 'medium' : 'wide');

/** Which of a workbench's panes are open, and which of those its width leaves room for. */
export class OpenPanes implements ReactiveController {
  size: Size = 'wide';
  /** The last to be opened comes last. */
  #open: readonly Pane[] = panes.slice(0, 1);
  /** A pane is made when it is first opened, and then keeps what was typed in it. */
  readonly #everOpened = new Set(this.#open);
  #resizes: ResizeObserver | undefined;

  constructor(private readonly host: LitElement) {
    host.addController(this);
  }

  hostConnected(): void {
    this.size = sizeOf(this.host.clientWidth || WIDE);
    this.#resizes = new ResizeObserver(([entry]) => {
      const size = sizeOf(entry?.contentRect.width || WIDE);
      if (size === this.size) return;
      this.size = size;
      // Rendering changes sizes, which a browser reports as an error while it is still telling of these.
      requestAnimationFrame(() => this.host.requestUpdate());
    });
    this.#resizes.observe(this.host);
  }

  hostDisconnected(): void {
    this.#resizes?.disconnect();
  }

  /** Whether there is room for only one of two places. */
  competes(one: Pane['place'], other: Pane['place']): boolean {
    if (one === 'strip' || other === 'strip') return one === other;
    if (one === other || this.size === 'narrow') return true;
    return this.size === 'medium' && one !== 'drawer' && other !== 'drawer';
  }

  isShown(pane: Pane): boolean {
    return this.#open.findLast(({ place }) => this.competes(place, pane.place)) === pane;
  }

  wasOpened(pane: Pane): boolean {
    return this.#everOpened.has(pane);
  }

  open(pane: Pane): void {
    this.#everOpened.add(pane);
    this.#open = [...this.#open.filter(({ place }) => place !== pane.place), pane];
    this.host.requestUpdate();
  }

  /** Opens the timeline when the overlay gets time, and closes it when that is gone. Returns the function that stops. */
  followTime(editor: Editor): () => void {
    const timeline = panes.find(({ place }) => place === 'strip')!;
    let wasTimed = false;
    const follow = (update?: EditorUpdate): void => {
      if (update && update.type !== 'change') return;
      const { isTimed } = editor.state.present;
      if (isTimed && !wasTimed) this.open(timeline);
      // After an undo it stays, so that the map does not change its size.
      else if (wasTimed && !isTimed && update?.origin === 'load') this.close(timeline);
      wasTimed = isTimed;
    };
    follow();
    return editor.subscribe(follow);
  }

  /** Closing gives the room to the map, and not to a pane that was covered. */
  close(pane: Pane): void {
    this.#open = this.#open.filter(({ place }) => !this.competes(place, pane.place));
    this.host.requestUpdate();
  }
}
