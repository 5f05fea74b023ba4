import type { Editor } from '../../editor/editor.js';
import type { Slot } from '../../editor/slot.js';
import { parentOf } from './providers.js';
import { handleShortcut, type Request } from './shortcuts.js';

const PAGE_EVENTS = ['pointerdown', 'focusin', 'drop', 'keydown'];

/** An earlier listener may have had the true target removed, and what lay around it then counts. */
const targetOf = (event: Event): Element =>
  (event.composedPath() as Element[]).find(({ isConnected }) => isConnected !== false)!;

const pathOf = (element: Element | undefined): Element[] =>
  element ? [element, ...pathOf(parentOf(element))] : [];

/**
 * Decides which of a page's keys are one editor's: those pressed in its elements, and those that the browser sends
 * past them because the last click in them left nothing focused. Content that the host puts inside is the host's.
 */
class EditorKeys {
  readonly #elements = new Map<Element, Request>();
  /** What was last clicked or focused, and all that lies around it. Empty unless it is in one of the elements. */
  #lastPath: Element[] = [];
  /** Whether the focus was last moved by the keyboard. */
  #isFocusVisible = false;

  /** Whether the last event was a press, which may yet move the focus. */
  #isPressed = false;

  constructor(private readonly editor: Editor) {}

  /** Counts an element as the editor's, until the returned function is called. */
  add(element: Element, request: Request): () => void {
    const page = element.ownerDocument;
    const pressed = (event: Event): void => {
      if (this.#elementOf(targetOf(event)) === element)
        handleShortcut(event as KeyboardEvent, this.editor, request, this.#isFocusVisible);
    };
    this.#elements.set(element, request);
    element.addEventListener('keydown', pressed);
    // The page does not hear of a move of the focus within one shadow tree.
    element.shadowRoot?.addEventListener('focusin', this);
    for (const type of PAGE_EVENTS) page.addEventListener(type, this, true);
    return () => {
      this.#elements.delete(element);
      element.removeEventListener('keydown', pressed);
      element.shadowRoot?.removeEventListener('focusin', this);
      if ([...this.#elements.keys()].some((other) => other.ownerDocument === page)) return;
      this.#lastPath = [];
      for (const type of PAGE_EVENTS) page.removeEventListener(type, this, true);
    };
  }

  owns(event: KeyboardEvent): boolean {
    const target = targetOf(event);
    return this.#elementOf(target) !== undefined || this.#standInFor(target) !== undefined;
  }

  handleEvent(event: Event): void {
    const target = targetOf(event);
    const followsPress = this.#isPressed && event.type === 'focusin';
    this.#isPressed = event.type === 'pointerdown';
    if (this.#elementOf(target)) {
      if (event.type === 'keydown') return;
      this.#lastPath = pathOf(target);
      this.#isFocusVisible = event.type === 'focusin' && target.matches(':focus-visible');
    } else if (event.type === 'keydown') {
      const request = this.#standInFor(target);
      if (request) handleShortcut(event as KeyboardEvent, this.editor, request, false);
    } else if (!followsPress || !this.#lastPath.includes(target)) {
      // The exception is a click on plain text, which focuses whatever can be focused around the editor.
      this.#lastPath = [];
    }
  }

  /** The innermost of the elements that has this node in its shadow tree. A slot shows the host's content. */
  #elementOf(node: Element | undefined): Element | undefined {
    if (node instanceof HTMLSlotElement) return undefined;
    return !node || this.#elements.has(node)
      ? node
      : this.#elementOf((node.getRootNode?.() as ShadowRoot | undefined)?.host);
  }

  /** How to send the requests of a key whose target merely lies around the place of the last click. */
  #standInFor(target: Element): Request | undefined {
    const path = this.#lastPath;
    const isInPrompt = path.some((node) => this.#elementOf(node) && node.matches(':modal, :popover-open'));
    // The page sees a key that is pressed within a closed shadow root as one pressed on that root's host.
    const isDeeper = path.some((node) => {
      const { host, activeElement } = node.getRootNode() as Partial<ShadowRoot>;
      return host === target && activeElement;
    });
    if (isInPrompt || isDeeper || !path.includes(target)) return undefined;
    // The element that was clicked may have gone, and the host may have hidden them all.
    return [...this.#elements].find(([element]) => element.checkVisibility())?.[1];
  }
}

const keys: Slot<EditorKeys> = { initial: (editor) => new EditorKeys(editor) };

export const keysOf = (editor: Editor): EditorKeys => editor.readSlot(keys);
