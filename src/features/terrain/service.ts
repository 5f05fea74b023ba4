import { lazy } from '../../async/lazy.js';
import { ProblemError, problemOf } from '../../problems/problem.js';
import { feature } from '../feature.js';
import { hasTerrainLayer } from './terrain-layer.js';
import type { Terrains } from './terrains.js';

export interface TerrainState {
  /** Aborts when the service stops. */
  readonly signal: AbortSignal;
  /** Created by the first terrain layer, command or element, so that an editor without terrain loads none of its code. */
  readonly terrains?: Terrains;
}

export const terrainCode = lazy(
  () => import('./body.js'),
  (cause) =>
    new ProblemError('terrain-not-loaded', `The code for terrain could not be loaded: ${cause}`, { cause }),
);

/** Loads and activates terrain once the overlay has a terrain layer. Stopping it undoes all that terrain has set up. */
export const terrainService = feature<TerrainState>('terrain', (editor, signal) => {
  // The first update is the one that announces this state, so a layer that is there already counts too.
  const unsubscribe = editor.subscribe(() => {
    if (!hasTerrainLayer(editor.state)) return;
    unsubscribe();
    Promise.resolve(terrainCode.use((code) => code.terrainsOf(editor))).catch((error: unknown) =>
      editor.report(problemOf(error)),
    );
  });
  signal.addEventListener('abort', unsubscribe);
  return { signal };
});
