import { storedTime } from '../../editor/time/recording.js';
import { stepName } from '../../features/time/step-name.js';
import type { Graphic } from '../../model/graphic.js';
import { formationOf } from '../../model/hierarchy.js';
import { isPlacedAt } from '../../model/time/placed.js';
import { coursesOf, hasCourse, stepsOf } from '../../model/time/steps.js';
import { hHourOf, startOf } from '../../model/time/times.js';
import { countUntil, isPresentAfter, statesOf } from '../../model/time/track.js';
import { formatTime } from '../../time-text/time-text.js';
import type { View } from '../shared/controls.js';
import { timeContextOf } from '../shared/time-box.js';

interface Absence {
  /** Says when and where the graphic is there. */
  readonly text: string;
  /** The nearest view options that show it, unless it is never there. */
  readonly options?: { readonly time?: string | null; readonly course: string | null };
}

/**
 * For a stored graphic that is not there at the time or in the course that is looked at, or is on the map only at other
 * times. Undefined for any other.
 */
export function absenceOf(view: View, graphic: Graphic): Absence | undefined {
  const [{ state }, { absence }] = [view.editor, view.phrases];
  const { settings, present, viewOptions } = state;
  const [now, start, listed] = [present.moment, startOf(settings), coursesOf(settings)];
  const shown = present.graphics.get(graphic.id);
  // A formation without a position is found where its members are.
  if (
    shown &&
    (shown.geometry ||
      !present.tracks.has(shown.id) ||
      formationOf(present, shown).some(({ geometry }) => geometry))
  )
    return undefined;
  const courses = shown
    ? [viewOptions.course]
    : hasCourse(settings, graphic.course)
      ? [graphic.course]
      : [viewOptions.course, undefined, ...listed.map(({ id }) => id)];
  for (const course of courses) {
    const [states, steps] = [statesOf(graphic, hHourOf(settings), course), stepsOf(settings, course)];
    const isThere = (moment: number): boolean => isPresentAfter(states, countUntil(states, moment));
    const moments = [start, ...[...states, ...steps].map(({ moment }) => moment)].sort((a, b) => a - b);
    const nearest = (test: (moment: number) => boolean): number | undefined =>
      [now, ...moments.filter((one) => one > now)].find(test) ?? moments.findLast(test);
    const moment =
      nearest((one) => isPlacedAt(graphic, states, one)) ?? (shown ? undefined : nearest(isThere));
    if (moment === undefined) continue;
    const nameOf = (when: number): string => {
      const step = steps.find((one) => one.moment === when);
      return step ? stepName(settings, step, course) : formatTime(when, timeContextOf(view));
    };
    const courseName = listed.find(({ id }) => id === course)?.name;
    const parts = [
      course !== viewOptions.course &&
        (courseName === undefined ? absence.notInCourse : absence.onlyIn(courseName)),
      moment > now && absence.from(nameOf(moment)),
      moment < now && absence.until(nameOf(moments.find((one) => one > moment)!)),
    ];
    const time =
      moment === now
        ? undefined
        : moment === start || moment === -Infinity
          ? null
          : storedTime(state, moment);
    return { text: parts.filter(Boolean).join(' · '), options: { time, course: course ?? null } };
  }
  return shown ? undefined : { text: absence.never };
}
