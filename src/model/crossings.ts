import { geodesicBetween, planeAt } from '../crs/geodesy.js';
import { crossingOf, line, linesCross } from '../geometry/lines.js';
import { mapPairs } from '../geometry/lists.js';
import type { Position } from '../geometry/position.js';
import { edgePaths, nearestStation, positionAt, stationOnEdge, type Station } from './linear-referencing.js';
import type { Chain } from './vertices.js';

/** A place where a sketch meets one of a graphic's lines or rings. */
export interface Crossing {
  /** It lies on the graphic, and has the graphic's Z and M there. */
  readonly position: Position;
  readonly path: number;
  readonly onGraphic: Station;
  readonly onSketch: Station;
}

/**
 * The crossings in order along the sketch. A sketch vertex within `tolerance` metres of the graphic counts as one,
 * because rounding may leave a snapped vertex on either side of the line.
 */
export function crossingsOf(sketch: Chain, chains: readonly Chain[], tolerance: number): Crossing[] {
  const { toPlane, toGround } = planeAt(sketch[0]!.position);
  const segmentsOf = (chain: Chain) =>
    edgePaths(chain).flatMap((path, edge) =>
      mapPairs(path.map(toPlane), (from, to) => ({ edge, ...line(from, to) })),
    );
  const sketchSegments = segmentsOf(sketch);
  const found: Crossing[] = [];
  const addCrossing = (path: number, onGraphic: Station, onSketch: Station): void => {
    const position = positionAt(chains[path]!, onGraphic);
    const isKnown = found.some((other) => geodesicBetween(other.position, position).metres <= 2 * tolerance);
    if (!isKnown) found.push({ position, path, onGraphic, onSketch });
  };
  chains.forEach((chain, path) => {
    sketch.forEach(({ position }, index) => {
      const { station, metres } = nearestStation(chain, position);
      if (metres <= tolerance) addCrossing(path, station, index);
    });
    for (const segment of segmentsOf(chain)) {
      for (const sketchSegment of sketchSegments.filter((candidate) => linesCross(candidate, segment))) {
        const place = toGround(crossingOf(segment, sketchSegment));
        addCrossing(
          path,
          stationOnEdge(chain, segment.edge, place),
          stationOnEdge(sketch, sketchSegment.edge, place),
        );
      }
    }
  });
  return found.sort((a, b) => a.onSketch - b.onSketch);
}
