import type { Position } from '../geometry/position.js';
import { pathsOf, type Bend, type Curve, type Path, type SimpleGeometry } from './geometry.js';

/**
 * A position, with the curve of the edge that ends there. This keeps curves in place when vertices are added
 * or removed.
 */
export interface Vertex {
  readonly position: Position;
  readonly bend?: Bend;
}

/** A line or ring. A ring repeats its first position at the end, where the closing edge has its bend. */
export type Chain = readonly Vertex[];

export const chainThrough = (path: Path): Vertex[] => path.map((position) => ({ position }));

export function chainsOf(geometry: SimpleGeometry): Chain[] {
  const chains = pathsOf(geometry).map(chainThrough);
  for (const { path, edge, type, via } of geometry.curves ?? []) {
    const chain = chains[path]!;
    chain[edge + 1] = { ...chain[edge + 1]!, bend: { type, via } };
  }
  return chains;
}

/** The geometry with new vertices. A MultiPolygon must get as many rings as it had. */
export function withChains(geometry: SimpleGeometry, chains: readonly Chain[]): SimpleGeometry {
  const { curves: replaced, ...rest } = geometry;
  const paths = chains.map((chain) => chain.map(({ position }) => position));
  const curves = chains.flatMap((chain, path) =>
    chain.flatMap(({ bend }, index): Curve[] =>
      bend && index > 0 ? [{ path, edge: index - 1, ...bend }] : [],
    ),
  );
  return {
    ...rest,
    coordinates: nestedCoordinates(geometry, paths),
    ...(curves.length > 0 && { curves }),
  } as SimpleGeometry;
}

function nestedCoordinates({ type, coordinates }: SimpleGeometry, paths: Path[]): unknown {
  if (type === 'Point') return paths[0]?.[0];
  if (type === 'MultiPoint' || type === 'LineString') return paths[0];
  return type === 'MultiPolygon' ? coordinates.map((rings) => paths.splice(0, rings.length)) : paths;
}

export const lineOf = (chain: Chain): SimpleGeometry =>
  withChains({ type: 'LineString', coordinates: [] }, [chain]);

export const polygonOf = (...rings: Chain[]): SimpleGeometry =>
  withChains({ type: 'Polygon', coordinates: [] }, rings);
