// A scenario's unit travels only towards its very next entry. So an entry that falls within a move says where the unit has
// come to by then, which leaves its way and its speed as they were.
import type { Position } from '../../geometry/position.js';
import { sameJson } from '../../model/json.js';
import { dateText } from '../../model/time/times.js';
import { progressOf, type Leg } from '../../model/time/track.js';
import type { Members } from './timeline.js';
import type { Life } from './write-context.js';

export function locationAt(life: Life, moment: number): Position | null {
  const { geometry } = life.at(moment);
  return life.isPresentAt(moment) && geometry?.type === 'Point' ? geometry.coordinates : null;
}

function travel(leg: Leg, since: number, moment: number): Members {
  const via = leg.path.slice(1, -1);
  const passedAt = (time: number): number =>
    time <= leg.departs ? 0 : time < leg.to.moment ? progressOf(leg, time).passed : via.length;
  const passed = via.slice(passedAt(since), passedAt(moment));
  return {
    location: moment < leg.to.moment ? progressOf(leg, moment).position : leg.path.at(-1),
    ...(passed.length > 0 && { via: passed }),
    ...(leg.departs > since && { viaStartTime: dateText(leg.departs) }),
  };
}

/** What the entries at each of these moments say of position. One that travels and then leaves the map needs two. */
export function movesAt(life: Life, moments: readonly number[]): Members[][] {
  const { legs } = life.track;
  let [since, before, next] = [-Infinity, locationAt(life, -Infinity), 0];
  return moments.map((moment) => {
    while (legs[next] && legs[next]!.to.moment < moment) next += 1;
    const [leg, location, wasOnMap] = [legs[next], locationAt(life, moment), before !== null];
    const stays = sameJson(before, location);
    const isUnderWay =
      leg && wasOnMap && leg.departs < moment && !(stays && leg.path.length === 2 && moment < leg.to.moment);
    const moves = isUnderWay ? [travel(leg, since, moment)] : [];
    const stated = life.statesAt(moment).findLast(({ geometry }) => geometry !== undefined);
    if (isUnderWay ? !location : !stays || stated)
      moves.push({
        location,
        ...(location && stated?.via?.length && { via: stated.via }),
        ...(location && wasOnMap && { interpolate: false }),
      });
    [since, before] = [moment, location];
    return moves;
  });
}
