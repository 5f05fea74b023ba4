import { problemOf, ProblemError, type Problem } from '../../problems/problem.js';
import { stageProgress } from '../progress.js';
import { decodeText, textFile } from '../../encoding/text-file.js';
import {
  fileProblem,
  refuseFile,
  type ElevationDataset,
  type ElevationFile,
  type ElevationReading,
} from './dataset.js';
import type { Sidecars } from './geotiff.js';
import { meaningOfSystem, withBandUnit } from './height-meaning.js';
import { withoutSideFiles } from './side-files.js';
import { signatureOf, unpack } from './unpack.js';
import type { XyzOptions } from './xyz.js';

export type ReadOptions = XyzOptions;

const FORMATS = 'GeoTIFF, Esri ASCII grid, DTED, XYZ text, LandXML or an Esri TIN folder';

const TIN_PART = /(^|\/)(t[a-z]+9?|prj)\.adf$/i;
const WORLD_FILE = /\.(tfw|tiff?w|wld)$/i;
const AUXILIARY = /\.aux\.xml$/i;
const MASK_FILE = /\.msk$/i;

const stemOf = (name: string): string => name.toLowerCase().replace(/\.[^./]*$/, '');

async function readFile(
  file: ElevationFile,
  options: ReadOptions,
  sidecars: Sidecars,
): Promise<ElevationReading> {
  const { name, bytes } = file;
  if (bytes.length === 0) refuseFile(name, 'terrain-file-empty', 'the file is empty.');
  if (['II*\0', 'MM\0*', 'II+\0', 'MM\0+'].includes(signatureOf(bytes)))
    return (await import('./geotiff.js')).readGeoTiff(file, { ...options, ...sidecars });
  if (/^((VOL|HDR).{77}){0,2}UHL1/s.test(String.fromCharCode(...bytes.subarray(0, 164))))
    return (await import('./dted.js')).readDted(file);
  const decoded = await textFile(bytes);
  const [[start] = ['']] = decoded.pieces();
  const opening = start.slice(0, 4096);
  if (/^\s*(ncols|nrows|[xy]llc\w+|cellsize)\s/i.test(opening))
    return (await import('./ascii-grid.js')).readAsciiGrid(name, decoded.text, options);
  if (/<(\w+:)?LandXML[\s>]/.test(opening))
    return (await import('./landxml.js')).readLandXml(name, decoded, options);
  const mayBeTable = !/^\s*[<{[]|\0/.test(opening);
  const table = mayBeTable ? (await import('./xyz.js')).readXyz(name, decoded.text, options) : undefined;
  return table ?? refuseFile(name, 'terrain-unknown-format', `this is not ${FORMATS}.`);
}

/** The parts of Esri TINs by folder, and then by name. */
function groupTinParts(files: readonly ElevationFile[]): Map<string, Map<string, Uint8Array>> {
  const folders = new Map<string, Map<string, Uint8Array>>();
  for (const { name, bytes } of files) {
    const cut = name.lastIndexOf('/');
    const folder = cut > 0 ? name.slice(0, cut) : 'TIN';
    folders.set(
      folder,
      (folders.get(folder) ?? new Map<string, Uint8Array>()).set(name.slice(cut + 1).toLowerCase(), bytes),
    );
  }
  return folders;
}

/** Adds what the sidecars say of the heights, where the file itself says nothing. */
async function withHeightMeaning(
  reading: ElevationReading,
  system: string | undefined,
  unit: string | undefined,
): Promise<ElevationReading> {
  const problems = [...reading.problems];
  const ofSystem = await meaningOfSystem(system);
  const datasets = reading.datasets.map((dataset) => {
    if (dataset.metresPerHeightUnit !== undefined) return dataset;
    // A TIFF has read its own .aux.xml, and a file that names no system takes the whole of the sidecar's.
    const bandUnit = dataset.format === 'geotiff' ? undefined : unit;
    if (dataset.crs === undefined && bandUnit === undefined) return dataset;
    return { ...dataset, ...withBandUnit(dataset.name, ofSystem ?? {}, bandUnit, problems) };
  });
  return { datasets, problems };
}

function hasHeights(dataset: ElevationDataset): boolean {
  if (dataset.kind === 'grid') return dataset.grid.heights.some((height) => !Number.isNaN(height));
  return dataset.xyz.length > 0 || Boolean(dataset.breaklines?.length);
}

/**
 * Reads the surfaces in some files, telling each format by its content. A .prj, world, .aux.xml or .msk file goes
 * with the file of the same name, and ZIP and gzip archives are opened. A file that cannot be read is a problem; if
 * none can, this rejects.
 */
export async function readElevation(
  files: readonly ElevationFile[],
  options: ReadOptions = {},
): Promise<ElevationReading> {
  const datasets: ElevationDataset[] = [];
  const problems: Problem[] = [];
  const failures: Problem[] = [];
  const attempt = async <T>(work: () => Promise<T>): Promise<T | undefined> => {
    try {
      return await work();
    } catch (error) {
      if (!(error instanceof ProblemError)) throw error;
      failures.push(problemOf(error));
      return undefined;
    }
  };
  const keep = (file: string, reading: ElevationReading | undefined, beside?: string) => {
    problems.push(...(reading?.problems ?? []));
    for (const dataset of reading?.datasets ?? []) {
      const { name, format } = dataset;
      // Headings only hint at a system, whereas other formats state theirs.
      const crs = format === 'xyz' ? (beside ?? dataset.crs) : (dataset.crs ?? beside);
      if (hasHeights(dataset)) datasets.push({ ...dataset, crs });
      else
        failures.push(
          fileProblem(
            file,
            'terrain-no-heights',
            name === file ? 'it holds no heights.' : `"${name}" holds no heights.`,
            { name },
          ),
        );
    }
  };

  const given: ElevationFile[] = [];
  for (const file of files) given.push(...((await attempt(() => unpack(file))) ?? []));
  const unpacked = withoutSideFiles(given);
  const tinParts = unpacked.filter(({ name }) => TIN_PART.test(name));
  const prjs = unpacked.filter(({ name }) => /\.(prj|wkt|projjson)$/i.test(name));
  const worldFiles = unpacked.filter(({ name }) => WORLD_FILE.test(name));
  const auxiliaries = unpacked.filter(({ name }) => AUXILIARY.test(name));
  const maskFiles = unpacked.filter(({ name }) => MASK_FILE.test(name));
  const others = unpacked.filter(
    (file) => ![tinParts, prjs, worldFiles, auxiliaries, maskFiles].some((list) => list.includes(file)),
  );
  const belong = (a: ElevationFile, b: ElevationFile) =>
    stemOf(a.name) === stemOf(b.name) || stemOf(a.name.replace(/\.xml$/i, '')) === b.name.toLowerCase();

  for (const [folder, parts] of groupTinParts(tinParts)) {
    keep(folder, await attempt(async () => (await import('./esri-tin.js')).readEsriTin(folder, parts)));
  }
  for (const [i, file] of others.entries()) {
    const [prj, worldFile, notes, maskFile] = [prjs, worldFiles, auxiliaries, maskFiles].map((list) =>
      list.find((sidecar) => belong(sidecar, file)),
    );
    const auxiliary = notes && (await attempt(async () => (await import('./aux-xml.js')).readAuxXml(notes)));
    const sidecars = { worldFile, maskFile, auxiliary };
    const progress = stageProgress(options, i, others.length);
    progress.onProgress?.(0);
    const reading = await attempt(() => readFile(file, { ...options, ...progress }, sidecars));
    const beside = (prj && (await decodeText(prj.bytes)).trim()) || auxiliary?.crs;
    keep(file.name, reading && (await withHeightMeaning(reading, beside, auxiliary?.unit)), beside);
  }
  options.onProgress?.(1);
  for (const { name } of [...prjs, ...worldFiles, ...maskFiles].filter(
    (sidecar) => !others.some((file) => belong(sidecar, file)),
  )) {
    failures.push(
      fileProblem(
        name,
        'terrain-sidecar-alone',
        'it describes a file of heights with the same name, but none was given.',
      ),
    );
  }

  if (datasets.length > 0) return { datasets, problems: [...failures, ...problems] };
  const [failure] = failures;
  if (failure) throw new ProblemError(failure.code, failure.message, failure.params);
  throw new ProblemError('terrain-no-files', `No file was given. Choose ${FORMATS}.`);
}
