import type { GeoTIFFImage } from 'geotiff';
import { readWorldFile } from '../../geometry/world-file.js';
import { messageOf, ProblemError, type Problem } from '../../problems/problem.js';
import { checkCellCount, type ElevationGrid } from '../analysis/grid.js';
import { countSteps, type ProgressOptions } from '../progress.js';
import type { AuxXml } from './aux-xml.js';
import {
  fileProblem,
  refuseDamaged,
  refuseFile,
  type ElevationFile,
  type ElevationReading,
} from './dataset.js';
import { coordinateSystemOf, heightMeaningOf, linearUnitOf, type GeoKeys } from './geo-keys.js';
import { meaningOfSystem, withBandUnit, type HeightMeaning } from './height-meaning.js';
import { decoders } from './tiff-decoders.js';
import { findMask, openTiff, type Mask } from './tiff-mask.js';

const PIXEL_IS_POINT = 2;
const BLACK_IS_ZERO = 1;
/** A grid is decoded in bands of at least this many rows, so that it can report progress. */
const BAND_ROWS = 256;

/** The sidecar files of a TIFF. */
export interface Sidecars {
  /** Georeferences a TIFF that has no georeferencing of its own. */
  readonly worldFile?: ElevationFile;
  readonly maskFile?: ElevationFile;
  readonly auxiliary?: AuxXml;
}

type TiffOptions = ProgressOptions & Sidecars;

/** Turns whatever the decoder throws into a message about the file. */
async function withDecodeErrors<T>(name: string, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof ProblemError) throw error;
    const cause = messageOf(error);
    const message = `this TIFF is damaged, or stored in a way that is not supported (${cause}).`;
    refuseFile(name, 'terrain-tiff-unreadable', message, { cause });
  }
}

function matrixOf({ name, bytes }: ElevationFile): number[] {
  try {
    const [a, b, c, d, e, f] = readWorldFile(bytes);
    return [a, b, 0, c, d, e, 0, f];
  } catch (error) {
    if (!(error instanceof ProblemError)) throw error;
    refuseFile(name, error.code, error.message, error.params);
  }
}

/** The corner of the first cell, and the signed steps to the next column and row. */
async function placementOf(
  name: string,
  { fileDirectory }: GeoTIFFImage,
  keys: GeoKeys,
  { worldFile, auxiliary }: Sidecars,
) {
  const numbersOf = async (tag: 'ModelTransformation' | 'ModelTiepoint' | 'ModelPixelScale') =>
    Array.from(((await fileDirectory.loadValue(tag)) ?? []) as ArrayLike<number>);
  const matrix = await numbersOf('ModelTransformation');
  const [column = NaN, row = NaN, , tieX = NaN, tieY = NaN] = await numbersOf('ModelTiepoint');
  const [scaleX = NaN, scaleY = NaN] = await numbersOf('ModelPixelScale');
  const geoTransform = auxiliary?.geoTransform;
  const sidecarMatrix = geoTransform
    ? [1, 2, -1, 0, 4, 5, -1, 3].map((index) => geoTransform[index] ?? NaN)
    : worldFile && matrix.length === 0 && Number.isNaN(scaleX)
      ? matrixOf(worldFile)
      : undefined;
  const [
    stepX = scaleX,
    skewX = 0,
    ,
    x = tieX - column * scaleX,
    skewY = 0,
    stepY = -scaleY,
    ,
    y = tieY + row * scaleY,
  ] = sidecarMatrix ?? matrix;
  if (!Number.isFinite(x + y) || stepX * stepY === 0) {
    refuseFile(
      name,
      'terrain-not-georeferenced',
      'this TIFF does not say where it lies. Export it as a GeoTIFF, or add its world file.',
    );
  }
  if (skewX !== 0 || skewY !== 0)
    refuseFile(name, 'terrain-grid-rotated', 'the grid is rotated. Export it with north up.');
  const shift = !sidecarMatrix && keys.GTRasterTypeGeoKey === PIXEL_IS_POINT ? 0.5 : 0;
  return { x: x - shift * stepX, y: y - shift * stepY, stepX, stepY };
}

