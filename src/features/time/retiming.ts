// What belongs to a step or to the start, and goes with it to another time.
import type { EditorState } from '../../editor/state.js';
import type { Change } from '../../model/change.js';
import type { Graphic } from '../../model/graphic.js';
import type { GraphicState } from '../../model/time/state.js';
import { allSteps, type ListedStep } from '../../model/time/steps.js';
import { hHourOf, momentOf, startOf } from '../../model/time/times.js';
import { allStates } from '../../model/time/track.js';
import { unitName } from '../../model/unit-name.js';
import { ProblemError } from '../../problems/problem.js';
import { stepName } from './step-name.js';

/** A step, or without an id the start. */
type Anchor = Pick<ListedStep, 'moment' | 'course'> & { readonly id?: string };

/** Whether some course of action shows both. What names no course is in all of them. */
const meet = (a: string | undefined, b: string | undefined): boolean =>
  a === undefined || b === undefined || a === b;

/**
 * Tells whether what is recorded in a course at an anchor's time belongs to that anchor alone. What it shares with
 * another step at that time, or with the start, stays with that.
 */
export function ownedBy(
  { settings }: Pick<EditorState, 'settings'>,
  anchor: Anchor,
): (course: string | undefined) => boolean {
  if (anchor.id !== undefined && anchor.moment === startOf(settings)) return () => false;
  const others = allSteps(settings).filter(({ id, moment }) => id !== anchor.id && moment === anchor.moment);
  return (course) =>
    (anchor.course === undefined || anchor.course === course) &&
    !others.some((other) => other.course === undefined || other.course === course);
}

export const beforeStart = (): ProblemError =>
  new ProblemError(
    'before-start',
    'Nothing can happen before the start. Move the start to an earlier time first.',
  );

function passesState(graphic: Graphic): ProblemError {
  const name = unitName(graphic) ?? graphic.id;
  const message = `That would reach or pass something that is recorded for “${name}”. Change that state’s time first.`;
  return new ProblemError('passes-state', message, { id: graphic.id, name });
}

/** The changes that take an anchor's states and departures along to another time. Throws if events would change their order. */
export function retimingChanges(
  state: Pick<EditorState, 'settings' | 'present'>,
  anchor: Anchor,
  time: string,
): Change[] {
  const { settings, present } = state;
  const hHour = hHourOf(settings);
  const [from, to, isStart] = [anchor.moment, momentOf(time, hHour), anchor.id === undefined];
  if (to === from) return [];
  if (!isStart && to < startOf(settings)) throw beforeStart();
  const owns = ownedBy(state, anchor);
  const isPassed = (moment: number): boolean => Math.min(from, to) <= moment && moment <= Math.max(from, to);

  const changes: Change[] = [];
  let obstacle: Graphic | undefined;
  for (const { graphic } of present.tracks.values()) {
    const listed = allStates(graphic, hHour);
    const moved = new Map<string, GraphicState>();
    for (const { id, moment, state: one } of listed) {
      if (moment === -Infinity || !owns(one.course ?? graphic.course)) continue;
      const departs = momentOf(one.departs, hHour);
      if (moment === from) {
        moved.set(id, { ...one, time, ...(departs === from && { departs: time }) });
        if (departs < from && to <= departs) obstacle ??= graphic;
      } else if (departs === from) moved.set(id, { ...one, departs: time });
    }
    const courses = [...moved.values()].map(({ course }) => course);
    const isInTheWay = listed.some(({ moment, state: one }) =>
      isStart
        ? from < to && moment !== from && isPassed(moment)
        : moment !== from && isPassed(moment) && courses.some((course) => meet(course, one.course)),
    );
    // It would otherwise have to leave a position before it gets there.
    const isLate = [...moved.values()].some(
      (one) =>
        one.time === time &&
        one.geometry &&
        listed.some(({ state: other }) => {
          const departs = momentOf(other.departs, hHour);
          return from < departs && departs < to && meet(one.course, other.course);
        }),
    );
    if (isInTheWay || isLate) obstacle ??= graphic;
    if (moved.size > 0)
      changes.push({ type: 'update', id: graphic.id, fields: { states: Object.fromEntries(moved) } });
  }

  // A step that takes nothing along is only a name for a time, and may go anywhere.
  const passed = allSteps(settings).find(({ moment, course }) =>
    isStart
      ? from < to && moment <= to
      : changes.length > 0 && moment !== from && isPassed(moment) && meet(course, anchor.course),
  );
  if (passed) {
    const name = stepName(settings, passed);
    const message = `That would reach or pass “${name}”, and change the order of what happens. Move “${name}” first.`;
    throw new ProblemError('passes-step', message, { id: passed.id, name });
  }
  if (!isStart && changes.length > 0 && to === startOf(settings)) throw beforeStart();
  if (obstacle) throw passesState(obstacle);
  return changes;
}
