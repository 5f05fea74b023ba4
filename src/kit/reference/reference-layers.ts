import { argumentType, file, optional, readArguments, text } from '../../editor/arguments.js';
import type { Editor } from '../../editor/editor.js';
import { command } from '../../editor/extension.js';
import { snapperOf } from '../../editor/internals.js';
import type { EditorState } from '../../editor/state.js';
import { isRecord } from '../../model/json.js';
import type { Layer } from '../../model/overlay.js';
import { problemOf } from '../../problems/problem.js';
import type { VectorSource } from './live-source.js';

export const isReference = ({ source }: Layer): boolean => source?.type === 'reference';

const vectorSource = argumentType<VectorSource>(
  'an OpenLayers vector source',
  (value) => typeof (value as Partial<VectorSource> | null)?.getFeatures === 'function',
);

export const referenceCommands = [
  command('add-reference-layer', {
    // Filling a layer that is there already changes nothing that is saved.
    enabled: ({ state }, args) =>
      !state.readonly || (isRecord(args) && state.layers.some(({ id }) => id === args.layer)),
    async run(editor, args) {
      const given = readArguments(args, {
        source: optional(vectorSource),
        projection: optional(text),
        name: optional(text),
        layer: optional(text),
      });
      const { source, projection } = given;
      const content = source
        ? { files: [], live: { source, projection } }
        : { files: [readArguments(args, { file }).file] };
      const { addReferenceLayer } = await import('./add-reference-layer.js');
      await addReferenceLayer(editor, content, given);
    },
  }),
];

/** Makes the editor snap to its reference layers, however they come: by command, from a file, or by undo. */
export function followReferenceLayers(editor: Editor): void {
  let followed: Pick<EditorState, 'layers' | 'contents'> | undefined;
  let shapes: Promise<{ follow(): Promise<void> }> | undefined;
  editor.subscribe(() => {
    const { layers, contents } = editor.state;
    if (layers === followed?.layers && contents === followed.contents) return;
    followed = { layers, contents };
    if (!shapes && !layers.some(isReference)) return;
    shapes ??= import('./reference-shapes.js').then(({ ReferenceShapes }) => new ReferenceShapes(editor));
    snapperOf(editor).expect(
      shapes.then((loaded) => loaded.follow()).catch((error: unknown) => editor.report(problemOf(error))),
    );
  });
}
