// Resolves the coordinate system of each elevation dataset, and chooses the one to project them all into.
import { heightsIn, type VerticalSystem } from '../../crs/definition.js';
import { zToMetres } from '../../crs/heights.js';
import { methodNamed } from '../../crs/projection.js';
import { spatialReference, type SpatialReference } from '../../crs/spatial-reference.js';
import { POLAR, zoneAt } from '../../crs/utm.js';
import type { Extent } from '../../geometry/extent.js';
import type { Position } from '../../geometry/position.js';
import { ProblemError, type Problem } from '../../problems/problem.js';
import { refuseOption } from '../checks.js';
import { extentOf } from '../extents.js';
import { fileProblem, refuseFile, type ElevationDataset } from '../files/dataset.js';

/** A dataset with its coordinate system and units resolved. */
export interface LocatedDataset {
  readonly dataset: ElevationDataset;
  readonly reference: SpatialReference;
  /** Multiplies x and y, to bring them to the unit of `reference`. */
  readonly scale: number;
  /** In the file's own unit. */
  readonly extent: Extent;
  /** The longitude and latitude of its centre, on the datum of `reference`. */
  readonly middle: Position;
  readonly toMetres: (z: number) => number;
  readonly problems: readonly Problem[];
}

/** The projected coordinate system, in metres, that the datasets are converted to. */
export interface TargetCrs {
  readonly crs: number | string;
  readonly reference: SpatialReference;
}

/** The largest scale error at which slopes and distances can still be measured in a projection. */
export const MAX_SCALE_ERROR = 0.01;
/** The largest grid convergence at which hillshading still appears lit from the right side. */
const MAX_CONVERGENCE_DEGREES = 20;
/** Files often say "foot" for the survey foot of their coordinate system, which is 2 parts in a million longer. */
const SAME_UNIT = 1e-5;

const hasEastingAndNorthing = ({ projection }: SpatialReference): boolean =>
  projection !== undefined && !methodNamed(projection.method).reversed;

export function scaleErrorAt(reference: SpatialReference, place: Position): number {
  const { meridianScale = Infinity, parallelScale = Infinity } = reference.distortionAt(place) ?? {};
  return Math.max(Math.abs(meridianScale - 1), Math.abs(parallelScale - 1));
}

export function refuseOutside(name: string, { name: system }: SpatialReference): never {
  const message = `its coordinates lie outside ${system}. Check its coordinate system, and the order of x and y.`;
  refuseFile(name, 'terrain-outside-crs', message, { system });
}

async function referenceOf({ name, crs }: ElevationDataset): Promise<SpatialReference> {
  if (crs === undefined) {
    const message = 'it does not say which coordinate system it is in. Choose one, or add its .prj file.';
    refuseFile(name, 'terrain-crs-missing', message);
  }
  try {
    return await spatialReference(crs);
  } catch (error) {
    if (!(error instanceof ProblemError)) throw error;
    refuseFile(name, error.code, error.message, error.params);
  }
}

function extentOfDataset(dataset: ElevationDataset): Extent {
  if (dataset.kind === 'grid') return dataset.grid.extent;
  if (dataset.xyz.length > 0) return extentOf(dataset.xyz, 3);
  const vertices = (dataset.breaklines ?? []).flatMap(({ positions }) => positions);
  return extentOf(
    vertices.flatMap(([x, y]) => [x, y]),
    2,
  );
}

export async function locateDataset(dataset: ElevationDataset): Promise<LocatedDataset> {
  const reference = await referenceOf(dataset);
  const { kind, unit, vertical } = reference;
  const { name, metresPerUnit = unit.metres, metresPerHeightUnit, isDepth } = dataset;
  const ratio = kind === 'projected' ? metresPerUnit / unit.metres : 1;
  const scale = Math.abs(ratio - 1) < SAME_UNIT ? 1 : ratio;
  const extent = extentOfDataset(dataset);
  const middle =
    reference.unproject([(scale * (extent[0] + extent[2])) / 2, (scale * (extent[1] + extent[3])) / 2]) ??
    refuseOutside(name, reference);

  const stated = metresPerHeightUnit ?? vertical?.unit.metres;
  const metres = stated ?? (kind === 'projected' ? scale * unit.metres : 1);
  const message = `it does not give the unit of its heights, so they were taken to be in that of x and y, ${metres} m.`;
  const system = vertical ?? heightsIn(unit);
  const heights: VerticalSystem = {
    ...system,
    unit: { ...system.unit, metres },
    direction: isDepth === undefined ? system.direction : isDepth ? 'down' : 'up',
  };
  return {
    dataset,
    reference,
    scale,
    extent,
    middle,
    toMetres: (z) => zToMetres(z, heights),
    problems:
      stated === undefined && metres !== 1
        ? [fileProblem(name, 'terrain-height-unit-assumed', message, { metres })]
        : [],
  };
}

export async function targetCrsOf(crs: number | string): Promise<TargetCrs> {
  const reference = await spatialReference(crs);
  if (!hasEastingAndNorthing(reference) || reference.unit.metres !== 1)
    refuseOption('crs', reference.name, 'a projected system in metres east and north');
  return { crs, reference };
}

/**
 * The dataset's own projection if its distortion is small, which avoids resampling. Otherwise its UTM or UPS zone.
 */
export async function chooseTargetCrs({ dataset, reference, middle }: LocatedDataset): Promise<TargetCrs> {
  const { name, datum, primeMeridian, projection, unit, vertical } = reference;
  const isUpright = Math.abs(reference.distortionAt(middle)?.convergence ?? 180) < MAX_CONVERGENCE_DEGREES;
  if (hasEastingAndNorthing(reference) && isUpright && scaleErrorAt(reference, middle) < MAX_SCALE_ERROR) {
    if (unit.metres === 1 && !vertical) return { crs: dataset.crs!, reference };
    const shift = reference.transformationAt(middle);
    const inMetres = await spatialReference(
      { name: unit.metres === 1 ? name : `${name} in metres`, datum, primeMeridian, projection },
      { transformation: shift?.wkid === undefined ? shift?.helmert : undefined },
    );
    return targetCrsOf(inMetres.toPrj());
  }
  const { number, north } = zoneAt(middle);
  return targetCrsOf((north ? 32600 : 32700) + (number === POLAR ? 61 : number));
}
