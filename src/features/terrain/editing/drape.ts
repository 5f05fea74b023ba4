import type { Position } from '../../../geometry/position.js';
import { mapPositions, membersOf, pathsOf, type Geometry, type Path } from '../../../model/geometry.js';
import type { Graphic } from '../../../model/graphic.js';
import { isKind } from '../../../model/kinds.js';
import { plainGeometryOf } from '../../../model/outline.js';
import { chainThrough, withChains } from '../../../model/vertices.js';
import type { DrawnBreakline } from '../settings.js';
import type { Terrains } from '../terrains.js';

/** To the centimetre, which is finer than any survey of the ground. */
export const roundedHeight = (metres: number): number => Math.round(100 * metres) / 100;

/** The path with a vertex wherever the ground bends under it. M is interpolated by distance. */
function densifiedPath(path: Path, { analysis }: Terrains): Path {
  return path.flatMap((to, index) => {
    const from = path[index - 1];
    const section = from && analysis.sectionAlong([from, to]);
    if (!section) return [to];
    const between = Array.from(section.profile.distances, (distance, sample): Position[] => {
      if (Number.isNaN(section.heightOf(sample))) return [];
      const [longitude, latitude] = section.positionOf(sample);
      const m = from[3]! + ((to[3]! - from[3]!) * distance) / section.length;
      return [Number.isNaN(m) ? [longitude, latitude] : [longitude, latitude, 0, m]];
    });
    return [...between.slice(1, -1).flat(), to];
  });
}

function densified(geometry: Geometry, terrains: Terrains): Geometry {
  if (geometry.type === 'GeometryCollection')
    return { ...geometry, geometries: geometry.geometries.map((member) => densified(member, terrains)) };
  if (geometry.type.endsWith('Point')) return geometry;
  return withChains(
    geometry,
    pathsOf(geometry).map((path) => chainThrough(densifiedPath(path, terrains))),
  );
}

/**
 * A graphic's geometry with the ground's height at each vertex, and how many have no ground under them and stay
 * as they were. Only plain shapes are densified, because the vertices of other kinds are control points.
 */
export function draped(
  graphic: Graphic,
  terrains: Terrains,
  densify: boolean,
): { geometry: Geometry | null; missed: number } {
  const isDense = densify && isKind(graphic, 'shape') && graphic.geometry;
  const shape = isDense ? densified(plainGeometryOf(graphic)!, terrains) : graphic.geometry;
  let missed = 0;
  const geometry =
    shape &&
    mapPositions(shape, (position) => {
      const z = terrains.heightAt(position);
      if (Number.isNaN(z)) missed += 1;
      return Number.isNaN(z) ? position : [position[0], position[1], roundedHeight(z), ...position.slice(3)];
    });
  return { geometry, missed };
}

/**
 * A graphic's lines and outlines as breaklines. If a line has any Z, its other vertices take the surface's height,
 * and it reshapes the surface. A line with no Z, or with a vertex that gets none, only adds edges to the mesh.
 */
export function breaklinesOf(
  graphic: Graphic,
  type: DrawnBreakline['type'],
  terrains: Terrains,
): DrawnBreakline[] {
  const paths = membersOf(plainGeometryOf(graphic)).flatMap((member) =>
    member.type.endsWith('Point') ? [] : pathsOf(member),
  );
  return paths.map((path) => {
    const heights = path.map((position) => position[2] ?? roundedHeight(terrains.heightAt(position)));
    const hasAllHeights = path.some(({ length }) => length > 2) && heights.every(Number.isFinite);
    return {
      type,
      positions: path.map(([x, y], index): Position => (hasAllHeights ? [x, y, heights[index]!] : [x, y])),
    };
  });
}
