export type { Position } from './position.js';
export type {
  CircularArc,
  CubicBezier,
  EllipticArc,
  Envelope,
  Geometry,
  Line,
  Segment,
  Shape,
} from './shape.js';

export { comparePositions, constrainAngle, constrainDistance } from './points.js';
export { spliceVertices, type VertexAddress } from './vertices.js';

export { arcAround, arcThrough } from './arcs.js';
export {
  densifySegment,
  distanceAtValue,
  divideSegment,
  reverseSegment,
  splitSegment,
  type Station,
  stationAt,
  subcurve,
  type Turn,
  turnDirection,
} from './segments.js';
export { type Intersections, intersections } from './intersections.js';

export {
  centerEnvelopeAt,
  envelopeCenter,
  envelopeOf,
  expandEnvelope,
  intersectEnvelopes,
  offsetEnvelope,
  unionEnvelopes,
} from './envelope.js';

export { areaOf, centroidOf, lengthOf } from './measure.js';
export { labelPointOf } from './label-point.js';
export { distance } from './distance.js';
export { distance3D } from './distance-3d.js';
export { type Hit, type HitTarget, hitTest, nearestPoint } from './hit-test.js';
export {
  contains,
  coveredBy,
  covers,
  crosses,
  disjoint,
  equals,
  intersects,
  overlaps,
  relate,
  type RelateOptions,
  relates,
  touches,
  within,
} from './relations.js';

export {
  type Affine,
  affineFromEnvelopes,
  type AffineSteps,
  composeAffines,
  decomposeAffine,
  invertAffine,
  projectAffine,
  reflection,
  rotation,
  scaling,
  translation,
} from './affine.js';
export { transform } from './transform.js';
export { type AffineFit, fitAffine } from './fit-affine.js';

export { fillZ, hasVerticalStep, interpolateZ, multiplyZ, offsetZ, setZ } from './z-values.js';
