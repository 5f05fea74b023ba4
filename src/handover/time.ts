// The dimensions of time, and what leaving anything out means for steps, courses and states.
import { patched } from '../model/change.js';
import { positionsOf } from '../model/geometry.js';
import type { Graphic } from '../model/graphic.js';
import { isEmpty, isList, isRecord } from '../model/json.js';
import type { Overlay } from '../model/overlay.js';
import { isState, statesIn } from '../model/time/state.js';
import { allSteps, coursesOf, hasCourse, type Step } from '../model/time/steps.js';
import { hHourOf } from '../model/time/times.js';
import { allStates } from '../model/time/track.js';
import { problem, type Problem } from '../problems/problem.js';
import { cutStates, withStates, type Clock } from './cut-states.js';
import type { Dimension } from './dimension.js';
import type { Periods } from './periods.js';

type ListedOverlay = Overlay<readonly Graphic[]>;

export const byCourse: Dimension = {
  categories: ({ settings }) => coursesOf(settings).map(({ id, name }) => ({ id, name, isShown: true })),
  classifier:
    ({ settings }) =>
    ({ course }) =>
      hasCourse(settings, course) ? [course] : [],
};

/** A step has no graphics of its own. What is there only in steps that are left out is found by cutting its states. */
export const byStep: Dimension = {
  categories({ settings }) {
    const counts = new Map<string | undefined, number>();
    return allSteps(settings).map(({ id, name, course }) => {
      counts.set(course, (counts.get(course) ?? 0) + 1);
      const number = counts.get(course)! + (course === undefined ? 0 : (counts.get(undefined) ?? 0));
      return { id, name, number, isShown: true };
    });
  },
  classifier: () => () => [],
};

export const goesOnAfter = ({ graphics, settings }: ListedOverlay, end: number): boolean =>
  graphics.some((graphic) => allStates(graphic, hHourOf(settings)).some(({ moment }) => moment > end));

/** A scenario's reader keeps the entries that have no usable time as a property. States in a list are kept unread too. */
function withoutUnreadStates(stored: Graphic): Graphic {
  const states: unknown = stored.states;
  const graphic = isList(states) && states.some(isState) ? withStates(stored, {}) : stored;
  return graphic.properties?.unreadStates
    ? patched(graphic, { properties: { unreadStates: null } })
    : graphic;
}

/**
 * A graphic of a part, or undefined if it is never there. States that cannot be used and what another program wrote
 * about a state cannot be checked, and so are left out.
 */
export function cutGraphic(stored: Graphic, periods: Periods, clock: Clock): Graphic | undefined {
  const graphic = withoutUnreadStates(stored);
  if (!isRecord(graphic.states)) return graphic;
  if (!statesIn(graphic).some(({ foreign }) => foreign)) return cutStates(graphic, periods, clock);
  const states = allStates(graphic, clock.hHour).map(
    ({ id, state: { foreign, ...state } }) => [id, state] as const,
  );
  return cutStates(withStates(graphic, Object.fromEntries(states)), periods, clock);
}

/** What `cutGraphic` and `withKeptSteps` leave out of these graphics and steps because it cannot be checked. */
export function uncheckedLosses({ graphics, settings }: ListedOverlay): Problem[] {
  const isUnchecked = (graphic: Graphic): boolean =>
    withoutUnreadStates(graphic) !== graphic ||
    (isRecord(graphic.states) &&
      allStates(graphic, 0).filter(({ state }) => !state.foreign).length <
        Object.keys(graphic.states).length);
  const message =
    'States that cannot be shown, and what another program wrote about phases and states, are left out of a part.';
  return allSteps(settings).some(({ foreign }) => foreign) || graphics.some(isUnchecked)
    ? [problem('loses-time-metadata', message)]
    : [];
}

export const notesLoss = (count: number): Problem =>
  problem('loses-notes', `Notes on phases, courses of action and states are left out: ${count}.`, { count });

/** How many steps, courses and states have notes. */
export const countNotes = ({ graphics, settings }: ListedOverlay): number =>
  [...allSteps(settings), ...coursesOf(settings), ...graphics.flatMap(statesIn)].filter(({ notes }) => notes)
    .length;

/** Whether the box around any of a graphic's places meets a step's view. */
function reachesInto(graphic: Graphic, [west, south, east, north]: NonNullable<Step['view']>): boolean {
  const places = [graphic, ...statesIn(graphic)].flatMap(({ geometry }) => positionsOf(geometry ?? null));
  const reaches = [places.some(([x]) => x >= west), places.some(([x]) => x <= east)];
  return (
    (west <= east ? reaches.every(Boolean) : reaches.some(Boolean)) &&
    places.some(([, y]) => y >= south) &&
    places.some(([, y]) => y <= north)
  );
}

interface Kept {
  readonly steps: ReadonlySet<string>;
  readonly courses: ReadonlySet<string>;
  readonly lacksGraphics: boolean;
}

/** The settings of a part, with only the steps and courses that are kept, and nothing in them about the rest. */
export function withKeptSteps(part: ListedOverlay, kept: Kept): ListedOverlay {
  const { steps: oldSteps, courses: oldCourses, ...others } = part.settings;
  const layerIds = new Set(part.layers.map(({ id }) => id));
  const steps = allSteps(part.settings).flatMap(({ id, moment, view, layers, foreign, ...step }) => {
    if (!kept.steps.has(id)) return [];
    const named = Object.entries(isRecord(layers) ? layers : {}).filter(([layer]) => layerIds.has(layer));
    // A view of nothing that is handed over is one of something that is not.
    const hasView =
      isList(view) && (!kept.lacksGraphics || part.graphics.some((graphic) => reachesInto(graphic, view)));
    const own = { ...step, ...(hasView && { view }), ...(layers && { layers: Object.fromEntries(named) }) };
    return [[id, own] as const];
  });
  const courses = coursesOf(part.settings).flatMap(({ id, ...course }) =>
    kept.courses.has(id) ? [[id, course] as const] : [],
  );
  const settings = {
    ...others,
    ...(steps.length > 0 && { steps: Object.fromEntries(steps) }),
    ...(courses.length > 0 && { courses: Object.fromEntries(courses) }),
  };
  return { ...part, settings };
}

const withoutOwnNotes = <Item extends { notes?: string }>({ notes, ...item }: Item) => item;

export function withoutNotes({ graphics, layers, settings }: ListedOverlay): ListedOverlay {
  const listed = {
    steps: allSteps(settings).map(({ id, moment, ...step }) => [id, withoutOwnNotes(step)] as const),
    courses: coursesOf(settings).map(({ id, ...course }) => [id, withoutOwnNotes(course)] as const),
  };
  const stripped = (graphic: Graphic): Graphic => {
    const states = allStates(graphic, 0).flatMap(({ id, state }) => {
      const { time, course, notes, ...changes } = state;
      return isEmpty(changes) ? [] : [[id, withoutOwnNotes(state)] as const];
    });
    return withStates(graphic, Object.fromEntries(states));
  };
  return {
    graphics: graphics.map((graphic) =>
      statesIn(graphic).some(({ notes }) => notes) ? stripped(graphic) : graphic,
    ),
    layers,
    settings: {
      ...settings,
      ...(listed.steps.length > 0 && { steps: Object.fromEntries(listed.steps) }),
      ...(listed.courses.length > 0 && { courses: Object.fromEntries(listed.courses) }),
    },
  };
}
