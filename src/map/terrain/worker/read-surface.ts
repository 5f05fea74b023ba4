import { concatenate } from '../../../geometry/lists.js';
import { problem, type Problem } from '../../../problems/problem.js';
import type { ElevationGrid } from '../../../terrain/analysis/grid.js';
import { METRES_PER_FOOT, refuseFile, type ElevationDataset } from '../../../terrain/files/dataset.js';
import { readElevation } from '../../../terrain/files/read.js';
import { projectElevation, type Ground } from '../../../terrain/ground/project.js';
import { stage } from '../../../terrain/progress.js';
import type { Interpretation } from '../source.js';
import type { JobControl } from './job-control.js';

export type PointSet = Omit<Ground['pointSets'][number], 'name'>;

/** One surface of some files, on a plane in metres. */
export interface Survey {
  readonly plane: number | string;
  /** The system that the file is taken to be in. */
  readonly crs: number | string;
  readonly heights: ElevationGrid | PointSet;
  /** The names of all the surfaces in the files. */
  readonly surfaces: readonly string[];
  readonly surface: string;
  readonly problems: readonly Problem[];
}

const metresPer = { stated: undefined, metre: 1, foot: METRES_PER_FOOT, 'us-survey-foot': 1200 / 3937 };

/** Grids are sheets of one surface, and so are loose points. Whatever brings its own faces stands alone. */
function surfacesOf(datasets: readonly ElevationDataset[]): Map<string, ElevationDataset[]> {
  const kindOf = (dataset: ElevationDataset) =>
    dataset.kind === 'points' && dataset.faces ? dataset : dataset.kind;
  const surfaces = new Map<string, ElevationDataset[]>();
  for (const kind of new Set(datasets.map(kindOf))) {
    const members = datasets.filter((dataset) => kindOf(dataset) === kind);
    const { name } = members[0]!;
    surfaces.set(surfaces.has(name) ? `${name} (${surfaces.size + 1})` : name, members);
  }
  return surfaces;
}

function joined(sets: readonly PointSet[]): PointSet {
  return {
    xyz: concatenate(
      Float64Array,
      sets.map(({ xyz }) => xyz),
    ),
    faces: sets[0]!.faces,
    breaklines: sets.flatMap(({ breaklines = [] }) => breaklines),
  };
}

async function bytesOf(file: File) {
  const { name } = file;
  const buffer = await file
    .arrayBuffer()
    .catch(() =>
      refuseFile(name, 'terrain-file-gone', 'the file has been moved or changed. Choose it again.'),
    );
  return { name, bytes: new Uint8Array(buffer) };
}

export async function readSurface(
  { files, crs, heightUnit, surface: wanted }: Interpretation & { readonly files: readonly File[] },
  control: JobControl,
): Promise<Survey> {
  const reading = await readElevation(await Promise.all(files.map(bytesOf)), stage(control, 0, 2));
  await control.pause();
  const surfaces = surfacesOf(reading.datasets);
  const names = [...surfaces.keys()];
  const surface = surfaces.has(wanted) ? wanted : names[0]!;
  const members = surfaces.get(surface)!;
  // A chosen system is for the files that name none. If all do, it corrects them.
  const corrects = crs !== '' && members.every((dataset) => dataset.crs !== undefined);
  const datasets = members.map((dataset) => ({
    ...dataset,
    crs: corrects ? crs : (dataset.crs ?? (crs || undefined)),
    metresPerHeightUnit: metresPer[heightUnit] ?? dataset.metresPerHeightUnit,
  }));
  const ground = await projectElevation(datasets, stage(control, 1, 2));
  const message = `The files hold ${names.length} surfaces. “${surface}” is shown, and the others can be chosen.`;
  const choice = problem('terrain-several-surfaces', message, { count: names.length, surface });
  return {
    plane: ground.crs,
    crs: crs || datasets[0]!.crs!,
    heights: ground.grid ?? joined(ground.pointSets),
    surfaces: names,
    surface,
    problems: [
      ...reading.problems,
      ...ground.problems,
      ...(names.length > 1 && surface !== wanted ? [choice] : []),
    ],
  };
}
