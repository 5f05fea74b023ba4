import { longitudeNear } from '../../crs/geodesy.js';
import { reprojection } from '../../crs/reprojection.js';
import type { Extent } from '../../geometry/extent.js';
import type { Position } from '../../geometry/position.js';
import { problem, type Problem } from '../../problems/problem.js';
import { checkGrid, type ElevationGrid } from '../analysis/grid.js';
import { checkPoints, refuseOption } from '../checks.js';
import { extentOf } from '../extents.js';
import type { ElevationDataset, PointDataset } from '../files/dataset.js';
import { countSteps, stageProgress, type ProgressOptions } from '../progress.js';
import {
  chooseTargetCrs,
  targetCrsOf,
  MAX_SCALE_ERROR,
  refuseOutside,
  locateDataset,
  scaleErrorAt,
  type TargetCrs,
  type LocatedDataset,
} from './target-crs.js';
import { mosaicGrids, projectExtent, type Conversion, type SourceGrid } from './resample.js';

export interface ProjectOptions extends ProgressOptions {
  /** A projected system in metres. By default it is chosen to suit the first dataset. */
  readonly crs?: number | string;
}

/** Heights in metres on one plane in metres, which is what TINs and the analyses need. */
export interface Ground {
  /** The projected coordinate system, as `spatialReference` takes it. */
  readonly crs: number | string;
  /** A mosaic of all the grids. */
  readonly grid: ElevationGrid | undefined;
  /** `createTin(set.xyz, set)` makes the surface of each. */
  readonly pointSets: readonly Pick<PointDataset, 'name' | 'xyz' | 'faces' | 'breaklines'>[];
  readonly problems: readonly Problem[];
}

function conversions(
  { reference, scale, extent }: LocatedDataset,
  target: TargetCrs,
): [to: Conversion, from: Conversion] {
  if (JSON.stringify(projectionKeyOf(reference)) === JSON.stringify(projectionKeyOf(target.reference))) {
    const metres = scale * reference.unit.metres;
    return [([x, y]) => [x * metres, y * metres], ([x, y]) => [x / metres, y / metres]];
  }
  const [forward, back] = [
    reprojection(reference, target.reference),
    reprojection(target.reference, reference),
  ];
  if (reference.kind === 'projected') {
    return [
      ([x, y]) => forward.convert([x * scale, y * scale]),
      (position) => {
        const image = back.convert(position);
        return image && [image[0] / scale, image[1] / scale];
      },
    ];
  }
  // The outer half of a cell can overhang a pole, and longitudes can run past 180.
  const { degrees } = reference.angularUnit;
  const middle = (degrees * (extent[0] + extent[2])) / 2;
  const overhang = (y: number) =>
    Math.abs(y * degrees) > 90 && Math.abs(y * degrees) < 90.5 ? (Math.sign(y) * 90) / degrees : y;
  return [
    ([x, y]) => forward.convert([x, overhang(y)]),
    (position) => {
      const image = back.convert(position);
      return image && [longitudeNear(image[0] * degrees, middle) / degrees, image[1]];
    },
  ];
}

function projectionKeyOf({ datum, primeMeridian, projection, transformationAt }: TargetCrs['reference']) {
  return [datum, primeMeridian.degrees, projection, transformationAt([0, 0])?.helmert];
}

function sourceGridOf(source: LocatedDataset, grid: ElevationGrid, target: TargetCrs): SourceGrid {
  checkGrid(grid);
  const [toPlane, fromPlane] = conversions(source, target);
  const projectedExtent =
    projectExtent(grid.extent, toPlane) ?? refuseOutside(source.dataset.name, target.reference);
  return { grid, toPlane, fromPlane, toMetres: source.toMetres, projectedExtent };
}

function projectPoints(
  source: LocatedDataset,
  dataset: PointDataset,
  target: TargetCrs,
  options: ProgressOptions,
): Ground['pointSets'][number] {
  const { name, xyz, faces, breaklines } = dataset;
  checkPoints(xyz);
  const [toPlane] = conversions(source, target);
  const move = ([x, y, z]: Position): Position => {
    const [east, north] = toPlane([x, y]) ?? refuseOutside(name, target.reference);
    return z === undefined ? [east, north] : [east, north, source.toMetres(z)];
  };
  const moved = new Float64Array(xyz.length);
  const step = countSteps(options, xyz.length / 3);
  for (let i = 0; i < xyz.length; i += 3, step()) moved.set(move([xyz[i]!, xyz[i + 1]!, xyz[i + 2]!]), i);
  return {
    name,
    xyz: moved,
    faces: faces?.slice(),
    breaklines: breaklines?.map((line) => ({ ...line, positions: line.positions.map(move) })),
  };
}

function scaleErrorProblems({ reference }: TargetCrs, extents: readonly Extent[]): Problem[] {
  const corners = extents.flatMap(([west, south, east, north]) =>
    [west, east].flatMap((x) => [south, north].map((y) => reference.unproject([x, y]))),
  );
  const scaleError = Math.max(0, ...corners.map((place) => (place ? scaleErrorAt(reference, place) : 0)));
  if (scaleError < MAX_SCALE_ERROR) return [];
  const params = { system: reference.name, percent: Math.ceil(100 * scaleError) };
  const message = `${params.system} stretches parts of this ground by up to ${params.percent}%, and slopes and distances are off by as much.`;
  return [problem('terrain-stretched', message, params)];
}

/**
 * Projects datasets in any coordinate systems and units into one system in metres. The datasets are not modified. To
 * supply or correct what a file says, pass `{ ...dataset, crs, metresPerHeightUnit }`.
 */
export async function projectElevation(
  datasets: readonly ElevationDataset[],
  options: ProjectOptions = {},
): Promise<Ground> {
  if (datasets.length === 0) refuseOption('datasets', 'none', 'one or more datasets');
  const sources = await Promise.all(datasets.map(locateDataset));
  const target = await (options.crs === undefined ? chooseTargetCrs(sources[0]!) : targetCrsOf(options.crs));

  const grids = sources.flatMap((source) =>
    source.dataset.kind === 'grid' ? [sourceGridOf(source, source.dataset.grid, target)] : [],
  );
  const stageCount = sources.length - grids.length + Math.min(1, grids.length);
  let stages = 0;
  const nextStage = () => stageProgress(options, stages++, stageCount);
  const grid = grids.length > 0 ? mosaicGrids(grids, nextStage()) : undefined;
  const pointSets = sources.flatMap((source) =>
    source.dataset.kind === 'points' ? [projectPoints(source, source.dataset, target, nextStage())] : [],
  );
  options.onProgress?.(1);

  const problems = [
    ...sources.flatMap((source) => [...source.problems, ...source.reference.problems]),
    ...target.reference.problems,
    ...scaleErrorProblems(target, [
      ...grids.map(({ projectedExtent }) => projectedExtent),
      ...pointSets.map(({ xyz }) => extentOf(xyz, 3)),
    ]),
  ];
  return {
    crs: target.crs,
    grid,
    pointSets,
    problems: [...new Map(problems.map((each) => [each.message, each])).values()],
  };
}
