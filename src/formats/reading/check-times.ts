// The one step that mends or reports what a file says of time, whatever its format. Nothing that says something is dropped:
// what cannot be mended stays as it is, and is passed over when the overlay is shown.
import { orderBetween } from '../../model/draw-order.js';
import type { Graphic } from '../../model/graphic.js';
import { isInOrbat } from '../../model/hierarchy.js';
import { isList, isRecord, sameJson } from '../../model/json.js';
import type { OverlaySettings } from '../../model/overlay.js';
import { isState, memberStateFields, wholeStateFields, type GraphicState } from '../../model/time/state.js';
import { coursesOf, hasCourse, isCourse, isStep } from '../../model/time/steps.js';
import { hHourOf, isDate, isTime, momentOf } from '../../model/time/times.js';
import { stateFault } from '../../model/time/track.js';
import { unitName } from '../../model/unit-name.js';
import { problem, type Problem } from '../../problems/problem.js';
import type { FileLinks } from './unit-links.js';

type Members = Readonly<Record<string, unknown>>;
type Report = (found: Problem) => void;

const STATE_FIELDS = ['present', 'task', ...wholeStateFields, ...memberStateFields];
const LONGEST_QUOTE = 40;
/** A state is compared with this many of its own time, so that thousands at one time take no longer than others. */
const MOST_COMPARED = 10;

const quoted = (value: unknown): string =>
  (typeof value === 'string' ? value : (JSON.stringify(value) ?? '')).slice(0, LONGEST_QUOTE);

const entriesOf = (value: unknown): [string, unknown][] => (isRecord(value) ? Object.entries(value) : []);

export const badTime = (time: string): Problem =>
  problem('bad-state-time', `One of its states is kept, but not shown, because “${time}” is not a time.`, {
    time,
  });

/** A file of the first release may have a host's own data under `states`. Ours have a time and change something. */
const looksLikeState = (value: unknown): value is Members =>
  isRecord(value) && 'time' in value && STATE_FIELDS.some((field) => field in value);

/** ISO 8601 as databases and people write it, with a space for the T, in small letters or with an offset such as +02. */
function withMendedTime<Holder extends Members>(holder: Holder, member: string): Holder {
  const time = holder[member];
  if (isTime(time)) return holder;
  const mended = quoted(time)
    .trim()
    .toUpperCase()
    .replace(/^(\S+) (\S+)$/, '$1T$2')
    .replace(/(T[\d:.]+[+-]\d\d)(\d\d)?$/, (_, start: string, minutes = '00') => `${start}:${minutes}`);
  return isTime(mended) ? { ...holder, [member]: mended } : holder;
}

/** Whether two states of one time and course give the same thing different values. */
const contradicts = (a: GraphicState, b: GraphicState): boolean =>
  (['present', ...wholeStateFields] as const).some(
    (name) => name in a && name in b && !sameJson(a[name], b[name]),
  ) ||
  memberStateFields.some((field) => {
    const other: Members = b[field] ?? {};
    return entriesOf(a[field]).some(
      ([name, value]) => Object.hasOwn(other, name) && !sameJson(value, other[name]),
    );
  });

interface Context {
  readonly hHour: number;
  /** Whether the file has steps or courses, and so is not of the first release. */
  readonly isTimed: boolean;
  readonly isUnit: (id: string) => boolean;
  readonly noteCourse: (id: string) => void;
}

function faultOf(graphic: Graphic, state: GraphicState, { hHour, isUnit }: Context): Problem | undefined {
  const [time, fault] = [state.time ?? 'H', stateFault(graphic, state)];
  if (fault)
    return problem('unusable-state', `Its state at ${time} is kept, but not shown: its ${fault}.`, {
      time,
      fault,
    });
  if (state.departs !== undefined && momentOf(state.departs, hHour) > momentOf(time, hHour))
    return problem('late-departure', `It leaves after it arrives at ${time}, and so jumps there.`, { time });
  const { parent } = state;
  if (typeof parent !== 'string' || isUnit(parent)) return undefined;
  const message = `Its parent from ${time} on, “${quoted(parent)}”, is no unit in the file.`;
  return problem('missing-state-parent', message, { time, parent: quoted(parent) });
}

