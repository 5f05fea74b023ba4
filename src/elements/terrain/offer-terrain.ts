import type { Editor } from '../../editor/editor.js';
import { command } from '../../editor/extension.js';
import { isTerrain } from '../../map/terrain/terrain-layer.js';
import { messageOf, ProblemError, problemOf } from '../../problems/problem.js';

async function load(editor: Editor) {
  const part = await import('./equip-terrain.js').catch((error: unknown) => {
    const cause = messageOf(error);
    throw new ProblemError('terrain-not-loaded', `The code for terrain could not be loaded: ${cause}`, {
      cause,
    });
  });
  part.equipTerrain(editor);
  return part;
}

export const addTerrainCommand = command('add-terrain', {
  enabled: ({ state }) => !state.readonly,
  run: async (editor, args) => (await load(editor)).addTerrain(editor, args),
});

/** All the rest of terrain arrives with an editor's first terrain layer, whether or not a page shows its panel. */
export function awaitTerrain(editor: Editor): void {
  const check = (): void => {
    if (!editor.state.layers.some(isTerrain)) return;
    stop();
    load(editor).catch((error: unknown) => editor.report(problemOf(error)));
  };
  const stop = editor.subscribe(({ type }) => type === 'change' && check());
  check();
}
