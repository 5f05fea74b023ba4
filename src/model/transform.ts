import { destination, planeAt } from '../crs/geodesy.js';
import { RADIANS } from '../geometry/numbers.js';
import type { Position } from '../geometry/position.js';
import type { Change } from './change.js';
import { mapPositions, positionsOf } from './geometry.js';
import type { Graphic } from './graphic.js';
import type { GraphicTransform } from './kind-definition.js';
import { definitionOf } from './kinds.js';
import { bearingBetween, roundToMillionth } from './measure.js';
import { clampRadius } from './radius.js';

/** A scaling and then a rotation, in the azimuthal equidistant plane at the anchor. */
export interface Transformation {
  readonly anchor: Position;
  /** Clockwise. */
  readonly degrees?: number;
  /** Along the anchor's east and north. */
  readonly factors?: readonly [east: number, north: number];
  /** The point of that plane which stays in place, if it is not the anchor. */
  readonly about?: Position;
}

function mappingOf({ anchor, degrees = 0, factors = [1, 1], about = [0, 0] }: Transformation) {
  const { toPlane, toGround } = planeAt(anchor);
  const [sin, cos] = [Math.sin(degrees * RADIANS), Math.cos(degrees * RADIANS)];
  return (position: Position): Position => {
    const [east, north, ...zm] = toPlane(position);
    const [x, y] = [(east - about[0]) * factors[0], (north - about[1]) * factors[1]];
    return toGround([about[0] + x * cos + y * sin, about[1] + y * cos - x * sin, ...zm]);
  };
}

/**
 * The changes that rotate and scale graphics. It works on the ground, so a rotation changes no size at any
 * latitude.
 */
export function transformChanges(graphics: readonly Graphic[], given: Transformation): Change[] {
  const { degrees = 0, factors = [1, 1] } = given;
  if (degrees % 360 === 0 && factors.every((factor) => factor === 1)) return [];
  const move = mappingOf(given);
  const factor = Math.sqrt(factors[0] * factors[1]);
  const isAlone = graphics.length === 1;
  const length = (metres: number): number => (factor === 1 ? metres : roundToMillionth(metres * factor));
  const radius = (metres: number): number => (factor === 1 ? metres : clampRadius(metres * factor));
  return graphics.flatMap((graphic): Change[] => {
    if (!graphic.geometry) return [];
    // North differs from place to place, so the new azimuth is found by transforming a short step along the old one.
    const azimuth = (before: number): number => {
      const [origin = [0, 0]] = positionsOf(graphic.geometry);
      return bearingBetween(move(origin), move(destination(origin, before, 100)));
    };
    const transform: GraphicTransform = { degrees, factors, factor, isAlone, length, radius, azimuth };
    const definition = definitionOf(graphic);
    const fields = {
      geometry: mapPositions(graphic.geometry, move),
      parameters: graphic.parameters && definition.transformParameters?.(graphic, transform),
      style: definition.transformStyle?.(graphic, transform),
    };
    return [{ type: 'update', id: graphic.id, fields }];
  });
}
