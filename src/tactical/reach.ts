import { destination } from '../crs/geodesy.js';
import type { Position } from '../geometry/position.js';
import type { Graphic } from '../model/graphic.js';
import { isList } from '../model/json.js';
import { isKind } from '../model/kinds.js';
import { outlinePositions } from '../model/outline.js';
import { LONGEST_RADIUS } from '../model/radius.js';
import { ringsOf } from './unit-parameters.js';

const DIRECTIONS = 16;

/** An upper bound, in metres, of how far range rings, a fan or a corridor lie from the graphic's own positions. */
export function reachOf(graphic: Graphic): number {
  if (!graphic.parameters) return 0;
  const distances = isKind(graphic, 'control-measure') && graphic.parameters.distances;
  const sizes = [...(isList(distances) ? distances : []), ...ringsOf(graphic).map(({ radius }) => radius)];
  return Math.max(0, ...sizes.map(Number).filter((metres) => metres <= LONGEST_RADIUS));
}

/** Positions whose box holds all that a graphic covers on the ground. They are found without drawing it. */
export function positionsAround(graphic: Graphic): Position[] {
  const [positions, metres] = [outlinePositions(graphic), reachOf(graphic)];
  if (metres === 0) return positions;
  return positions.flatMap((position) => [
    position,
    ...Array.from({ length: DIRECTIONS }, (_, step) =>
      destination(position, (360 * step) / DIRECTIONS, metres),
    ),
  ]);
}
