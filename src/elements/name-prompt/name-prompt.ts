import type { LitElement } from 'lit';
import { lazy } from '../../async/lazy.js';
import type { OverlayMap } from '../../map/overlay-map.js';
import type { Graphic } from '../../model/graphic.js';
import { isKind } from '../../model/kinds.js';
import { problem } from '../../problems/problem.js';
import { editRefusal } from '../../shown/editability.js';
import { symbolFor } from '../../shown/rolled-up-members.js';
import { keyName, leavesBox } from '../binding/shortcuts.js';
import { pasteAfterKey } from '../binding/system-clipboard.js';
import { popupRoot } from '../menu/popup-root.js';
import type { BasicView } from '../shared/controls.js';
import { focusedElement } from '../shared/focus.js';
import { namePromptStyles } from './name-prompt.styles.js';
import { promptCorner } from './prompt-corner.js';

export interface PromptPlace {
  readonly host: LitElement;
  readonly map: OverlayMap;
  readonly view: () => BasicView | undefined;
}

const drawnFields = lazy(async () => (await import('../../tactical/drawn-fields.js')).loadDrawnFields());

/** The keys that cannot begin a name. Until one is begun they do what they do on the map. */
const MAP_KEYS =
  /^(Shift\+)?(Arrow.+|Page.+|F\d+|ContextMenu| )$|^Mod\+(Shift\+)?(Arrow.+|[^V])$|^Mod\+Shift\+V$/;

/** A box beside a new graphic, which takes its name. */
class NamePrompt {
  readonly #box: HTMLInputElement;
  readonly #frame: HTMLElement;
  readonly #surface: HTMLElement;
  readonly #listening = new AbortController();
  #isTyped = false;

