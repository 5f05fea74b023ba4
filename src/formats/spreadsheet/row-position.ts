import { geodesicBetween } from '../../crs/geodesy.js';
import { isAngular } from '../../crs/notation.js';
import type { ColumnRole } from '../../editor/format.js';
import type { Position } from '../../geometry/position.js';
import { pointAt } from '../../model/geometry.js';
import { problem, type Problem } from '../../problems/problem.js';
import { WGS_84, type FileCrs } from '../reading/file-crs.js';
import { normalizeGeometry, withoutGeometry, type GeometryResult } from '../reading/normalize-geometry.js';
import { readWkt } from '../syntax/wkt.js';
import { gridFiguresIn } from './cell-kinds.js';
import { cellNumber, heightIn, isAmbiguous, numeralsIn, pairIn } from './cell-numbers.js';
import { parseOnGrid, gridOf, type Grid } from './datums.js';
import { saysUnknown } from './no-value.js';

export type Cells = Readonly<Partial<Record<ColumnRole, string>>>;

export interface PositionOptions {
  /** The system of plain numbers, if one is named. */
  readonly fileCrs: FileCrs | undefined;
  /** What the position column's references are on. */
  readonly grid: Grid;
  /** Whether two columns are the other way round from their headers, or one cell has the longitude first. */
  readonly swapAxes: boolean;
  /** Whether the headers say easting and northing, and not merely x and y. */
  readonly expectsMetres: boolean;
  /** Whether the position column is known to hold GARS or GEOREF. */
  readonly holdsAreas: boolean;
  /** A row's easting and northing as a UTM position, if the sheet has zones. It is empty if the row lacks a part. */
  readonly utmOf?: (row: readonly string[]) => string;
}

type ParsedPosition = GeometryResult & { readonly precision?: number };

function fromText(text: string, grid: Grid = {}, holdsAreas = false): ParsedPosition {
  const parsed = parseOnGrid(text, grid, { order: 'latitude-first', doubtsAreas: !holdsAreas });
  return parsed.ok
    ? { geometry: pointAt(parsed.position), precision: parsed.precision }
    : withoutGeometry(parsed.code, parsed.message, parsed.params);
}

const point = (coordinates: Position, fileCrs?: FileCrs): GeometryResult =>
  normalizeGeometry({ type: 'Point', coordinates }, fileCrs);

function fromDegrees(longitude: number, latitude: number, fileCrs = WGS_84): GeometryResult {
  // Web maps give longitudes past 180, but in a spreadsheet one is a typing mistake, so it is not wrapped.
  if (
    !fileCrs.isProjected &&
    Math.abs(longitude) > 180 &&
    Math.abs(longitude) <= 720 &&
    Math.abs(latitude) <= 90
  )
    return withoutGeometry('off-globe', `Longitude ${longitude} is beyond 180 degrees.`, {
      longitude,
      latitude,
    });
  return point([longitude, latitude], fileCrs);
}

function fromColumns(
  across: string | undefined,
  up: string | undefined,
  { fileCrs, swapAxes }: PositionOptions,
): ParsedPosition {
  const [xText, yText] = swapAxes ? [up, across] : [across, up];
  if (xText === undefined || yText === undefined)
    return withoutGeometry('half-position', `Only half of its position is given (${xText ?? yText}).`, {
      text: xText ?? yText ?? '',
    });
  const [x, y] = [cellNumber(xText), cellNumber(yText)];
  if (!Number.isNaN(x + y)) return fromDegrees(x, y, fileCrs);
  const hasLetters = /[NSEW]/i.test(xText) && /[NSEW]/i.test(yText);
  const withDecimalPoint = (text: string): string => text.replace(/(\d),(?=\d)/g, '$1.');
  const found = fromText(
    hasLetters
      ? `${withDecimalPoint(yText)}; ${withDecimalPoint(xText)}`
      : `lat ${withDecimalPoint(yText)} lon ${withDecimalPoint(xText)}`,
  );
  if (found.fault?.code === 'coordinate-unrecognized' || found.fault?.code === 'coordinate-ambiguous')
    return withoutGeometry(
      'unreadable-position',
      `“${yText}” and “${xText}” are not a latitude and a longitude.`,
      {
        latitude: yText,
        longitude: xText,
      },
    );
  return found.geometry?.type === 'Point' && fileCrs && !fileCrs.isProjected
    ? point(found.geometry.coordinates, fileCrs)
    : found;
}

