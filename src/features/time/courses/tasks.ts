// A unit's task in a step is kept in its state at that step's time. Steps that have one time therefore share their tasks.
import { argumentType, listOf, nullable, optional, readArguments, text } from '../../../editor/arguments.js';
import type { Editor } from '../../../editor/editor.js';
import { storedGraphic } from '../../../editor/named-units.js';
import { isShared } from '../../../editor/sharing.js';
import type { Change } from '../../../model/change.js';
import { randomId, type Graphic } from '../../../model/graphic.js';
import { groupBy } from '../../../model/group-by.js';
import { isRecord } from '../../../model/json.js';
import { unlessEmpty } from '../../../model/time/revised-states.js';
import type { GraphicState } from '../../../model/time/state.js';
import { allSteps, type ListedStep } from '../../../model/time/steps.js';
import { hHourOf } from '../../../model/time/times.js';
import { statesOf, type ListedState } from '../../../model/time/track.js';
import { ProblemError } from '../../../problems/problem.js';
import { existingCourse } from './contents.js';

export interface TaskEdit {
  readonly id: string;
  readonly step: string;
  /** In a course, empty text hides the common task, and null goes back to it. */
  readonly task: string | null;
}

const hasTask = ({ state }: ListedState): boolean => typeof state.task === 'string';

/** The state that gives the task at a moment, among those of one course in their order. */
export const taskStateAt = (states: readonly ListedState[], moment: number): GraphicState | undefined =>
  states.findLast((listed) => listed.moment === moment && hasTask(listed))?.state;

/** The patch of a graphic's states that sets its task. It touches nothing but `task`, so no move changes. */
function taskPatch(
  editor: Editor,
  graphic: Graphic,
  step: ListedStep,
  given: string | null,
  course: string | undefined,
): [string, GraphicState | null][] {
  const hHour = hHourOf(editor.state.settings);
  const states = statesOf(graphic, hHour, course).filter(({ moment }) => moment === step.moment);
  // A graphic that is only in this course needs no states that say so.
  const scope = graphic.course === course ? undefined : course;
  const own = states.filter(({ state }) => scope === undefined || state.course === scope);
  const common = states.filter((listed) => !own.includes(listed));
  const typed = given?.replace(/\r\n?/g, '\n').trim();
  const task = typed === (taskStateAt(common, step.moment)?.task ?? '') ? undefined : typed;
  // A state is shared whole, so one person's task and another's move both stay only if each has its own.
  const target = own.findLast(hasTask) ?? (editor.readSlot(isShared) ? undefined : own.at(-1));
  if (!target) return task === undefined ? [] : [[randomId(), { time: step.time, course: scope, task }]];
  return own
    .filter((listed) => listed === target || hasTask(listed))
    .map((listed) => {
      const state = { ...listed.state, task: listed === target ? task : undefined };
      return [listed.id, unlessEmpty(state)];
    });
}

function applyTasks(editor: Editor, edits: readonly TaskEdit[], given: string | null | undefined): void {
  const { settings, viewOptions } = editor.state;
  const chosen = given === undefined ? viewOptions.course : (given ?? undefined);
  if (chosen !== undefined) existingCourse(settings, chosen);
  const steps = new Map(allSteps(settings).map((step) => [step.id, step]));
  const stepOf = ({ step: id }: TaskEdit): ListedStep => {
    const step = steps.get(id);
    if (step && (step.course === undefined || step.course === chosen)) return step;
    throw new ProblemError('unknown-step', `There is no phase with the id “${id}”.`, { id });
  };
  const changes = [...groupBy(edits, ({ id }) => id)].flatMap(([id, ofGraphic]): Change | [] => {
    const graphic = storedGraphic(editor.state, id);
    const lastAtEachTime = new Map(ofGraphic.map((edit) => [stepOf(edit).moment, edit]));
    const states = [...lastAtEachTime.values()].flatMap((edit) =>
      taskPatch(editor, graphic, stepOf(edit), edit.task, chosen),
    );
    return states.length > 0 ? { type: 'update', id, fields: { states: Object.fromEntries(states) } } : [];
  });
  editor.apply(changes, { origin: 'user', timeless: true });
}

export function setTask(editor: Editor, args: unknown): void {
  const { ids, step, task, course } = readArguments(args, {
    ids: optional(listOf(text)),
    step: text,
    task: nullable(text),
    course: optional(nullable(text)),
  });
  const edits = Array.from(ids ?? editor.state.selection, (id) => ({ id, step, task }));
  applyTasks(editor, edits, course);
}

const taskEdit = argumentType<TaskEdit>(
  'an object such as {id, step, task}',
  (value) =>
    isRecord(value) &&
    text.accepts(value.id) &&
    text.accepts(value.step) &&
    nullable(text).accepts(value.task),
);

export function setTasks(editor: Editor, args: unknown): void {
  const { tasks, course } = readArguments(args, {
    tasks: listOf(taskEdit),
    course: optional(nullable(text)),
  });
  applyTasks(editor, tasks, course);
}
