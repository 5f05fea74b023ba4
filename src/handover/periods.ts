// Which stretches of time are handed over. A step stands for its own picture and for the way there from the step before.
import type { OverlaySettings } from '../model/overlay.js';
import { allSteps, type ListedStep } from '../model/time/steps.js';
import { startOf } from '../model/time/times.js';

/** Two moments and all between them. They are equal for a step whose picture is included, but not the way there. */
export type Period = readonly [from: number, to: number];

/** By the id of each course that is included, and under `undefined` for the common situation. Earliest first. */
export type Periods = ReadonlyMap<string | undefined, readonly Period[]>;

export const isAllTime = ([first]: readonly Period[]): boolean => first![1] === Infinity;

/** The same moments as periods that neither touch nor overlap. */
function joined(periods: readonly Period[]): Period[] {
  const result: [number, number][] = [];
  for (const [from, to] of periods.toSorted((a, b) => (a[0] === b[0] ? 0 : a[0] - b[0]))) {
    const last = result.at(-1);
    if (last && from <= last[1]) last[1] = Math.max(last[1], to);
    else result.push([from, to]);
  }
  return result;
}

/** The starting situation is always included, and nothing after `until` is. */
export function periodsOf(
  settings: OverlaySettings,
  courses: readonly string[],
  included: ReadonlySet<string>,
  until: number,
): Periods {
  const steps = allSteps(settings).filter(({ course }) => course === undefined || courses.includes(course));
  const lastLeftOut = steps.findLast(({ id, moment }) => !included.has(id) && moment <= until)?.moment;
  function along(own: readonly ListedStep[]): Period[] {
    const shown = new Set(own.flatMap(({ id, moment }) => (included.has(id) ? moment : [])));
    const start = Math.min(startOf(settings), until);
    const periods: Period[] = [[-Infinity, start]];
    // The way from a step that is left out would show where everything stood in it.
    let [previous, isOpen] = [start, true];
    for (const { moment } of own.filter(({ moment }) => moment <= until)) {
      if (shown.has(moment)) periods.push([isOpen ? Math.min(previous, moment) : moment, moment]);
      if (moment > previous) [previous, isOpen] = [moment, shown.has(moment)];
    }
    if (isOpen && !(lastLeftOut! > previous)) periods.push([previous, until]);
    return joined(periods);
  }
  const stepsIn = (id?: string) => steps.filter(({ course }) => course === undefined || course === id);
  const ofCourses = courses.map((id) => [id, along(stepsIn(id))] as const);
  // What is common is seen in every course, so it is kept for as long as any of them needs it.
  const common = joined([...along(stepsIn()), ...ofCourses.flatMap(([, periods]) => periods)]);
  return new Map<string | undefined, readonly Period[]>([[undefined, common], ...ofCourses]);
}
