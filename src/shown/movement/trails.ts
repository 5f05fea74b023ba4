import type { Position } from '../../geometry/position.js';
import type { Path } from '../../model/geometry.js';
import type { Graphic } from '../../model/graphic.js';
import { isJump, staysPut } from '../../model/time/route.js';
import { roughPaths } from './leg-paths.js';
import { changingIds, placeOf, type Routes } from './routes.js';

/** The way by which a shown graphic has come to where it is, oldest point first. */
export interface Trail {
  readonly graphic: Graphic;
  readonly path: Path;
}

/** A trail goes back over this many legs at most. */
const MOST_LEGS = 12;

/** A trail begins after the last jump, and leaves out the legs that were over by the moment `since`. */
export function trailsOf(routes: Routes, since = -Infinity): Trail[] {
  const { shown, present } = routes.state;
  const { moment } = present;
  const trails: Trail[] = [];
  for (const id of changingIds(routes)) {
    const graphic = shown.graphics.get(id);
    const place = placeOf(graphic);
    if (!graphic || !place) continue;
    const route = routes.of(id);
    const count = route.findLastIndex(({ departs, to }) => departs < moment || to.moment <= moment) + 1;
    let path: Position[] = [];
    for (let index = Math.max(0, count - MOST_LEGS); index < count; index += 1) {
      const leg = route[index]!;
      if (isJump(leg) || route[index - 1]?.to.moment !== leg.since) path = [];
      if (isJump(leg) || leg.to.moment <= since || staysPut(leg)) continue;
      path.push(
        ...(leg.to.moment > moment ? roughPaths.split(leg, moment, place)[0] : roughPaths.whole(leg)),
      );
    }
    // A unit that has been off the map since did not come to its place by those legs.
    const [longitude, latitude] = path.at(-1) ?? [NaN, NaN];
    if (
      Math.abs(longitude - place[0]) + Math.abs(latitude - place[1]) < 1e-6 ||
      (path[0] && routes.isCentered(id))
    )
      trails.push({ graphic, path });
  }
  return trails;
}
