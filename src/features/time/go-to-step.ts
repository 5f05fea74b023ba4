import { wrapLongitude } from '../../crs/geodesy.js';
import { flag, nullable, optional, readArguments, text } from '../../editor/arguments.js';
import type { Editor } from '../../editor/editor.js';
import type { EditorState } from '../../editor/state.js';
import type { Position } from '../../geometry/position.js';
import { isList } from '../../model/json.js';
import type { OverlaySettings } from '../../model/overlay.js';
import { allSteps, hasCourse, stepsOf, type ListedStep, type Step } from '../../model/time/steps.js';
import { ProblemError } from '../../problems/problem.js';
import { layersFor } from './step-layers.js';

export function existingStep(settings: OverlaySettings, id: string): ListedStep {
  const step = allSteps(settings).find((other) => other.id === id);
  if (!step) throw new ProblemError('unknown-step', `There is no phase with the id “${id}”.`, { id });
  return step;
}

/** The middles of a view's edges, and enough places between them to tell which way round the earth it goes. */
function placesOf([west, south, east, north]: NonNullable<Step['view']>): Position[] {
  const width = east - west + (east < west ? 360 : 0);
  // A map finds the edges by the widest gap between the places, so even the whole world must leave one.
  const at = (across: number, latitude = (south + north) / 2): Position => [
    wrapLongitude(west + width / 2 + Math.min(width, 340) * across),
    latitude,
  ];
  return [at(0, south), at(0, north), ...Array.from({ length: 33 }, (_, index) => at(index / 32 - 0.5))];
}

export function goToStep(editor: Editor, args: unknown): void {
  const { settings } = editor.state;
  const { id, ...given } = readArguments(args, {
    id: nullable(text),
    view: optional(flag),
    animate: optional(flag),
  });
  const {
    time = null,
    course,
    layers,
    view,
  } = id === null ? ({} as Partial<Step>) : existingStep(settings, id);
  void editor.run('set-view-options', {
    time,
    step: id,
    course: hasCourse(settings, course) ? course : undefined,
    layers: layersFor(editor, layers),
  });
  if (given.view !== false && isList(view) && view.length === 4 && view.every(Number.isFinite))
    for (const camera of editor.cameras)
      camera.fit(placesOf(view), { animate: given.animate ?? true, isTight: true });
}

/** The id of the step after or before what is looked at. Null is the start, and undefined means that there is none. */
export function stepBeside(
  { settings, viewOptions: { time, course, step }, present }: EditorState,
  direction: 1 | -1,
): string | null | undefined {
  const steps = stepsOf(settings, course);
  if (time === undefined) return direction > 0 ? steps[0]?.id : undefined;
  const index = steps.findIndex(({ id }) => id === step);
  const beyond = steps.filter(
    ({ moment }, at) => direction * (index < 0 ? moment - present.moment : at - index) > 0,
  );
  return direction > 0 ? beyond[0]?.id : (beyond.at(-1)?.id ?? null);
}
