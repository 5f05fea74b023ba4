import type { CSSResultGroup } from 'lit';
import type { EditorUpdate } from '../../editor/state.js';
import type { GraphicChange } from '../../shown/stage.js';
import type { Phrases } from '../phrases/phrases.js';
import type { View } from './controls.js';
import type { ElementBody } from './lazy-element.js';

/** All that an element does while it is bound to one editor, in one language. */
export interface PerEditorBody {
  render(): unknown;
  /** Decides for itself whether to render again. */
  editorUpdated(update: EditorUpdate): void;
  /** The present graphics have changed, by an edit or with the time. An edit's own update comes after this. */
  presentChanged?(changes: readonly GraphicChange[]): void;
  updated?(): void;
  dispose?(): void;
}

/** For an element that keeps much about its editor, such as sorted rows: starts afresh with each editor and language. */
export function perEditorBody(styles: CSSResultGroup, create: (view: View) => PerEditorBody): ElementBody {
  let current: { readonly body: PerEditorBody; readonly phrases: Phrases } | undefined;
  let unsubscribe: (() => void) | undefined;
  const release = (): void => {
    unsubscribe?.();
    current?.body.dispose?.();
    current = undefined;
  };
  return {
    styles,
    render(view) {
      if (view.phrases !== current?.phrases) release();
      if (!current) {
        const { body } = (current = { body: create(view), phrases: view.phrases });
        unsubscribe = view.editor.state.subscribeToPresent((changes) => body.presentChanged?.(changes));
      }
      return current.body.render();
    },
    editorUpdated: (update) => current?.body.editorUpdated(update),
    updated: () => current?.body.updated?.(),
    release,
  };
}
