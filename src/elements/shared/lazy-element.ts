import { nothing, type CSSResultGroup, type LitElement } from 'lit';
import type { Editor } from '../../editor/editor.js';
import type { EditorUpdate } from '../../editor/state.js';
import { BoundElement } from '../binding/bound-element.js';
import type { Phrases } from '../phrases/phrases.js';
import type { View } from './controls.js';
import { sheetStyles } from './controls.styles.js';
import { Deferred } from './deferred.js';

/** All that an element does while it is bound to one editor. */
export interface Body {
  render(): unknown;
  /** Decides for itself whether to render again. */
  follow(update: EditorUpdate): void;
  updated?(): void;
  dispose?(): void;
}

export interface BodyModule {
  readonly styles: CSSResultGroup;
  createBody(host: LitElement, view: View): Body;
}

/** An element that costs a page next to nothing until it is shown. */
export abstract class LazyElement extends BoundElement {
  static override styles: CSSResultGroup = sheetStyles;

  readonly #module = new Deferred(this, () => this.load());
  #body: Body | undefined;
  #bodyPhrases: Phrases | undefined;

  protected abstract load(): Promise<BodyModule>;

  protected override bind(editor: Editor): () => void {
    const unsubscribe = editor.subscribe((update) => this.#body?.follow(update));
    return () => {
      unsubscribe();
      this.#dropBody();
    };
  }

  #dropBody(): void {
    this.#body?.dispose?.();
    this.#body = undefined;
  }

  protected override render() {
    const { view } = this;
    if (!view) return nothing;
    // A body keeps the phrases that it was made with.
    if (view.phrases !== this.#bodyPhrases) this.#dropBody();
    this.#bodyPhrases = view.phrases;
    this.#body ??= this.#module.get()?.createBody(this, view);
    return this.#body?.render() ?? this.#module.placeholder(view.phrases);
  }

  protected override updated(): void {
    this.#body?.updated?.();
  }
}
