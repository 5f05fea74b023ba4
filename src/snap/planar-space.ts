import type { LocalPlane } from '../crs/geodesy.js';
import { extentOfEdge } from '../geometry/edge-tree.js';
import { line } from '../geometry/lines.js';
import type { Position } from '../geometry/position.js';
import type { Segment } from '../geometry/shape.js';
import { boxAround, withCurves, type Probe, type Space } from './space.js';
import type { ExactEdge } from './snap-part.js';

const identityPlane: LocalPlane = { toPlane: (position) => position, toGround: (position) => position };

export const planarEdge = (segment: Segment): ExactEdge => ({ plane: identityPlane, segment });

const extentOfCurve = ({ segment }: ExactEdge) => extentOfEdge(segment);

export const planarSpace: Space = {
  isPlanar: true,
  boxOf: (run) => withCurves(boxAround(run), run, extentOfCurve),
  straightEdge: (from, to) => planarEdge(line(from, to)),
  towards: (_from, to) => to,
};

export function planarProbe(position: Position, tolerance: number): Probe {
  const { 0: x, 1: y } = position;
  const epsilon = 1e-9 * tolerance + 1e-13 * (Math.abs(x) + Math.abs(y));
  const reach = tolerance + epsilon;
  return {
    space: planarSpace,
    position,
    tolerance,
    epsilon,
    box: { minX: x - reach, minY: y - reach, maxX: x + reach, maxY: y + reach },
    proximityOf: (minX, minY, maxX, maxY) =>
      (Math.max(minX - x, x - maxX, 0) ** 2 + Math.max(minY - y, y - maxY, 0) ** 2) / reach ** 2 || 0,
    toLocal: (place) => [place[0] - x, place[1] - y],
    deviationOf: () => 0,
    toleranceAt: () => reach,
  };
}
