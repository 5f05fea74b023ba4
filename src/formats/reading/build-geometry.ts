import { membersOf, type Geometry } from '../../model/geometry.js';
import { isRecord } from '../../model/json.js';

/** Joins geometries into a Multi geometry if they are all of one type, and otherwise into a collection. */
export function joinGeometries(parts: readonly unknown[]): unknown {
  if (parts.length <= 1) return parts[0];
  if (!parts.every(isRecord)) return { type: 'GeometryCollection', geometries: parts };
  const members = (parts as unknown as Geometry[]).flatMap(membersOf);
  const type = members[0]?.type ?? '';
  return !type.startsWith('Multi') && members.every((member) => member.type === type && !member.curves)
    ? { type: `Multi${type}`, coordinates: members.map(({ coordinates }) => coordinates) }
    : { type: 'GeometryCollection', geometries: members };
}

/** One position makes a point. Several make a line or, if they return to the start, a polygon. */
export function geometryFromPositions(places: readonly (readonly number[])[], mayClose = true): unknown {
  const [first, last] = [places[0], places.at(-1)];
  if (places.length <= 1) return first && { type: 'Point', coordinates: first };
  const isRing = mayClose && places.length > 3 && first?.[0] === last?.[0] && first?.[1] === last?.[1];
  return isRing ? { type: 'Polygon', coordinates: [places] } : { type: 'LineString', coordinates: places };
}
