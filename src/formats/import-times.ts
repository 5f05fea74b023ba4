// Fits the steps, courses and states of a file to those of the overlay that it is added to.
import type { EditorState } from '../editor/state.js';
import { hasDates, hasTimeOrCourses } from '../handover/moment.js';
import type { NewChange } from '../model/change.js';
import { orderBetween, isOrderKey } from '../model/draw-order.js';
import { randomId, type Graphic, type NewGraphic } from '../model/graphic.js';
import { isEmpty, isRecord } from '../model/json.js';
import type { Overlay, OverlaySettings } from '../model/overlay.js';
import { isState, statesIn, type GraphicState } from '../model/time/state.js';
import { allSteps, coursesOf, type Course, type Step } from '../model/time/steps.js';
import { dateText, durationText, hHourOf, isDate, isTime, momentOf } from '../model/time/times.js';
import { problem, type Problem } from '../problems/problem.js';

type File = Overlay<readonly Graphic[]>;

interface Reckoned {
  /** A time of the file, as the overlay stores it. */
  readonly timeOf: (time: string) => string;
  readonly settings: Partial<OverlaySettings>;
  readonly problems: readonly Problem[];
}

function firstMomentOf({ graphics, settings }: File): number {
  const times = [
    settings.startTime,
    allSteps(settings)[0]?.time,
    ...graphics.flatMap(statesIn).map(({ time }) => time),
  ];
  return times
    .filter(isTime)
    .reduce((first, time) => Math.min(first, momentOf(time, hHourOf(settings))), Infinity);
}

/** Only the date of H-hour relates dates to a plan. If neither has one, it is put at the beginning of the dates. */
function reckoned({ present, settings: own }: EditorState, file: File): Reckoned {
  const { startTime, hHour, timeZone } = file.settings;
  const zone = own.timeZone === undefined && !present.hasDates && timeZone ? { timeZone } : {};
  if (!present.isTimed && !isDate(own.hHour))
    return { timeOf: (time) => time, settings: { startTime, hHour, ...zone }, problems: [] };
  const isDated = hasDates(file);
  const [isOwnDated, isFileDated] = [present.hasDates || isDate(own.hHour), isDated || isDate(hHour)];
  let [ours, date] = [hHourOf(own), ''];
  const problems: Problem[] = [];
  if (!isDate(own.hHour) && isOwnDated !== isFileDated) {
    ours = isOwnDated ? present.span![0] : isDate(hHour) ? hHourOf(file.settings) : firstMomentOf(file);
    date = dateText(ours);
    const message = `One of the two has dates and the other counts from H-hour, so H-hour is now ${date}. Change it if that is wrong.`;
    problems.push(problem('h-hour-assumed', message, { time: date }));
  }
  const theirs = isDate(hHour) ? hHourOf(file.settings) : ours;
  if (!isDated && isDate(own.hHour) && theirs !== ours) {
    const message = `The file’s H-hour is ${hHour}, and this overlay’s is ${own.hHour}. What is added keeps its dates.`;
    problems.push(problem('other-h-hour', message, { theirs: hHour!, ours: own.hHour }));
  }
  const storesDates = present.isTimed ? present.hasDates : isDated;
  const timeOf = (time: string): string => {
    const moment = momentOf(time, theirs);
    if (isDate(time) === storesDates && (storesDates || theirs === ours)) return time;
    return storesDates ? dateText(moment) : durationText(moment - ours);
  };
  const start = !present.isTimed && isTime(startTime) && { startTime: timeOf(startTime) };
  return { timeOf, problems, settings: { ...zone, ...start, ...(date && { hHour: date }) } };
}

/** A course that has the name of one of the overlay's is that one. */
function addedCourses(own: OverlaySettings, file: OverlaySettings) {
  const [known, ids, added] = [
    coursesOf(own),
    new Map<string | undefined, string>(),
    new Map<string, Course>(),
  ];
  let order = known.findLast((course) => isOrderKey(course.order))?.order;
  for (const { id, ...course } of coursesOf(file)) {
    const alike = known.filter(({ name }) => name === course.name);
    const same = alike.find((other) => other.id === id) ?? alike[0];
    ids.set(id, same?.id ?? (known.some((other) => other.id === id) ? randomId() : id));
    if (!same) added.set(ids.get(id)!, { ...course, order: (order = orderBetween(order, undefined)) });
  }
  return { ids, added };
}

