import { hasDates, hasTimeOrCourses } from '../../handover/moment.js';
import type { Graphic } from '../../model/graphic.js';
import type { Overlay } from '../../model/overlay.js';
import { dateText, isDate } from '../../model/time/times.js';
import { problem, type Problem } from '../../problems/problem.js';

/** Not 1970, since many programs take a time of 0 for none. */
const STAND_IN = Date.UTC(2000, 0, 1);

/** The moment at which a format that holds only dates puts H-hour. Undefined unless the overlay is a plan without a date. */
export function standInHHour(
  overlay: Overlay<readonly Graphic[]>,
): { moment: number; problem: Problem } | undefined {
  if (!hasTimeOrCourses(overlay) || isDate(overlay.settings.hHour) || hasDates(overlay)) return undefined;
  const time = dateText(STAND_IN);
  const message = `This format needs dates, so other programs see H-hour as ${time}. Give H-hour a date to choose another.`;
  return { moment: STAND_IN, problem: problem('stand-in-h-hour', message, { time }) };
}
