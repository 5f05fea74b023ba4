import type { Path } from '../../model/geometry.js';
import type { SnapMatch, SnapRules } from '../../snap/nearest.js';
import { Neighbourhood } from '../../snap/neighbourhood.js';
import type { Probe } from '../../snap/space.js';
import { wholeRunOf } from '../../snap/snap-part.js';

const flatRules: SnapRules<Path> = { admits: () => true, rankOf: () => 0, givesZ: () => false };

/** The nearest place on a few paths that are in no index, and the path that it is on. */
export function nearestOn(
  probe: Probe,
  role: 'points' | 'line',
  paths: readonly Path[],
): SnapMatch<Path> | undefined {
  const runs = paths
    .filter(({ length }) => length > 0)
    .map((positions) => wholeRunOf({ owner: positions, role, positions }));
  return new Neighbourhood(probe, runs, flatRules).find(role === 'points' ? 'point' : 'edge');
}
