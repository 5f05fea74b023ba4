import type { Graphic } from '../model/graphic.js';
import type { Layer, Overlay, OverlaySettings } from '../model/overlay.js';
import { allSteps, hasCourse } from '../model/time/steps.js';
import { momentShown } from '../model/time/times.js';
import { ProblemError, type Problem } from '../problems/problem.js';
import { defaultViewOptions } from '../shown/view-options.js';
import type { Category, ViewedOverlay } from './dimension.js';
import {
  dimensionNames,
  dimensions,
  type DimensionName,
  type HandoverChoice,
  type HandoverLists,
} from './dimensions.js';
import { withoutLeftOutUnits } from './links.js';
import { withoutMetadata } from './metadata.js';
import {
  clockOf,
  flatAt,
  hasTimeOrCourses,
  momentWithin,
  withoutTimeSettings,
  type Moment,
} from './moment.js';
import { isAllTime, periodsOf } from './periods.js';
import { sideOfCode } from './sides.js';
import {
  countNotes,
  cutGraphic,
  goesOnAfter,
  notesLoss,
  uncheckedLosses,
  withKeptSteps,
  withoutNotes,
} from './time.js';

/** A category, and what became of it. */
export interface Decision extends Category {
  readonly dimension: DimensionName;
  readonly isIncluded: boolean;
  /** Whether a list or a choice decided, and not the map. */
  readonly isChosen: boolean;
  /** Set for a step that cannot be chosen, since its course is left out or it comes after `until`. */
  readonly isMoot?: boolean;
  /** Its graphics, not counting those that an earlier dimension has left out. */
  count: number;
  /** The graphics that are left out on its account. Each is counted for one category only. */
  leftOut: number;
}

/** What goes onto a page or into a file, and what does not. */
export interface Handover {
  /** All that a writer may be given: the stored records, steps and courses, with nothing of what is left out. */
  readonly overlay: Overlay<readonly Graphic[]>;
  /** The moment that is shown, or the last before it that is included. Undefined if there is neither time nor a course. */
  readonly moment: Moment | undefined;
  /** `overlay` at that moment, for a page or a format that holds no time. */
  readonly flat: Overlay<readonly Graphic[]>;
  /** The same for someone who looks at another time or course, which costs nothing until `flat` is read. */
  seenWith(options: Moment): Handover;
  /** The number of graphics that are left out because they are there only at times or in courses that are. */
  readonly absent: number;
  /** The time after which everything is left out. */
  readonly until: string | undefined;
  /** The notes of the steps, courses and states that are included. */
  readonly notes: { readonly count: number; readonly areIncluded: boolean };
  /** The number of graphics in the whole overlay. */
  readonly total: number;
  readonly decisions: readonly Decision[];
  /** The decisions that leave something out. */
  readonly omissions: readonly Decision[];
  /** Layers that are left out because all of their graphics are, since a name can say as much as a symbol. */
  readonly emptiedLayers: readonly Layer[];
  readonly isPartial: boolean;
  /** The arguments that make a command hand over just this. */
  readonly lists: HandoverLists;
  /** What a file lacks besides the omissions. */
  readonly losses: readonly Problem[];
}

function decide(
  whole: ViewedOverlay,
  dimension: DimensionName,
  lists: HandoverLists,
  choice: HandoverChoice | undefined,
): Decision[] {
  const listed = lists[dimension] && new Set<string>(lists[dimension]);
  const chosen = new Map(Object.entries(choice?.[dimension] ?? {}));
  return dimensions[dimension].categories(whole).map((category) => {
    const wanted = listed?.has(category.id) ?? (choice ? chosen.get(category.id) : true);
    const isIncluded = wanted ?? category.isShown;
    return { ...category, dimension, isIncluded, isChosen: wanted !== undefined, count: 0, leftOut: 0 };
  });
}

