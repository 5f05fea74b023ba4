import { argumentType, file, optional, readArguments, text } from '../../editor/arguments.js';
import type { Editor } from '../../editor/editor.js';
import { setLayerContent } from '../../editor/layer-contents.js';
import type { LayerContent } from '../../editor/state.js';
import { runOperation } from '../../editor/operation.js';
import { opening } from '../../formats/file-commands.js';
import { orderBetween } from '../../model/draw-order.js';
import { randomId } from '../../model/graphic.js';
import type { Layer } from '../../model/overlay.js';
import { problem, ProblemError } from '../../problems/problem.js';
import type { VectorSource } from './live-source.js';
import { isReference } from './reference-layers.js';
import { referenceDataOf } from './reference-data.js';

const vectorSource = argumentType<VectorSource>(
  'an OpenLayers vector source',
  (value) => typeof (value as Partial<VectorSource> | null)?.getFeatures === 'function',
);

/** A key that puts a new layer above the scans and terrain that would cover it, and below the graphics. */
function orderForReference(layers: readonly Layer[]): string {
  const below = layers.findLastIndex((layer) => layer.source);
  const above = layers.find(({ order }, index) => index > below && order !== layers[below]?.order);
  return orderBetween(layers[below]?.order, above?.order);
}

/** If `layer` names a reference layer that is there already, as after opening an overlay, this fills that one. */
export async function addReferenceLayer(editor: Editor, args: unknown): Promise<void> {
  const given = readArguments(args, {
    source: optional(vectorSource),
    projection: optional(text),
    name: optional(text),
    layer: optional(text),
  });
  const content: LayerContent = given.source
    ? { files: [], live: { source: given.source, projection: given.projection } }
    : { files: [readArguments(args, { file }).file] };
  const fileName = content.files[0]?.name;
  const { layer: id = randomId(), name = fileName?.replace(/(?<=.)\.\w+$/, '') ?? 'Reference' } = given;
  const reference = await runOperation(editor, opening(fileName ?? name), () => referenceDataOf(content));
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
    const order = orderForReference(layers);
    // A user's undo should not take away what the page has put there.
    const options = content.live ? { undoable: false } : { origin: 'user' };
    if (!editor.apply([{ type: 'add-layer', layer: { id, name, order, source } }], options)) return;
  }
  setLayerContent(editor, id, content);
  // `ReferenceShapes` reports any problems, since it also sees the layers that are filled in other ways.
  if (fileName === undefined || problems.length > 0) return;
  const count = graphics.length === 1 ? '1 shape' : `${graphics.length.toLocaleString('en')} shapes`;
  const params = { name, shapes: graphics.length };
  const summary = problem('reference-added', `Added ${name} to draw against: ${count}.`, params);
  editor.set({ notice: { severity: 'info', summary, details: [], until: 'undone' } });
}
