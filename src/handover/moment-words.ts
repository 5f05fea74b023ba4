// This loads the zone library, so it is imported only for an overlay that has time.
import { allSteps, coursesOf } from '../model/time/steps.js';
import { isDate, momentShown } from '../model/time/times.js';
import { formatHeadingTime, type TimeContext } from '../time-text/time-text.js';
import type { Handover } from './handover.js';
import { hasDates } from './moment.js';

export type Wording = Pick<TimeContext, 'notation' | 'language'>;

/** The names of the step and the course that are shown, and the time as people write it. Each may be empty. */
export function momentWords(
  { overlay, moment = {} }: Pick<Handover, 'overlay' | 'moment'>,
  wording: Wording = {},
) {
  const { settings } = overlay;
  const at = momentShown(settings, moment.time);
  return {
    step: allSteps(settings).find(({ id }) => id === moment.step)?.name ?? '',
    time:
      at > -Infinity
        ? formatHeadingTime(at, { ...wording, settings, hasDates: isDate(moment.time) || hasDates(overlay) })
        : '',
    course: coursesOf(settings).find(({ id }) => id === moment.course)?.name ?? '',
  };
}
