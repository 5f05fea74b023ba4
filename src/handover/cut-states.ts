// A graphic as it is within some periods and courses, with no trace of what it does outside them.
import { pointAt } from '../model/geometry.js';
import type { Graphic } from '../model/graphic.js';
import { isEmpty, sameJson, setMember } from '../model/json.js';
import { stateBetween } from '../model/time/state-between.js';
import { memberStateFields, type GraphicState } from '../model/time/state.js';
import {
  countUntil,
  isPresentAfter,
  legAt,
  legsOf,
  progressOf,
  statesOf,
  Track,
  travels,
  withState,
  type Leg,
  type ListedState,
} from '../model/time/track.js';
import { isAllTime, type Period, type Periods } from './periods.js';
import { isAppearance, presenceOf } from './presence.js';

export interface Clock {
  readonly hHour: number;
  /** A moment as a stored time. */
  readonly timeOf: (moment: number) => string;
}

type States = Record<string, GraphicState>;

export function withStates(graphic: Graphic, states: States): Graphic {
  const { states: old, ...base } = graphic;
  return isEmpty(states) ? base : { ...base, states };
}

/** A copy may be cut again, after its states have been moved in time. */
const unusedId = (track: Track, id: string): string =>
  Object.hasOwn(track.graphic.states ?? {}, id) ? unusedId(track, `${id}+`) : id;

/** The part of a leg that lies within a period. */
function clipped(leg: Leg, [from, to]: Period) {
  const [departs, arrives] = [Math.max(leg.departs, from), Math.min(leg.to.moment, to)];
  const start = departs > leg.departs ? progressOf(leg, departs) : undefined;
  const end = arrives < leg.to.moment ? progressOf(leg, arrives) : undefined;
  const via = leg.path.slice(1, -1).slice(start?.passed, end?.passed);
  return { departs, arrives, via, position: end?.position ?? leg.path.at(-1)! };
}

/** Writes the states of one course, or the common ones, so that the copy agrees with the original within periods. */
class CourseCutter {
  /** The states of the copy that hold in this course, in their order. */
  readonly #listed: ListedState[];

  constructor(
    private readonly original: Track,
    private readonly base: Graphic,
    /** Those of the copy. It has the common ones already when a course is cut. */
    private readonly states: States,
    /** The course whose states are written. There is none for a graphic that is only in one course. */
    private readonly course: string | undefined,
    private readonly clock: Clock,
  ) {
    this.#listed = statesOf({ ...base, states }, clock.hHour, course);
  }

  get #legs(): Leg[] {
    return legsOf(this.base, this.#listed, this.clock.hHour);
  }

  #isThere = (moment: number): boolean => isPresentAfter(this.#listed, countUntil(this.#listed, moment));

  #isOwn = ({ state }: ListedState): boolean => this.course === undefined || state.course !== undefined;

  /** Replaces a state, or adds one after the others of its moment. */
  #set(listed: ListedState): void {
    const end = countUntil(this.#listed, listed.moment);
    if (Object.hasOwn(this.states, listed.id))
      this.#listed[this.#listed.findLastIndex(({ id }) => id === listed.id)] = listed;
    else this.#listed.splice(end, 0, listed);
    setMember(this.states, listed.id, listed.state);
  }

  /** Changes the state that has the last word at a moment, or adds one. Undefined removes a field. */
  #put(moment: number, fields: GraphicState): void {
    const [{ course }, last] = [this, this.#listed[countUntil(this.#listed, moment) - 1]];
    const id =
      last?.moment === moment && this.#isOwn(last)
        ? last.id
        : unusedId(this.original, `at ${moment} ${course ?? ''}`.trim());
    const time = moment > -Infinity ? this.clock.timeOf(moment) : undefined;
    const old = this.states[id] ?? { time, course };
    const members = memberStateFields.flatMap((field) =>
      fields[field] ? [[field, { ...old[field], ...fields[field] }] as const] : [],
    );
    const entries = Object.entries({ ...old, ...fields, ...Object.fromEntries(members) });
    this.#set({ id, moment, state: Object.fromEntries(entries.filter(([, value]) => value !== undefined)) });
  }

