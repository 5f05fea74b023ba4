import { html, type LitElement, type TemplateResult } from 'lit';
import { lazy } from '../../async/lazy.js';
import type { Editor } from '../../editor/editor.js';
import type { Input } from '../../editor/gestures.js';
import { toolInputOf } from '../../editor/internals.js';
import type { Pixel } from '../../editor/map-view.js';
import type { EditorUpdate } from '../../editor/state.js';
import type { MapCamera } from '../../map/map-camera.js';
import { problemOf } from '../../problems/problem.js';
import { keyName } from '../binding/shortcuts.js';
import type { BasicView } from '../shared/controls.js';
import { LazyValue } from '../shared/lazy-value.js';
import type { Announcer } from './announcer.js';

const STEP = 10;
const LONG_STEP = 100;

export const keyboardSupport = lazy(() => import('./keyboard-support.js'));

const isWorthAnnouncing = (update: EditorUpdate): boolean =>
  update.type === 'change'
    ? /^(user|undo|redo)$/.test(update.origin)
    : /^(selection|tool)$/.test(update.type);

/**
 * The keyboard's pointer: a cross at the middle of the map, under which the arrow keys pan the map. It shows from
 * when Tab or Enter reaches the map until a real pointer does, so that Enter still finishes a mouse's sketch.
 */
export class Crosshair {
  #isShown = false;
  /** Whether Enter has clicked since the cross last moved. */
  #hasClicked = false;
  #camera: MapCamera | undefined;
  readonly #support: LazyValue<typeof import('./keyboard-support.js')>;
  #announcer: Announcer | undefined;

  constructor(
    private readonly host: LitElement,
    private readonly view: () => BasicView | undefined,
  ) {
    this.#support = new LazyValue(host, () => keyboardSupport.load());
  }

  /** Must be called before any other listener for keys is added. */
  watch(surface: HTMLElement, camera: MapCamera): void {
    this.#camera = camera;
    surface.setAttribute('aria-describedby', 'keys');
    surface.addEventListener('keyup', ({ key }) => key === 'Tab' && this.#show(true));
    surface.addEventListener(
      'focus',
      () => this.#isAwaited && surface.matches(':focus-visible') && this.#show(true),
    );
    surface.addEventListener('pointerdown', () => this.#show(false));
    surface.addEventListener(
      'pointermove',
      (event) => (event.movementX || event.movementY) && this.#show(false),
    );
    surface.addEventListener('keydown', (event) => {
      const editor = this.view()?.editor;
      if (!editor) return;
      toolInputOf(editor).prefer(camera);
      if (this.#handleKey(keyName(event), editor, camera)) event.preventDefault();
    });
  }

  /** Tells screen readers what the user has done. Returns the function that stops. */
  bind(editor: Editor): () => void {
    return editor.subscribe((update) => {
      if (isWorthAnnouncing(update) && editor.cameras[0] === this.#camera)
        this.#withAnnouncer((announcer) => announcer.announceUpdate(update));
    });
  }

  render({ phrases }: BasicView): TemplateResult {
    return html`<div class="crosshair" ?hidden=${!(this.#isShown && this.#support.get())}>
        <p id="keys">${phrases.keyboard.help}</p>
      </div>
      <p class="announcement" aria-live="polite" aria-atomic="true"></p>`;
  }

  get #isAwaited(): boolean {
    const editor = this.view()?.editor;
    return Boolean(editor && toolInputOf(editor).toolState.showsCrosshair);
  }

  #show(isShown: boolean): void {
    if (isShown !== this.#isShown) this.host.requestUpdate();
    this.#isShown = isShown;
  }

  /** Nothing is announced if the announcer cannot be loaded. */
  #withAnnouncer(use: (announcer: Announcer) => void): void {
    if (this.#support.failed) return;
    this.#support.load().then(
      ({ Announcer }) => use((this.#announcer ??= new Announcer(this.host, this.view))),
      () => undefined,
    );
  }

  #handleKey(key: string, editor: Editor, camera: MapCamera): boolean {
    const { busy, finish } = toolInputOf(editor).toolState;
    const [shift, name] = [key.startsWith('Shift+'), key.replace('Shift+', '')];
    if (/^Page(Up|Down)$/.test(key) && !busy) {
      this.#show(true);
      const view = this.view();
      this.#support.load().then(
        ({ selectNeighbour }) => view && selectNeighbour(view, camera, key === 'PageDown' ? 1 : -1),
        (error: unknown) => editor.report(problemOf(error)),
      );
      return true;
    }
    if (this.#isAwaited && name.startsWith('Arrow')) this.#show(true);
    if (!this.#isShown) {
      if (key === 'Enter' && !busy) this.#show(true);
      return this.#isShown;
    }
    const [x, y] = [camera.frame.width / 2, camera.frame.height / 2];
    // No two presses are near in time, so none is taken for a double click.
    const send = (type: Input['type']) =>
      toolInputOf(editor).input({ type, pixel: [x, y], time: NaN, shift: shift && name === 'Enter' }, camera);
    if (name === 'Enter') {
      // As with a double click, the second on one spot finishes.
      if (finish && this.#hasClicked) return false;
      (['move', 'down', 'up'] as const).forEach(send);
      this.#hasClicked = true;
      this.#withAnnouncer((announcer) => announcer.announceHint());
      return true;
    }
    const step = shift || editor.state.tool === 'navigate' ? LONG_STEP : STEP;
    const targets: Record<string, Pixel> = {
      ArrowLeft: [x - step, y],
      ArrowRight: [x + step, y],
      ArrowUp: [x, y - step],
      ArrowDown: [x, y + step],
    };
    const target = targets[name];
    if (!target || (editor.state.tool === 'edit' && editor.can('nudge'))) return false;
    // A tool may have its own use for the arrows.
    if (toolInputOf(editor).key(key)) return true;
    camera.lookAt(camera.toPosition(target), undefined);
    this.#hasClicked = false;
    send('move');
    this.#withAnnouncer((announcer) => announcer.announcePosition(camera.center()));
    return true;
  }
}