async function readGrid(
  name: string,
  image: GeoTIFFImage,
  keys: GeoKeys,
  mask: Mask | undefined,
  options: TiffOptions,
): Promise<ElevationGrid> {
  const { x, y, stepX, stepY } = await withDecodeErrors(name, () => placementOf(name, image, keys, options));
  const [columns, rows] = [image.getWidth(), image.getHeight()];
  checkCellCount(columns, rows);
  const metadata = await withDecodeErrors(name, () => image.getGDALMetadata(0));
  const {
    scale = Number(metadata?.SCALE ?? 1),
    offset = Number(metadata?.OFFSET ?? 0),
    noData: stated = image.getGDALNoData() ?? NaN,
  } = options.auxiliary ?? {};

  const heights = new Float32Array(columns * rows);
  const bandRows = image.getTileHeight() * Math.ceil(BAND_ROWS / image.getTileHeight());
  const step = countSteps(options, rows);
  for (let top = 0; top < rows; top += bandRows) {
    const bottom = Math.min(rows, top + bandRows);
    const band = {
      window: [0, top, columns, bottom],
      samples: [0],
      interleave: true as const,
      pool: decoders,
    };
    const values = await withDecodeErrors(name, () => image.readRasters(band));
    const maskValues =
      mask &&
      (await withDecodeErrors(name, () => mask.image.readRasters({ ...band, samples: [mask.sample] })));
    // The no-data value is stored as text, with more digits than the cells have.
    const noData = values instanceof Float32Array ? Math.fround(stated) : stated;
    for (let row = top, i = 0; row < bottom; row++, step()) {
      const first = (stepY < 0 ? row : rows - 1 - row) * columns;
      for (let column = 0; column < columns; column++) {
        const value = maskValues?.[i] === 0 ? NaN : values[i]!;
        i++;
        heights[first + (stepX > 0 ? column : columns - 1 - column)] =
          value === noData || Math.abs(value) > 1e38 ? NaN : value * scale + offset;
      }
    }
  }
  const [farX, farY] = [x + columns * stepX, y + rows * stepY];
  return {
    columns,
    rows,
    extent: [Math.min(x, farX), Math.min(y, farY), Math.max(x, farX), Math.max(y, farY)],
    heights,
  };
}

/** An uncompressed strip that is cut short would otherwise be read as heights of zero. */
async function checkComplete(
  { name, bytes }: ElevationFile,
  { fileDirectory, isTiled }: GeoTIFFImage,
): Promise<void> {
  const kind = isTiled ? 'Tile' : 'Strip';
  const offsets = (await fileDirectory.loadValue(`${kind}Offsets`)) as ArrayLike<number>;
  const lengths = (await fileDirectory.loadValue(`${kind}ByteCounts`)) as ArrayLike<number>;
  const end = Array.from(offsets, Number).reduce(
    (end, offset, i) => Math.max(end, offset + Number(lengths[i])),
    0,
  );
  if (end > bytes.length) refuseDamaged(name, `it has ${bytes.length} of ${end} bytes`);
}

/** An unsupported coordinate system is reported and the heights are kept, so that the user can choose another. */
async function crsOf(name: string, keys: GeoKeys, problems: Problem[]): Promise<number | string | undefined> {
  try {
    return await coordinateSystemOf(keys);
  } catch (error) {
    if (!(error instanceof ProblemError)) throw error;
    problems.push(fileProblem(name, error.code, error.message, error.params));
    return undefined;
  }
}

async function readHeightMeaning(
  name: string,
  image: GeoTIFFImage,
  keys: GeoKeys,
  { auxiliary }: Sidecars,
  problems: Problem[],
): Promise<HeightMeaning> {
  const band = (await withDecodeErrors(name, () => image.getGDALMetadata(0))) ?? {};
  // A grid that was converted from netCDF keeps that format's `units` and `positive`.
  const { UNITTYPE, units, positive } = band;
  const unit = auxiliary?.unit ?? [UNITTYPE, units].find((text) => typeof text === 'string');
  const ofSystem = (await meaningOfSystem(auxiliary?.crs)) ?? (await heightMeaningOf(name, keys, problems));
  return { ...withBandUnit(name, ofSystem, unit, problems), ...(positive === 'down' && { isDepth: true }) };
}

export async function readGeoTiff(file: ElevationFile, options: TiffOptions): Promise<ElevationReading> {
  const { name } = file;
  const { image, keys, mask } = await withDecodeErrors(name, async () => {
    const tiff = await openTiff(file);
    const image = await tiff.getImage();
    await checkComplete(file, image);
    if (Number(await image.fileDirectory.loadValue('PhotometricInterpretation')) > BLACK_IS_ZERO) {
      refuseFile(name, 'terrain-not-heights', 'this TIFF is a colour picture, not a grid of heights.');
    }
    return { image, keys: image.getGeoKeys() ?? {}, mask: await findMask(tiff, image, options.maskFile) };
  });
  const grid = await readGrid(name, image, keys, mask, options);
  const count = image.getSamplesPerPixel() - (mask?.image === image ? 1 : 0);
  const message = `only the first of its ${count} bands was read.`;
  const problems = count > 1 ? [fileProblem(name, 'terrain-extra-bands', message, { count })] : [];
  const crs = options.auxiliary?.crs ?? (await crsOf(name, keys, problems));
  const units = {
    metresPerUnit: linearUnitOf(keys)?.metres,
    ...(await readHeightMeaning(name, image, keys, options, problems)),
  };
  return { datasets: [{ kind: 'grid', format: 'geotiff', name, grid, crs, ...units }], problems };
}
