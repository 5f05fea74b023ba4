import Flatbush from 'flatbush';
import { orient2d } from 'robust-predicates';
import type { Position } from '../../geometry/position.js';

type Rings = readonly (readonly Position[])[];

/** Makes a function that lists the indices of the polygons covering a point, in order. Rings may wind either way. */
export function createCoverTest(polygons: readonly Rings[]): (x: number, y: number) => number[] {
  const sides = polygons.flatMap((rings, polygon) =>
    rings.flatMap((ring) =>
      ring.map((start, i) => {
        const end = ring[(i + 1) % ring.length]!;
        return start[1] < end[1] ? { polygon, low: start, high: end } : { polygon, low: end, high: start };
      }),
    ),
  );
  if (sides.length === 0) return () => [];
  const index = new Flatbush(sides.length);
  for (const { low, high } of sides)
    index.add(Math.min(low[0], high[0]), low[1], Math.max(low[0], high[0]), high[1]);
  index.finish();

  return (x, y) => {
    const covering = new Set<number>();
    for (const found of index.search(x, y, Infinity, y)) {
      const { polygon, low, high } = sides[found]!;
      const isCrossedEastward = y < high[1] && orient2d(low[0], low[1], high[0], high[1], x, y) < 0;
      if (isCrossedEastward && !covering.delete(polygon)) covering.add(polygon);
    }
    return [...covering].sort((a, b) => a - b);
  };
}
