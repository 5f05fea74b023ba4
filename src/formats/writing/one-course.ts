// For formats that hold dates, and know neither H-hour nor courses of action.
import type { Graphic } from '../../model/graphic.js';
import type { Overlay } from '../../model/overlay.js';
import { coursesOf, hasCourse } from '../../model/time/steps.js';
import { hHourOf } from '../../model/time/times.js';
import { problem, type Problem } from '../../problems/problem.js';
import { standInHHour } from './stand-in-h-hour.js';

interface OneCourse {
  /** The one that is asked for, or else the only one that there is. Without it, the common situation is written. */
  readonly course: string | undefined;
  readonly hHour: number;
  /** Those that exist in that course. */
  readonly graphics: readonly Graphic[];
  readonly problems: readonly Problem[];
}

export function inOneCourse(
  overlay: Overlay<readonly Graphic[]>,
  wanted: string | null | undefined,
): OneCourse {
  const { settings, graphics } = overlay;
  const [courses, problems] = [coursesOf(settings), [] as Problem[]];
  const chosen = courses.find(({ id }) => id === wanted || (wanted === undefined && courses.length === 1));
  const [course, names] = [chosen?.id, chosen?.name ?? courses.map(({ name }) => name).join(', ')];
  if (course !== undefined) {
    const message = `This format has no courses of action, so “${names}” is written as the plan.`;
    problems.push(problem('course-as-plan', message, { names }));
  } else if (courses.length > 0) {
    const message = `This format has no courses of action, so only what is common to all is written. To write one, include only that: ${names}.`;
    problems.push(problem('common-only', message, { names }));
  }
  const standIn = standInHHour(overlay);
  if (standIn) problems.push(standIn.problem);
  return {
    course,
    problems,
    hHour: standIn?.moment ?? hHourOf(settings),
    graphics: graphics.filter((graphic) => graphic.course === course || !hasCourse(settings, graphic.course)),
  };
}
