import { geodesicBetween, planeAt, type LocalPlane } from '../crs/geodesy.js';
import type { Extent } from '../geometry/extent.js';
import { RADIANS } from '../geometry/numbers.js';
import type { Position } from '../geometry/position.js';
import { positionsOf } from './geometry.js';
import type { Graphic } from './graphic.js';
import { definitionOf } from './kinds.js';
import { outlinePositions } from './outline.js';

/** The box around some graphics. It is aligned with north at its centre, and `extent` is in metres from there. */
export interface Envelope {
  readonly center: Position;
  readonly plane: LocalPlane;
  readonly extent: Extent;
}

function extentIn({ toPlane }: LocalPlane, positions: readonly Position[]): Extent {
  return positions
    .map(toPlane)
    .reduce<Extent>(
      ([west, south, east, north], [x, y]) => [
        Math.min(west, x),
        Math.min(south, y),
        Math.max(east, x),
        Math.max(north, y),
      ],
      [Infinity, Infinity, -Infinity, -Infinity],
    );
}

export function envelopeOf(graphics: readonly Graphic[]): Envelope | undefined {
  const positions = graphics.flatMap(outlinePositions);
  const alone = graphics.length === 1 ? graphics[0] : undefined;
  const isPinned = alone && (alone.geometry?.type === 'Point' || definitionOf(alone).pivotsOnFirstPosition);
  const [only] = isPinned ? positionsOf(alone.geometry) : [];
  let center = only ?? positions[0];
  if (!center) return undefined;
  // North differs from place to place, so the centre is estimated first and then found again from that estimate.
  for (let round = 0; round < 2 && !only; round += 1) {
    const plane: LocalPlane = planeAt(center);
    const [west, south, east, north] = extentIn(plane, positions);
    center = plane.toGround([(west + east) / 2, (south + north) / 2]);
  }
  const plane = planeAt(center);
  return { center, plane, extent: extentIn(plane, positions) };
}

/** The angle at `anchor` between two positions, in degrees clockwise from -180 to 180. */
export function angleAbout(anchor: Position, from: Position, to: Position): number {
  const turn = (geodesicBetween(anchor, to).azimuth - geodesicBetween(anchor, from).azimuth) * RADIANS;
  return Math.atan2(Math.sin(turn), Math.cos(turn)) / RADIANS;
}
