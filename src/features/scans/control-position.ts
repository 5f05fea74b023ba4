import { parseInSystem } from '../../crs/coordinates-in-system.js';
import { METRES_PER_DEGREE } from '../../crs/notation.js';
import { parseGars, parseGeoref } from '../../crs/parse-area-reference.js';
import { parseCoordinateNear } from '../../crs/parse-coordinate.js';
import type { SpatialReference } from '../../crs/spatial-reference.js';
import { fromGrid, POLAR, toGrid, zoneAt } from '../../crs/utm.js';
import { minBy } from '../../geometry/lists.js';
import type { Position } from '../../geometry/position.js';

/** The south-west corner of the MGRS square that has this centre and this size in metres. */
function cornerOfSquare(center: Position, size: number): Position {
  // The centre of a square at the edge of its zone may lie in the next, so the grid is the one in which it is a centre.
  const { number, north } = zoneAt(center);
  const regular = zoneAt([center[0], 0]).number;
  const numbers = [number, POLAR, ...[58, 59, 0, 1, 2].map((step) => ((regular + step - 1) % 60) + 1)];
  const offCenter = (metres: number): number => Math.abs((Math.abs(metres) % size) - size / 2);
  const { zone, easting, northing } = minBy(
    numbers.map((each) => toGrid(center, { number: each, north })),
    (point) => offCenter(point.easting) + offCenter(point.northing),
  )!;
  return fromGrid({ zone, easting: easting - size / 2, northing: northing - size / 2 });
}

/**
 * Reads the position of a control point. A grid reference means the crossing of the lines that it names, which is what
 * can be picked on a map sheet, and not the middle of its square as it does elsewhere.
 */
export function parseControlPosition(
  text: string,
  reference: SpatialReference | undefined,
  near: Position | undefined,
): ReturnType<typeof parseInSystem> {
  const general = parseCoordinateNear(text, near);
  if (general.ok && general.notation === 'mgrs')
    return { ...general, position: cornerOfSquare(general.position, general.precision) };
  const bare = text.replace(/^\s*(gars|georef)\b:?/i, '').trim();
  const cell = parseGars(bare) ?? parseGeoref(bare);
  if (!cell) return parseInSystem(text, reference, near);
  const half = cell.precision / METRES_PER_DEGREE / 2;
  return { ...cell, position: [cell.position[0] - half, cell.position[1] - half] };
}
