import {
  argumentType,
  flag,
  isoTime,
  nullable,
  optional,
  readArguments,
  text,
} from '../../editor/arguments.js';
import type { Editor } from '../../editor/editor.js';
import type { EditorState } from '../../editor/state.js';
import { patched, type Change } from '../../model/change.js';
import type { OverlaySettings } from '../../model/overlay.js';
import { timeIn } from '../../model/time/reckoning.js';
import { allSteps, stepsOf } from '../../model/time/steps.js';
import { hHourOf, isDate, isDuration, isTime, momentOf, startOf } from '../../model/time/times.js';
import { allStates, isPresentAfter, legsOf, statesOf } from '../../model/time/track.js';
import { ProblemError } from '../../problems/problem.js';
import { readZone, zoneOf } from '../../time-text/zones.js';
import { keepClockTimes, offeringClockTimes } from './clock-times.js';
import { coursesIn } from './presence.js';
import { retimingChanges } from './retiming.js';
import { wholePlan } from './whole-plan.js';

const date = argumentType<string>('an ISO 8601 date', isDate);

/** The times of the steps, of the states and of their departures. */
function storedTimes({ settings, present }: EditorState): string[] {
  const states = [...present.tracks.values()].flatMap(({ graphic }) => allStates(graphic, 0));
  return [
    ...allSteps(settings).map(({ time }) => time),
    ...states.flatMap(({ state }) => [state.time, state.departs]),
  ].filter(isTime);
}

/** While the start had no time, a first move with no step before it could only be a jump. Now it can set out at the start. */
function firstDepartures({ present }: EditorState, settings: OverlaySettings, departs: string): Change[] {
  const hHour = hHourOf(settings);
  return [...present.tracks.values()].flatMap(({ graphic }) => {
    const firsts = [...coursesIn(graphic, hHour)].flatMap((course) => {
      const listed = statesOf(graphic, hHour, course);
      const first = listed.find(({ state }) => state.geometry !== undefined);
      const firstStep = stepsOf(settings, course)[0]?.moment ?? Infinity;
      const isMove = first && legsOf(graphic, listed, hHour)[0]?.to === first && isPresentAfter(listed, 0);
      const waits =
        isMove &&
        Number.isFinite(first.moment) &&
        first.moment <= firstStep &&
        !first.state.jump &&
        !first.state.departs;
      return waits ? [[first.id, { ...first.state, departs }] as const] : [];
    });
    return firsts.length > 0
      ? { type: 'update', id: graphic.id, fields: { states: Object.fromEntries(firsts) } }
      : [];
  });
}

export function setTimeSettings(editor: Editor, args: unknown): void {
  const { state } = editor;
  const { settings, present, viewOptions } = state;
  const { hHour, ...given } = readArguments(args, {
    startTime: optional(nullable(isoTime)),
    hHour: optional(nullable(date)),
    timeZone: optional(nullable(text)),
    keepClockTimes: optional(flag),
  });
  const timeZone = typeof given.timeZone === 'string' ? readZone(given.timeZone) : given.timeZone;
  const setsTimes = hHour !== undefined || given.startTime !== undefined;
  if (given.keepClockTimes && setsTimes)
    throw new ProblemError('zone-not-alone', 'To keep the clock times, change the time zone on its own.');
  if (given.keepClockTimes) return keepClockTimes(editor, zoneOf(settings), timeZone);
  const asks = timeZone !== undefined && !setsTimes && given.keepClockTimes === undefined;
  const offer = asks ? offeringClockTimes(editor) : undefined;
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
  const changes: Change[] = keepsStart
    ? []
    : retimingChanges({ settings: after, present }, { moment: startOf(after) }, startTime);
  if (startTime && !isTime(settings.startTime))
    for (const change of firstDepartures(state, after, startTime)) changes.push(change);
  // A view at a date of a plan would otherwise stay behind as the plan moves.
  const { time, step } = viewOptions;
  if (hHour !== undefined && time && present.isTimed && isDate(settings.hHour))
    void editor.run('set-view-options', { time: timeIn(present, time), step });
  const fields = { startTime, hHour, timeZone };
  if (editor.apply([{ type: 'update-settings', fields }, ...changes], wholePlan)) offer?.();
}
