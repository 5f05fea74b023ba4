import { problem, ProblemError, type Problem, type ProblemParams } from '../../problems/problem.js';
import type { ElevationGrid } from '../analysis/grid.js';
import type { Breakline } from '../tin/features.js';

export interface ElevationFile {
  /** With its folder, if files from several are given together. */
  readonly name: string;
  readonly bytes: Uint8Array;
}

interface DatasetBase {
  readonly name: string;
  readonly format: 'geotiff' | 'ascii-grid' | 'dted' | 'xyz' | 'landxml' | 'esri-tin';
  /** A WKID, or the text of a .prj file or WKT. Undefined if the file does not say. */
  readonly crs?: number | string;
  /** The unit of x and y, if the file gives one apart from its coordinate system. */
  readonly metresPerUnit?: number;
  /** The unit of heights, if the file gives one. */
  readonly metresPerHeightUnit?: number;
  /** Whether the heights count downwards, if the file says so apart from `crs`. */
  readonly isDepth?: boolean;
}

export interface GridDataset extends DatasetBase {
  readonly kind: 'grid';
  readonly grid: ElevationGrid;
}

export interface PointDataset extends DatasetBase {
  readonly kind: 'points';
  readonly xyz: Float64Array;
  readonly faces?: Uint32Array;
  readonly breaklines?: readonly Breakline[];
}

/** A surface in the coordinates and units of its file. `projectElevation` makes it ready to use. */
export type ElevationDataset = GridDataset | PointDataset;

export interface ElevationReading {
  readonly datasets: ElevationDataset[];
  readonly problems: Problem[];
}

/** Every message about a file starts with its name, since several can be read at once. */
export function fileProblem(
  file: string,
  code: string,
  message: string,
  params: ProblemParams = {},
): Problem {
  return problem(code, `${file}: ${message}`, { file, ...params });
}

export function refuseFile(file: string, code: string, message: string, params: ProblemParams = {}): never {
  throw new ProblemError(code, `${file}: ${message}`, { file, ...params });
}

export function refuseDamaged(file: string, cause: string): never {
  refuseFile(file, 'terrain-file-damaged', `the file is damaged or cut short (${cause}).`, { cause });
}

export const METRES_PER_FOOT = 0.3048;
