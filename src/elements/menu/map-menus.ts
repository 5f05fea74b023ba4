import type { LitElement } from 'lit';
import type { Editor } from '../../editor/editor.js';
import { clickTolerance } from '../../editor/gestures.js';
import type { Camera } from '../../editor/map-view.js';
import { supplyPageServices } from '../../editor/page.js';
import { problemOf } from '../../problems/problem.js';
import type { BasicView, View } from '../shared/controls.js';
import { popups } from './load-popups.js';

const LONG_PRESS_MS = 500;
const LONG_PRESS_TOLERANCE_PX = 8;

const distance = (a: MouseEvent, b: MouseEvent): number =>
  Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY);

/** Notices when a map is asked for its context menu or for the list of shortcuts, and loads those. */
export class MapMenus {
  #close: (() => void) | undefined;

  constructor(
    private readonly host: LitElement,
    private readonly view: () => BasicView | undefined,
  ) {}

  /** Returns the function that withdraws the list of shortcuts and closes whatever is open. */
  bind(editor: Editor): () => void {
    const withdraw = supplyPageServices(editor, {
      showShortcuts: () => this.#open(({ openShortcuts }, view) => openShortcuts(this.host, view)),
    });
    return () => {
      withdraw();
      this.#close?.();
    };
  }

  watch(surface: HTMLElement, camera: Camera): void {
    let touch: PointerEvent | undefined;
    let isHeld = false;
    /** The press of the right button, until it becomes a drag, which pans. */
    let rightPress: PointerEvent | undefined;
    /** Some systems send `contextmenu` at the press, too early to tell a click from a drag, so it is passed over. */
    let skipsMenuEvent = false;
    const open = (event: MouseEvent | KeyboardEvent): void => {
      isHeld ||= touch !== undefined;
      touch = undefined;
      event.preventDefault();
      this.#open(({ openMenu }, view) => openMenu(this.host, view, { surface, camera, event })).catch(
        (error: unknown) => this.view()?.editor.report(problemOf(error)),
      );
    };
    const listeners = {
      contextmenu(event: MouseEvent) {
        if (skipsMenuEvent && event.button === 2) event.preventDefault();
        else open(event);
        skipsMenuEvent = false;
      },
      keydown(event: KeyboardEvent) {
        if (event.key === 'ContextMenu' || (event.key === 'F10' && event.shiftKey)) open(event);
      },
      // Safari sends no `contextmenu` for a long press.
      pointerdown(event: PointerEvent) {
        isHeld = false;
        skipsMenuEvent = event.button === 2;
        rightPress = skipsMenuEvent ? event : undefined;
        touch = event.pointerType !== 'mouse' && event.isPrimary && !rightPress ? event : undefined;
        if (touch) setTimeout(() => touch === event && open(event), LONG_PRESS_MS);
      },
      pointermove(event: PointerEvent) {
        if (touch && distance(event, touch) > LONG_PRESS_TOLERANCE_PX) touch = undefined;
        if (rightPress && distance(event, rightPress) > clickTolerance({})) rightPress = undefined;
      },
      pointerup(event: PointerEvent) {
        if (rightPress) open(event);
        touch = rightPress = undefined;
      },
      pointercancel: () => (touch = undefined),
      // On a narrow screen the menu opens under the finger, whose lifting would be a click on it.
      touchend: (event: TouchEvent) => isHeld && event.cancelable && event.preventDefault(),
    };
    for (const [type, listener] of Object.entries(listeners))
      surface.addEventListener(type, listener as EventListener);
  }

  async #open(open: (module: typeof import('./popups.js'), view: View) => (() => void) | undefined) {
    const module = await popups.load();
    const view = this.view();
    if (!view) return;
    this.#close?.();
    this.#close = open(module, module.withAllPhrases(view));
  }
}
