import { destination, geodesicBetween, type GeodesicPath } from '../../crs/geodesy.js';
import type { Position } from '../../geometry/position.js';
import { fieldsOf, patched } from '../change.js';
import { geometryFault, pointAt, positionFault, type Geometry } from '../geometry.js';
import type { Graphic } from '../graphic.js';
import { isEmpty, isList, isRecord, sameJson } from '../json.js';
import { graphicFault } from '../validation.js';
import { isState, memberStateFields, wholeStateFields, type GraphicState } from './state.js';
import { isTime, momentOf } from './times.js';

export interface ListedState {
  readonly id: string;
  /** Minus infinity for a state of a course that holds from the start. */
  readonly moment: number;
  readonly state: GraphicState;
}

/** The way from one position to the next. */
export interface Leg {
  /** The state at which it ends. */
  readonly to: ListedState;
  /** The moment of leaving. It equals that of `to` for a jump. */
  readonly departs: number;
  /** From the previous position through the `via` points to the new one. */
  readonly path: readonly Position[];
  /** Kept by `stretchesOf`, since each frame of a move needs them. */
  stretches?: readonly GeodesicPath[];
}

/** A graphic after a state, but for `present`. */
export function withState(graphic: Graphic, state: GraphicState): Graphic {
  const next: Record<string, unknown> = { ...graphic };
  const put = (field: string, value: unknown): void => {
    if (value !== null || field === 'geometry') next[field] = value;
    else delete next[field];
  };
  for (const field of wholeStateFields) if (state[field] !== undefined) put(field, state[field]);
  for (const field of memberStateFields) {
    const members = state[field] && patched(fieldsOf(graphic[field]), state[field], false);
    if (members) put(field, isEmpty(members) ? null : Object.freeze(members));
  }
  return next as unknown as Graphic;
}

/** Why a state cannot be applied to its graphic, in words that follow “its”. Such a state is kept, and passed over. */
export function stateFault(graphic: Graphic, state: GraphicState): string | undefined {
  const { geometry, via, departs } = state;
  if (departs !== undefined && !isTime(departs)) return 'departs must be an ISO 8601 time';
  if (via !== undefined && (!isList(via) || via.some(positionFault)))
    return 'via must be a list of positions';
  const notObject = memberStateFields.find((field) => state[field] !== undefined && !isRecord(state[field]));
  if (notObject) return `${notObject} must be an object`;
  if (state.sidc !== undefined || state.labels || state.style || state.parameters)
    return graphicFault(withState(graphic, state));
  const fault = geometry !== undefined && geometry !== null && geometryFault(geometry);
  return fault ? `geometry is wrong: ${fault}` : undefined;
}

/** At one moment, the state of a course comes after the common one, and so wins. */
const inOrder = (a: ListedState, b: ListedState): number =>
  a.moment - b.moment ||
  +(a.state.course !== undefined) - +(b.state.course !== undefined) ||
  (a.id < b.id ? -1 : 1);

/** The usable states of a stored graphic in all courses, earliest first. */
export function allStates(graphic: Graphic, hHour: number): ListedState[] {
  const [{ states }, listed]: [Graphic, ListedState[]] = [graphic, []];
  if (!isRecord(states)) return listed;
  for (const id of Object.keys(states)) {
    const state = states[id];
    if (!isState(state) || stateFault(graphic, state)) continue;
    listed.push({ id, moment: state.time === undefined ? -Infinity : momentOf(state.time, hHour), state });
  }
  return listed.sort(inOrder);
}

const holdsIn = (course: string | undefined) => (listed: ListedState) =>
  listed.state.course === undefined || listed.state.course === course;

/** Its common states and those of one course, earliest first. */
export const statesOf = (graphic: Graphic, hHour: number, course: string | undefined): ListedState[] =>
  allStates(graphic, hHour).filter(holdsIn(course));

