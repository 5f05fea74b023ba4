import { destination, geodesicBetween, type GeodesicPath } from '../../crs/geodesy.js';
import type { Position } from '../../geometry/position.js';
import { fieldsOf, patched } from '../change.js';
import { geometryFault, positionFault, type Geometry } from '../geometry.js';
import type { Graphic } from '../graphic.js';
import { isEmpty, isList, isRecord } from '../json.js';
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

/** Its common states and those of one course, earliest first. */
export const statesOf = (graphic: Graphic, hHour: number, course: string | undefined): ListedState[] =>
  allStates(graphic, hHour).filter(({ state }) => state.course === undefined || state.course === course);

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

const pointOf = (geometry: Geometry | null | undefined): Position | undefined =>
  geometry?.type === 'Point' ? geometry.coordinates : undefined;

/** A unit or a plain point travels from one position to the next. Any other graphic changes at the instant. */
export const travels = ({ kind }: Graphic): boolean => kind === 'unit' || kind === 'shape';

/** Its moves, earliest first. */
export function legsOf(graphic: Graphic, states: readonly ListedState[], hHour: number): Leg[] {
  const legs: Leg[] = [];
  if (!travels(graphic)) return legs;
  const moves = states.filter(({ state }) => state.geometry !== undefined);
  let [from, since] = [pointOf(graphic.geometry), -Infinity];
  moves.forEach((to, index) => {
    if (moves[index + 1]?.moment === to.moment) return;
    const { geometry, via = [], departs, jump } = to.state;
    const [end, leaves] = [pointOf(geometry), Math.max(since, departs ? momentOf(departs, hHour) : since)];
    const takesTime = jump !== true && leaves > -Infinity && leaves < to.moment;
    if (from && end) legs.push({ to, departs: takesTime ? leaves : to.moment, path: [from, ...via, end] });
    [from, since] = [end, to.moment];
  });
  return legs;
}

/** The leg on which the graphic is under way at a moment: it has left, and not yet arrived. */
export const legAt = (legs: readonly Leg[], moment: number): Leg | undefined =>
  legs.find(({ departs, to }) => departs < moment && moment < to.moment);

const measured = new WeakMap<Leg, readonly GeodesicPath[]>();

/** The geodesics between the points of a leg. */
export function stretchesOf(leg: Leg): readonly GeodesicPath[] {
  let stretches = measured.get(leg);
  if (!stretches)
    measured.set(
      leg,
      (stretches = leg.path.slice(1).map((to, index) => geodesicBetween(leg.path[index]!, to))),
    );
  return stretches;
}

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

/** One stored graphic in one course, ready to be shown at any moment. */
export class Track {
  readonly states: readonly ListedState[];
  #legs: readonly Leg[] | undefined;
  /** The graphic after `#count` of the states, or null if it is not there then. */
  #settled: Graphic | null = null;
  #count = -1;
  /** What was last given, and the moments for which that holds: from the first up to but not at the second. */
  #shown: Graphic | null = null;
  #from = Infinity;
  #until = -Infinity;

  constructor(
    readonly graphic: Graphic,
    private readonly hHour: number,
    course: string | undefined,
  ) {
    this.states = statesOf(graphic, hHour, course);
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
    if (this.holdsAt(moment)) return this.#shown;
    const { states } = this;
    const count = countUntil(states, moment);
    if (count !== this.#count) [this.#settled, this.#count] = [this.#after(count), count];
    const next = this.#settled && count < states.length && this.legs.find(({ to }) => to.moment > moment);
    if (next && next.departs < moment) {
      const coordinates = Object.freeze(progressOf(next, moment).position);
      const geometry = Object.freeze({ type: 'Point', coordinates });
      this.#from = this.#until = moment;
      return (this.#shown = Object.freeze({ ...this.#settled!, geometry }));
    }
    this.#from = states[count - 1]?.moment ?? -Infinity;
    this.#until = Math.min(states[count]?.moment ?? Infinity, next ? next.departs : Infinity);
    return (this.#shown = this.#settled);
  }

  #after(count: number): Graphic | null {
    if (!isPresentAfter(this.states, count)) return null;
    const { states, course, ...base } = this.graphic;
    let graphic: Graphic = base;
    for (let index = 0; index < count; index += 1) graphic = withState(graphic, this.states[index]!.state);
    return Object.freeze(graphic);
  }
}
