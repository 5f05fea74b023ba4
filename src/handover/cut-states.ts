// A graphic as it is within some periods and courses, with no trace of what it does outside them.
import { pointAt } from '../model/geometry.js';
import type { Graphic } from '../model/graphic.js';
import { isEmpty, sameJson } from '../model/json.js';
import { stateBetween } from '../model/time/state-between.js';
import { memberStateFields, type GraphicState } from '../model/time/state.js';
import {
  legAt,
  progressOf,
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
  constructor(
    private readonly original: Track,
    private readonly base: Graphic,
    /** Those of the copy. It has the common ones already when a course is cut. */
    private readonly states: States,
    /** The course that is looked at, and the one whose states are written. They differ for a graphic of one course. */
    private readonly line: { readonly course: string | undefined; readonly writes: string | undefined },
    private readonly clock: Clock,
  ) {}

  #copy(): Track {
    return new Track({ ...this.base, states: this.states }, this.clock.hHour, this.line.course);
  }

  #isOwn = ({ state }: ListedState): boolean => this.line.writes === undefined || state.course !== undefined;

  /** Changes the state that has the last word at a moment, or adds one. Undefined removes a field. */
  #put(moment: number, fields: GraphicState): void {
    const [course, own] = [this.line.writes, this.#copy().states.filter(this.#isOwn)];
    const id =
      own.findLast((listed) => listed.moment === moment)?.id ?? `at ${moment} ${course ?? ''}`.trim();
    const time = moment > -Infinity ? this.clock.timeOf(moment) : undefined;
    const old = this.states[id] ?? { time, course };
    const members = memberStateFields.flatMap((field) =>
      fields[field] ? [[field, { ...old[field], ...fields[field] }] as const] : [],
    );
    const entries = Object.entries({ ...old, ...fields, ...Object.fromEntries(members) });
    this.states[id] = Object.fromEntries(entries.filter(([, value]) => value !== undefined));
  }

  /** Brings the copy to the original's picture at the start of a period, whatever has led there. */
  #enter(moment: number): void {
    const [wanted, copy] = [this.original.at(moment), this.#copy()];
    if (!wanted) return void (copy.at(moment) && this.#put(moment, { present: false }));
    const past = copy.states.filter((listed) => listed.moment <= moment);
    const state = stateBetween(
      past.reduce((graphic, listed) => withState(graphic, listed.state), this.base),
      wanted,
    );
    // The way there is left out, so it jumps.
    const moves = travels(wanted) && (state.geometry !== undefined || legAt(copy.legs, moment));
    const patch = {
      ...state,
      ...(moves && { geometry: wanted.geometry, jump: true }),
      ...(!copy.at(moment) && { present: true }),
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
      const made = this.#copy().legs.find((other) => other.to.moment === arrives);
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
    if (to < Infinity && legAt(this.#copy().legs, to) && this.original.at(to))
      this.#put(to, { geometry: this.original.at(to)!.geometry, jump: true });
  }

  #keep(period: Period): void {
    const [from, to] = period;
    for (const { id, moment, state } of this.original.states.filter(this.#isOwn)) {
      const { time, course, task, notes } = state;
      if (moment < from || moment > to) continue;
      if (moment > from || from === -Infinity) this.states[id] = state;
      else if (!this.states[id] && (task ?? notes) !== undefined)
        this.states[id] = { time, ...(course && { course }), ...(task && { task }), ...(notes && { notes }) };
    }
    if (from < to) this.#mendLegs(period);
  }

  /** `breaks` are the moments at which the common states have been rewritten, which a course may have to overrule. */
  cut(periods: readonly Period[], breaks: readonly number[]): void {
    const wasThere = this.original.at(-Infinity) !== null;
    const { states } = this.original;
    if (this.line.writes !== undefined && wasThere !== (this.#copy().at(-Infinity) !== null))
      this.#put(-Infinity, { present: wasThere });
    for (const [start, end] of periods) {
      const there = presenceOf(this.original, [start, end]);
      if (start > -Infinity && there?.[0] !== start) this.#enter(start);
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
      if (!isKept) states[`at ${first ?? 'first'}`] = { time, present: true };
      if (first === undefined) states['at last'] = { time, present: false };
    }
    new CourseCutter(track, base, states, { course, writes }, clock).cut(within, breaks);
    if (course !== undefined) continue;
    const ends = within.flatMap((period) => presenceOf(track, period) ?? []);
    const written = new Track({ ...base, states }, clock.hHour, undefined).states.flatMap(
      ({ id, moment, state }) => (graphic.states?.[id] === state ? [] : moment),
    );
    const missed = track.states.flatMap(({ id, moment }) => (states[id] ? [] : moment));
    breaks = [...new Set([...ends, ...written, ...missed])].filter(Number.isFinite).sort((a, b) => a - b);
  }
  return withStates(base, states);
}
