import { nothing, type CSSResultGroup, type PropertyValues } from 'lit';
import { lazy } from '../../async/lazy.js';
import type { Editor } from '../../editor/editor.js';
import type { EditorUpdate } from '../../editor/state.js';
import { BoundElement } from '../binding/bound-element.js';
import type { BasicView, View } from './controls.js';
import { sidePanelStyles } from './controls.styles.js';
import { LazyValue } from './lazy-value.js';

const phraseTable = lazy(() => import('../phrases/all-phrases.js'));

/** The part of an element that loads on first use, which is all but its tag and its public members. */
export interface ElementBody<Given extends BasicView = View> {
  readonly styles?: CSSResultGroup;
  render(view: Given): unknown;
  /** A body that has this decides for itself whether an update of the editor needs another render. */
  editorUpdated?(update: EditorUpdate): void;
  /** Called after each render. */
  updated?(): void;
  /** Called when the element leaves its editor. The body is kept, and may be rendered for another. */
  release?(): void;
}

/** An element that costs a page next to nothing until it is shown. Its body shows only the phrases of the first load. */
export abstract class BasicLazyElement<Body extends ElementBody<BasicView>> extends BoundElement {
  static override styles: CSSResultGroup = sidePanelStyles;

  protected readonly body: LazyValue<Body> = new LazyValue(this, () => this.loadBody());

  protected abstract loadBody(): Promise<Body>;

  protected override bind(editor: Editor): () => void {
    const unbind = super.bind(editor);
    return () => {
      unbind();
      this.body.loaded?.release?.();
    };
  }

  protected override editorUpdated(update: EditorUpdate): void {
    if (this.body.loaded?.editorUpdated) this.body.loaded.editorUpdated(update);
    else super.editorUpdated(update);
  }

  protected override render(): unknown {
    const { view } = this;
    return view ? (this.body.get()?.render(view) ?? this.body.placeholder(view.phrases)) : nothing;
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    this.body.loaded?.updated?.();
  }
}

/** The same for a body that may show any phrase. Most panes and dialogs are one of these. */
export abstract class LazyElement<Body extends ElementBody = ElementBody> extends BasicLazyElement<Body> {
  protected override readonly body: LazyValue<Body> = new LazyValue(this, async () => {
    const [body] = await Promise.all([this.loadBody(), phraseTable.load()]);
    return body;
  });

  /** The view to give the body. It has all the phrases, which arrive with the body. */
  protected get bodyView(): View | undefined {
    const { view } = this;
    return view && phraseTable.value?.withAllPhrases(view);
  }

  protected override render(): unknown {
    if (!this.bound) return nothing;
    const [body, view] = [this.body.get(), this.bodyView];
    return (view && body?.render(view)) ?? this.body.placeholder(this.phrases);
  }
}
