import { argumentType, flag, isoTime, listOf, nullable, oneOf, optional, text } from '../editor/arguments.js';
import { byFormation } from './formations.js';
import { byLayer } from './layers.js';
import { bySide, sides, type Side } from './sides.js';
import { byCourse, byStep } from './time.js';

/** All that decides what is handed over. A graphic that several of these leave out is counted under the first. */
export const dimensions = {
  layers: byLayer,
  sides: bySide,
  formations: byFormation,
  courses: byCourse,
  steps: byStep,
};

export type DimensionName = keyof typeof dimensions;

export const dimensionNames = Object.keys(dimensions) as DimensionName[];

/** What is chosen besides the categories. */
interface HandoverLimits {
  /** An ISO 8601 time, or `start`. Nothing that happens later is in the file. */
  readonly until?: string;
  /** Whether the notes of steps, courses and states go along. By default they do only if nothing is left out. */
  readonly withNotes?: boolean;
}

/** What is to be handed over, by dimension. A list takes the place of whatever would otherwise be included. */
export interface HandoverLists extends HandoverLimits {
  /** The ids of layers. Nothing of the others is in the file. */
  readonly layers?: readonly string[];
  /** Nothing of the other sides is in the file. `none` stands for graphics that have no side. */
  readonly sides?: readonly Side[];
  /** Of the formations that the user has hidden, the ids of those that are included all the same. */
  readonly formations?: readonly string[];
  /** The ids of courses of action. What is common to all is always included. */
  readonly courses?: readonly string[];
  /** The ids of steps. The starting situation is always included. */
  readonly steps?: readonly string[];
  /** An ISO 8601 time, or `start`: the one moment that a page or a file is to show. */
  readonly time?: string;
  /** The id of the course of action that is shown at that moment. Null is the common situation. */
  readonly course?: string | null;
}

export interface HandoverArguments extends HandoverLists {
  /** Where there is no list: whether to follow the map and the user's choice, or to take all of the overlay. */
  readonly asChosen?: boolean;
}

export const timeOrStart = argumentType<string>(
  'an ISO 8601 date or duration, or “start”',
  (value) => value === 'start' || isoTime.accepts(value),
);

/** The arguments that every command which hands something over has. */
export const handoverArguments = {
  layers: optional(listOf(text)),
  sides: optional(listOf(oneOf(sides))),
  formations: optional(listOf(text)),
  courses: optional(listOf(text)),
  steps: optional(listOf(text)),
  until: optional(timeOrStart),
  withNotes: optional(flag),
  time: optional(timeOrStart),
  course: optional(nullable(text)),
  asChosen: optional(flag),
};

export const withoutHandoverArguments = <Settings extends HandoverArguments>(settings: Settings) =>
  Object.fromEntries(
    Object.entries(settings).filter(([name]) => !Object.hasOwn(handoverArguments, name)),
  ) as Omit<Settings, keyof HandoverArguments>;

/** What one person has chosen on purpose, as plain JSON: by dimension and category, whether it is included. */
export type HandoverChoice = {
  readonly [Name in DimensionName]?: Readonly<Record<string, boolean>>;
} & HandoverLimits;
