// A date is stored as an instant, so another zone shows it at another time of day. Often the dates were meant in that zone.
import type { Editor } from '../../editor/editor.js';
import { command } from '../../editor/extension.js';
import type { Slot } from '../../editor/slot.js';
import type { Change } from '../../model/change.js';
import type { OverlaySettings } from '../../model/overlay.js';
import { stateEntries } from '../../model/time/revised-states.js';
import { allSteps } from '../../model/time/steps.js';
import { dateText, isDate, momentOf } from '../../model/time/times.js';
import { problem, ProblemError } from '../../problems/problem.js';
import { zonedAt, zoneOf } from '../../time-text/zones.js';
import { wholePlan } from './whole-plan.js';

const ACTION = 'keep-clock-times';

/** The moments of all that is stored as a date, earliest first. */
function datedMoments({ state: { settings, present } }: Editor): number[] {
  const states = [...present.tracks.values()].flatMap(({ graphic }) => stateEntries(graphic));
  const times = [
    settings.startTime,
    settings.hHour,
    ...allSteps(settings).map(({ time }) => time),
    ...states.flatMap(([, { time, departs }]) => [time, departs]),
  ];
  return [...new Set(times.filter(isDate).map((time) => momentOf(time, 0)))].sort((a, b) => a - b);
}

/** The moment that reads in one zone as this does in the other. Of two such, the earlier or the later. */
const sameClock = (moment: number, from: string, to: string, disambiguation?: 'earlier' | 'later'): number =>
  zonedAt(moment, from).toPlainDateTime().toZonedDateTime(to, { disambiguation }).epochMilliseconds;

const clockText = (moment: number, zone: string): string =>
  zonedAt(moment, zone)
    .toPlainDateTime()
    .toString({ smallestUnit: 'second' })
    .replace('T', ' ')
    .replace(/:00$/, '');

/** Sets the zone, and moves every stored date so that it reads there as it did in `from`. */
export function keepClockTimes(editor: Editor, from: string, timeZone: string | null | undefined): void {
  const { settings, present, viewOptions } = editor.state;
  const to = zoneOf(timeZone === undefined ? settings : { ...settings, timeZone: timeZone ?? undefined });
  const dates = new Map<number, string>();
  let last = -Infinity;
  for (const moment of datedMoments(editor)) {
    const next = sameClock(moment, from, to, 'earlier');
    if (next <= last || next !== sameClock(moment, from, to, 'later')) {
      const text = clockText(moment, from);
      const message = `Clocks were changed around ${text}, so that time cannot be kept. Move what happens then first.`;
      throw new ProblemError('clock-time-unclear', message, { text });
    }
    dates.set(moment, dateText((last = next)));
  }
  const moved = (time: string | undefined) => (isDate(time) ? dates.get(momentOf(time, 0)) : time);

  const steps = allSteps(settings)
    .filter(({ time }) => isDate(time))
    .map(({ id, time }) => [id, { ...settings.steps![id]!, time: moved(time)! }] as const);
  const fields = {
    timeZone,
    startTime: moved(settings.startTime),
    hHour: moved(settings.hHour),
    ...(steps.length > 0 && { steps: Object.fromEntries(steps) }),
  };
  const changes: Change[] = [{ type: 'update-settings', fields }];
  for (const { graphic } of present.tracks.values()) {
    const states = stateEntries(graphic)
      .filter(([, { time, departs }]) => isDate(time) || isDate(departs))
      .map(
        ([id, state]) => [id, { ...state, time: moved(state.time), departs: moved(state.departs) }] as const,
      );
    if (states.length > 0)
      changes.push({ type: 'update', id: graphic.id, fields: { states: Object.fromEntries(states) } });
  }
  const { time, step } = viewOptions;
  if (editor.apply(changes, wholePlan) && isDate(time))
    void editor.run('set-view-options', { time: dateText(sameClock(momentOf(time, 0), from, to)), step });
}

/** The zone in which the dates were last read, for as long as the notice stands and the settings are these. */
const offer: Slot<{ from?: string; settings?: OverlaySettings }> = {
  initial(editor) {
    const run = (): void => keepClockTimes(editor, editor.readSlot(offer).from!, undefined);
    editor.extend([command(ACTION, { enabled: isOffered, run })]);
    return {};
  },
};

const isOffered = (editor: Editor): boolean =>
  !editor.state.readonly &&
  editor.state.notice?.actions?.[0] === ACTION &&
  editor.readSlot(offer).settings === editor.state.settings;

/** Call it before the zone is changed, and its result after that. Zones that are tried one after another count as one change. */
export function offeringClockTimes(editor: Editor): () => void {
  const from = isOffered(editor) ? editor.readSlot(offer).from! : zoneOf(editor.state.settings);
  return () => {
    const { settings } = editor.state;
    const to = zoneOf(settings);
    const moment = datedMoments(editor).find((one) => zonedAt(one, from).offset !== zonedAt(one, to).offset);
    if (moment === undefined) return;
    const [before, after] = [clockText(moment, from), clockText(moment, to)];
    const message = `In this time zone the dates read differently: ${before} is now ${after}.`;
    const summary = problem('clock-times-changed', message, { before, after });
    Object.assign(editor.readSlot(offer), { from, settings });
    // A notice that only informs would be gone before the dialog with the zone is closed.
    editor.set({
      notice: { severity: 'warning', summary, details: [], actions: [ACTION], until: 'next-action' },
    });
  };
}
