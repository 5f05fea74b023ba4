import { densify } from '../crs/geodesy.js';
import type { Position } from '../geometry/position.js';
import { straightened } from './edges.js';
import { membersOf, type Geometry, type Path } from './geometry.js';
import type { Graphic } from './graphic.js';
import { definitionOf, effectiveGeometryOf } from './kinds.js';
import { chainsOf, chainThrough, withChains } from './vertices.js';

/** A graphic's shape on the ground, with edges short enough to be drawn straight in any projection. */
export interface Outline {
  readonly points: readonly Position[];
  readonly lines: readonly Path[];
  /** Each area is its outer ring, then its holes. */
  readonly areas: readonly (readonly Path[])[];
}

function withoutCurves(geometry: Geometry): Geometry {
  if (geometry.type === 'GeometryCollection')
    return { ...geometry, geometries: geometry.geometries.map(withoutCurves) };
  return geometry.curves
    ? withChains(geometry, chainsOf(geometry).map(straightened).map(chainThrough))
    : geometry;
}

/** The graphic's shape in standard GeoJSON: circles, ellipses and curves become many short edges. */
export function plainGeometryOf(graphic: Graphic): Geometry | null {
  const geometry = effectiveGeometryOf(graphic);
  return geometry && withoutCurves(geometry);
}

function computeOutline(graphic: Graphic): Outline {
  const points: Position[] = [];
  const lines: Path[] = [];
  const areas: Path[][] = [];
  for (const { type, coordinates } of membersOf(plainGeometryOf(graphic))) {
    if (type === 'Point') points.push(coordinates);
    else if (type === 'MultiPoint') coordinates.forEach((point) => points.push(point));
    else if (type === 'LineString') lines.push(densify(coordinates));
    else if (type === 'MultiLineString') coordinates.forEach((line) => lines.push(densify(line)));
    else if (type === 'Polygon') areas.push(coordinates.map(densify));
    else coordinates.forEach((rings) => areas.push(rings.map(densify)));
  }
  return { points, lines, areas };
}

const outlines = new WeakMap<Graphic, Outline>();

/** Drawing, picking, snapping and export all start from this, so they agree. */
export function outlineOf(graphic: Graphic): Outline {
  // Units come in very large numbers, and their outlines cost less to make than to cache.
  if (graphic.geometry?.type === 'Point' && definitionOf(graphic).hasPointSymbol) {
    return { points: [graphic.geometry.coordinates], lines: [], areas: [] };
  }
  let outline = outlines.get(graphic);
  if (!outline) outlines.set(graphic, (outline = computeOutline(graphic)));
  return outline;
}

export function outlinePositions(graphic: Graphic): Position[] {
  const { points, lines, areas } = outlineOf(graphic);
  return [...points, ...lines.flat(), ...areas.flat(2)];
}
