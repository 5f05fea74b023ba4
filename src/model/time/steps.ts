import { isRecord, type JsonObject } from '../json.js';
import type { OverlaySettings } from '../overlay.js';
import { hHourOf, isTime, momentOf } from './times.js';

/** A named time: a phase, an event or a slide. */
export interface Step {
  readonly name: string;
  /** ISO 8601: a date, or a duration from H-hour. */
  readonly time: string;
  /** Steps that have one time follow one another in the order of these keys, compared as strings. */
  readonly order?: string;
  readonly notes?: string;
  /** What the map shows, in degrees. East is below west where it crosses the antimeridian. */
  readonly view?: readonly [west: number, south: number, east: number, north: number];
  /** The layers that it shows or hides, as in the view options. */
  readonly layers?: Readonly<Record<string, { readonly hidden?: boolean }>>;
  /** The id of the one course of action that has this step. */
  readonly course?: string;
  /** What another program wrote about it. */
  readonly foreign?: JsonObject;
}

/** A course of action. */
export interface Course {
  readonly name: string;
  /** Courses are listed in the order of these keys, compared as strings. */
  readonly order: string;
  readonly notes?: string;
}

export type ListedStep = Step & { readonly id: string; readonly moment: number };
export type ListedCourse = Course & { readonly id: string };

// A file of the first release may hold a host's own data under these names, which is kept and passed over.
export const isStep = (value: unknown): value is Step =>
  isRecord(value) && typeof value.name === 'string' && isTime(value.time);

export const isCourse = (value: unknown): value is Course =>
  isRecord(value) && typeof value.name === 'string' && typeof value.order === 'string';

const entriesOf = (byId: unknown): [string, unknown][] => (isRecord(byId) ? Object.entries(byId) : []);

function byOrderAndId(a: { order?: string; id: string }, b: { order?: string; id: string }): number {
  const [first, second] = a.order === b.order ? [a.id, b.id] : [a.order ?? '', b.order ?? ''];
  return first < second ? -1 : 1;
}

const listed = new WeakMap<OverlaySettings, readonly ListedStep[]>();

/** The steps of all courses, earliest first. */
export function allSteps(settings: OverlaySettings): readonly ListedStep[] {
  let steps = listed.get(settings);
  if (steps) return steps;
  const hHour = hHourOf(settings);
  steps = entriesOf(settings.steps)
    .flatMap(([id, step]) => (isStep(step) ? { ...step, id, moment: momentOf(step.time, hHour) } : []))
    .sort((a, b) => a.moment - b.moment || byOrderAndId(a, b));
  if (Object.isFrozen(settings)) listed.set(settings, steps);
  return steps;
}

/** The common steps and those of one course, earliest first. */
export const stepsOf = (settings: OverlaySettings, course: string | undefined): ListedStep[] =>
  allSteps(settings).filter((step) => step.course === undefined || step.course === course);

export const coursesOf = ({ courses }: OverlaySettings): ListedCourse[] =>
  entriesOf(courses)
    .flatMap(([id, course]) => (isCourse(course) ? { ...course, id } : []))
    .sort(byOrderAndId);

export const hasCourse = ({ courses }: OverlaySettings, id: unknown): id is string =>
  typeof id === 'string' && isRecord(courses) && Object.hasOwn(courses, id) && isCourse(courses[id]);
