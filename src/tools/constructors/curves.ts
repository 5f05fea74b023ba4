import { planeAt } from '../../crs/geodesy.js';
import type { ShapeConstructor } from '../../editor/sketch/shape-constructor.js';
import { curveOf } from '../../geometry/curve.js';
import { tangentAt } from '../../geometry/segments.js';
import { cross, dot, leftNormal, minus, norm, times, type Vector } from '../../geometry/vector.js';
import { planarEdge } from '../../model/edges.js';
import { withoutZM, reverseChain } from '../../model/linear-referencing.js';
import type { Chain } from '../../model/vertices.js';
import { problem } from '../../problems/problem.js';

/** The way that the sketch is going at its last vertex, in the plane there. */
function headingOf(vertices: Chain): Vector | undefined {
  const [last, before] = reverseChain(vertices.slice(-2));
  const back = last && before && tangentAt(curveOf(planarEdge(last.position, before).segment), 0);
  return back && times(back.tangent, -1);
}

const arc: ShapeConstructor = {
  type: 'shape-constructor',
  id: 'arc',
  shortcuts: ['A'],
  curves: true,
  hints: [
    problem('hint-arc-via', 'Click a point on the arc.'),
    problem('hint-arc-end', 'Click the end of the arc.'),
  ],
  construct: ({ clicks: [via], pointer: position }) =>
    via
      ? { vertices: [{ position, bend: { type: 'arc', via: [withoutZM(via)] } }] }
      : { vertices: [{ position }], unfinished: true },
};

const tangentArc: ShapeConstructor = {
  type: 'shape-constructor',
  id: 'tangent-arc',
  shortcuts: ['T'],
  curves: true,
  construct({ vertices, pointer: position }) {
    const heading = headingOf(vertices);
    const { toPlane, toGround } = planeAt(vertices.at(-1)!.position);
    const chord = toPlane(position);
    if (!heading || Math.abs(cross(heading, chord)) <= 1e-4 * norm(chord))
      return { vertices: [{ position }] };
    // The middle of the arc lies off the chord by half its length times the tangent of a quarter of the sweep.
    const halfSweep = Math.atan2(cross(heading, chord), dot(heading, chord));
    const middle = minus(times(chord, 0.5), times(leftNormal(chord), Math.tan(halfSweep / 2) / 2));
    return { vertices: [{ position, bend: { type: 'arc', via: [toGround(middle)] } }] };
  },
};

const bezier: ShapeConstructor = {
  type: 'shape-constructor',
  id: 'bezier',
  shortcuts: ['B'],
  curves: true,
  hints: [
    problem('hint-bezier-first', 'Click the first control point: the curve sets off towards it.'),
    problem('hint-bezier-second', 'Click the second control point: the curve arrives from it.'),
    problem('hint-bezier-end', 'Click the end of the curve.'),
  ],
  construct({ vertices, clicks, pointer: position }) {
    const [first = position, second = position] = clicks;
    return {
      vertices: [{ position, bend: { type: 'bezier', via: [withoutZM(first), withoutZM(second)] } }],
      unfinished: clicks.length < 2,
      feedback: [
        { type: 'guide', path: [vertices.at(-1)!.position, first] },
        { type: 'guide', path: [second, position] },
      ],
    };
  },
};

const rightAngle: ShapeConstructor = {
  type: 'shape-constructor',
  id: 'right-angle',
  shortcuts: ['R'],
  constrain({ vertices, pointer }) {
    const heading = headingOf(vertices);
    if (!heading) return pointer;
    const { toPlane, toGround } = planeAt(vertices.at(-1)!.position);
    const across = leftNormal(heading);
    // Never quite on the vertex, so that a typed length still has this direction to follow.
    return toGround(times(across, dot(across, toPlane(pointer)) || 1));
  },
  construct: ({ pointer: position }) => ({ vertices: [{ position }] }),
};

export const curveConstructors = [arc, tangentArc, bezier, rightAngle];
