import type { Editor } from '../../editor/editor.js';
import { setLayerContent } from '../../editor/layer-contents.js';
import type { LayerContent } from '../../editor/state.js';
import { runOperation } from '../../editor/operation.js';
import { opening } from '../../formats/file-commands.js';
import { orderBetween } from '../../model/draw-order.js';
import { randomId } from '../../model/graphic.js';
import { problem, ProblemError } from '../../problems/problem.js';
import { isReference } from './reference-layers.js';
import { referenceOf } from './reference.js';

/** With the id of a reference `layer` that is there already, as after opening a saved overlay, supplies that one. */
export async function addReferenceLayer(
  editor: Editor,
  content: LayerContent,
  options: { readonly name: string | undefined; readonly layer: string | undefined },
): Promise<void> {
  const fileName = content.files[0]?.name;
  const { layer: id = randomId(), name = fileName?.replace(/(?<=.)\.\w+$/, '') ?? 'Reference' } = options;
  const reference = await runOperation(editor, opening(fileName ?? name), () => referenceOf(content));
  if (!reference) return;
  const { graphics, problems } = reference;
  if (fileName !== undefined && graphics.length === 0) {
    throw new ProblemError('empty-reference', `${fileName} has no shapes to draw against.`, {
      name: fileName,
    });
  }
  const { layers } = editor.state;
  if (!layers.some((layer) => layer.id === id && isReference(layer))) {
    const source = { type: 'reference', name: fileName ?? name };
    // Above the pictures that would cover it, and below the graphics.
    const below = layers.findLastIndex((layer) => layer.source);
    const above = layers.find(({ order }, index) => index > below && order !== layers[below]?.order);
    const order = orderBetween(layers[below]?.order, above?.order);
    // A user's undo should not take away what the page has put there.
    const by = content.live ? { undoable: false } : { origin: 'user' };
    if (!editor.apply([{ type: 'add-layer', layer: { id, name, order, source } }], by)) return;
  }
  setLayerContent(editor, id, content);
  // Problems are told of by whatever follows the layer, however it was supplied.
  if (fileName === undefined || problems.length > 0) return;
  const count = graphics.length === 1 ? '1 shape' : `${graphics.length.toLocaleString('en')} shapes`;
  const params = { name, shapes: graphics.length };
  const summary = problem('reference-added', `Added ${name} to draw against: ${count}.`, params);
  editor.set({ notice: { severity: 'info', summary, details: [] } });
}
