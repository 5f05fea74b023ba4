import type { LocalPlane } from '../crs/geodesy.js';
import type { Position } from '../geometry/position.js';
import type { Segment } from '../geometry/shape.js';

/** An edge in the plane where it is exactly a line, an arc or a Bezier curve. */
export interface ExactEdge {
  readonly plane: LocalPlane;
  readonly segment: Segment;
}

/** One line, ring or list of points of a shape. The positions are shared with the shape and never copied. */
export interface SnapPart<Owner> {
  readonly owner: Owner;
  /**
   * A `ring` has no endpoints to snap to. A `rim`, such as a circle's outline, has no vertices or midpoints either.
   */
  readonly role: 'points' | 'line' | 'ring' | 'rim';
  readonly positions: readonly Position[];
  /** The edges that are not straight, by the index of the position at which each starts. */
  readonly curves?: ReadonlyMap<number, ExactEdge> | undefined;
}

/** The unit that is indexed: the positions of a part from `first` to `last`, with the edges between them. */
export interface Run<Owner> {
  readonly part: SnapPart<Owner>;
  readonly first: number;
  readonly last: number;
}

/** A run with the `Probe.proximityOf` of its box. */
export interface NearRun<Owner> extends Run<Owner> {
  readonly proximity: number;
}

export const wholeRunOf = <Owner>(part: SnapPart<Owner>): NearRun<Owner> => ({
  part,
  first: 0,
  last: part.positions.length - 1,
  proximity: 0,
});