function fromGrid(
  { easting, northing }: Cells,
  row: readonly string[],
  positionOptions: PositionOptions,
): ParsedPosition {
  const [x, y] = [cellNumber(easting), cellNumber(northing)];
  const utm = Number.isNaN(x + y) ? '' : positionOptions.utmOf?.(row);
  if (utm) return fromText(utm, gridOf(positionOptions.fileCrs));
  if (positionOptions.fileCrs || Number.isNaN(x + y)) return fromColumns(easting, northing, positionOptions);
  if (!positionOptions.expectsMetres) return fromColumns(easting, northing, positionOptions);
  return withoutGeometry(
    'not-degrees',
    `${x}, ${y} are an easting and a northing in metres, and no coordinate system is named.`,
    { x, y },
  );
}

/** Angles with marks but without letters or labels are in the column's order, and on its datum. */
function fromAngles(cell: string, { fileCrs, grid, swapAxes, holdsAreas }: PositionOptions): ParsedPosition {
  const order = swapAxes && !fileCrs?.isProjected ? 'longitude-first' : 'latitude-first';
  const parsed = parseOnGrid(cell, grid, { order, doubtsAreas: !holdsAreas });
  if (!parsed.ok) return withoutGeometry(parsed.code, parsed.message, parsed.params);
  if (!isAngular(parsed.notation) || fileCrs?.isProjected) return { geometry: pointAt(parsed.position) };
  return point(parsed.position, fileCrs);
}

function fromCell(cell: string, positionOptions: PositionOptions): ParsedPosition {
  const { fileCrs, swapAxes } = positionOptions;
  const pair = pairIn(cell);
  const mayBeNumbers = pair && (fileCrs?.isProjected || pair.every((value) => value <= 180));
  if (gridFiguresIn(cell) && !mayBeNumbers) {
    const message = `“${cell}” is not a whole position. A grid reference needs its square in front, such as 32U NB.`;
    return withoutGeometry('no-square', message, { text: cell });
  }
  if (!pair) return fromAngles(cell, positionOptions);
  const text =
    fileCrs?.isProjected &&
    numeralsIn(cell)?.find((numeral) => numeral.includes(',') && isAmbiguous(numeral));
  if (text)
    return withoutGeometry('ambiguous-number', `The comma in “${text}” may mark decimals or thousands.`, {
      text,
    });
  const [first, second] = pair;
  const isEastFirst = swapAxes !== (fileCrs?.isProjected ?? false);
  return isEastFirst ? fromDegrees(first, second, fileCrs) : fromDegrees(second, first, fileCrs);
}

/** Warns if the position column differs from the latitude and longitude, as when someone has edited only that. */
function disagreement(
  position: Position,
  cell: string,
  { grid, holdsAreas }: PositionOptions,
): Problem | undefined {
  const { geometry, precision = 0 } = fromText(cell, grid, holdsAreas);
  const metres =
    geometry?.type === 'Point' ? Math.round(geodesicBetween(position, geometry.coordinates).metres) : NaN;
  if (metres <= 2 * precision + 10) return undefined;
  const reason = Number.isNaN(metres)
    ? 'is not a position'
    : `is ${metres.toLocaleString('en')} m from its latitude and longitude`;
  return problem('positions-differ', `“${cell}” ${reason}. The latitude and longitude are used.`, {
    text: cell,
    ...(!Number.isNaN(metres) && { metres }),
  });
}

/** The row's geometry, from the most exact of the columns that it fills. */
export function positionOfRow(
  cells: Cells,
  row: readonly string[],
  positionOptions: PositionOptions,
): GeometryResult & { readonly warning?: Problem } {
  const given = (role: ColumnRole): string | undefined =>
    saysUnknown(cells[role] ?? '-') ? undefined : cells[role]?.trim();
  const [wkt, cell, longitude, latitude] = [
    given('wkt'),
    given('position'),
    given('longitude'),
    given('latitude'),
  ];
  if (wkt) {
    const shape = readWkt(wkt);
    const text = wkt.slice(0, 40);
    return shape
      ? normalizeGeometry(shape, positionOptions.fileCrs)
      : withoutGeometry('invalid-geometry', `“${text}” is not well-known text.`, { fault: text, wkt: text });
  }
  const hasDegrees = cell ? longitude && latitude : longitude || latitude;
  let found: GeometryResult;
  if (hasDegrees) found = fromColumns(longitude, latitude, positionOptions);
  else if (given('easting') || given('northing')) found = fromGrid(cells, row, positionOptions);
  else found = cell ? fromCell(cell, positionOptions) : normalizeGeometry(null);
  if (found.geometry?.type !== 'Point') return found;
  const { coordinates } = found.geometry;
  const elevation =
    cells.elevation || !cell?.startsWith('[') ? cellNumber(cells.elevation) : (heightIn(cell) ?? NaN);
  return {
    geometry: Number.isNaN(elevation) ? found.geometry : pointAt([coordinates[0], coordinates[1], elevation]),
    warning:
      hasDegrees && cell && !pairIn(cell) ? disagreement(coordinates, cell, positionOptions) : undefined,
  };
}
