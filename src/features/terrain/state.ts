import type { Editor } from '../../editor/editor.js';
import { ProblemError } from '../../problems/problem.js';
import { terrainService } from './service.js';
import type { Terrains } from './terrains.js';

/** Undefined while the terrain service is stopped. */
export const terrainState = terrainService.slot;

/** The editor's terrains if they have been created. Unlike `terrainsOf`, this never creates them. */
export const activeTerrains = (editor: Editor): Terrains | undefined =>
  editor.readSlot(terrainState)?.terrains;

/** Whether any terrain layer is built and shown. */
export const hasSurface = (editor: Editor): boolean => Boolean(activeTerrains(editor)?.shown.length);

export const noTerrain = (): ProblemError =>
  new ProblemError('no-terrain', 'There is no terrain. Open a file of heights first.');
