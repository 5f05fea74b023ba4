import { markLoaded } from '../../editor/baselines.js';
import { zoomToGraphics } from '../../editor/commands/view-commands.js';
import type { Editor } from '../../editor/editor.js';
import { documentControlOf } from '../../editor/internals.js';
import { runOperation } from '../../editor/operation.js';
import { notifyOpened, opening } from '../../formats/file-commands.js';
import { readOverlay } from '../../formats/index.js';
import { replacementChanges } from '../../model/replacement.js';
import { messageOf, ProblemError, problemOf } from '../../problems/problem.js';

async function download(src: string, name: string, signal: AbortSignal): Promise<ArrayBuffer> {
  const fail = (cause: string): never => {
    throw new ProblemError('download-failed', `${name} could not be loaded: ${cause}.`, { name, cause });
  };
  const response = await fetch(src, { signal }).catch((error: unknown) => fail(messageOf(error)));
  return response.ok ? response.arrayBuffer() : fail(`the server answered ${response.status}`);
}

/** Makes the overlay at a URL the editor's starting point, which is not a step to undo. Returns whether it did. */
export async function loadSource(editor: Editor, src: string): Promise<boolean> {
  const name = /^(data|blob):/.test(src)
    ? 'The overlay'
    : src.replace(/[?#].*/, '').replace(/.*\//, '') || src;
  const { graphics } = editor.state;
  const wasEmpty = graphics.size === 0;
  try {
    const result = await runOperation(editor, opening(name), async ({ signal }) =>
      readOverlay(await download(src, name, signal), { name, formats: editor.extensions('format') }),
    );
    if (!result) return false;
    const drawnMeanwhile = wasEmpty ? [...graphics] : [];
    documentControlOf(editor).clearHistory();
    markLoaded(editor, result.overlay);
    if (result.problems.length > 0) notifyOpened(editor, name, result);
    editor.apply(replacementChanges(editor.state, result.overlay), { origin: 'load' });
    const lost = drawnMeanwhile.filter(({ id }) => !graphics.get(id));
    editor.apply(
      lost.map(({ layer, order, ...graphic }) => ({ type: 'add', graphic })),
      { origin: 'restore' },
    );
    for (const camera of editor.cameras) if (!camera.isPinned) zoomToGraphics(camera, graphics, false);
    return true;
  } catch (error) {
    editor.report(problemOf(error));
    return false;
  }
}
