// How values are written into the cells of a CSV file.
import Papa from 'papaparse';
import { formatCoordinate } from '../../crs/format-coordinate.js';
import { toGrid } from '../../crs/utm.js';
import type { WriterOptions } from '../../editor/format.js';
import type { Position } from '../../geometry/position.js';
import { pointAt } from '../../model/geometry.js';
import type { Graphic } from '../../model/graphic.js';
import { isInOrbat } from '../../model/hierarchy.js';
import { plainGeometryOf } from '../../model/outline.js';
import { isNumberCode } from '../../symbols/affiliation.js';
import { hasExtraMembers, type WrittenShape } from '../embedded-data.js';
import { decimal } from '../syntax/numbers.js';
import { writeWkt } from '../syntax/wkt.js';
import type { Losses } from '../writing/losses.js';
import { FORMULA } from './table.js';

const SQUARE_SIZES = [10_000, 1000, 100, 10];

/** An apostrophe keeps a spreadsheet from running text as a formula. Our reader takes it off again. */
export const escapeFormula = (text: string): string => (FORMULA.test(text) ? `'${text}` : text);

/** The size of the grid square whose very centre this is, so that a grid reference comes back as it was typed. */
function squareSizeAt(position: Position): number | undefined {
  const { easting, northing } = toGrid(position);
  return SQUARE_SIZES.find((size) =>
    [easting, northing].every((metres) => Math.abs((metres % size) - size / 2) < 1e-4),
  );
}

export function positionCells(
  graphic: Graphic,
  { notation, precision }: WriterOptions,
  losses: Losses,
): { cells: Record<string, string>; written?: WrittenShape } {
  const { geometry } = graphic;
  if (geometry?.type !== 'Point') {
    const plain = plainGeometryOf(graphic);
    return { cells: plain ? { wkt: writeWkt(plain) } : {}, written: { geometry: plain } };
  }
  const { coordinates } = geometry;
  const [longitude, latitude, elevation] = coordinates;
  const square = (notation ?? 'mgrs') === 'mgrs' ? squareSizeAt(coordinates) : undefined;
  if (notation && (!square || (precision ?? square) !== square)) losses.add('precision', graphic);
  const cells = {
    ...(!notation && { longitude: decimal(longitude), latitude: decimal(latitude) }),
    ...(elevation !== undefined && { elevation: decimal(elevation) }),
    position: formatCoordinate(coordinates, notation ?? 'mgrs', { precision: precision ?? square }),
  };
  // A point that the columns hold whole gets no checksum, so that people may move it in the spreadsheet.
  if (coordinates.length <= 3 && !hasExtraMembers(geometry)) return { cells };
  if (!notation) return { cells, written: { geometry: pointAt([longitude, latitude]) } };
  // An embedded geometry would undo the rounding that was asked for.
  losses.check(graphic, ['m-values']);
  if (hasExtraMembers(geometry)) losses.add('fields', graphic, 'geometry');
  return { cells };
}

export function codeCell(graphic: Graphic, { protectCodes }: WriterOptions, losses: Losses): string {
  const { sidc = '' } = graphic;
  if (!isNumberCode(sidc)) return escapeFormula(sidc);
  if (!protectCodes) losses.add('long-codes', graphic, sidc);
  return protectCodes ? `'${sidc}` : sidc;
}

export const relationshipCell = (graphic: Graphic): string =>
  isInOrbat(graphic) && typeof graphic.relationship === 'string' ? escapeFormula(graphic.relationship) : '';

export function csvBytes(table: string[][]): Uint8Array<ArrayBuffer> {
  // Quotes keep a cell whole where the spreadsheet splits at semicolons or tabs; the mark tells Excel it is UTF-8.
  const text = Papa.unparse(table, { quotes: (cell: string) => /[;\t]/.test(cell) });
  return new TextEncoder().encode(`\ufeff${text}\r\n`);
}
