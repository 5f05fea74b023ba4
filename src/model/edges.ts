import { densify, planeAt, type LocalPlane } from '../crs/geodesy.js';
import { arcThrough } from '../geometry/arcs.js';
import { curveOf } from '../geometry/curve.js';
import { line } from '../geometry/lines.js';
import { RADIANS } from '../geometry/numbers.js';
import type { Position } from '../geometry/position.js';
import { densifySegment } from '../geometry/segments.js';
import type { Segment } from '../geometry/shape.js';
import { cross, planarDistance, minus } from '../geometry/vector.js';
import type { Geometry } from './geometry.js';
import type { Chain, Vertex } from './vertices.js';

/**
 * An edge in the azimuthal equidistant plane at its start, where a geodesic is a straight line and a curve is
 * exact.
 */
export interface PlanarEdge {
  readonly plane: LocalPlane;
  readonly segment: Segment;
}

/** An arc is taken as straight if the sine of the angle at its middle point is less than this. */
const FLATTEST_SINE = 1e-6;

export function planarEdge(start: Position, { position, bend }: Vertex): PlanarEdge {
  const plane = planeAt(start);
  const [from, to] = [plane.toPlane(start), plane.toPlane(position)];
  const [first, second] = bend?.via.map(plane.toPlane) ?? [];
  if (first && second)
    return { plane, segment: { type: 'CubicBezier', from, to, controls: [first, second] } };
  const isArc =
    first &&
    Math.abs(cross(minus(first, from), minus(to, first))) >
      FLATTEST_SINE * planarDistance(from, first) * planarDistance(first, to);
  return { plane, segment: isArc ? arcThrough(from, first, to) : line(from, to) };
}

/** A curve is divided by how far it turns, whatever its size. A full circle gets this many edges. */
const PIECES_PER_TURN = 360;

/** Enough positions along a curved edge to make it look smooth, without its two ends. */
function positionsOnCurve(start: Position, end: Vertex): Position[] {
  const { plane, segment } = planarEdge(start, end);
  if (segment.type === 'Line') return [];
  const turns = 'sweepRadians' in segment ? Math.abs(segment.sweepRadians) / (2 * Math.PI) : 1 / 4;
  const pieces = Math.max(16, turns * PIECES_PER_TURN);
  const { maxAcceleration: bend } = curveOf(segment);
  return bend > 0
    ? densifySegment(segment, bend / (8 * pieces ** 2))
        .slice(1, -1)
        .map(plane.toGround)
    : [];
}

/** The chain with short straight edges in place of its curves. Its own vertices are kept exactly. */
export function straightened(chain: Chain): Position[] {
  return chain.flatMap((vertex, index) =>
    vertex.bend && index > 0
      ? [...positionsOnCurve(chain[index - 1]!.position, vertex), vertex.position]
      : [vertex.position],
  );
}

export const densifyChain = (chain: Chain): Position[] => densify(straightened(chain));

/** Its axes are in metres, in the azimuthal equidistant plane at its centre. */
export interface Ellipse {
  readonly center: Position;
  readonly semiMajor: number;
  readonly semiMinor: number;
  /** The direction of the major axis, in degrees clockwise from north. */
  readonly azimuth: number;
}

/** A closed ring, anticlockwise from the end of the major axis. */
export function ellipseRing({ center, semiMajor, semiMinor, azimuth }: Ellipse): Position[] {
  const { toGround } = planeAt(center);
  const [sin, cos] = [Math.sin(azimuth * RADIANS), Math.cos(azimuth * RADIANS)];
  const ring = Array.from({ length: PIECES_PER_TURN }, (_, index) => {
    const angle = (2 * Math.PI * index) / PIECES_PER_TURN;
    const [along, left] = [semiMajor * Math.cos(angle), semiMinor * Math.sin(angle)];
    return toGround([along * sin - left * cos, along * cos + left * sin, ...center.slice(2)]);
  });
  return [...ring, ring[0]!];
}

export const ellipsePolygon = (ellipse: Ellipse): Geometry => ({
  type: 'Polygon',
  coordinates: [ellipseRing(ellipse)],
});
