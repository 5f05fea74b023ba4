import { lazy } from '../../async/lazy.js';
import type { Service } from '../../editor/extension.js';
import { ProblemError, problemOf } from '../../problems/problem.js';
import { terrainState } from './state.js';
import { hasTerrainLayer } from './terrain-layer.js';

export const terrainCode = lazy(
  () => import('./body.js'),
  (cause) =>
    new ProblemError('terrain-not-loaded', `The code for terrain could not be loaded: ${cause}`, { cause }),
);

/** Loads and activates terrain once the overlay has a terrain layer. Stopping it undoes all that terrain has set up. */
export const terrainService: Service = {
  type: 'service',
  id: 'terrain',
  start(editor) {
    const running = new AbortController();
    editor.writeSlot(terrainState, { signal: running.signal });
    const activateIfNeeded = (): void => {
      if (!hasTerrainLayer(editor.state)) return;
      unsubscribe();
      Promise.resolve(terrainCode.use((code) => code.terrainsOf(editor))).catch((error: unknown) =>
        editor.report(problemOf(error)),
      );
    };
    const unsubscribe = editor.subscribe(({ type }) => type === 'change' && activateIfNeeded());
    activateIfNeeded();
    return () => {
      unsubscribe();
      editor.writeSlot(terrainState, undefined);
      running.abort();
    };
  },
};
