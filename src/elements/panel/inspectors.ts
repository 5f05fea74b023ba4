import { isDrawing } from '../../editor/commands/style-commands.js';
import type { Editor } from '../../editor/editor.js';
import type { Inspector } from '../../editor/extension.js';
import { extensionQueriesOf } from '../../editor/internals.js';
import { selectedGraphics } from '../../editor/state.js';
import { BoundElement } from '../binding/bound-element.js';

/** The elements of the inspectors that apply. Each is made once, so it keeps its focus and its folds. */
export class Inspectors {
  readonly #elements = new WeakMap<Inspector, HTMLElement>();

  render(editor: Editor, isWanted: (inspector: Inspector) => boolean): unknown[] {
    const selected = selectedGraphics(editor.state);
    // In Place the panel is about the next symbol, not about the one that was put down last.
    if (editor.state.tool === 'place') return [];
    return editor
      .extensions('inspector')
      .filter(isWanted)
      .map((inspector) =>
        extensionQueriesOf(editor).queryExtension(inspector, () => {
          const hasTarget = selected.length > 0 || (inspector.editsPen && isDrawing(editor));
          if (!hasTarget || !inspector.edits(selected, editor.state)) return undefined;
          const element = this.#elements.get(inspector) ?? document.createElement(inspector.tag);
          this.#elements.set(inspector, element);
          element.classList.add('inspector');
          // The kit's own elements bring their padding.
          element.classList.toggle('padded', !(element instanceof BoundElement));
          return Object.assign(element, { editor });
        }),
      );
  }
}