/** The graphic's states, if any had to be mended. */
function mendedStates(graphic: Graphic, context: Context, report: Report): Members | undefined {
  const given: unknown = graphic.states;
  if (isList(given) && given.some((one) => looksLikeState(one) && isState(one))) {
    const message =
      'Its states are kept, but not shown, because they are a list. They must be an object, by id.';
    report(problem('listed-states', message));
  }
  const entries = entriesOf(given);
  const isOurs = entries.some(([, one]) => looksLikeState(one) || (context.isTimed && isState(one)));
  if (!isOurs) return undefined;
  const [kept, seen] = [new Map<string, unknown>(), new Map<string, [id: string, GraphicState][]>()];
  let isMended = false;
  for (const [id, written] of entries) {
    const state = isRecord(written) ? withMendedTime(withMendedTime(written, 'time'), 'departs') : written;
    kept.set(id, state);
    isMended ||= state !== written;
    if (!isState(state)) {
      report(badTime(quoted(isRecord(state) ? state.time : state)));
      continue;
    }
    if (typeof state.course === 'string') context.noteCourse(state.course);
    const fault = faultOf(graphic, state, context);
    if (fault) report(fault);
    const [key, time] = [`${momentOf(state.time, context.hHour)} ${state.course}`, state.time ?? 'H'];
    const tied = seen.get(key) ?? [];
    const twin = tied.find(([, other]) => sameJson({ ...other, time }, { ...state, time }));
    if (twin) {
      // Of states at one time, that with the greatest id counts last, and so must stay.
      isMended = kept.delete(twin[0] < id ? twin[0] : id);
      if (twin[0] < id) twin[0] = id;
      report(problem('repeated-state', `Its state at ${time} is there twice, and is kept once.`, { time }));
      continue;
    }
    if (tied.some(([, other]) => contradicts(other, state))) {
      const message = `Two of its states at ${time} disagree. Both are kept, and the last of them counts.`;
      report(problem('contradicting-states', message, { time }));
    }
    seen.set(key, [...tied.slice(-MOST_COMPARED), [id, state]]);
  }
  return isMended ? Object.fromEntries(kept) : undefined;
}

function mendedSteps(steps: unknown, { isTimed, noteCourse }: Context, report: Report): unknown {
  const entries = entriesOf(steps);
  if (!isTimed && !entries.some(([, step]) => isRecord(step) && 'time' in step && 'name' in step))
    return steps;
  const seen = new Set<string>();
  const mended = entries.flatMap(([id, written]): [string, unknown][] => {
    const step = isRecord(written) ? withMendedTime(written, 'time') : written;
    const named =
      isRecord(step) && isTime(step.time) && step.name === undefined ? { ...step, name: '' } : step;
    const name = quoted((isRecord(step) && step.name) || id);
    if (!isStep(named)) {
      const time = quoted(isRecord(step) ? step.time : step);
      const message = `The phase “${name}” is kept, but not shown. It needs a name and a time, and has “${time}”.`;
      report(problem('unusable-step', message, { step: name, time }));
      return [[id, written]];
    }
    if (typeof named.course === 'string') noteCourse(named.course);
    // Two slides may be alike but for their order.
    const key = JSON.stringify(named);
    if (!seen.has(key) && seen.add(key)) return [[id, named]];
    report(problem('repeated-step', `The phase “${name}” is there twice, and is kept once.`, { step: name }));
    return [];
  });
  return entries.length > 0 ? Object.fromEntries(mended) : steps;
}

/** Gives a record to each course that is named and lacks a whole one, so that what belongs to it can be seen. */
function withCourses(settings: OverlaySettings, named: Iterable<string>, report: Report): OverlaySettings {
  const missing = [...named].filter((id) => !hasCourse(settings, id));
  if (missing.length === 0 || !isRecord(settings.courses ?? {})) return settings;
  const given = new Map(entriesOf(settings.courses));
  let order = coursesOf(settings).at(-1)?.order;
  const made = missing.map((id) => {
    const own = given.get(id);
    const name = isRecord(own) && typeof own.name === 'string' ? own.name : id;
    const message = `The course of action “${quoted(name)}” is used but not described, and has been added.`;
    report(problem('missing-course', message, { course: quoted(name) }));
    order = order === undefined ? orderBetween(undefined, undefined) : `${order}V`;
    return [id, { ...(isRecord(own) && own), name, order }] as const;
  });
  return { ...settings, courses: { ...settings.courses, ...Object.fromEntries(made) } };
}