export class ImportedTimes {
  readonly #reckoned: Reckoned;
  readonly #courses: ReturnType<typeof addedCourses>;

  /** Undefined for a file without time. */
  static of(state: EditorState, file: File): ImportedTimes | undefined {
    return hasTimeOrCourses(file) ? new ImportedTimes(state, file) : undefined;
  }

  private constructor(
    private readonly state: EditorState,
    private readonly file: File,
  ) {
    this.#reckoned = reckoned(state, file);
    this.#courses = addedCourses(state.settings, file.settings);
  }

  get problems(): readonly Problem[] {
    return this.#reckoned.problems;
  }

  #fitted<Timed extends Pick<GraphicState, 'time' | 'course' | 'departs'>>(timed: Timed): Timed {
    const { timeOf } = this.#reckoned;
    const course = this.#courses.ids.get(timed.course);
    return {
      ...timed,
      ...(isTime(timed.time) && { time: timeOf(timed.time) }),
      ...(isTime(timed.departs) && { departs: timeOf(timed.departs) }),
      ...(course !== undefined && { course }),
    };
  }

  /** `idOf` gives the id that a unit of the file has in the overlay. */
  graphic<Added extends NewGraphic>(graphic: Added, idOf: (id: string) => string | undefined): Added {
    const course = this.#courses.ids.get(graphic.course);
    // A parent that the file lacks is not looked for here, where another unit may have its id by chance.
    const parentOf = (id: string): string | null => idOf(id) ?? (this.state.graphics.get(id) ? null : id);
    const states = Object.entries(isRecord(graphic.states) ? graphic.states : {}).map(([id, state]) => {
      if (!isState(state)) return [id, state] as const;
      const { parent } = state;
      return [
        id,
        { ...this.#fitted(state), ...(typeof parent === 'string' && { parent: parentOf(parent) }) },
      ] as const;
    });
    return {
      ...graphic,
      ...(course !== undefined && { course }),
      ...(states.length > 0 && { states: Object.fromEntries(states) }),
    };
  }

  /**
   * Adds the steps and courses. A step that has the name, time and course of one of the overlay's is that one. In an
   * update, so is one with its id, which the user may have renamed or moved since.
   */
  changes(layerOf: (id: string) => string | undefined, isUpdate = false): NewChange[] {
    const { settings } = this.state;
    const hHour = hHourOf({ ...settings, ...(this.#reckoned.settings.hHour && this.#reckoned.settings) });
    const keyOf = ({ name, time, course }: Step): string =>
      JSON.stringify([name, momentOf(time, hHour), course]);
    const [keys, ids] = [
      new Set(allSteps(settings).map(keyOf)),
      new Set(allSteps(settings).map(({ id }) => id)),
    ];
    const steps = allSteps(this.file.settings).flatMap(({ id, moment, layers, ...given }) => {
      const named = Object.entries(isRecord(layers) ? layers : {}).flatMap(([layer, shown]) =>
        layerOf(layer) === undefined ? [] : [[layerOf(layer)!, shown] as const],
      );
      const step = { ...this.#fitted(given), ...(layers && { layers: Object.fromEntries(named) }) };
      if (keys.has(keyOf(step)) || (isUpdate && ids.has(id))) return [];
      return [[ids.has(id) ? randomId() : id, step] as const];
    });
    const { added } = this.#courses;
    const fields = {
      ...Object.fromEntries(
        Object.entries(this.#reckoned.settings).filter(([, value]) => value !== undefined),
      ),
      ...(steps.length > 0 && { steps: Object.fromEntries(steps) }),
      ...(added.size > 0 && { courses: Object.fromEntries(added) }),
    };
    return isEmpty(fields) ? [] : [{ type: 'update-settings', fields }];
  }
}
