import { mapPairs } from '../geometry/lists.js';
import { RADIANS } from '../geometry/numbers.js';
import { dot, heading, leftOf, minus, plus, times, type Vector } from '../geometry/vector.js';
import type { Label, Line } from './renderer.js';

/** A rectangle at any angle, as its corners in order. */
export type Box = Line;

/** In ems of bold Arial. It errs on the wide side, and is the same with and without a canvas. */
export function estimatedWidth(text: string): number {
  let width = 0;
  for (const letter of text) {
    if (/[ Iijl.,:;'|!/()-]/.test(letter)) width += 0.33;
    else if (/[MWmw@%\u2e80-\u{10ffff}]/u.test(letter)) width += 1;
    else width += /[\da-z]/.test(letter) ? 0.6 : 0.75;
  }
  return width;
}

export function boxOf({ text, at, align, rotation, size }: Label, margin = 0): Box {
  const along = heading(rotation * RADIANS);
  const width = size * estimatedWidth(text);
  const start = align === 'left' ? 0 : align === 'right' ? -width : -width / 2;
  const [left, right, half] = [start - margin, start + width + margin, 0.55 * size + margin / 2];
  const corner = (x: number, y: number): Vector => plus(at, plus(times(along, x), times(leftOf(along), y)));
  return [corner(left, -half), corner(right, -half), corner(right, half), corner(left, half)];
}

/** For each side, a corner on it and the direction into the box. */
type Sides = readonly (readonly [corner: Vector, inward: Vector])[];

function sidesOf(box: Box): Sides {
  return box.map((corner, index) => [corner, minus(box[(index + 1) % 4]!, corner)]);
}

export function overlap(a: Box, b: Box): boolean {
  const keepsOut = (box: Box, other: Box): boolean =>
    sidesOf(box).some(([corner, inward]) => other.every((point) => dot(minus(point, corner), inward) <= 0));
  return !keepsOut(a, b) && !keepsOut(b, a);
}

/** Where an edge enters a box and leaves it, if it passes through, and whether its own ends lie beyond those. */
function passage(from: Vector, to: Vector, sides: Sides) {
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

/** The stretches of lines that lie outside a box. */
export function outside(lines: readonly Line[], box: Box): Line[] {
  const sides = sidesOf(box);
  return lines.flatMap((line) => {
    const pieces: Vector[][] = [line.slice(0, 1)];
    for (let index = 1; index < line.length; index += 1) {
      const through = passage(line[index - 1]!, line[index]!, sides);
      if (through?.startsOutside) pieces.at(-1)!.push(through.entry);
      if (through) pieces.push(through.endsOutside ? [through.exit] : []);
      pieces.at(-1)!.push(line[index]!);
    }
    return pieces.filter((piece) => piece.length > 1);
  });
}

/** A line from where it first enters a box to where it last leaves it. */
export function trimmedTo(line: Line, box: Box): Line {
  const sides = sidesOf(box);
  const passages = mapPairs(line, (from, to) => passage(from, to, sides));
  const [first, last] = [passages.findIndex(Boolean), passages.findLastIndex(Boolean)];
  return first < 0 ? [] : [passages[first]!.entry, ...line.slice(first + 1, last + 1), passages[last]!.exit];
}

/** The same text in the same place, never upside down. */
export function upright<Text extends Pick<Label, 'rotation' | 'align'>>(label: Text): Text {
  const rotation = ((((label.rotation + 180) % 360) + 360) % 360) - 180;
  if (Math.abs(rotation) <= 90.5) return { ...label, rotation };
  const align = ({ left: 'right', center: 'center', right: 'left' } as const)[label.align];
  return { ...label, rotation: rotation - 180 * Math.sign(rotation), align };
}