export function isZone(timeZone: unknown): timeZone is string {
  try {
    return typeof timeZone === 'string' && Boolean(new Intl.DateTimeFormat('en', { timeZone }));
  } catch {
    return typeof timeZone === 'string' && /^[+-](0\d|1[0-4]):[0-5]\d$/.test(timeZone);
  }
}

function withUsableSettings(given: OverlaySettings, report: Report): OverlaySettings {
  let settings: Members = withMendedTime(withMendedTime({ ...given }, 'startTime'), 'hHour');
  for (const [setting, isUsable] of Object.entries({ startTime: isTime, hHour: isDate, timeZone: isZone })) {
    const { [setting]: value, ...others } = settings;
    if (value === undefined || isUsable(value)) continue;
    const [found, isAboutZone] = [quoted(value), setting === 'timeZone'];
    const message = isAboutZone
      ? `The time zone “${found}” is not known, so times are shown in UTC.`
      : `“${found}” is not a time, and is left out.`;
    report(
      isAboutZone
        ? problem('unknown-zone', message, { zone: found })
        : problem('unread-time', message, { time: found }),
    );
    settings = others;
  }
  return settings as unknown as OverlaySettings;
}

/** The graphics that change, by index, and the settings. */
export function checkTimes(
  graphics: readonly Graphic[],
  given: OverlaySettings,
  { items }: FileLinks,
): { mended: Map<number, Graphic>; settings: OverlaySettings; problems: Problem[] } {
  const [mended, problems, named] = [new Map<number, Graphic>(), [] as Problem[], new Set<string>()];
  const report: Report = (found) => problems.push(found);
  const hasCourses = entriesOf(given.courses).some(([, course]) => isCourse(course));
  const isTimed =
    hasCourses ||
    entriesOf(given.steps).some(([, step]) => isStep(step)) ||
    graphics.some(
      ({ states }) => states && entriesOf(states).some(([, one]) => looksLikeState(one) && isState(one)),
    );
  let settings = isTimed ? withUsableSettings(given, report) : given;
  let units: ReadonlySet<string> | undefined;
  const context: Context = {
    isTimed,
    hHour: hHourOf(settings),
    isUnit: (id) => (units ??= new Set(graphics.filter(isInOrbat).map((unit) => unit.id))).has(id),
    noteCourse: (id) => named.add(id),
  };
  const steps = mendedSteps(settings.steps, context, report) as OverlaySettings['steps'];
  if (steps !== undefined) settings = { ...settings, steps };
  graphics.forEach((graphic, index) => {
    if (graphic.states === undefined && graphic.course === undefined) return;
    const reportItem: Report = ({ code, message, params }) => {
      const [type, number] = [items?.type ?? 'feature', items?.numbers[index] ?? index + 1];
      const itemName = quoted(unitName(graphic) ?? '');
      const place = `${type === 'row' ? 'Row' : 'Feature'} ${number}${itemName && ` (${itemName})`}`;
      report(
        problem(code, `${place}: ${message}`, { ...params, [type]: number, ...(itemName && { itemName }) }),
      );
    };
    const states = mendedStates(graphic, context, reportItem) as Graphic['states'];
    if (states) mended.set(index, { ...graphic, states });
    // It may be a heading from a file of the first release, so no course is made of it.
    if (hasCourses && typeof graphic.course === 'string' && !hasCourse(given, graphic.course)) {
      const course = quoted(graphic.course);
      const message = `Its course of action “${course}” is not in the file.`;
      reportItem(problem('unknown-course-of-graphic', message, { course }));
    }
  });
  return { mended, settings: withCourses(settings, named, report), problems };
}
