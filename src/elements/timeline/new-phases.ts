import { storedTime } from '../../editor/time/recording.js';
import { coursesOf } from '../../model/time/steps.js';
import { MINUTE } from '../../model/time/times.js';
import type { View } from '../shared/controls.js';
import { presentStop, stopsOf } from './stops.js';
import { joined } from './time-words.js';

/** Without a time it follows the last, and without a course it is in all. */
export interface NewPhase {
  readonly time?: string;
  readonly course?: string;
}

/** What “Add phase” can mean at the time and in the course that are looked at. */
export function newPhases(view: View): { readonly name: string; readonly phase: NewPhase }[] {
  const [{ state }, words, stops] = [view.editor, view.phrases.timeline, stopsOf(view)];
  const stop = presentStop(stops, state);
  const next = stops.find(({ moment }) => moment > state.present.moment);
  const places: [name: string, time?: string][] = [[words.atEnd]];
  if (stop && next && Number.isFinite(stop.moment)) {
    const half = (next.moment - stop.moment) / 2;
    const moment = stop.moment + (half < MINUTE ? half : Math.floor(half / MINUTE) * MINUTE);
    places.unshift([words.afterStep(stop.name), storedTime(state, moment)]);
  }
  const courses = coursesOf(state.settings);
  const own = courses.find(({ id }) => id === state.viewOptions.course);
  return places.flatMap(([place, time]) => [
    ...(own ? [{ name: joined(place, words.onlyIn(own.name)), phase: { time, course: own.id } }] : []),
    { name: joined(place, courses.length > 0 && words.inAllCourses), phase: { time } },
  ]);
}
