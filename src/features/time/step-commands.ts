import { lazy } from '../../async/lazy.js';
import { isoTime, oneOf, optional, readArguments, text } from '../../editor/arguments.js';
import type { Editor } from '../../editor/editor.js';
import { command } from '../../editor/extension.js';
import { recordingMode, recordingModes, storedTime } from '../../editor/time/recording.js';
import { isOrderKey, orderBetween } from '../../model/draw-order.js';
import { randomId } from '../../model/graphic.js';
import { timeIn } from '../../model/time/reckoning.js';
import { allSteps, coursesOf, stepsOf, type Step } from '../../model/time/steps.js';
import { hHourOf, HOUR, isDuration, momentOf, startOf } from '../../model/time/times.js';
import { ProblemError } from '../../problems/problem.js';
import { followingView } from './following-view.js';
import { goToStep, stepBeside } from './go-to-step.js';

/** A box that is typed into loads these ahead, so that their refusals come at once and stand beside it. */
export const stepBodies = lazy(() => import('./step-bodies.js'));

export function checkCourse({ state }: Editor, id: string | null | undefined): void {
  if (typeof id === 'string' && !coursesOf(state.settings).some((course) => course.id === id))
    throw new ProblemError('unknown-course', `There is no course of action with the id “${id}”.`, {
      id,
    });
}

/** A new step follows the last by as long as that followed the one before. */
function nextMoment({ state: { settings, viewOptions, present } }: Editor): number {
  const steps = stepsOf(settings, viewOptions.course).map(({ moment }) => moment);
  const moments = [...new Set([startOf(settings), ...steps])].filter(Number.isFinite).sort((a, b) => b - a);
  const [last = present.span?.[1] ?? hHourOf(settings), before = last - HOUR] = moments;
  return 2 * last - before;
}

function addStep(editor: Editor, args: unknown): void {
  const { state } = editor;
  const { settings, present } = state;
  const given = readArguments(args, {
    id: optional(text),
    name: optional(text),
    time: optional(isoTime),
    notes: optional(text),
    course: optional(text),
  });
  const { id = randomId(), name = '', notes, course } = given;
  if (allSteps(settings).some((step) => step.id === id))
    throw new ProblemError('duplicate-id', `The id “${id}” is already in use.`, { id });
  checkCourse(editor, course);
  const time = given.time ? timeIn(present, given.time) : storedTime(state, nextMoment(editor));
  const orders = allSteps(settings).map((step) => step.order);
  const order = orderBetween(orders.filter(isOrderKey).sort().at(-1), undefined);
  const step: Step = { name, time, notes, course, order };
  const moment = momentOf(time, hHourOf(settings));
  let startTime: string | undefined;
  // What has been drawn so far is the situation at H-hour, from which units set out for the first phase.
  if (!present.isTimed && isDuration(time) && moment > hHourOf(settings)) startTime = 'PT0S';
  // With nothing drawn yet, what is placed at the first date is the starting situation.
  else if (!present.isTimed && !isDuration(time) && state.graphics.size === 0) startTime = time;
  else if (moment < startOf(settings)) startTime = storedTime(state, moment - HOUR);
  const fields = { steps: { [id]: step }, startTime };
  if (editor.commit([{ type: 'update-settings', fields }])) void editor.run('go-to-step', { id });
}

const enabled = ({ state }: Editor): boolean => !state.readonly;

const stepping = (id: string, direction: 1 | -1) =>
  command(id, {
    shortcuts: [direction > 0 ? '.' : ','],
    enabled: ({ state }) => stepBeside(state, direction) !== undefined,
    run: (editor) => void editor.run('go-to-step', { id: stepBeside(editor.state, direction) }),
  });

export const stepCommands = [
  followingView,
  command('add-step', { enabled, run: addStep }),
  command('go-to-step', { run: goToStep }),
  stepping('next-step', 1),
  stepping('previous-step', -1),
  command('set-recording', {
    run: (editor, args) =>
      editor.writeSlot(recordingMode, readArguments(args, { mode: oneOf(recordingModes) }).mode),
  }),
  command('edit-step', {
    enabled,
    run: (editor, args) => stepBodies.use(({ editStep }) => editStep(editor, args)),
  }),
  command('remove-step', {
    enabled,
    run: (editor, args) => stepBodies.use(({ removeStep }) => removeStep(editor, args)),
  }),
  command('set-time-settings', {
    enabled,
    run: (editor, args) => stepBodies.use(({ setTimeSettings }) => setTimeSettings(editor, args)),
  }),
  command('edit-state', {
    enabled,
    run: (editor, args) => stepBodies.use(({ editState }) => editState(editor, args)),
  }),
  command('set-presence', {
    enabled,
    run: (editor, args) => stepBodies.use(({ setPresence }) => setPresence(editor, args)),
  }),
  command('remove-state', {
    enabled,
    run: (editor, args) => stepBodies.use(({ removeState }) => removeState(editor, args)),
  }),
];