function withMootSteps(decisions: Decision[], settings: OverlaySettings, end: number): Decision[] {
  const courses = decisions.filter(({ dimension, isIncluded }) => dimension === 'courses' && isIncluded);
  const isKept = (course: string | undefined) =>
    course === undefined || courses.some(({ id }) => id === course);
  // A step that names a course which does not exist is shown nowhere, and is no reason to call the whole a part.
  const moot = new Set(
    allSteps(settings).flatMap(({ id, moment, course }) =>
      moment > end || (hasCourse(settings, course) && !isKept(course)) ? id : [],
    ),
  );
  return decisions.map((one) =>
    one.dimension === 'steps' && moot.has(one.id) ? { ...one, isIncluded: false, isMoot: true } : one,
  );
}

/** Counts each graphic in its categories, and gives the ids of those that are left out. */
function tally(whole: ViewedOverlay, decisions: readonly Decision[], lists: HandoverLists): Set<string> {
  const leftOut = new Set<string>();
  for (const name of dimensionNames) {
    const byId = new Map(decisions.filter(({ dimension }) => dimension === name).map((one) => [one.id, one]));
    const categoriesOf = dimensions[name].classifier(whole);
    for (const graphic of whole.graphics) {
      if (leftOut.has(graphic.id)) continue;
      let cause: Decision | undefined;
      for (const id of categoriesOf(graphic)) {
        const decision = byId.get(id);
        if (decision) decision.count += 1;
        // A host's own overlay may put a graphic on a layer that it does not list.
        else if (lists[name]) leftOut.add(graphic.id);
        if (decision?.isIncluded === false) cause ??= decision;
      }
      if (!cause) continue;
      cause.leftOut += 1;
      leftOut.add(graphic.id);
    }
  }
  return leftOut;
}

/** The dimensions in which there is something to choose. */
export const offeredIn = (decisions: readonly Decision[]): DimensionName[] =>
  dimensionNames.filter((name) => decisions.some(({ dimension }) => dimension === name));

/**
 * Decides what is handed over. A dimension that has no list follows the choice, and the map wherever the choice says
 * nothing. Without a choice, all of that dimension is included, whether it is shown or not.
 */
export function handOver(viewed: ViewedOverlay, lists: HandoverLists, choice?: HandoverChoice): Handover {
  const { layers, settings, viewOptions = defaultViewOptions } = viewed;
  const whole = { graphics: [...viewed.graphics], layers, settings, viewOptions };
  const [isTimed, clock] = [hasTimeOrCourses(whole), clockOf(whole)];
  const until = isTimed ? (lists.until ?? choice?.until) : undefined;
  const end = until === undefined ? Infinity : momentShown(settings, until);
  const decisions = withMootSteps(
    dimensionNames.flatMap((name) => decide(whole, name, lists, choice)),
    settings,
    end,
  );
  const includedIn = (name: DimensionName): string[] =>
    decisions.flatMap(({ dimension, id, isIncluded }) => (dimension === name && isIncluded ? id : []));
  const [steps, courses, onLayers] = [
    includedIn('steps'),
    includedIn('courses'),
    new Set(includedIn('layers')),
  ];
  const leftOut = tally(whole, decisions, lists);
  const omissions = decisions.filter((one) => !one.isIncluded && (one.leftOut > 0 || one.name !== undefined));
  const periods = periodsOf(settings, courses, new Set(steps), end);
  const isCutShort = until !== undefined && goesOnAfter(whole, end);
  const isPartial = omissions.length > 0 || leftOut.size > 0 || isCutShort;

  // A file holds stored records: nothing is rolled up, and no label or position is derived.
  const chosen = whole.graphics.filter(({ id }) => !leftOut.has(id));
  const inTime =
    isPartial && isTimed ? chosen.flatMap((one) => cutGraphic(one, periods, clock) ?? []) : chosen;
  const graphics = withoutLeftOutUnits(inTime, whole.graphics, clock.hHour);
  const emptied = new Set(whole.graphics.flatMap(({ layer }) => (onLayers.has(layer) ? layer : [])));
  for (const { layer } of graphics) emptied.delete(layer);
  const kept = new Set([...onLayers].filter((id) => !emptied.has(id)));
  // These are the stored layers, so that one which the overlay hides is hidden in the file too.
  let overlay: Handover['overlay'] = { graphics, layers: layers.filter(({ id }) => kept.has(id)), settings };
  let losses: readonly Problem[] = [];
  const lacksTime = ![...periods.values()].every(isAllTime);
  if (isPartial) ({ overlay, losses } = withoutMetadata(overlay, whole.graphics, lacksTime));
  if (isPartial && isTimed) {
    losses = [...losses, ...uncheckedLosses({ ...whole, graphics: chosen })];
    const lacksGraphics = graphics.length < whole.graphics.length;
    overlay = withKeptSteps(overlay, { steps: new Set(steps), courses: new Set(courses), lacksGraphics });
  }
  const withNotes = lists.withNotes ?? choice?.withNotes;
  const notes = { count: isTimed ? countNotes(overlay) : 0, areIncluded: withNotes ?? !isPartial };
  const lacksNotes = notes.count > 0 && !notes.areIncluded;
  if (lacksNotes) overlay = withoutNotes(overlay);

  const account = {
    overlay,
    total: whole.graphics.length,
    absent: chosen.length - inTime.length,
    decisions,
    omissions,
    until,
    notes,
    emptiedLayers: layers.filter(({ id }) => emptied.has(id)),
    isPartial,
    lists: {
      ...Object.fromEntries(offeredIn(decisions).map((name) => [name, includedIn(name)])),
      ...(until !== undefined && { until }),
      ...(notes.count > 0 && { withNotes: notes.areIncluded }),
    },
    losses: lacksNotes ? [...losses, notesLoss(notes.count)] : losses,
  };
  function seenWith(options: Moment): Handover {
    const { time = options.time, course = options.course } = lists;
    const wanted = { time, course: course ?? undefined, step: options.step };
    const moment = isTimed ? momentWithin(overlay, periods, wanted, clock) : undefined;
    let flat: Handover['flat'] | undefined;
    return {
      ...account,
      moment,
      get flat() {
        return (flat ??= moment ? withoutTimeSettings(flatAt(overlay, moment)) : overlay);
      },
      seenWith,
    };
  }
  return seenWith(viewOptions);
}

