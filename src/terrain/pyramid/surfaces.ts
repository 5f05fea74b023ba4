import type { Extent } from '../../geometry/extent.js';
import { ProblemError } from '../../problems/problem.js';
import { markEdge } from '../mesh/edit.js';
import {
  edgeBetween,
  edgesOf,
  endOf,
  FACE,
  nodesOf,
  positionOf,
  startOf,
  triangleOf,
  type Mesh,
} from '../mesh/mesh.js';
import { dataTriangles } from '../mesh/search.js';
import { buildMesh, type BuiltMesh } from '../tin/build.js';
import { hasHeights, linesOf, type Features } from '../tin/features.js';
import { pointsAt, thinTo, type Pyramid } from './pyramid.js';
import { createTile, FULL_RESOLUTION } from './tiles.js';

/** Some triangles of a mesh as points and faces. `numbers` maps each of their nodes to its new index. */
function facesOf(mesh: Mesh, triangles: Uint32Array) {
  const numbers = new Map<number, number>();
  const faces = Uint32Array.from(
    [...triangles].flatMap((triangle) => nodesOf(mesh, triangle)),
    (node) => {
      if (!numbers.has(node)) numbers.set(node, numbers.size);
      return numbers.get(node)!;
    },
  );
  return {
    xyz: Float64Array.from([...numbers.keys()].flatMap((node) => positionOf(mesh, node))),
    faces,
    numbers,
  };
}

/** Applies breaklines and polygons to a thinned mesh. Its triangles may be divided, but keep their planes. */
function applyFeatures(mesh: Mesh, features: Features): BuiltMesh {
  if (!features.polygons?.length && linesOf(features).every(hasHeights)) return { mesh, problems: [] };
  const { xyz, faces } = facesOf(mesh, dataTriangles(mesh));
  return buildMesh(xyz, { ...features, faces });
}

export function levelSurface({ meshes, levels, features }: Pyramid, level: number): BuiltMesh {
  return level === FULL_RESOLUTION
    ? buildMesh(pointsAt(levels, FULL_RESOLUTION), features)
    : applyFeatures(meshes[level]!, features);
}

/** The coarsest surface thinned further, to `maxPoints`. Polygons are applied to it, but breaklines are not. */
export function overviewSurface(coarsest: Mesh, { polygons = [] }: Features, maxPoints: number): BuiltMesh {
  const xyz = new Float64Array(3 * coarsest.nodeCount);
  for (let node = 0; node < coarsest.nodeCount; node++) xyz.set(positionOf(coarsest, node), 3 * node);
  return applyFeatures(thinTo(createTile('', coarsest.bounds, new Map([['', xyz]])), maxPoints), {
    polygons,
  });
}

/** The data triangles that meet an extent, whole and unchanged, as a mesh of their own. */
export function extractMesh(whole: Mesh, extent: Extent): BuiltMesh {
  const triangles = dataTriangles(whole, extent);
  if (triangles.length === 0) {
    const params = { extent: extent.join(', ') };
    throw new ProblemError(
      'terrain-area-empty',
      `The terrain has no data in the extent ${params.extent}.`,
      params,
    );
  }
  const { xyz, faces, numbers } = facesOf(whole, triangles);
  const { mesh } = buildMesh(xyz, { faces });
  for (const [node, number] of numbers) mesh.nodeSources[number] = whole.nodeSources[node]!;
  if (whole.triangleTags) mesh.triangleTags = new Int32Array(mesh.triangleCount);
  for (const triangle of triangles) {
    for (const edge of edgesOf(triangle)) {
      const copy = edgeBetween(mesh, numbers.get(startOf(whole, edge))!, numbers.get(endOf(whole, edge))!);
      markEdge(mesh, copy, Math.max(FACE, whole.edgeTypes[edge]!), whole.edgeTags?.[edge] ?? 0);
      if (mesh.triangleTags) mesh.triangleTags[triangleOf(copy)] = whole.triangleTags![triangle]!;
    }
  }
  return { mesh, problems: [] };
}
