import { geodesicBetween, densify, longitudeNear } from '../crs/geodesy.js';
import { nearestParameter } from '../geometry/curve.js';
import { distanceToLine } from '../geometry/lines.js';
import { minBy, mapPairs } from '../geometry/lists.js';
import { RADIANS } from '../geometry/numbers.js';
import type { Position } from '../geometry/position.js';
import { measureSegment } from '../geometry/measured-segment.js';
import { planarEdge, straightened } from './edges.js';
import type { Bend, Path } from './geometry.js';
import type { Chain, Vertex } from './vertices.js';

/**
 * A place along a chain, as the `insert-vertex` command takes it: the index of an edge plus the fraction of the
 * way along that edge. Station 2.5 is halfway between vertices 2 and 3.
 */
export type Station = number;

export const lastStation = (chain: Chain): Station => chain.length - 1;

export const withoutZM = ([longitude, latitude]: Position): Position => [longitude, latitude];

export function positionAt(chain: Chain, station: Station): Position {
  const edge = Math.floor(station);
  if (edge === station) return chain[edge]!.position;
  const { plane, segment } = planarEdge(chain[edge]!.position, chain[edge + 1]!);
  return plane.toGround(measureSegment(segment).positionAt(station - edge));
}

function bendBetween(chain: Chain, edge: number, start: number, end: number): Bend | undefined {
  const { bend } = chain[edge + 1]!;
  if (!bend || end - start === 1) return bend;
  if (bend.type === 'arc')
    return { type: 'arc', via: [withoutZM(positionAt(chain, edge + (start + end) / 2))] };
  const { plane, segment } = planarEdge(chain[edge]!.position, chain[edge + 1]!);
  const piece = measureSegment(segment).between(start, end);
  return 'controls' in piece
    ? { type: 'bezier', via: piece.controls.map(plane.toGround).map(withoutZM) }
    : undefined;
}

export function reverseChain(chain: Chain): Vertex[] {
  return chain.toReversed().map(({ position }, index) => {
    const bend = chain[chain.length - index]?.bend;
    return bend ? { position, bend: { ...bend, via: bend.via.toReversed() } } : { position };
  });
}

/** The part between two stations, backwards if need be. Its curves stay curves. */
export function chainBetween(chain: Chain, from: Station, to: Station): Vertex[] {
  if (to < from) return reverseChain(chainBetween(chain, to, from));
  const section: Vertex[] = [{ position: positionAt(chain, from) }];
  for (let edge = Math.floor(from); edge < to && from < to; edge += 1) {
    const end = Math.min(to, edge + 1);
    const bend = bendBetween(chain, edge, Math.max(0, from - edge), end - edge);
    section.push({ position: positionAt(chain, end), ...(bend && { bend }) });
  }
  return section;
}

/** Each chain must start where the one before it ends. */
export const joinChains = (...chains: Chain[]): Vertex[] =>
  chains.flatMap((chain, index) => (index === 0 ? chain : chain.slice(1)));

/** The part of a ring forwards from one station to another. Equal stations give the whole ring. */
export function ringBetween(ring: Chain, from: Station, to: Station): Vertex[] {
  return from < to
    ? chainBetween(ring, from, to)
    : joinChains(chainBetween(ring, from, lastStation(ring)), chainBetween(ring, 0, to));
}

const edgePathCache = new WeakMap<Chain, readonly Path[]>();

/** Each edge as a densified path. */
export function edgePaths(chain: Chain): readonly Path[] {
  const paths = edgePathCache.get(chain) ?? mapPairs(chain, (from, to) => densify(straightened([from, to])));
  edgePathCache.set(chain, paths);
  return paths;
}

/** The station on one edge that is nearest to a place. */
export function stationOnEdge(chain: Chain, edge: number, position: Position): Station {
  const { plane, segment } = planarEdge(chain[edge]!.position, chain[edge + 1]!);
  const fraction = nearestParameter(measureSegment(segment).curve, plane.toPlane(position));
  // A place that was snapped to a vertex should be that vertex, and not a rounding error away from it.
  return edge + (Math.abs(fraction - Math.round(fraction)) < 1e-7 ? Math.round(fraction) : fraction);
}

export function nearestStation(chain: Chain, position: Position): { station: Station; metres: number } {
  const [longitude, latitude] = position;
  const longitudeScale = Math.cos(latitude * RADIANS);
  // Distances in degrees are good enough to choose the edge, and avoid solving a geodesic for every vertex.
  const gapTo = (from: Position, to: Position): number => {
    const start = longitudeNear(from[0], longitude);
    const end = longitudeNear(to[0], start);
    return distanceToLine(
      [(start - longitude) * longitudeScale, from[1]],
      [(end - longitude) * longitudeScale, to[1]],
      [0, latitude],
    );
  };
  const paths = edgePaths(chain);
  const edge = minBy([...paths.keys()], (index) => Math.min(...mapPairs(paths[index]!, gapTo)));
  const station = edge === undefined ? 0 : stationOnEdge(chain, edge, position);
  return { station, metres: geodesicBetween(position, positionAt(chain, station)).metres };
}
