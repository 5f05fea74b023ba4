import type { Editor } from './editor.js';
import { documentControlOf } from './internals.js';
import type { LayerContent } from './state.js';

/** Gives a layer that has a `source` what it shows. */
export function setLayerContent(editor: Editor, layer: string, content: LayerContent): void {
  documentControlOf(editor).set({ contents: new Map(editor.state.contents).set(layer, content) });
}
