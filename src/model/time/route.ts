import { RADIANS } from '../../geometry/numbers.js';
import type { Position } from '../../geometry/position.js';
import { sameXY } from '../../geometry/vector.js';
import { countUntil, isPresentAfter, type Leg, type Track } from './track.js';

export interface RouteLeg extends Leg {
  /** The moment of the stop that it leaves from. Minus infinity for the graphic's own position. */
  readonly since: number;
}

/** The legs that a graphic is seen to make, earliest first. */
export type Route = readonly RouteLeg[];

/** A place where a leg begins or ends. */
export interface Stop {
  readonly position: Position;
  /** When the graphic gets there. */
  readonly moment: number;
}

export const isJump = ({ departs, to }: Leg): boolean => departs === to.moment;

export const staysPut = ({ path }: Leg): boolean => path.every((place) => sameXY(place, path[0]!));

/** A state that only says where a graphic is at the `start`, or where it appears, makes no leg. */
export function routeOf({ states, legs }: Track, start: number): Route {
  const moves = states.filter(({ state }) => state.geometry !== undefined);
  return legs.flatMap((leg) => {
    const { moment } = leg.to;
    const isSetting = moment === -Infinity || (moment === start && isJump(leg));
    if (isSetting || !isPresentAfter(states, countUntil(states, moment - 1))) return [];
    return { ...leg, since: moves[countUntil(moves, moment - 1) - 1]?.moment ?? -Infinity };
  });
}

export const stopsOf = (route: Route): Stop[] =>
  route.flatMap(({ path, since, to }, index) => [
    ...(route[index - 1]?.to.moment === since ? [] : [{ position: path[0]!, moment: since }]),
    { position: path.at(-1)!, moment: to.moment },
  ]);

/** The middle of some places, found as roll-up finds it. Undefined if there are none. */
export function centerOf(positions: readonly Position[]): Position | undefined {
  let [x, y, z] = [0, 0, 0];
  for (const [longitude, latitude] of positions) {
    x += Math.cos(latitude * RADIANS) * Math.cos(longitude * RADIANS);
    y += Math.cos(latitude * RADIANS) * Math.sin(longitude * RADIANS);
    z += Math.sin(latitude * RADIANS);
  }
  return positions[0] && [Math.atan2(y, x) / RADIANS, Math.atan2(z, Math.hypot(x, y)) / RADIANS];
}

/** Of members that leave and arrive at more moments than this, the middle is found at a sample. */
const MOST_MOMENTS = 48;

/** The route of the middle of a formation. It has `via` points where all members make a leg together and have as many. */
export function centerRoute(
  members: readonly Route[],
  centerAt: (moment: number) => Position | undefined,
): Route {
  const legs = members.flat();
  const all = [...new Set(legs.flatMap(({ departs, to }) => [departs, to.moment]))].sort((a, b) => a - b);
  const stride = Math.ceil(all.length / MOST_MOMENTS);
  const moments = all.filter((_, index) => index % stride === 0 || index === all.length - 1);
  const route: RouteLeg[] = [];
  moments.forEach((moment, index) => {
    const before = moments[index - 1];
    const travelling = legs.filter(({ departs, to }) => departs < moment && to.moment > (before ?? moment));
    const isTravel = travelling.some((leg) => !isJump(leg));
    const [from, end] = [centerAt(isTravel ? before! : moment - 1), centerAt(moment)];
    if (!from || !end || (!isTravel && sameXY(from, end))) return;
    const length = travelling[0]?.path.length ?? 0;
    const isTogether =
      travelling.length === members.length &&
      travelling.every(
        (leg) => leg.departs === before && leg.to.moment === moment && leg.path.length === length,
      );
    const via = Array.from({ length: isTogether ? length - 2 : 0 }, (_, at) =>
      centerOf(travelling.map(({ path }) => path[at + 1]!))!,
    );
    route.push({
      since: route.at(-1)?.to.moment ?? -Infinity,
      departs: isTravel ? before! : moment,
      to: { id: '', moment, state: {} },
      path: [from, ...via, end],
    });
  });
  return route;
}
