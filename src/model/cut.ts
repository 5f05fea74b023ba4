import { planeAt } from '../crs/geodesy.js';
import { minBy, mapPairs, sumBy } from '../geometry/lists.js';
import type { Position } from '../geometry/position.js';
import { encloses } from '../geometry/rings.js';
import { crossingsOf, type Crossing } from './crossings.js';
import { densifyChain } from './edges.js';
import { signedRingArea, sketchBetween, closedRing } from './reshape.js';
import {
  lastStation,
  joinChains,
  positionAt,
  reverseChain,
  chainBetween,
  ringBetween,
} from './linear-referencing.js';
import type { Chain } from './vertices.js';

/** An outer ring, then its holes. */
export type Area = readonly Chain[];

function contains(area: Area, position: Position): boolean {
  const { toPlane } = planeAt(position);
  return encloses(
    area.map((ring) => densifyChain(ring).map(toPlane)),
    [0, 0],
  );
}

const netArea = (area: Area): number => sumBy(area, signedRingArea);

/** Traces each new ring by following the boundary, inside on the left, and turning into every cut that it meets. */
function ringsOfPieces(rings: Area, sketch: Chain, otherEnds: ReadonlyMap<Crossing, Crossing>): Chain[] {
  const corners = [...otherEnds.keys()];
  const nextOnRing = (from: Crossing): Crossing => {
    const length = lastStation(rings[from.path]!);
    const sameRing = corners.filter(({ path }) => path === from.path);
    return minBy(sameRing, ({ onGraphic }) => (onGraphic - from.onGraphic + length) % length || length)!;
  };
  const unwalked = new Set(corners);
  return corners.flatMap((start) => {
    const parts: Chain[] = [];
    for (let from = start; unwalked.delete(from);) {
      const to = nextOnRing(from);
      parts.push(ringBetween(rings[from.path]!, from.onGraphic, to.onGraphic));
      from = otherEnds.get(to)!;
      parts.push(sketchBetween(sketch, to, from));
    }
    return parts.length > 0 ? [closedRing(joinChains(...parts))] : [];
  });
}

/**
 * The pieces that a sketch cuts an area into, largest first, with their curves and holes. Undefined unless it
 * divides the area cleanly.
 */
export function piecesOfArea(area: Area, sketch: Chain, tolerance: number): Area[] | undefined {
  const rings = area.map((ring, index) =>
    signedRingArea(ring) > 0 === (index === 0) ? ring : reverseChain(ring),
  );
  const cuts = mapPairs(crossingsOf(sketch, rings, tolerance), (from, to) => [from, to] as const).filter(
    ([from, to]) => contains(rings, positionAt(sketch, (from.onSketch + to.onSketch) / 2)),
  );
  // Where a sketch touches the outline from inside, two cuts end at one place. Each needs a crossing of its own.
  const otherEnds = new Map<Crossing, Crossing>();
  for (const [start, end] of cuts) {
    const earlier = otherEnds.has(start) ? otherEnds.get(start)! : undefined;
    const from = earlier ? { ...start, onGraphic: stationBeside(rings, start, earlier, end) } : start;
    otherEnds.set(from, end).set(end, from);
  }
  const untouched = rings.filter((_, path) => !cuts.flat().some((crossing) => crossing.path === path));
  const newRings = [...ringsOfPieces(rings, sketch, otherEnds), ...untouched];
  const holes = newRings.filter((ring) => signedRingArea(ring) < 0);
  const pieces = newRings
    .filter((ring) => signedRingArea(ring) > 0)
    .map((outer) => [outer, ...holes.filter((hole) => contains([outer], positionAt(hole, 0.5)))]);
  const keepsArea = Math.abs(sumBy(pieces, netArea) / netArea(rings) - 1) < 1e-3;
  return pieces.length > 1 && keepsArea ? pieces.sort((a, b) => netArea(b) - netArea(a)) : undefined;
}

/** A station just beside `touch`, on the side from which `later` is reached before `earlier`. */
function stationBeside(rings: Area, touch: Crossing, earlier: Crossing, later: Crossing): number {
  const length = lastStation(rings[touch.path]!);
  const ahead = ({ onGraphic }: Crossing): number => (onGraphic - touch.onGraphic + length) % length;
  return (touch.onGraphic + (ahead(later) < ahead(earlier) ? 1e-9 : -1e-9) + length) % length;
}

/** The pieces that a sketch cuts a line into, in order. */
export function piecesOfLine(line: Chain, sketch: Chain, tolerance: number): Chain[] | undefined {
  const stations = crossingsOf(sketch, [line], tolerance).map(({ onGraphic }) => onGraphic);
  const ends = [...new Set([0, ...stations, lastStation(line)])].sort((a, b) => a - b);
  return ends.length > 2 ? mapPairs(ends, (from, to) => chainBetween(line, from, to)) : undefined;
}
