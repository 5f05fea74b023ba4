import { groundShift } from '../crs/geodesy.js';
import type { Position } from '../geometry/position.js';
import { sameXY } from '../geometry/vector.js';
import { pathsOf, type SimpleGeometry } from './geometry.js';
import { lastStation, joinChains, chainBetween, type Station } from './linear-referencing.js';
import { chainsOf, withChains, type Chain, type Vertex } from './vertices.js';

/** `path` counts the geometry's lines or rings across all of its parts. */
export interface VertexAddress {
  readonly path: number;
  readonly index: number;
}

export const hasRings = ({ type }: SimpleGeometry): boolean => type.endsWith('Polygon');
export const hasEdges = ({ type }: SimpleGeometry): boolean => !type.endsWith('Point');

/** The repeated position that closes a ring is not counted. */
export function vertexCount(geometry: SimpleGeometry, path: number): number {
  return (pathsOf(geometry)[path]?.length ?? 0) - (hasRings(geometry) ? 1 : 0);
}

export function vertexAt(geometry: SimpleGeometry, { path, index }: VertexAddress): Position | undefined {
  return index < vertexCount(geometry, path) ? pathsOf(geometry)[path]?.[index] : undefined;
}

export function withChain(
  geometry: SimpleGeometry,
  path: number,
  edit: (chain: Chain) => Chain,
): SimpleGeometry {
  return withChains(
    geometry,
    chainsOf(geometry).map((chain, index) => (index === path ? edit(chain) : chain)),
  );
}

/** Moves a vertex. Bezier control points move with it, so that the curves keep their direction there. */
export function withVertexAt(
  geometry: SimpleGeometry,
  { path, index }: VertexAddress,
  to: Position,
): SimpleGeometry {
  return withChain(geometry, path, (chain) => {
    const from = chain[index]!.position;
    const isMoved = (at: number): boolean =>
      at === index || (hasRings(geometry) && index === 0 && at === lastStation(chain));
    const shift = groundShift(from, to);
    return chain.map(({ position, bend }, at): Vertex => {
      const follows = (control: number): boolean =>
        bend?.type === 'bezier' && isMoved(at - 1 + control) && !sameXY(from, to);
      const via = bend?.via.map((place, control) => (follows(control) ? shift(place) : place));
      return { position: isMoved(at) ? to : position, ...(bend && via && { bend: { ...bend, via } }) };
    });
  });
}

/** Moves a control point of the curved edge that ends at a vertex. */
export function withControlAt(
  geometry: SimpleGeometry,
  { path, index }: VertexAddress,
  control: number,
  to: Position,
): SimpleGeometry {
  return withChain(geometry, path, (chain) => {
    const { position, bend } = chain[index]!;
    return chain.with(index, { position, bend: bend && { ...bend, via: bend.via.with(control, to) } });
  });
}

/** Adds a vertex at a station, without changing the shape. */
export function withVertexInserted(geometry: SimpleGeometry, path: number, station: Station): SimpleGeometry {
  return withChain(geometry, path, (chain) =>
    joinChains(chainBetween(chain, 0, station), chainBetween(chain, station, lastStation(chain))),
  );
}

export function fewestVertices(geometry: SimpleGeometry): number {
  return hasRings(geometry) ? 3 : hasEdges(geometry) ? 2 : 1;
}

/** Removes a vertex. Its neighbours are joined by a straight edge. */
export function withoutVertex(geometry: SimpleGeometry, { path, index }: VertexAddress): SimpleGeometry {
  return withChain(geometry, path, (chain) => {
    const kept = chain
      .map((vertex, at) => (at === index + 1 ? { position: vertex.position } : vertex))
      .toSpliced(index, 1);
    return hasRings(geometry) && index === 0 ? kept.with(-1, kept[0]!) : kept;
  });
}

/** Where a dragged vertex ends up. It keeps its M, and its Z unless the pointer snapped to a place that has one. */
export function withHeightOf([, , z, m]: Position, [x, y]: Position, snapped: Position): Position {
  return withZM([x, y], { z: snapped[2] ?? z, m });
}

/** Sets Z or M, or with null clears it. A position cannot hold M without Z, so Z is then 0. */
export function withZM(
  [x, y, oldZ, oldM]: Position,
  { z = oldZ, m = oldM }: { z?: number | null; m?: number | null },
): Position {
  return typeof m === 'number' ? [x, y, z ?? 0, m] : typeof z === 'number' ? [x, y, z] : [x, y];
}
