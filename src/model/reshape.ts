import { signedArea } from '../crs/geodesy.js';
import { minBy } from '../geometry/lists.js';
import { crossingsOf, type Crossing } from './crossings.js';
import { straightened } from './edges.js';
import type { SimpleGeometry } from './geometry.js';
import { lengthOf } from './measure.js';
import { lastStation, joinChains, reverseChain, chainBetween, ringBetween } from './linear-referencing.js';
import { hasRings, withChain } from './vertex-edits.js';
import { chainsOf, type Chain, type Vertex } from './vertices.js';

/** Square metres; positive for a ring that runs anticlockwise. */
export const signedRingArea = (ring: Chain): number => signedArea(straightened(ring));

/** The part of a sketch between two crossings, with its ends exactly on the graphic. */
export function sketchBetween(sketch: Chain, from: Crossing, to: Crossing): Vertex[] {
  const section = chainBetween(sketch, from.onSketch, to.onSketch);
  return [{ position: from.position }, ...section.slice(1, -1), { ...section.at(-1), position: to.position }];
}

/** The ring with its last position set exactly to its first. */
export const closedRing = (ring: Chain): Vertex[] =>
  ring.with(-1, { ...ring.at(-1), position: ring[0]!.position });

function reshapedRing(ring: Chain, sketch: Chain, first: Crossing, last: Crossing): Chain {
  const candidates = [
    joinChains(sketchBetween(sketch, first, last), ringBetween(ring, last.onGraphic, first.onGraphic)),
    joinChains(sketchBetween(sketch, last, first), ringBetween(ring, first.onGraphic, last.onGraphic)),
  ];
  return closedRing(minBy(candidates, (candidate) => -Math.abs(signedRingArea(candidate)))!);
}

/** With one crossing, the longer part of the sketch takes the place of the shorter part of the line. */
function reshapedLineEnd(line: Chain, sketch: Chain, { onGraphic, onSketch }: Crossing): Chain {
  const longer = (chain: Chain, from: number): Chain =>
    minBy(
      [chainBetween(chain, from, lastStation(chain)), chainBetween(chain, from, 0)],
      (part) => -lengthOf(part),
    )!;
  const [before, after] = [
    chainBetween(line, 0, onGraphic),
    chainBetween(line, onGraphic, lastStation(line)),
  ];
  const branch = longer(sketch, onSketch);
  return lengthOf(before) >= lengthOf(after)
    ? joinChains(before, branch)
    : joinChains(reverseChain(branch), after);
}

/**
 * The geometry with the sketch in place of what lay between its first and last crossing. Of an area, the larger
 * part is kept. Undefined if the sketch does not meet it often enough.
 */
export function reshaped(
  geometry: SimpleGeometry,
  sketch: Chain,
  tolerance: number,
): SimpleGeometry | undefined {
  const crossings = crossingsOf(sketch, chainsOf(geometry), tolerance);
  const [first] = crossings;
  const last = crossings.findLast(({ path }) => path === first?.path);
  if (!first || !last || (first === last && hasRings(geometry))) return undefined;
  return withChain(geometry, first.path, (chain) => {
    if (hasRings(geometry)) return reshapedRing(chain, sketch, first, last);
    if (first === last) return reshapedLineEnd(chain, sketch, first);
    const [from, to] = first.onGraphic < last.onGraphic ? [first, last] : [last, first];
    return joinChains(
      chainBetween(chain, 0, from.onGraphic),
      sketchBetween(sketch, from, to),
      chainBetween(chain, to.onGraphic, lastStation(chain)),
    );
  });
}
