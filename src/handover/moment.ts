// What a page or a format that holds no time is given: the overlay at one moment, in one course.
import type { Graphic } from '../model/graphic.js';
import { parentIdOf } from '../model/hierarchy.js';
import type { Overlay } from '../model/overlay.js';
import { statesIn } from '../model/time/state.js';
import { allSteps, coursesOf, hasCourse, stepsOf } from '../model/time/steps.js';
import { dateText, durationText, hHourOf, isDate, isTime, momentShown } from '../model/time/times.js';
import { visibleOverlay } from '../shown/pipeline.js';
import { defaultViewOptions, withOnlyLayers, type ViewOptions } from '../shown/view-options.js';
import type { Clock } from './cut-states.js';
import type { Periods } from './periods.js';

type ListedOverlay = Overlay<readonly Graphic[]>;

/** Without a time it is the start, and without a course the common situation. */
export type Moment = Pick<ViewOptions, 'time' | 'course' | 'step'>;

export const hasTimeOrCourses = ({ graphics, settings }: ListedOverlay): boolean =>
  isTime(settings.startTime) ||
  allSteps(settings).length + coursesOf(settings).length > 0 ||
  graphics.some((graphic) => statesIn(graphic).length > 0);

export const hasDates = ({ graphics, settings }: ListedOverlay): boolean =>
  isDate(settings.startTime) ||
  allSteps(settings).some(({ time }) => isDate(time)) ||
  graphics.some((graphic) => statesIn(graphic).some(({ time }) => isDate(time)));

export function clockOf(overlay: ListedOverlay): Clock {
  const hHour = hHourOf(overlay.settings);
  return { hHour, timeOf: hasDates(overlay) ? dateText : (moment) => durationText(moment - hHour) };
}

/** The moment that is wanted or, if that is left out, the last one before it that is not. */
export function momentWithin(part: ListedOverlay, periods: Periods, wanted: Moment, clock: Clock): Moment {
  const { settings } = part;
  const course = hasCourse(settings, wanted.course) ? wanted.course : undefined;
  const asked = momentShown(settings, wanted.time);
  const moment = Math.min(asked, periods.get(course)!.findLast(([from]) => from <= asked)![1]);
  if (!isTime(wanted.time) || moment === -Infinity) return { course };
  const steps = stepsOf(settings, course).filter((step) => step.moment === moment);
  const step = steps.find(({ id }) => id === wanted.step) ?? steps[0];
  return { time: moment === asked ? wanted.time : clock.timeOf(moment), course, step: step?.id };
}

export function withoutTimeSettings(overlay: ListedOverlay): ListedOverlay {
  const { steps, courses, startTime, hHour, timeZone, ...settings } = overlay.settings;
  return { ...overlay, settings };
}

/** The graphics as they are at a moment, on all layers, with no states, steps or courses. */
export function flatAt(overlay: ListedOverlay, { time, course }: Moment): ListedOverlay {
  if (!hasTimeOrCourses(overlay)) return overlay;
  const { layers } = overlay;
  const ids = layers.map(({ id }) => id);
  const options = { ...withOnlyLayers(defaultViewOptions, layers, ids), time, course };
  const { graphics } = visibleOverlay(overlay, options);
  const absent = new Set<string | undefined>(overlay.graphics.map(({ id }) => id));
  for (const { id } of graphics) absent.delete(id);
  const unlinked = ({ parent, relationship, ...unit }: Graphic): Graphic => unit;
  return withoutTimeSettings({
    graphics: graphics.map((graphic) => (absent.has(parentIdOf(graphic)) ? unlinked(graphic) : graphic)),
    layers,
    settings: overlay.settings,
  });
}
