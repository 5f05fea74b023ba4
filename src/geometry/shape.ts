import type { Position } from './position.js';

/** GeoJSON's own types give positions as lists of any length, so these do too. They are checked on use. */
type Coordinates = readonly number[];
type Path = readonly Coordinates[];

/** A GeoJSON geometry, read as planar. */
export type Geometry =
  | { readonly type: 'Point'; readonly coordinates: Coordinates }
  | { readonly type: 'MultiPoint'; readonly coordinates: Path }
  | { readonly type: 'LineString'; readonly coordinates: Path }
  | { readonly type: 'MultiLineString'; readonly coordinates: readonly Path[] }
  | { readonly type: 'Polygon'; readonly coordinates: readonly Path[] }
  | { readonly type: 'MultiPolygon'; readonly coordinates: readonly (readonly Path[])[] }
  | { readonly type: 'GeometryCollection'; readonly geometries: readonly Geometry[] };

/** Z and M change evenly with the distance from one end to the other. */
interface Ends {
  readonly from: Position;
  readonly to: Position;
}

export interface Line extends Ends {
  readonly type: 'Line';
}

export interface CircularArc extends Ends {
  readonly type: 'CircularArc';
  readonly center: Position;
  /** Anticlockwise when positive; at most one full turn. */
  readonly sweepRadians: number;
}

export interface EllipticArc extends Ends {
  readonly type: 'EllipticArc';
  readonly center: Position;
  /** The parametric angle, measured on the circle that is scaled to make the ellipse. Anticlockwise when positive. */
  readonly sweepRadians: number;
  /** The direction of the major axis. */
  readonly rotationRadians: number;
  /** The minor axis over the major axis. */
  readonly axisRatio: number;
}

export interface CubicBezier extends Ends {
  readonly type: 'CubicBezier';
  readonly controls: readonly [Position, Position];
}

export type Segment = Line | CircularArc | EllipticArc | CubicBezier;

export type Interval = readonly [min: number, max: number];

/** An axis-aligned rectangle, with the ranges of Z and M where they are known. */
export interface Envelope {
  readonly type: 'Envelope';
  readonly x: Interval;
  readonly y: Interval;
  readonly z?: Interval;
  readonly m?: Interval;
}

export type Shape = Geometry | Segment | Envelope;

export const SEGMENT_TYPES: readonly string[] = ['Line', 'CircularArc', 'EllipticArc', 'CubicBezier'];

export function isSegment(shape: Shape): shape is Segment {
  return SEGMENT_TYPES.includes(shape?.type);
}
