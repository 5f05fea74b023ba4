import type { Editor } from '../../editor/editor.js';
import type { Slot } from '../../editor/slot.js';
import { ProblemError } from '../../problems/problem.js';
import type { Terrains } from './terrains.js';

export interface TerrainState {
  /** Aborts when the service stops. */
  readonly signal: AbortSignal;
  /** Created by the first terrain layer, command or element, so that an editor without terrain loads none of its code. */
  readonly terrains?: Terrains;
}

/** Undefined while the terrain service is stopped. */
export const terrainState: Slot<TerrainState | undefined> = { initial: () => undefined };

/** The editor's terrains if they have been created. Unlike `terrainsOf`, this never creates them. */
export const activeTerrains = (editor: Editor): Terrains | undefined =>
  editor.readSlot(terrainState)?.terrains;

/** Whether any terrain layer is built and shown. */
export const hasSurface = (editor: Editor): boolean => Boolean(activeTerrains(editor)?.shown.length);

export const terrainStopped = (): ProblemError =>
  new ProblemError('terrain-stopped', 'Terrain is switched off in this editor.');

export const noTerrain = (): ProblemError =>
  new ProblemError('no-terrain', 'There is no terrain. Open a file of heights first.');
