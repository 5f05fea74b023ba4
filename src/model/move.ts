import { groundShift, type GeodesicPath } from '../crs/geodesy.js';
import type { Position } from '../geometry/position.js';
import type { Change } from './change.js';
import { mapPositions } from './geometry.js';
import type { Graphic } from './graphic.js';

/** The changes that move graphics together, as one rigid body on the ground, so that `from` lands on `to`. */
export function moveChanges(
  graphics: Iterable<Graphic>,
  from: Position,
  to: Position,
  knownCourses?: ReadonlyMap<Position, GeodesicPath>,
): Change[] {
  const shift = groundShift(from, to, knownCourses);
  const changes: Change[] = [];
  for (const { id, geometry } of graphics)
    if (geometry) changes.push({ type: 'update', id, fields: { geometry: mapPositions(geometry, shift) } });
  return changes;
}
