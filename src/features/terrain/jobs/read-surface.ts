import { concatenate } from '../../../geometry/lists.js';
import { problem, type Problem } from '../../../problems/problem.js';
import type { ElevationGrid } from '../../../terrain/analysis/grid.js';
import { METRES_PER_FOOT, refuseFile, type ElevationDataset } from '../../../terrain/files/dataset.js';
import { meaningOfSystem } from '../../../terrain/files/height-meaning.js';
import { readElevation } from '../../../terrain/files/read.js';
import { projectElevation, type Ground } from '../../../terrain/projection/project.js';
import { stageProgress } from '../../../terrain/progress.js';
import type { ReadOptions } from '../settings.js';
import type { JobControl } from './job.js';

type PointSet = Omit<Ground['pointSets'][number], 'name'>;

/** One surface of some files, on a plane in metres. */
export interface ParsedSurface {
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

/** All grids make one surface, and all loose points another. Each dataset with its own faces is a surface by itself. */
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

function joinPointSets(sets: readonly PointSet[]): PointSet {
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
  { files, crs, heightUnit, surface: wanted }: ReadOptions & { readonly files: readonly File[] },
  control: JobControl,
): Promise<ParsedSurface> {
  const reading = await readElevation(await Promise.all(files.map(bytesOf)), stageProgress(control, 0, 2));
  await control.pause();
  const surfaces = surfacesOf(reading.datasets);
  const names = [...surfaces.keys()];
  const surface = surfaces.has(wanted) ? wanted : names[0]!;
  const members = surfaces.get(surface)!;
  // A chosen system applies to the files that name none. If every file names one, it replaces theirs.
  const corrects = crs !== '' && members.every((dataset) => dataset.crs !== undefined);
  const keepsHeights = corrects && !(await meaningOfSystem(crs));
  const datasets: ElevationDataset[] = [];
  for (const dataset of members) {
    // Correcting where a surface lies must not turn its feet into metres, or its depths into heights.
    const replaced = keepsHeights ? await meaningOfSystem(dataset.crs) : undefined;
    datasets.push({
      ...replaced,
      ...dataset,
      crs: corrects ? crs : (dataset.crs ?? (crs || undefined)),
      metresPerHeightUnit:
        metresPer[heightUnit] ?? dataset.metresPerHeightUnit ?? replaced?.metresPerHeightUnit,
    });
  }
  const projected = await projectElevation(datasets, stageProgress(control, 1, 2));
  const message = `The files hold ${names.length} surfaces. “${surface}” is shown, and the others can be chosen.`;
  const choice = problem('terrain-several-surfaces', message, { count: names.length, surface });
  return {
    plane: projected.crs,
    crs: crs || datasets[0]!.crs!,
    heights: projected.grid ?? joinPointSets(projected.pointSets),
    surfaces: names,
    surface,
    problems: [
      ...reading.problems,
      ...projected.problems,
      ...(names.length > 1 && surface !== wanted ? [choice] : []),
    ],
  };
}
