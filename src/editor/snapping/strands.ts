import { planeAt } from '../../crs/geodesy.js';
import { arcAround } from '../../geometry/arcs.js';
import { RADIANS } from '../../geometry/numbers.js';
import { planarEdge } from '../../model/edges.js';
import { membersOf, pathsOf, type Path, type SimpleGeometry } from '../../model/geometry.js';
import { ellipseOf, type Ellipse } from '../../model/kinds.js';
import type { ExactEdge, Strand } from '../../snap/strand.js';
import type { Figure } from './snapper-core.js';

function rimOf<Owner>({ center, semiMajor, semiMinor, azimuth }: Ellipse, owner: Owner): Strand<Owner> {
  const plane = planeAt(center);
  const rotationRadians = (90 - azimuth) * RADIANS;
  const from = [semiMajor * Math.cos(rotationRadians), semiMajor * Math.sin(rotationRadians)] as const;
  const segment = arcAround([0, 0], from, 2 * Math.PI, { axisRatio: semiMinor / semiMajor, rotationRadians });
  const start = plane.toGround([...from, ...center.slice(2)]);
  return { owner, role: 'rim', positions: [start, start], curves: new Map([[0, { plane, segment }]]) };
}

function curvesOf({ curves = [] }: SimpleGeometry, positions: Path, index: number): Strand<never>['curves'] {
  const bent = curves.flatMap(({ path, edge, ...bend }): [number, ExactEdge][] =>
    path === index ? [[edge, planarEdge(positions[edge]!, { position: positions[edge + 1]!, bend })]] : [],
  );
  return bent.length > 0 ? new Map(bent) : undefined;
}

/** What can be snapped to in a graphic: its true position or control points, and never the symbol drawn there. */
export function strandsOf<Owner>(figure: Figure, owner: Owner): Strand<Owner>[] {
  const { kind, geometry } = figure;
  const strand = (role: Strand<Owner>['role'], positions: Path, curves?: Strand<Owner>['curves']) => ({
    owner,
    role,
    positions,
    curves,
  });
  if (geometry?.type === 'Point') {
    const ellipse = ellipseOf(figure);
    return [strand('points', [geometry.coordinates]), ...(ellipse ? [rimOf(ellipse, owner)] : [])];
  }
  if (geometry?.type === 'LineString') {
    const { coordinates } = geometry;
    // No line is drawn between the positions of these two.
    if (kind === 'callout') return [strand('points', coordinates.slice(0, 1))];
    if (kind === 'dimension') return [strand('points', coordinates)];
    if (!geometry.curves) return [strand('line', coordinates)];
  }
  return membersOf(geometry).flatMap((member) => {
    const role = member.type.endsWith('Point') ? 'points' : member.type.endsWith('Polygon') ? 'ring' : 'line';
    return pathsOf(member).map((path, index) => strand(role, path, curvesOf(member, path, index)));
  });
}
