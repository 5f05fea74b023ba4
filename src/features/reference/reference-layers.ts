// Only this file of the feature is in the first load. The rest is fetched on first use.
import { lazy } from '../../async/lazy.js';
import type { Editor } from '../../editor/editor.js';
import { command, type Extension } from '../../editor/extension.js';
import { snapperOf } from '../../editor/internals.js';
import { needsPage, pageService } from '../../editor/page.js';
import type { EditorState } from '../../editor/state.js';
import { isRecord } from '../../model/json.js';
import type { Layer } from '../../model/overlay.js';
import { problemOf } from '../../problems/problem.js';
import { feature } from '../feature.js';
import type { ReferenceShapes } from './snap-shapes.js';

const addLayerCode = lazy(() => import('./add-reference-layer.js'));
const snapShapesCode = lazy(() => import('./snap-shapes.js'));

export const isReference = ({ source }: Layer): boolean => source?.type === 'reference';

/** Makes the editor snap to its reference layers, however they come: by command, from a file, or by undo. */
class ReferenceState {
  #seen: Pick<EditorState, 'layers' | 'contents'> | undefined;
  #shapes: ReferenceShapes | undefined;

  constructor(
    private readonly editor: Editor,
    private readonly signal: AbortSignal,
  ) {
    const unsubscribe = editor.subscribe(() => this.#update());
    signal.addEventListener('abort', () => {
      unsubscribe();
      this.#shapes?.clear();
    });
    this.#update();
  }

  #update(): void {
    const { editor } = this;
    const { layers, contents } = editor.state;
    if (layers === this.#seen?.layers && contents === this.#seen.contents) return;
    this.#seen = { layers, contents };
    if (!this.#shapes && !layers.some(isReference)) return;
    const snapper = snapperOf(editor);
    const updated = snapShapesCode.load().then(async ({ ReferenceShapes }) => {
      if (!this.signal.aborted) await (this.#shapes ??= new ReferenceShapes(editor, snapper)).update();
    });
    snapper.waitFor(updated.catch((error: unknown) => editor.report(problemOf(error))));
  }
}

/** Layers of shapes that are drawn and snapped to, but cannot be selected or edited. */
export const referenceLayers = feature(
  'reference-layers',
  (editor, signal) => new ReferenceState(editor, signal),
);

const { whenStopped } = referenceLayers;

export const referenceExtensions: Extension[] = [
  referenceLayers,
  command('add-reference-layer', {
    unavailable: whenStopped,
    // Filling a layer that is there already changes nothing that is saved.
    enabled: ({ state }, args) =>
      !state.readonly || (isRecord(args) && state.layers.some(({ id }) => id === args.layer)),
    run: (editor, args) => addLayerCode.use(({ addReferenceLayer }) => addReferenceLayer(editor, args)),
  }),
  command('choose-reference-layer', {
    unavailable: (editor) => whenStopped(editor) ?? needsPage('chooseFiles')(editor),
    enabled: (editor) => editor.can('add-reference-layer'),
    // This is not loaded lazily, since a browser opens its file dialog only straight after a click.
    async run(editor) {
      for (const file of await pageService(editor, 'chooseFiles')({ multiple: true }))
        await editor.run('add-reference-layer', { file });
    },
  }),
];