/** A file of one moment has no notes, steps or states in any case. */
export const lossesFor = ({ losses }: Handover, isFlat: boolean): readonly Problem[] =>
  losses.filter(({ code }) => !isFlat || (code !== 'loses-notes' && code !== 'loses-time-metadata'));

/** The categories that are handed over although the map does not show them. */
export const hiddenButIncluded = ({ decisions }: Handover): Decision[] =>
  decisions.filter(({ isIncluded, isShown }) => isIncluded && !isShown);

/** Whether graphics are left out while things whose side is not known, and so cannot be checked, are handed over. */
export function mayRevealSide({ total, overlay }: Handover): boolean {
  const { graphics, layers } = overlay;
  const codes = new Set(graphics.map(({ sidc = '' }) => sidc));
  return (
    graphics.length < total &&
    ([...codes].some((code) => ['none', 'unknown'].includes(sideOfCode(code))) ||
      layers.some(({ source }) => source && source.type !== 'terrain'))
  );
}

/** Throws if an argument names a step or a course that is not there. */
export function checkTimesExist(
  settings: OverlaySettings,
  { steps, courses = [], course }: HandoverLists,
): void {
  const known = new Set(allSteps(settings).map(({ id }) => id));
  const step = steps?.find((id) => !known.has(id));
  if (step !== undefined)
    throw new ProblemError('unknown-step', `There is no phase with the id “${step}”.`, { id: step });
  const id = courses.concat(course ?? []).find((wanted): boolean => !hasCourse(settings, wanted));
  if (id !== undefined)
    throw new ProblemError('unknown-course', `There is no course of action with the id “${id}”.`, { id });
}

/** Throws if a list names a layer that is not there, since a file without it would pass for the one that was meant. */
export function checkLayersExist({ layers, settings }: Overlay, lists: HandoverLists): void {
  checkTimesExist(settings, lists);
  const id = lists.layers?.find((wanted) => !layers.some((layer) => layer.id === wanted));
  if (id !== undefined)
    throw new ProblemError('unknown-layer', `There is no layer with the id “${id}”.`, { id });
}

/** A part's name says so at its start, where no list of files cuts it off. It never says what is left out. */
export const handoverName = ({ isPartial }: Pick<Handover, 'isPartial'>, fileName: string): string =>
  isPartial ? `partial-${fileName}` : fileName;
