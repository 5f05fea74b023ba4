import { extentOf, type Extent } from '../geometry/extent.js';
import type { Path } from '../model/geometry.js';
import type { MapPoint, MapProjection } from './projection.js';

/** An unbroken run of a path in map units. */
export interface ProjectedRun {
  readonly points: readonly MapPoint[];
  readonly extent: Extent;
}

function project(path: Path, projection: MapProjection, closed: boolean): ProjectedRun[] {
  const { worldWidth } = projection;
  const runs: MapPoint[][] = [[]];
  for (const position of path) {
    const point = projection.forward(position);
    const run = runs.at(-1)!;
    const last = run.at(-1);
    if (point && last && worldWidth) point[0] -= worldWidth * Math.round((point[0] - last[0]) / worldWidth);
    if (point) run.push(point);
    else if (last && !closed) runs.push([]);
  }
  const [ring = []] = runs;
  const [first, last] = [ring[0], ring.at(-1)];
  if (closed && worldWidth && first && last && Math.abs(last[0] - first[0]) > worldWidth / 2) {
    // A ring that goes round the earth encloses the nearer pole.
    const pole = Math.sign(first[1]) * worldWidth;
    ring.push([last[0], pole], [first[0], pole]);
  }
  return runs.filter((points) => points.length > 1).map((points) => ({ points, extent: extentOf(points) }));
}

const projected = new WeakMap<MapProjection, WeakMap<Path, ProjectedRun[]>>();

/**
 * A path in map units: continuous across 180 degrees, and cut where the projection ends. `stepDegrees` is the
 * longest edge that may be left straight.
 */
export function projectPath(
  path: Path,
  projection: MapProjection,
  closed: boolean,
  stepDegrees?: number,
): readonly ProjectedRun[] {
  let known = projected.get(projection);
  if (!known) projected.set(projection, (known = new WeakMap()));
  let runs = known.get(path);
  if (!runs) {
    const parts = projection.horizon?.cut(path, closed, stepDegrees) ?? [path];
    known.set(path, (runs = parts.flatMap((part) => project(part, projection, closed))));
  }
  return runs;
}
