import {
  type Affine,
  applyAffine,
  checkAffine,
  composeAffines,
  invertibleDeterminant,
  rotation,
  scaling,
} from './affine.js';
import { type Arc, axesOf } from './arcs.js';
import { checkPosition } from './checks.js';
import { curveOf } from './curve.js';
import { envelopeAround } from './envelope.js';
import { mapParts, partsOf } from './parts.js';
import type { Position } from './position.js';
import { type Envelope, type Geometry, isSegment, type Segment, type Shape } from './shape.js';

function transformArc(arc: Arc, affine: Affine): Arc {
  const sweepRadians = arc.sweepRadians * Math.sign(invertibleDeterminant(affine));
  const { axisRatio, rotationRadians } = axesOf(arc);
  // This matrix maps the unit circle to the new ellipse. It is the sum of a scaled rotation and a scaled reflection,
  // whose two scales give the axes.
  const [a, b, , d, e] = composeAffines(scaling(1, axisRatio), rotation(rotationRadians), affine);
  const [turn, mirror] = [Math.hypot(a + e, d - b), Math.hypot(a - e, d + b)];
  const ratio = Math.abs(turn - mirror) / (turn + mirror);
  const moved = {
    from: applyAffine(affine, arc.from),
    to: applyAffine(affine, arc.to),
    center: applyAffine(affine, arc.center),
    sweepRadians,
  };
  if (ratio > 1 - 1e-12) return { type: 'CircularArc', ...moved };
  const majorAxis = (Math.atan2(d - b, a + e) + Math.atan2(d + b, a - e)) / 2;
  return { type: 'EllipticArc', ...moved, axisRatio: ratio, rotationRadians: majorAxis };
}

function transformSegment(segment: Segment, affine: Affine): Segment {
  curveOf(segment);
  const move = (position: Position) => applyAffine(affine, position);
  const ends = { from: move(segment.from), to: move(segment.to) };
  if (segment.type === 'Line') return { ...segment, ...ends };
  if (segment.type !== 'CubicBezier') return transformArc(segment, affine);
  return { ...segment, ...ends, controls: [move(segment.controls[0]), move(segment.controls[1])] };
}

/**
 * Applies an affine transform in the plane; Z, M and ids are kept. An unevenly stretched circular arc becomes
 * an elliptic one, and an envelope grows to hold its turned corners.
 */
export function transform(position: Position, affine: Affine): Position;
export function transform(segment: Segment, affine: Affine): Segment;
export function transform<Kind extends Geometry | Envelope>(shape: Kind, affine: Affine): Kind;
export function transform(shape: Shape, affine: Affine): Shape;
export function transform(subject: Position | Shape, affine: Affine): Position | Shape {
  checkAffine(affine);
  if (Array.isArray(subject)) {
    checkPosition(subject);
    return applyAffine(affine, subject);
  }
  const shape = subject as Shape;
  const moveAll = (vertices: readonly Position[]) => vertices.map((vertex) => applyAffine(affine, vertex));
  if (isSegment(shape)) return transformSegment(shape, affine);
  if (shape?.type === 'Envelope')
    return { ...shape, ...envelopeAround(moveAll(partsOf(shape)[0]!.vertices)) };
  return mapParts(shape, ({ vertices }) => moveAll(vertices));
}
