// The search finds a crossing in coordinates that are centred on the pointer, so its last digits depend on where the
// pointer is. This finds it again from the two edges alone, so that all that snaps there gets the very same position.
import { crossingOf, line, linesCross } from '../geometry/lines.js';
import type { Position } from '../geometry/position.js';
import { cross, minus, times, type Vector } from '../geometry/vector.js';
import type { NearEdge } from './near-edge.js';

/** An edge, and the `t` on it at which the search found the crossing. */
type Side = readonly [edge: NearEdge<unknown>, t: number];

/** A step of `t` that is far larger than any rounding error, and small enough for an edge to be straight over it. */
const STEP = 2 ** -16;
const NEWTON_STEPS = 4;
/** Where edges nearly touch, the method may run off to another crossing. The search's own result is then kept. */
const MAX_DRIFT = 1e-3;

const keyOf = ([edge, t]: Side): number[] => [...edge.from.slice(0, 2), ...edge.to.slice(0, 2), t];

function inFixedOrder(one: Side, other: Side): [Side, Side] {
  const [first, second] = [keyOf(one), keyOf(other)];
  const index = first.findIndex((value, at) => value !== second[at]);
  return first[index]! > second[index]! ? [other, one] : [one, other];
}

/** Newton's method, in the plane of the first edge. */
function solved(a: NearEdge<unknown>, b: NearEdge<unknown>, [s, t]: Vector): Vector {
  for (let step = 0; step < NEWTON_STEPS; step += 1) {
    const [onA, onB] = [a.inPlaneOf(a, s), b.inPlaneOf(a, t)];
    const alongA = times(minus(a.inPlaneOf(a, s + STEP), onA), 1 / STEP);
    const alongB = times(minus(b.inPlaneOf(a, t + STEP), onB), 1 / STEP);
    const [between, turn] = [minus(onB, onA), cross(alongA, alongB)];
    [s, t] = [s + cross(between, alongB) / turn, t + cross(between, alongA) / turn];
  }
  return [s, t];
}

export function exactCrossing(one: Side, other: Side, isPlanar: boolean): Position {
  const [[a, s], [b, t]] = inFixedOrder(one, other);
  const lines = [line(a.from, a.to), line(b.from, b.to)] as const;
  if (isPlanar && !a.curved && !b.curved && linesCross(...lines)) return crossingOf(...lines);
  // Rounding the first solution removes what is left of the pointer in it, and the second restores the digits.
  const [startS, startT] = solved(a, b, [s, t]).map((value) => STEP * Math.round(value / STEP));
  const [exact] = solved(a, b, [startS!, startT!]);
  return a.positionAt(Math.abs(exact - s) < MAX_DRIFT ? exact : s);
}
