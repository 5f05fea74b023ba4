import { densify, densifyUpTo } from '../../crs/geodesy.js';
import { clamp } from '../../geometry/numbers.js';
import type { Position } from '../../geometry/position.js';
import type { Path } from '../../model/geometry.js';
import { metresBetween } from '../../model/measure.js';
import { stretchesOf, type Leg } from '../../model/time/track.js';

/** A leg as many short edges, with the metres that lie before each point. */
interface Samples {
  readonly path: Path;
  readonly metres: readonly number[];
}

/** Follows the geodesics of legs, and remembers them so that playing works nothing out again. */
class LegPaths {
  readonly #known = new WeakMap<Leg, Samples>();

  constructor(private readonly follow: (leg: Leg) => Path) {}

  whole(leg: Leg): Path {
    return this.#samples(leg).path;
  }

  /** The parts behind and ahead of a graphic that is under way, and at `position` at this moment. */
  split(leg: Leg, moment: number, position: Position): [behind: Path, ahead: Path] {
    const { path, metres } = this.#samples(leg);
    const gone = (metres.at(-1)! * (moment - leg.departs)) / (leg.to.moment - leg.departs);
    const passed = metres.findLastIndex((before) => before < gone) + 1;
    return [
      [...path.slice(0, passed), position],
      [position, ...path.slice(passed)],
    ];
  }

  #samples(leg: Leg): Samples {
    let samples = this.#known.get(leg);
    if (samples) return samples;
    const path = this.follow(leg);
    let sum = 0;
    const metres = path.map((place, index) => (sum += index && metresBetween(path[index - 1]!, place)));
    this.#known.set(leg, (samples = { path, metres }));
    return samples;
  }
}

export const metresOf = (leg: Leg): number => stretchesOf(leg).reduce((sum, { metres }) => sum + metres, 0);

/** For a route whose handles must lie on it. */
export const exactPaths = new LegPaths(({ path }) => densify(path));

/** For trails, of which there may be thousands. An edge is halved until it is about 30 km long, up to five times. */
export const roughPaths = new LegPaths((leg) =>
  densifyUpTo(leg.path, clamp(Math.ceil(Math.log2(metresOf(leg) / 30_000)), 0, 5)),
);
