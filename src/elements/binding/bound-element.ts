import { property } from '@lit/reactive-element/decorators/property.js';
import { LitElement, type PropertyValues } from 'lit';
import { MAX_SYNC_ITEMS } from '../../async/backlog.js';
import type { Editor } from '../../editor/editor.js';
import type { EditorUpdate } from '../../editor/state.js';
import { LanguageController } from '../phrases/language-controller.js';
import type { BasicPhrases } from '../phrases/phrases.js';
import type { BasicView } from '../shared/controls.js';
import { supplyBrowserServices } from './browser-services.js';
import { keysOf } from './editor-keys.js';
import { emit } from './events.js';
import { elementWithId, providerAbove, PROVIDERS_CHANGED, primaryProvider } from './providers.js';

/** An element that shows an editor's state and sends it requests. */
export abstract class BoundElement extends LitElement {
  /** The id of the `<fe-editor>`, `<fe-workbench>` or `<fe-map>` to work with, if it is not an ancestor. */
  @property() for?: string;

  readonly #language = new LanguageController(this, () => this.#bound);
  #given: Editor | undefined;
  #bound: Editor | undefined;
  #unbind: (() => void) | undefined;
  #releaseKeys: (() => void) | undefined;
  #isResolving = false;
  #isRendering = false;

  /** The editor that it works with. Setting one takes precedence over `for` and over ancestors. */
  @property({ attribute: false })
  get editor(): Editor | undefined {
    // Two elements may name each other.
    if (this.#given || this.#isResolving) return this.#given;
    this.#isResolving = true;
    try {
      return this.findEditor();
    } finally {
      this.#isResolving = false;
    }
  }

  set editor(editor: Editor | undefined) {
    this.#given = editor ?? undefined;
    this.#rebind();
  }

  /** The editor, while the element is in a page. */
  protected get bound(): Editor | undefined {
    return this.#bound;
  }

  protected get phrases(): BasicPhrases {
    return this.#language.phrases;
  }

  /** What pieces of template need, while there is an editor. */
  protected get view(): BasicView | undefined {
    const { bound: editor, phrases } = this;
    return editor && { editor, phrases, request: (command, args) => this.request(command, args) };
  }

  protected findEditor(): Editor | undefined {
    const source = this.for ? elementWithId(this, this.for) : providerAbove(this);
    return (source as Partial<BoundElement> | undefined)?.editor;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.ownerDocument.addEventListener(PROVIDERS_CHANGED, this.#rebind);
    this.#rebind();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.ownerDocument.removeEventListener(PROVIDERS_CHANGED, this.#rebind);
    this.#rebind();
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('for')) this.#rebind();
  }

  /** Summing up a very large selection takes long, so it is not added to the task that changed it. */
  protected override scheduleUpdate(): void | Promise<unknown> {
    if ((this.#bound?.state.selection.size ?? 0) <= MAX_SYNC_ITEMS) return super.scheduleUpdate();
    return new Promise((resolve) => setTimeout(resolve)).then(() => super.scheduleUpdate());
  }

  protected override update(changed: PropertyValues): void {
    this.#isRendering = true;
    try {
      super.update(changed);
    } finally {
      this.#isRendering = false;
    }
  }

  /** Starts following an editor, and returns the function that stops. */
  protected bind(editor: Editor): () => void {
    return editor.subscribe((update) => {
      // An element in this one's template adds its camera or its services while this one is rendering.
      if (this.#isRendering) queueMicrotask(() => this.editorUpdated(update));
      else this.editorUpdated(update);
    });
  }

  protected editorUpdated(update: EditorUpdate): void {
    if (update.type !== 'feedback') this.requestUpdate();
  }

  /** Called whenever the element has looked for its editor again. */
  protected resolved?(changed: boolean): void;

  /** Makes the keys pressed in this element the editor's, and returns the function that stops. */
  protected takeKeys(editor: Editor): (() => void) | undefined {
    return keysOf(editor).add(this, (command, args) => this.request(command, args));
  }

  protected can(command: string, args?: unknown): boolean {
    return this.#bound?.can(command, args) ?? false;
  }

  protected request(command: string, args?: unknown): void {
    const provider = this.#bound && primaryProvider(this.#bound);
    if (provider) emit(provider, 'fe-request', { command, args });
    else void this.#bound?.run(command, args);
    // A refused request changes no state, yet the control that sent it must go back to showing the truth.
    this.requestUpdate();
  }

  readonly #rebind = (): void => {
    const editor = this.isConnected ? this.editor : undefined;
    const changed = editor !== this.#bound;
    if (changed) {
      this.#unbind?.();
      this.#releaseKeys?.();
      this.#bound = editor;
      if (editor) supplyBrowserServices(editor);
      this.#releaseKeys = editor && this.takeKeys(editor);
      this.#unbind = editor && this.bind(editor);
      this.requestUpdate();
    }
    this.#language.refresh();
    this.resolved?.(changed);
  };
}
