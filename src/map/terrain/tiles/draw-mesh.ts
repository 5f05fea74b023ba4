import { clipSegment } from '../../../terrain/extents.js';
import { endOf, HARD, SOFT, startOf, xOf, yOf, type Mesh } from '../../../terrain/mesh/mesh.js';
import { meshOf, type Tin } from '../../../terrain/tin/tin.js';
import { dataEdges } from '../../../terrain/tin/totals.js';
import { themeOf } from './colors.js';
import type { TileContext, TileRequest } from './draw-tile.js';
import type { TileTransform } from './tile-transform.js';

/** Mean distances between nodes. At the first, triangles are easy to tell apart. Below the second, no mesh is drawn. */
const READABLE_SPACING_PIXELS = 12;
const LEAST_SPACING_PIXELS = 4;

/** Of levels that run from coarse to fine, the finest whose triangles can be told apart. */
export function levelFor(levels: readonly Tin[], metresPerPixel: number): Tin | undefined {
  const spacing = ({ area, dataNodeCount }: Tin): number => Math.sqrt(area / dataNodeCount) / metresPerPixel;
  return (
    levels.findLast((tin) => spacing(tin) >= READABLE_SPACING_PIXELS) ??
    levels.find((tin) => spacing(tin) >= LEAST_SPACING_PIXELS)
  );
}

const breaklineEdges = new WeakMap<Tin, readonly number[]>();

function breaklinesOf(tin: Tin): readonly number[] {
  const mesh = meshOf(tin);
  if (!breaklineEdges.has(tin)) {
    const edges: number[] = [];
    for (const edge of dataEdges(mesh)) if (mesh.edgeTypes[edge]! >= SOFT) edges.push(edge);
    breaklineEdges.set(tin, edges);
  }
  return breaklineEdges.get(tin)!;
}

/** Only the finest level holds the breaklines, and they are drawn from it at every zoom. */
export function drawMesh(
  context: TileContext,
  levels: readonly Tin[],
  request: TileRequest,
  transform: TileTransform,
): void {
  const [level, finest] = [levelFor(levels, request.metresPerPixel), levels.at(-1)!];
  const theme = themeOf(request.style.isDark);
  const { extent } = transform;
  const toPixel = transform.inverse();
  const pathOf = (mesh: Mesh, edges: Iterable<number>): Path2D => {
    const path = new Path2D();
    for (const edge of edges) {
      const [from, to] = [startOf(mesh, edge), endOf(mesh, edge)];
      const [x0, y0, x1, y1] = [xOf(mesh, from), yOf(mesh, from), xOf(mesh, to), yOf(mesh, to)];
      const span = clipSegment(extent, x0, y0, x1, y1);
      if (!span) continue;
      path.moveTo(...toPixel(x0 + span[0] * (x1 - x0), y0 + span[0] * (y1 - y0)));
      path.lineTo(...toPixel(x0 + span[1] * (x1 - x0), y0 + span[1] * (y1 - y0)));
    }
    return path;
  };
  const plain = level ? pathOf(meshOf(level), dataEdges(meshOf(level), extent)) : new Path2D();
  const linesOf = (type: number): Path2D =>
    pathOf(
      meshOf(finest),
      breaklinesOf(finest).filter((edge) => meshOf(finest).edgeTypes[edge] === type),
    );
  for (const [path, color, width] of [
    [plain, theme.mesh, 0.6],
    [linesOf(SOFT), theme.breakline, 1],
    [linesOf(HARD), theme.breakline, 2],
  ] as const) {
    context.strokeStyle = color;
    context.lineWidth = width;
    context.stroke(path);
  }
}
