import type { GridDatum } from '../../crs/parse-grid-reference.js';
import type { Decisions, ReadChoices } from '../../editor/format.js';
import type { Position } from '../../geometry/position.js';
import { ProblemError, type Problem } from '../../problems/problem.js';
import { UndecidedError } from './undecided.js';

/** The coordinate reference system of a file's numbers. */
export interface FileCrs {
  readonly name: string;
  readonly isProjected: boolean;
  /** The length of a projected system's unit. */
  readonly unitMetres?: number;
  /** What UTM and MGRS are on, if the system says so. */
  readonly gridDatum?: GridDatum;
  readonly problems: readonly Problem[];
  /** Null for a position that is outside the system's domain. */
  readonly toWgs84: (position: Position) => Position | null;
}

export const WGS_84: FileCrs = {
  name: 'WGS 84',
  isProjected: false,
  problems: [],
  toWgs84: (position) => position,
};

const NAMES_OF_WGS_84 = /^(\D*|urn:.*:|https?:.*\/)(4326|4979|CRS:?84h?)$|^WGS ?84$/i;

/** The projection code loads only for a system other than WGS 84. */
export async function loadFileCrs(crs: ReadChoices['crs']): Promise<FileCrs> {
  if (crs === undefined || (String(crs).length < 99 && NAMES_OF_WGS_84.test(String(crs).trim())))
    return WGS_84;
  const [{ spatialReference }, { gridDatumOf }] = await Promise.all([
    import('../../crs/spatial-reference.js'),
    import('../../crs/grid-datum.js'),
  ]);
  const reference = await spatialReference(crs);
  const { name, kind, unit, problems, toWgs84 } = reference;
  const isProjected = kind === 'projected';
  return {
    name: name.replaceAll('_', ' '),
    isProjected,
    unitMetres: isProjected ? unit.metres : undefined,
    gridDatum: gridDatumOf(reference),
    problems,
    toWgs84,
  };
}

/** The system that the user chose, or else the one that the file names. If that is unknown, the user must choose. */
export async function chooseFileCrs(
  named: ReadChoices['crs'],
  { crs = named, swapAxes = false }: ReadChoices,
): Promise<{ fileCrs: FileCrs; decisions: Decisions }> {
  const fileCrs = await loadFileCrs(crs).catch((error: unknown) => {
    throw error instanceof ProblemError ? new UndecidedError(error, { crs: '', swapAxes }) : error;
  });
  return {
    fileCrs: swapAxes ? { ...fileCrs, toWgs84: ([x, y, ...zm]) => fileCrs.toWgs84([y, x, ...zm]) } : fileCrs,
    decisions: { crs: crs === undefined ? '' : fileCrs.name, swapAxes },
  };
}
