import type { Graphic } from '../../model/graphic.js';
import { groupBy } from '../../model/group-by.js';
import { isEmpty } from '../../model/json.js';
import type { GraphicState } from '../../model/time/state.js';
import { dateText } from '../../model/time/times.js';
import { countUntil, isPresentAfter, statesOf, Track, type ListedState } from '../../model/time/track.js';
import type { SymbolStandard } from '../../symbols/standard.js';
import { remainingFieldsOf } from '../embedded-data.js';
import type { Losses } from '../writing/losses.js';
import { KEPT, keptIn, STATE_TEXTS, textsOf, without } from './kept.js';
import { textOf } from './read-unit.js';
import type { Members } from './timeline.js';

export interface WriteContext {
  readonly hHour: number;
  readonly course: string | undefined;
  readonly standard: SymbolStandard | undefined;
  readonly losses: Losses;
}

/** A graphic in the course that is written. */
export class Life {
  readonly #comingsAndGoings: readonly ListedState[];
  readonly #byMoment: ReadonlyMap<number, readonly ListedState[]>;
  /** It goes on while the graphic is absent. */
  readonly track: Track;

  constructor(
    readonly graphic: Graphic,
    { hHour, course }: WriteContext,
  ) {
    const states = statesOf(graphic, hHour, course);
    this.#comingsAndGoings = states.filter(({ state }) => state.present !== undefined);
    this.#byMoment = groupBy(states, ({ moment }) => moment);
    const always = states.map(({ id, state: { present, ...state } }) => [id, state] as const);
    this.track = new Track({ ...graphic, states: Object.fromEntries(always) }, hHour, course);
  }

  /** Those of its states, earliest first. */
  get moments(): number[] {
    return [...this.#byMoment.keys()].filter(Number.isFinite);
  }

  at(moment: number): Graphic {
    return this.track.at(moment)!;
  }

  isPresentAt(moment: number): boolean {
    return isPresentAfter(this.#comingsAndGoings, countUntil(this.#comingsAndGoings, moment));
  }

  statesAt(moment: number): GraphicState[] {
    return this.#byMoment.get(moment)?.map(({ state }) => state) ?? [];
  }

  /** The id, time and texts of an entry. A task is written as a note, there being no other place for it. */
  entryAt(moment: number, names = STATE_TEXTS): Members {
    const states = this.statesAt(moment);
    const kept: Members = Object.fromEntries(states.flatMap((state) => Object.entries(keptIn(state))));
    const notes = states.flatMap(({ task, notes }) => [notes, task]).filter(textOf);
    const [first] = this.#byMoment.get(moment) ?? [];
    return {
      id: first?.id ?? dateText(moment),
      t: dateText(moment),
      ...without(kept, ['parts']),
      ...textsOf(notes.join('\n\n'), kept.parts ?? names.filter((name) => name !== 'subTitle').slice(0, 2)),
    };
  }
}

/** Reports what neither a unit nor an item of a scenario has a place for. `held` are its fields and parameters that it has. */
export function checkRest(graphic: Graphic, held: readonly string[], losses: Losses): void {
  const { [KEPT]: kept, ...foreign } = graphic.foreign ?? {};
  if (!isEmpty(foreign)) losses.checkForeign(graphic, foreign);
  losses.check(graphic, ['groups', 'labels', 'leaders']);
  const names = [
    ...remainingFieldsOf(graphic).map(([name]) => name),
    ...Object.keys(graphic.parameters ?? {}),
  ];
  for (const name of names)
    if (name !== 'leader' && !held.includes(name)) losses.add('fields', graphic, name);
  const { type, coordinates, geometries, curves, ...others } = (graphic.geometry ?? {}) as Members;
  for (const name of Object.keys(others)) losses.add('fields', graphic, name);
}
