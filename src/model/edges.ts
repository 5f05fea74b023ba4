import { densify, planeAt, type LocalPlane } from '../crs/geodesy.js';
import { arcThrough } from '../geometry/arcs.js';
import { curveOf } from '../geometry/curve.js';
import { line } from '../geometry/lines.js';
import { RADIANS } from '../geometry/numbers.js';
import type { Position } from '../geometry/position.js';
import { densifySegment } from '../geometry/segments.js';
import type { Segment } from '../geometry/shape.js';
import { cross, gap, minus } from '../geometry/vector.js';
import type { Geometry } from './geometry.js';
import type { Chain, Vertex } from './vertices.js';

/** An edge in the plane at its start, where a geodesic is a straight line and a curve is exact. */
export interface PlanarEdge {
  readonly plane: LocalPlane;
  readonly segment: Segment;
}

/** An arc this flat, or one whose middle lies beyond its ends and nearly in line, is taken as straight. */
const FLATTEST_SINE = 1e-6;

export function planarEdge(start: Position, { position, bend }: Vertex): PlanarEdge {
  const plane = planeAt(start);
  const [from, to] = [plane.toPlane(start), plane.toPlane(position)];
  const [first, second] = bend?.via.map(plane.toPlane) ?? [];
  if (first && second)
    return { plane, segment: { type: 'CubicBezier', from, to, controls: [first, second] } };
  const isArc =
    first &&
    Math.abs(cross(minus(first, from), minus(to, first))) > FLATTEST_SINE * gap(from, first) * gap(first, to);
  return { plane, segment: isArc ? arcThrough(from, first, to) : line(from, to) };
}

/** Curves get pieces in proportion to how far they turn: this many to a full circle, whatever its size. */
const PIECES_PER_TURN = 360;

/** The places between the ends of a curved edge that make it look smooth. */
function placesOnCurve(start: Position, end: Vertex): Position[] {
  const { plane, segment } = planarEdge(start, end);
  if (segment.type === 'Line') return [];
  const turns = 'sweepRadians' in segment ? Math.abs(segment.sweepRadians) / (2 * Math.PI) : 1 / 4;
  const pieces = Math.max(16, turns * PIECES_PER_TURN);
  const { bend } = curveOf(segment);
  return bend > 0
    ? densifySegment(segment, bend / (8 * pieces ** 2))
        .slice(1, -1)
        .map(plane.toGround)
    : [];
}

/** The chain with short straight edges in place of its curves. Its own vertices are kept to the last bit. */
export function straightened(chain: Chain): Position[] {
  return chain.flatMap((vertex, index) =>
    vertex.bend && index > 0
      ? [...placesOnCurve(chain[index - 1]!.position, vertex), vertex.position]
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
