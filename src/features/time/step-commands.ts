import { isoTime, optional, readArguments, text } from '../../editor/arguments.js';
import type { Editor } from '../../editor/editor.js';
import { command } from '../../editor/extension.js';
import { storedTime } from '../../editor/time/recording.js';
import { isOrderKey, orderBetween } from '../../model/draw-order.js';
import { randomId } from '../../model/graphic.js';
import { allSteps, stepsOf, type Step } from '../../model/time/steps.js';
import { hHourOf, HOUR, isDuration, momentOf, startOf } from '../../model/time/times.js';
import { ProblemError } from '../../problems/problem.js';

/** A new step follows the last by as long as that followed the one before. */
function nextMoment({ state: { settings, viewOptions, present } }: Editor): number {
  const steps = stepsOf(settings, viewOptions.course).map(({ moment }) => moment);
  const moments = [...new Set([startOf(settings), ...steps])].filter(Number.isFinite).sort((a, b) => b - a);
  const [last = present.span?.[1] ?? hHourOf(settings), before = last - HOUR] = moments;
  return 2 * last - before;
}

function addStep(editor: Editor, args: unknown): void {
  const { state } = editor;
  const { settings } = state;
  const given = readArguments(args, {
    id: optional(text),
    name: optional(text),
    time: optional(isoTime),
    notes: optional(text),
  });
  const { id = randomId(), name = '', notes } = given;
  if (allSteps(settings).some((step) => step.id === id))
    throw new ProblemError('duplicate-id', `The id “${id}” is already in use.`, { id });
  const time = given.time ?? storedTime(state, nextMoment(editor));
  const orders = allSteps(settings).map((step) => step.order);
  const step: Step = {
    name,
    time,
    notes,
    order: orderBetween(orders.filter(isOrderKey).sort().at(-1), undefined),
  };
  // What has been drawn so far is the situation at H-hour, from which units set out for the first phase.
  const startsAtH = !state.present.isTimed && isDuration(time) && momentOf(time, 0) > 0;
  const fields = { steps: { [id]: step }, ...(startsAtH && { startTime: 'PT0S' }) };
  if (editor.commit([{ type: 'update-settings', fields }])) void editor.run('go-to-step', { id });
}

function goToStep(editor: Editor, args: unknown): void {
  const { id } = readArguments(args, { id: text });
  const step = allSteps(editor.state.settings).find((other) => other.id === id);
  if (!step) throw new ProblemError('unknown-step', `There is no step with the id “${id}”.`, { id });
  void editor.run('set-view-options', { time: step.time, step: id, course: step.course });
}

export const stepCommands = [
  command('add-step', { enabled: ({ state }) => !state.readonly, run: addStep }),
  command('go-to-step', { run: goToStep }),
];
