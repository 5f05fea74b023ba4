import type { Editor } from './editor.js';
import { isEditing, type EditorState } from './state.js';
import type { Graphic } from '../model/graphic.js';
import { formationOf, isInOrbat, superiorsOf, type Orbat } from '../model/hierarchy.js';
import { isRecord } from '../model/json.js';
import { unitName } from '../model/unit-name.js';
import { problem, ProblemError, type Problem } from '../problems/problem.js';

export function storedGraphic({ graphics }: EditorState, id: string): Graphic {
  const graphic = graphics.get(id);
  if (graphic) return graphic;
  throw new ProblemError('unknown-graphic', `There is no graphic with the id “${id}”.`, { id });
}

export function notPresent(graphic: Graphic): Problem {
  const { id } = graphic;
  const name = unitName(graphic) ?? id;
  return problem('not-present', `“${name}” is not there at this time or in this course.`, { id, name });
}

/** The graphic as it is at the time and in the course that are looked at. */
export function presentGraphic(state: EditorState, id: string): Graphic {
  const graphic = state.present.graphics.get(id);
  if (graphic) return graphic;
  const { code, message, params } = notPresent(storedGraphic(state, id));
  throw new ProblemError(code, message, params);
}

export function presentUnit(state: EditorState, id: string): Graphic {
  const graphic = presentGraphic(state, id);
  if (graphic.kind === 'unit') return graphic;
  throw new ProblemError('not-a-unit', `The graphic “${id}” is not a unit.`, { id });
}

/** The present records of the units that a command is given, or else of those that are selected. */
export const namedUnits = (state: EditorState, ids?: readonly string[]): Graphic[] =>
  Array.from(new Set(ids ?? state.selected.filter(isInOrbat).map(({ id }) => id)), (id) =>
    presentUnit(state, id),
  );

/** Those that are not under another of them. */
export function topmost(orbat: Orbat, units: readonly Graphic[]): Graphic[] {
  const all = new Set(units);
  return units.filter(({ id }) => !superiorsOf(orbat, id).some((superior) => all.has(superior)));
}

export const isGiven = (args: unknown, name: string): boolean => isRecord(args) && args[name] !== undefined;

/** A command's `enabled`. If the argument names its units it works in any tool, and otherwise on a selection that passes `test`. */
export const editsUnits =
  (argument: string, test: (selected: readonly Graphic[]) => boolean) =>
  ({ state }: Editor, args: unknown): boolean =>
    isGiven(args, argument) ? !state.readonly : isEditing(state) && test(state.selected);

export const hasUnit = (selected: readonly Graphic[]): boolean => selected.some(isInOrbat);
export const isOneUnit = (selected: readonly Graphic[]): boolean =>
  selected.length === 1 && hasUnit(selected);

/** The present records of the selection, and of the whole formation behind each rolled-up symbol in it. */
export const selectedWithRolledUp = (state: EditorState): Graphic[] => [
  ...new Set(
    state.selected.flatMap(({ id }) => {
      const graphic = presentGraphic(state, id);
      return state.shown.graphics.get(id)?.rolledUp ? formationOf(state.present, graphic) : graphic;
    }),
  ),
];
