import { mapPairs } from '../geometry/lists.js';
import { RADIANS } from '../geometry/numbers.js';
import { dot, unitVectorAt, leftNormal, minus, plus, times, type Vector } from '../geometry/vector.js';
import { reservedWidth } from '../text/text-width.js';
import type { RenderedLabel, PixelLine } from './renderer.js';

/** A rectangle at any angle, as its corners in order. */
export type Box = PixelLine;

/** The box round a label, widened by `margin` at each end and by half of that above and below. */
export function labelBox({ text, at, align, rotation, size }: RenderedLabel, margin = 0): Box {
  const along = unitVectorAt(rotation * RADIANS);
  const width = size * reservedWidth(text);
  const start = align === 'left' ? 0 : align === 'right' ? -width : -width / 2;
  const [left, right, half] = [start - margin, start + width + margin, 0.55 * size + margin / 2];
  const corner = (x: number, y: number): Vector =>
    plus(at, plus(times(along, x), times(leftNormal(along), y)));
  return [corner(left, -half), corner(right, -half), corner(right, half), corner(left, half)];
}

/** For each side, a corner on it and the direction into the box. */
type Sides = readonly (readonly [corner: Vector, inward: Vector])[];

function sidesOf(box: Box): Sides {
  return box.map((corner, index) => [corner, minus(box[(index + 1) % 4]!, corner)]);
}

export function boxesOverlap(a: Box, b: Box): boolean {
  const separates = (box: Box, other: Box): boolean =>
    sidesOf(box).some(([corner, inward]) => other.every((point) => dot(minus(point, corner), inward) <= 0));
  return !separates(a, b) && !separates(b, a);
}

/** Where an edge enters and leaves a box, and whether its ends lie outside it. Undefined if it misses the box. */
function clipEdge(from: Vector, to: Vector, sides: Sides) {
  const step = minus(to, from);
  let [enters, leaves] = [0, 1];
  for (const [corner, inward] of sides) {
    const [depth, rate] = [dot(minus(from, corner), inward), dot(step, inward)];
    if (rate > 0) enters = Math.max(enters, -depth / rate);
    else if (rate < 0) leaves = Math.min(leaves, -depth / rate);
    else if (depth < 0) return undefined;
  }
  if (enters >= leaves) return undefined;
  return {
    entry: plus(from, times(step, enters)),
    exit: plus(from, times(step, leaves)),
    startsOutside: enters > 0,
    endsOutside: leaves < 1,
  };
}

/** The parts of lines that lie outside a box. */
export function linesOutside(lines: readonly PixelLine[], box: Box): PixelLine[] {
  const sides = sidesOf(box);
  return lines.flatMap((line) => {
    const pieces: Vector[][] = [line.slice(0, 1)];
    for (let index = 1; index < line.length; index += 1) {
      const through = clipEdge(line[index - 1]!, line[index]!, sides);
      if (through?.startsOutside) pieces.at(-1)!.push(through.entry);
      if (through) pieces.push(through.endsOutside ? [through.exit] : []);
      pieces.at(-1)!.push(line[index]!);
    }
    return pieces.filter((piece) => piece.length > 1);
  });
}

/** A line from where it first enters a box to where it last leaves it. */
export function trimmedTo(line: PixelLine, box: Box): PixelLine {
  const sides = sidesOf(box);
  const clipped = mapPairs(line, (from, to) => clipEdge(from, to, sides));
  const [first, last] = [clipped.findIndex(Boolean), clipped.findLastIndex(Boolean)];
  return first < 0 ? [] : [clipped[first]!.entry, ...line.slice(first + 1, last + 1), clipped[last]!.exit];
}

/** The same text in the same place, never upside down. */
export function upright<Text extends Pick<RenderedLabel, 'rotation' | 'align'>>(label: Text): Text {
  const rotation = ((((label.rotation + 180) % 360) + 360) % 360) - 180;
  if (Math.abs(rotation) <= 90.5) return { ...label, rotation };
  const align = ({ left: 'right', center: 'center', right: 'left' } as const)[label.align];
  return { ...label, rotation: rotation - 180 * Math.sign(rotation), align };
}
