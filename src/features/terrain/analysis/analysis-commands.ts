import { between, flag, listOf, optional, position, readArguments } from '../../../editor/arguments.js';
import type { Editor } from '../../../editor/editor.js';
import type { Position } from '../../../geometry/position.js';
import { patched } from '../../../model/change.js';
import { ProblemError } from '../../../problems/problem.js';
import { requireTerrains } from '../activate.js';
import type { Terrains } from '../terrains.js';
import { lineOfGraphic, sightLimits } from './terrain-analysis.js';

function checkOnSurface(terrains: Terrains, place: Position, role: 'observer' | 'target'): void {
  if (terrains.surfaceAt(place)) return;
  throw new ProblemError(`terrain-${role}-outside`, `There is no terrain under the ${role}.`, {
    x: place[0],
    y: place[1],
  });
}

export function showProfile(editor: Editor, args: unknown): void {
  const { positions } = readArguments(args, { positions: optional(listOf(position)) });
  const { analysis } = requireTerrains(editor);
  const graphic = analysis.selectedLine;
  const path = positions ?? lineOfGraphic(graphic) ?? [];
  if (!analysis.sectionAlong(path))
    throw new ProblemError('terrain-missed', 'The line does not touch the terrain.');
  analysis.set({ line: positions ? { type: 'profile', path } : { type: 'graphic', id: graphic!.id } });
}

export function showLineOfSight(editor: Editor, args: unknown): void {
  const { observer, target } = readArguments(args, { observer: position, target: position });
  const terrains = requireTerrains(editor);
  checkOnSurface(terrains, observer, 'observer');
  checkOnSurface(terrains, target, 'target');
  if (!terrains.analysis.sightAlong([observer, target]))
    throw new ProblemError(
      'terrain-no-sight-line',
      'The observer and the target must be apart, and on one terrain layer.',
    );
  terrains.analysis.set({ line: { type: 'sight', path: [observer, target] } });
}

export function showViewshed(editor: Editor, args: unknown): Promise<void> {
  const { position: viewpoint } = readArguments(args, { position });
  const terrains = requireTerrains(editor);
  checkOnSurface(terrains, viewpoint, 'observer');
  terrains.analysis.set({ viewpoint });
  return terrains.analysis.settled();
}

export function setSight(editor: Editor, args: unknown): Promise<void> {
  const { observerHeight, targetHeight, curvature, refraction, range } = readArguments(args, {
    observerHeight: optional(between(...sightLimits.observerHeight)),
    targetHeight: optional(between(...sightLimits.targetHeight)),
    curvature: optional(flag),
    refraction: optional(between(...sightLimits.refraction)),
    range: optional(between(...sightLimits.range)),
  });
  const { analysis } = requireTerrains(editor);
  analysis.set({
    settings: patched(analysis.settings, { observerHeight, targetHeight, curvature, refraction, range }),
  });
  return analysis.settled();
}