/** How many of these states have come to pass at a moment. */
export function countUntil(states: readonly ListedState[], moment: number): number {
  let [low, high] = [0, states.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (states[middle]!.moment <= moment) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Whether the graphic is there after the first `count` of its states. */
export function isPresentAfter(states: readonly ListedState[], count: number): boolean {
  const says = ({ state }: ListedState): boolean => typeof state.present === 'boolean';
  const last = states.findLast((listed, index) => index < count && says(listed));
  return last ? last.state.present! : !states.find(says)?.state.present;
}

/** The state with which a graphic first appears, if it is not there from the start. */
export function appearanceIn(states: readonly ListedState[]): ListedState | undefined {
  const first = states.find(({ state }) => typeof state.present === 'boolean');
  return first?.state.present ? first : undefined;
}

const pointOf = (geometry: Geometry | null | undefined): Position | undefined =>
  geometry?.type === 'Point' ? geometry.coordinates : undefined;

/** A unit or a plain point travels from one position to the next. Any other graphic changes at the instant. */
export const travels = ({ kind }: Graphic): boolean => kind === 'unit' || kind === 'shape';

/** The index of the last state before `count` that gives a geometry, or -1. */
function lastMoveIn(states: readonly ListedState[], count: number): number {
  let index = count - 1;
  while (index >= 0 && states[index]!.state.geometry === undefined) index -= 1;
  return index;
}

/** The index of the first state from `count` on that gives a geometry and is not overruled at its own moment, or -1. */
function nextMoveIn(states: readonly ListedState[], count: number): number {
  let found = -1;
  for (let index = count; index < states.length; index += 1) {
    if (found >= 0 && states[index]!.moment > states[found]!.moment) break;
    if (states[index]!.state.geometry !== undefined) found = index;
  }
  return found;
}

/** Undefined unless both give a point. Without `from`, it starts at the graphic's own position. */
function legBetween(
  graphic: Graphic,
  from: ListedState | undefined,
  to: ListedState,
  hHour: number,
): Leg | undefined {
  const { geometry, via, departs, jump } = to.state;
  const start = pointOf(from ? from.state.geometry : graphic.geometry);
  const end = pointOf(geometry);
  if (!start || !end) return undefined;
  const leaves = Math.max(from?.moment ?? -Infinity, departs ? momentOf(departs, hHour) : -Infinity);
  const takesTime = jump !== true && leaves > -Infinity && leaves < to.moment;
  return { to, departs: takesTime ? leaves : to.moment, path: via ? [start, ...via, end] : [start, end] };
}

/** Its moves, earliest first. */
export function legsOf(graphic: Graphic, states: readonly ListedState[], hHour: number): Leg[] {
  const legs: Leg[] = [];
  if (!travels(graphic)) return legs;
  for (let from = -1, to; (to = nextMoveIn(states, from + 1)) >= 0; from = to) {
    const leg = legBetween(graphic, states[from], states[to]!, hHour);
    if (leg) legs.push(leg);
  }
  return legs;
}

/** The leg on which the graphic is under way at a moment: it has left, and not yet arrived. */
export const legAt = (legs: readonly Leg[], moment: number): Leg | undefined =>
  legs.find(({ departs, to }) => departs < moment && moment < to.moment);

/** The geodesics between the points of a leg. */
export const stretchesOf = (leg: Leg): readonly GeodesicPath[] =>
  (leg.stretches ??= leg.path.slice(1).map((to, index) => geodesicBetween(leg.path[index]!, to)));

/** Where a leg has got to at a moment, at a constant speed, and how many of its `via` points it has passed. */
export function progressOf(leg: Leg, moment: number): { position: Position; passed: number } {
  const stretches = stretchesOf(leg);
  const fraction = (moment - leg.departs) / (leg.to.moment - leg.departs);
  let left = fraction * stretches.reduce((sum, { metres }) => sum + metres, 0);
  let passed = 0;
  while (passed < stretches.length - 1 && left >= stretches[passed]!.metres)
    left -= stretches[passed++]!.metres;
  const [from, to, { azimuth, metres }] = [leg.path[passed]!, leg.path[passed + 1]!, stretches[passed]!];
  if (left === 0 || metres === 0) return { position: from, passed };
  const place = destination(from, azimuth, left);
  if (from.length === 2 || to.length === 2) return { position: place, passed };
  const zm = from.slice(2, to.length).map((value, at) => value + ((to[at + 2]! - value) * left) / metres);
  return { position: [place[0], place[1], ...zm], passed };
}

const MOVE_FIELDS = new Set([
  'time',
  'course',
  'geometry',
  'via',
  'departs',
  'jump',
  'task',
  'notes',
  'foreign',
]);

function onlyMoves(state: GraphicState): boolean {
  for (const field in state) if (!MOVE_FIELDS.has(field)) return false;
  return true;
}

function spanOf(states: readonly ListedState[], hHour: number): number[] {
  const first = states.find(({ moment }) => moment > -Infinity);
  if (!first) return [];
  const move = states.find(({ state }) => state.geometry && state.departs && !state.jump);
  return [
    Math.min(first.moment, move ? momentOf(move.state.departs, hHour) : Infinity),
    states.at(-1)!.moment,
  ];
}

/** One stored graphic in one course, ready to be shown at any moment. */
export class Track {
  readonly states: readonly ListedState[];
  /** The first and the last moment at which something happens to it, in any course. Empty if nothing does. */
  readonly span: readonly number[];
  /** What `at` gave last. */
  shown: Graphic | null = null;
  /** Whether that differs from what it gave before in nothing but its geometry. */
  hasOnlyMoved = false;
  /** The moments for which it holds: from the first, up to but not at the second. */
  #from = Infinity;
  #until = -Infinity;
  /** The moments of the states, side by side in memory, since a jump in time searches those of every graphic. */
  readonly #moments: readonly number[];
  /** Those of the states that change more than the geometry. */
  readonly #changes: readonly ListedState[];
  /** The graphic after `#changeCount` of these, or null if it is not there then. It is not frozen, as that slows copying. */
  #changed: Graphic | null = null;
  #changeCount = -1;
  /** The leg that is under way or to come after `#count` of the states. */
  #leg: Leg | undefined;
  #count = -1;
  #legs: readonly Leg[] | undefined;

  constructor(
    readonly graphic: Graphic,
    private readonly hHour: number,
    course: string | undefined,
  ) {
    const all = allStates(graphic, hHour);
    this.states = all.filter(holdsIn(course));
    this.span = spanOf(all, hHour);
    this.#moments = this.states.map(({ moment }) => moment);
    this.#changes = this.states.filter(({ state }) => !onlyMoves(state));
  }

  get legs(): readonly Leg[] {
    return (this.#legs ??= legsOf(this.graphic, this.states, this.hHour));
  }

  /** Whether `at` would give what it gave last. */
  holdsAt(moment: number): boolean {
    return moment === this.#from || (this.#from < moment && moment < this.#until);
  }

  /** The graphic as it is at a moment, without `states` and `course`. Null if it is not there. */
  at(moment: number): Graphic | null {
    if (this.holdsAt(moment)) return this.shown;
    const { states, graphic } = this;
    const moments = this.#moments;
    let count = Math.max(0, this.#count);
    while (count < moments.length && moments[count]! <= moment) count += 1;
    while (count > 0 && moments[count - 1]! > moment) count -= 1;
    this.hasOnlyMoved = !this.#applyChanges(moment) && this.#changed !== null;
    const last = lastMoveIn(states, count);
    const arrival = last < 0 ? undefined : states[last];
    let geometry = arrival ? arrival.state.geometry! : graphic.geometry;
    this.#from = count > 0 ? moments[count - 1]! : -Infinity;
    this.#until = count < moments.length ? moments[count]! : Infinity;
    if (count !== this.#count) [this.#leg, this.#count] = [undefined, count];
    // A unit that has just arrived cannot have left yet, which saves a jump to a step from working out any leg.
    if (arrival?.moment === moment) this.#until = moment;
    else if (this.#changed && travels(graphic)) {
      const next = this.#leg ? -1 : nextMoveIn(states, count);
      if (next >= 0) this.#leg = legBetween(graphic, arrival, states[next]!, this.hHour);
      // A report that repeats a position is no move.
      const leg =
        this.#leg?.path.length === 2 && sameJson(this.#leg.path[0], this.#leg.path[1])
          ? undefined
          : this.#leg;
      if (leg && leg.departs < moment) {
        geometry = Object.freeze(pointAt(Object.freeze(progressOf(leg, moment).position)));
        this.#from = this.#until = moment;
      } else if (leg) this.#until = Math.min(this.#until, leg.departs);
    }
    if (this.hasOnlyMoved && sameJson(geometry, this.shown!.geometry)) return this.shown;
    return (this.shown = this.#changed && Object.freeze({ ...this.#changed, geometry }));
  }

  /** Returns whether other changes have come to pass than at the last moment. */
  #applyChanges(moment: number): boolean {
    const changes = this.#changes;
    const count = countUntil(changes, moment);
    if (count === this.#changeCount) return false;
    const { states, course, ...base } = this.graphic;
    const apply = (graphic: Graphic, { state }: ListedState): Graphic => withState(graphic, state);
    this.#changed = isPresentAfter(changes, count) ? changes.slice(0, count).reduce(apply, base) : null;
    this.#changeCount = count;
    return true;
  }
}