  constructor(
    private readonly place: PromptPlace,
    private readonly view: BasicView,
    private readonly graphic: Graphic,
    isTouch: boolean,
  ) {
    const { host } = place;
    const { map } = view.phrases;
    const root = popupRoot(host, 'name-prompt', namePromptStyles);
    this.#surface = place.map.ol.getTargetElement()!;
    this.#frame = root.host as HTMLElement;
    this.#frame.toggleAttribute('data-touch', isTouch);
    this.#box = Object.assign(root.appendChild(host.ownerDocument.createElement('input')), {
      className: 'name',
      ariaLabel: map.newName,
      placeholder: isTouch ? map.tapToName : map.typeName,
      value: graphic.labels?.uniqueDesignation ?? '',
      autocomplete: 'off',
      spellcheck: false,
      enterKeyHint: 'done',
    });
    this.#position();
    this.#listen();
    this.#followEditor();
    // Focus would raise a phone's keyboard over the map.
    if (!isTouch) this.#focus();
  }

  /** From further out, a host's closed shadow root would hide what has the focus and what was pressed. */
  get #mapRoot(): Document | ShadowRoot {
    return this.place.host.getRootNode() as Document | ShadowRoot;
  }

  get isTyped(): boolean {
    return this.#isTyped;
  }

  /** Gives the graphic what has been typed, and closes. */
  readonly keep = (): void => {
    const { editor, request } = this.view;
    const { id } = this.graphic;
    const name = this.#box.value.trim();
    if (!this.#close() || !this.#isTyped) return;
    const graphic = editor.state.present.graphics.get(id);
    if (graphic && !editRefusal(editor.state, graphic)) {
      if (name !== (graphic.labels?.uniqueDesignation ?? '')) request('set-name', { id, name });
    } else if (name) {
      const message = `The name “${name}” was not kept, because its graphic is gone or can no longer be changed.`;
      const summary = problem('name-not-kept', message, { name });
      editor.set({ notice: { severity: 'warning', summary, details: [] } });
    }
  };

  /** Returns whether it was open. */
  #close(): boolean {
    if (this.#listening.signal.aborted) return false;
    this.#listening.abort();
    if (focusedElement(this.#mapRoot) === this.#box) this.place.map.camera.focus();
    this.#frame.remove();
    return true;
  }

  #focus(): void {
    this.#box.focus({ preventScroll: true });
    if (!this.#isTyped) this.#box.select();
  }

  readonly #position = (): void => {
    const { state } = this.view.editor;
    const graphic = symbolFor(state, this.graphic.id) ?? this.graphic;
    const [left, top] = promptCorner(graphic, state.settings, this.place.map.camera, this.#frame);
    this.#frame.style.translate = `${Math.round(left)}px ${Math.round(top)}px`;
  };

  #followEditor(): void {
    const { editor } = this.view;
    const { ol } = this.place.map;
    const { tool } = editor.state;
    const unsubscribe = editor.subscribe(() => {
      const { state } = editor;
      // A graphic that is removed, hidden or locked leaves the selection.
      if (state.tool !== tool || !state.selection.has(this.graphic.id)) this.keep();
    });
    ol.on('postrender', this.#position);
    this.#listening.signal.addEventListener('abort', () => {
      unsubscribe();
      ol.un('postrender', this.#position);
    });
  }

  #listen(): void {
    const box = this.#box;
    const page = box.ownerDocument;
    const options = { signal: this.#listening.signal, capture: true };
    let isPressed = false;
    // Above the map, so that the prompt is asked before the map and its shortcuts.
    const above = this.#mapRoot as Node as HTMLElement;
    above.addEventListener('keydown', (event) => this.#pressed(event), options);
    above.addEventListener(
      'pointerdown',
      (event) => (event.composedPath().includes(box) ? (isPressed = true) : this.#pressedOutside(event)),
      options,
    );
    page.addEventListener('pointermove', (event) => this.#fadeUnder(event), options);
    // A browser may pass the tap that placed the graphic on to a box that has just appeared near it.
    box.addEventListener('mousedown', (event) => isPressed || event.preventDefault(), options);
    box.addEventListener('input', () => (this.#isTyped = true), options);
    box.addEventListener('paste', (event) => this.#pasted(event), options);
    for (const element of [box, this.#surface])
      element.addEventListener('blur', (event) => this.#blurred(event), options);
  }

  #pressed(event: KeyboardEvent): void {
    const [target] = event.composedPath();
    const isInBox = target === this.#box;
    const isModifier = /^(Control|Meta|Alt|Shift)/.test(event.key);
    if (event.isComposing || isModifier || !(isInBox || target === this.#surface)) return;
    const key = keyName(event);
    if (key === 'Enter' || key === 'Escape') {
      event.preventDefault();
      event.stopPropagation();
      if (key === 'Escape') this.#close();
      else if (!event.repeat) this.keep();
    } else if (leavesBox(event) || (!this.#isTyped && MAP_KEYS.test(key))) {
      this.keep();
      if (!isInBox) return;
      event.stopPropagation();
      if (!this.#surface.dispatchEvent(new KeyboardEvent(event.type, event))) event.preventDefault();
    } else if (!isInBox && /^((Shift\+)?.|Backspace|Delete|(Shift\+)?Dead)$/u.test(key)) {
      // The map has the focus after a tap or a click on Finish. The key follows it into the box.
      event.stopPropagation();
      this.#focus();
    }
  }

  /** Copied graphics are no name, so they go onto the map. */
  #pasted({ clipboardData }: ClipboardEvent): void {
    if (this.#isTyped || !clipboardData?.getData('text/plain').startsWith('{')) return;
    this.#close();
    pasteAfterKey(this.view.editor, this.view.request, 'paste', this.#box.ownerDocument);
  }

  /** One small letter and then a press on the graphic itself, as in “e” and a drag, is a tool's shortcut and no name. */
  #pressedOutside(event: PointerEvent): void {
    const { editor, request } = this.view;
    const { ol, camera } = this.place.map;
    const letter = /^[a-z]$/.exec(this.#box.value)?.[0].toUpperCase() ?? '';
    const tool = editor.extensions('tool').find(({ shortcuts }) => shortcuts?.includes(letter));
    const [x = 0, y = 0] = ol.getEventPixel(event);
    const isOnGraphic = (): boolean =>
      event.composedPath().includes(this.#surface) &&
      camera.hitTest([x, y], 0).some(({ id }) => id === this.graphic.id);
    if (!tool || !this.#isTyped || !isOnGraphic()) return this.keep();
    this.#close();
    request('set-tool', { tool: tool.id });
  }

  /** It stays open while the person is in another window, perhaps to copy the name. */
  #blurred({ relatedTarget }: FocusEvent): void {
    if (relatedTarget === this.#frame || relatedTarget === this.#surface) return;
    const focused = focusedElement(this.#mapRoot);
    if (focused !== this.#box && focused !== this.#surface) this.keep();
  }

  /** A mouse's click goes through the box to the map, and this shows that it will. */
  #fadeUnder({ clientX, clientY, pointerType }: PointerEvent): void {
    const { left, top, right, bottom } = this.#frame.getBoundingClientRect();
    const isUnder = clientX >= left && clientX <= right && clientY >= top && clientY <= bottom;
    this.#frame.toggleAttribute('data-faded', isUnder && pointerType === 'mouse');
  }
}

/** Opens the prompt, unless the graphic draws no name. Returns the function that keeps what is typed and closes it. */
export function askForName(place: PromptPlace, id: string, isTouch: boolean): (() => void) | undefined {
  const view = place.view();
  const graphic = view?.editor.state.selected.find((selected) => selected.id === id);
  if (!view || !graphic?.sidc || !place.map.ol.getTargetElement()) return undefined;
  const { sidc } = graphic;
  const { symbolStandard } = view.editor.state.settings;
  const isMeasure = isKind(graphic, 'control-measure');
  const drawsNoName = (): boolean =>
    isMeasure && drawnFields.value?.fieldsOf(sidc, symbolStandard).includes('uniqueDesignation') === false;
  if (drawsNoName()) return undefined;
  const prompt = new NamePrompt(place, view, graphic, isTouch);
  // The first measure is asked about before the answer is known, so that no letter of its name is taken for a shortcut.
  if (isMeasure && !drawnFields.value)
    drawnFields.load().then(
      () => drawsNoName() && !prompt.isTyped && prompt.keep(),
      () => undefined,
    );
  return prompt.keep;
}
