import { argumentType, isoTime, nullable, optional, readArguments, text } from '../../editor/arguments.js';
import type { Editor } from '../../editor/editor.js';
import type { EditorState } from '../../editor/state.js';
import { patched } from '../../model/change.js';
import { timeIn } from '../../model/time/reckoning.js';
import { allSteps } from '../../model/time/steps.js';
import { hHourOf, isDate, isDuration, isTime, momentOf, startOf } from '../../model/time/times.js';
import { allStates } from '../../model/time/track.js';
import { ProblemError } from '../../problems/problem.js';
import { readZone } from '../../time-text/zones.js';
import { wholePlan } from './edit-step.js';
import { retimingChanges } from './retiming.js';

const date = argumentType<string>('an ISO 8601 date', isDate);

/** The times of the steps, of the states and of their departures. */
function storedTimes({ settings, present }: EditorState): string[] {
  const states = [...present.tracks.values()].flatMap(({ graphic }) => allStates(graphic, 0));
  return [
    ...allSteps(settings).map(({ time }) => time),
    ...states.flatMap(({ state }) => [state.time, state.departs]),
  ].filter(isTime);
}

export function setTimeSettings(editor: Editor, args: unknown): void {
  const { state } = editor;
  const { settings, present, viewOptions } = state;
  const { hHour, ...given } = readArguments(args, {
    startTime: optional(nullable(isoTime)),
    hHour: optional(nullable(date)),
    timeZone: optional(nullable(text)),
  });
  const timeZone = typeof given.timeZone === 'string' ? readZone(given.timeZone) : given.timeZone;
  const after = patched(settings, { hHour });
  const times = storedTimes(state);
  // A start that is the only time may be replaced by one of either kind.
  const isTimed = times.length > 0;
  const reckoning = { settings: after, isTimed, hasDates: isTimed && present.hasDates };
  const startTime = given.startTime && timeIn(reckoning, given.startTime);
  const all = [...times, startTime === undefined ? settings.startTime : startTime].filter(isTime);
  if (hHour === null && isDate(settings.hHour) && all.some(isDate) && all.some(isDuration))
    throw new ProblemError(
      'h-hour-needed',
      'This overlay has both dates and times that count from H-hour, so H-hour must keep a date.',
    );

  // The start and the states are compared under the new H-hour, which moves all that counts from it.
  const keepsStart = !startTime || momentOf(startTime, hHourOf(after)) === startOf(after);
  const changes = keepsStart
    ? []
    : retimingChanges({ settings: after, present }, { moment: startOf(after) }, startTime);
  // A view at a date of a plan would otherwise stay behind as the plan moves.
  const { time, step } = viewOptions;
  if (hHour !== undefined && time && present.isTimed && isDate(settings.hHour))
    void editor.run('set-view-options', { time: timeIn(present, time), step });
  editor.apply([{ type: 'update-settings', fields: { startTime, hHour, timeZone } }, ...changes], wholePlan);
}
