import { geodesicBetween } from '../../crs/geodesy.js';
import { parseCoordinate } from '../../crs/parse-coordinate.js';
import type { ColumnRole } from '../../editor/format.js';
import type { Position } from '../../geometry/position.js';
import { pointAt } from '../../model/geometry.js';
import { problem, type Problem } from '../../problems/problem.js';
import { WGS_84, type FileCrs } from '../reading/file-crs.js';
import { normalizeGeometry, withoutGeometry, type GeometryResult } from '../reading/normalize-geometry.js';
import { numberIn, optionalNumber } from '../syntax/numbers.js';
import { readWkt } from '../syntax/wkt.js';

export type Cells = Readonly<Partial<Record<ColumnRole, string>>>;

export interface PositionOptions {
  /** The system of plain numbers, if one is named. */
  readonly fileCrs: FileCrs | undefined;
  /** Whether two columns are the other way round from their headers, or one cell has the longitude first. */
  readonly swapAxes: boolean;
  /** Whether the headers say easting and northing, and not merely x and y. */
  readonly expectsMetres: boolean;
  /** Whether UTM zones come with latitude bands, among which S is north of the equator. */
  readonly usesBands: boolean;
}

const NO_POSITION = /^(-|\?+|n\/?a|none|null|nan|unknown|tbd|tbc)$/i;

/** A number with a decimal point or comma, and perhaps with its thousands set apart. */
export function cellNumber(cell: string | undefined): number {
  const text = cell?.replace(/[−‐–]/g, '-').replace(/^'|°$/g, '').trim() ?? '';
  const plain = optionalNumber(text.replace(',', '.'));
  const [, whole, mark = '', point, fraction = ''] =
    /^([-+]?\d{1,3}([ \u00a0\u202f'’.,])\d{3}(?:\2\d{3})*)(?:([.,])(\d+))?$/.exec(text) ?? [];
  return plain ?? (whole && mark !== point ? numberIn(`${whole.replaceAll(mark, '')}.${fraction}`) : NaN);
}

/** Two plain numbers in one cell, in the order written. */
export function pairIn(cell: string): [number, number] | undefined {
  if (cell.length > 80) return undefined;
  const text = cell.replace(/^[([]|[)\]]$/g, '').trim();
  const parts = text.split(
    text.includes('.') || /^-?\d{4,},-?\d{4,}$/.test(text) ? /\s*[,;/]\s*|\s+/ : /\s*[;/]\s*|,?\s+/,
  );
  const [first = NaN, second = NaN] = parts.map(cellNumber);
  return parts.length === 2 && !Number.isNaN(first + second) ? [first, second] : undefined;
}

type ParsedPosition = GeometryResult & { readonly precision?: number };

/** Esri's tools also write UTM with the zone last, or with no spaces. */
const spacedUtm = (text: string): string =>
  text
    .replace(/^([\d.]+) ?, ?([\d.]+) ?, ?(\d\d?[A-Z])$/i, '$3 $1 $2')
    .replace(/^(\d\d?[A-Z])(\d{6})(\d{7})$/i, '$1 $2 $3');

/** Whether a zone or a UTM position has a letter that can only be a latitude band. */
export const showsBand = (cell: string): boolean => /^\d\d? ?[C-HJ-MP-RT-X]($| \d{6})/.test(spacedUtm(cell));

function fromText(text: string, usesBands = false): ParsedPosition {
  const utm = spacedUtm(text);
  const parsed = parseCoordinate(usesBands ? utm.replace(/^(\d\d?) ?S(?= \d{6})/, '$1 north') : utm);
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
  { fileCrs: fileCrs, swapAxes }: PositionOptions,
): ParsedPosition {
  const [xText, yText] = swapAxes ? [up, across] : [across, up];
  if (xText === undefined || yText === undefined)
    return withoutGeometry('half-position', `Only half of its position is given (${xText ?? yText}).`, {
      text: xText ?? yText ?? '',
    });
  const [x, y] = [cellNumber(xText), cellNumber(yText)];
  const ambiguous = fileCrs?.isProjected && [xText, yText].find((text) => /^[1-9]\d{0,2},\d{3}$/.test(text));
  if (ambiguous)
    return withoutGeometry(
      'ambiguous-number',
      `The comma in “${ambiguous}” may mark decimals or thousands.`,
      {
        text: ambiguous,
      },
    );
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

function fromGrid({ easting, northing, zone }: Cells, positionOptions: PositionOptions): ParsedPosition {
  const [x, y] = [cellNumber(easting), cellNumber(northing)];
  if (positionOptions.fileCrs || Number.isNaN(x + y)) return fromColumns(easting, northing, positionOptions);
  if (zone && /^\d+$/.test(zone))
    return withoutGeometry(
      'no-hemisphere',
      `UTM zone ${zone} needs its band or hemisphere, as in ${zone}N.`,
      {
        zone,
      },
    );
  if (zone) return fromText(`${zone} ${x} ${y}`, positionOptions.usesBands);
  if (!positionOptions.expectsMetres) return fromColumns(easting, northing, positionOptions);
  return withoutGeometry(
    'not-degrees',
    `${x}, ${y} are an easting and a northing in metres, and no coordinate system is named.`,
    { x, y },
  );
}

function fromCell(cell: string, { fileCrs: fileCrs, swapAxes, usesBands }: PositionOptions): ParsedPosition {
  const pair = pairIn(cell);
  if (!pair) return fromText(cell, usesBands);
  const [first, second] = pair;
  const isEastFirst = swapAxes !== (fileCrs?.isProjected ?? false);
  return isEastFirst ? fromDegrees(first, second, fileCrs) : fromDegrees(second, first, fileCrs);
}

/** Warns if the position column differs from the latitude and longitude, as when someone has edited only that. */
function disagreement(position: Position, cell: string): Problem | undefined {
  const { geometry, precision = 0 } = fromText(cell);
  const metres =
    geometry?.type === 'Point' ? Math.round(geodesicBetween(position, geometry.coordinates).metres) : NaN;
  if (metres <= 2 * precision + 10) return undefined;
  const reason = Number.isNaN(metres)
    ? 'is not a position'
    : `is ${metres.toLocaleString('en')} m from its latitude and longitude`;
  return problem('positions-differ', `“${cell}” ${reason}. The latitude and longitude are used.`, {
    text: cell,
  });
}

/** The row's geometry, from the most exact of the columns that it fills. */
export function positionOfRow(
  cells: Cells,
  positionOptions: PositionOptions,
): GeometryResult & { readonly warning?: Problem } {
  const given = (role: ColumnRole): string | undefined =>
    NO_POSITION.test(cells[role] ?? '-') ? undefined : cells[role]?.trim();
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
      : withoutGeometry('invalid-geometry', `“${text}” is not well-known text.`, { fault: text });
  }
  const hasDegrees = cell ? longitude && latitude : longitude || latitude;
  let found: GeometryResult;
  if (hasDegrees) found = fromColumns(longitude, latitude, positionOptions);
  else if (given('easting') || given('northing')) found = fromGrid(cells, positionOptions);
  else found = cell ? fromCell(cell, positionOptions) : normalizeGeometry(null);
  if (found.geometry?.type !== 'Point') return found;
  const { coordinates } = found.geometry;
  const elevation = cellNumber(cells.elevation);
  return {
    geometry: Number.isNaN(elevation) ? found.geometry : pointAt([coordinates[0], coordinates[1], elevation]),
    warning: hasDegrees && cell && !pairIn(cell) ? disagreement(coordinates, cell) : undefined,
  };
}
