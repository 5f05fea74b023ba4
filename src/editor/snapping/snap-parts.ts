import { planeAt } from '../../crs/geodesy.js';
import { arcAround } from '../../geometry/arcs.js';
import { RADIANS } from '../../geometry/numbers.js';
import { planarEdge, type Ellipse } from '../../model/edges.js';
import { membersOf, pathsOf, type Path, type SimpleGeometry } from '../../model/geometry.js';
import type { Graphic } from '../../model/graphic.js';
import type { GraphicShape } from '../../model/kind-definition.js';
import { definitionOf, isKind } from '../../model/kinds.js';
import type { ExactEdge, SnapPart } from '../../snap/snap-part.js';
import { drawnEdgesOf } from '../../tactical/drawn-edges.js';

function rimOf<Owner>({ center, semiMajor, semiMinor, azimuth }: Ellipse, owner: Owner): SnapPart<Owner> {
  const plane = planeAt(center);
  const rotationRadians = (90 - azimuth) * RADIANS;
  const from = [semiMajor * Math.cos(rotationRadians), semiMajor * Math.sin(rotationRadians)] as const;
  const segment = arcAround([0, 0], from, 2 * Math.PI, { axisRatio: semiMinor / semiMajor, rotationRadians });
  const start = plane.toGround([...from, ...center.slice(2)]);
  return { owner, role: 'rim', positions: [start, start], curves: new Map([[0, { plane, segment }]]) };
}

function curvesOf(
  { curves = [] }: SimpleGeometry,
  positions: Path,
  index: number,
): SnapPart<never>['curves'] {
  const curved = curves.flatMap(({ path, edge, ...bend }): [number, ExactEdge][] =>
    path === index ? [[edge, planarEdge(positions[edge]!, { position: positions[edge + 1]!, bend })]] : [],
  );
  return curved.length > 0 ? new Map(curved) : undefined;
}

/** What can be snapped to in a graphic: its true position or control points, and never the symbol drawn there. */
export function snapPartsOf<Owner>(graphic: GraphicShape, owner: Owner): SnapPart<Owner>[] {
  const strand = (role: SnapPart<Owner>['role'], positions: Path, curves?: SnapPart<Owner>['curves']) => ({
    owner,
    role,
    positions,
    curves,
  });
  const definition = definitionOf(graphic);
  const ellipse = definition.ellipse?.(graphic);
  if (ellipse) return [strand('points', [ellipse.center]), rimOf(ellipse, owner)];
  const geometry =
    definition.snapGeometry?.(graphic) ?? definition.derivedGeometry?.(graphic) ?? graphic.geometry;
  // These two cases are by far the most common, and are much quicker than the general one.
  if (geometry?.type === 'Point') return [strand('points', [geometry.coordinates])];
  if (geometry?.type === 'LineString' && !geometry.curves) return [strand('line', geometry.coordinates)];
  return membersOf(geometry).flatMap((member) => {
    const role = member.type.endsWith('Point') ? 'points' : member.type.endsWith('Polygon') ? 'ring' : 'line';
    return pathsOf(member).map((path, index) => strand(role, path, curvesOf(member, path, index)));
  });
}

/** The same for a graphic of the overlay, where a control measure is drawn as its code says. */
export function snapPartsAsDrawn<Owner>(graphic: Graphic, owner: Owner): SnapPart<Owner>[] {
  const drawn = isKind(graphic, 'control-measure') && drawnEdgesOf(graphic);
  if (!drawn) return snapPartsOf(graphic, owner);
  const parts = (role: SnapPart<Owner>['role'], paths: readonly Path[]): SnapPart<Owner>[] =>
    paths.filter(({ length }) => length > 0).map((positions) => ({ owner, role, positions }));
  return [...parts('points', [drawn.points]), ...parts('line', drawn.lines), ...parts('ring', drawn.rings)];
}