  /** Brings the copy to the original's picture at the start of a period, whatever has led there. */
  #enter(moment: number): void {
    const [wanted, isThere] = [this.original.at(moment), this.#isThere(moment)];
    if (!wanted) return void (isThere && this.#put(moment, { present: false }));
    const past = this.#listed.slice(0, countUntil(this.#listed, moment));
    const state = stateBetween(
      past.reduce((graphic, listed) => withState(graphic, listed.state), this.base),
      wanted,
    );
    // The way there is left out, so it jumps.
    const moves = travels(wanted) && (state.geometry !== undefined || legAt(this.#legs, moment));
    const textIn = (states: readonly ListedState[], field: 'task' | 'notes') =>
      states.findLast((listed) => listed.moment === moment && listed.state[field])?.state[field];
    const texts = (['task', 'notes'] as const).flatMap((field) => {
      const text = textIn(this.original.states, field);
      return text === textIn(past, field) ? [] : [[field, text] as const];
    });
    const patch = {
      ...Object.fromEntries(texts),
      ...state,
      ...(moves && { geometry: wanted.geometry, jump: true }),
      ...(!isThere && { present: true }),
    };
    if (!isEmpty(patch)) this.#put(moment, patch);
  }

  /** Makes each move within a period leave when it did, and ends one that goes on beyond it where it has got to. */
  #mendLegs(period: Period): void {
    const [from, to] = period;
    const within = (leg: Leg): boolean => leg.to.moment > from && (leg.departs < to || leg.to.moment === to);
    const legs = this.original.legs.filter(within);
    // The legs between these two follow a position that is kept, and so are as they were.
    for (const leg of new Set([...legs.slice(0, 1), ...legs.slice(-1)])) {
      const { departs, arrives, via, position } = clipped(leg, period);
      const made = this.#legs.find((other) => other.to.moment === arrives);
      if (made?.departs === departs && sameJson(made.path.slice(1), [...via, position])) continue;
      const jumps = departs === arrives;
      this.#put(arrives, {
        geometry: pointAt(position),
        via: via.length > 0 ? via : undefined,
        departs: jumps ? undefined : this.clock.timeOf(departs),
        jump: jumps || undefined,
      });
    }
    // A common move that is still to come must not set off earlier for lack of a state that is left out.
    if (to < Infinity && legAt(this.#legs, to) && this.original.at(to))
      this.#put(to, { geometry: this.original.at(to)!.geometry, jump: true });
  }

  #keep(period: Period): void {
    const [[from, to], { states }] = [period, this.original];
    const start = from === -Infinity ? 0 : countUntil(states, from);
    for (const listed of states.slice(start, countUntil(states, to)))
      if (this.#isOwn(listed)) this.#set(listed);
    if (from < to) this.#mendLegs(period);
  }

  /** `breaks` are the moments at which the common states have been rewritten, which a course may have to overrule. */
  cut(periods: readonly Period[], breaks: readonly number[]): void {
    const wasThere = this.original.at(-Infinity) !== null;
    const { states } = this.original;
    if (this.course !== undefined && wasThere !== this.#isThere(-Infinity))
      this.#put(-Infinity, { present: wasThere });
    for (const [start, end] of periods) {
      const there = presenceOf(this.original, [start, end]);
      if (start > -Infinity && there?.[0] !== start) this.#enter(start);
      // A course may overrule a common appearance.
      for (const { moment, state } of [...this.#listed])
        if (state.present && start < moment && moment <= end && !this.original.at(moment))
          this.#enter(moment);
      if (!there) continue;
      const from = start === -Infinity ? start : there[0];
      const stops = [from, ...breaks.filter((moment) => from < moment && moment <= there[1]), there[1]];
      stops.slice(1).forEach((to, index) => {
        if (stops[index]! > -Infinity) this.#enter(stops[index]!);
        this.#keep([stops[index]!, to]);
      });
    }
    // To say first that a graphic is there means that it was not before.
    for (const { id, state } of states.filter(this.#isOwn))
      if (this.states[id]?.present && !isAppearance(states, id) && state.present) {
        const { present, ...rest } = this.states[id];
        this.states[id] = rest;
      }
  }
}

/** Undefined if the graphic is there in none of the periods. States of courses that `periods` lacks are left out. */
export function cutStates(graphic: Graphic, periods: Periods, clock: Clock): Graphic | undefined {
  const lines = [...periods].map(([course, within]) => ({
    course,
    within,
    track: new Track(graphic, clock.hHour, course),
  }));
  const ownLine = lines.find(({ course }) => course !== undefined && course === graphic.course);
  const used = ownLine ? [ownLine] : lines;
  const seen = used.flatMap(({ track, within }) =>
    within.flatMap((period, index) => {
      const there = presenceOf(track, period);
      return there ? { track, moment: there[0], isFirstPeriod: index === 0 } : [];
    }),
  );
  if (seen.length === 0) return undefined;
  const usable = used.flatMap(({ track }) => track.states.map(({ id, state }) => [id, state] as const));
  if (used.every(({ within }) => isAllTime(within)) && seen.length === used.length)
    return withStates(graphic, Object.fromEntries(usable));

  // The stored record of a graphic that appears later is its picture then, which may be one that is left out.
  const { track, moment } = seen[0]!;
  const base = seen.some(({ isFirstPeriod }) => isFirstPeriod)
    ? withStates(graphic, {})
    : { ...track.at(moment)!, ...(graphic.course !== undefined && { course: graphic.course }) };
  const states: States = {};
  let breaks: number[] = [];
  for (const { course, within, track } of used) {
    const writes = ownLine ? undefined : course;
    if (writes === undefined && !track.at(-Infinity)) {
      // It must be absent from the start, although the state that says so may be left out.
      const first = within.map((period) => presenceOf(track, period)).find(Boolean)?.[0];
      const time = clock.timeOf(first ?? seen.map((one) => one.moment).find(Number.isFinite) ?? clock.hHour);
      const isKept = first !== undefined && first <= within[0]![1];
      if (!isKept) states[unusedId(track, `at ${first ?? 'first'}`)] = { time, present: true };
      if (first === undefined) states[unusedId(track, 'at last')] = { time, present: false };
    }
    new CourseCutter(track, base, states, writes, clock).cut(within, breaks);
    if (course !== undefined || used.length === 1) continue;
    const ends = within.flatMap((period) => presenceOf(track, period) ?? []);
    const written = new Track({ ...base, states }, clock.hHour, undefined).states.flatMap(
      ({ id, moment, state }) => (graphic.states?.[id] === state ? [] : moment),
    );
    const missed = track.states.flatMap(({ id, moment }) => (states[id] ? [] : moment));
    breaks = [...new Set([...ends, ...written, ...missed])].filter(Number.isFinite).sort((a, b) => a - b);
  }
  return withStates(base, states);
}
