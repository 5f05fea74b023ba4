// The matrix's tasks, as a briefing lists them under a step's notes.
import type { Editor } from '../../editor/editor.js';
import { matrixRows, unitAtStart } from '../../features/time/courses/matrix.js';
import { taskStateAt } from '../../features/time/courses/tasks.js';
import type { Slide } from '../../features/time/slides.js';
import { choiceOf } from '../../handover/choice.js';
import { handOver, type Handover } from '../../handover/handover.js';
import type { Graphic } from '../../model/graphic.js';
import { statesIn } from '../../model/time/state.js';
import { stepsOf } from '../../model/time/steps.js';
import { hHourOf } from '../../model/time/times.js';
import { countUntil, statesOf, withState } from '../../model/time/track.js';
import type { Phrases } from '../phrases/phrases.js';
import { formationName } from '../shared/unit-description.js';

export interface UnitTask {
  /** As it is in that step. */
  readonly unit: Graphic;
  readonly task: string;
}

export type TasksOf = (slide: Slide) => readonly UnitTask[];

export const hasTasks = (graphic: Graphic): boolean => statesIn(graphic).some(({ task }) => task);

/** On a screen the layers change from step to step, so hiding one there must not leave it out of every step. */
export function handoverOnAllLayers(editor: Editor): Handover {
  const { graphics, layers, settings, viewOptions } = editor.state;
  const shown = Object.fromEntries(layers.map(({ id }) => [id, { hidden: false }]));
  return handOver(
    { graphics, layers, settings, viewOptions: { ...viewOptions, layers: shown } },
    {},
    choiceOf(editor),
  );
}

/** The tasks that are handed over, in the order of the matrix. A step has none of the units on layers that it hides. */
export function tasksIn({ graphics, settings }: Handover['overlay'], course: string | undefined): TasksOf {
  if (!graphics.some(hasTasks)) return () => [];
  const steps = new Set(stepsOf(settings, course).map(({ id }) => id));
  const tasked = matrixRows(graphics.flatMap((graphic) => unitAtStart(graphic, settings, course) ?? []))
    .filter(({ unit }) => hasTasks(unit))
    .map(({ unit }) => ({ unit, states: statesOf(unit, hHourOf(settings), course) }));
  return ({ step, moment, layers }) =>
    (step && steps.has(step.id) ? tasked : []).flatMap(({ unit, states }) => {
      const task = taskStateAt(states, moment)?.task?.trim();
      if (!task || layers[unit.layer]?.hidden) return [];
      const past = states.slice(0, countUntil(states, moment));
      return { task, unit: past.reduce((then, { state }) => withState(then, state), unit) };
    });
}

export const taskLine = ({ unit, task }: UnitTask, phrases: Phrases): string =>
  phrases.briefing.task(formationName(unit, phrases), task);

/** The notes of a page, and then its tasks. */
export function notesWithTasks(notes: string, tasks: readonly UnitTask[], phrases: Phrases): string {
  if (tasks.length === 0) return notes;
  const list = [phrases.briefing.tasks, ...tasks.map((task) => `• ${taskLine(task, phrases)}`)].join('\n');
  return notes ? `${notes}\n\n${list}` : list;
}
