import Papa from 'papaparse';
import { formatCoordinate } from '../../crs/format-coordinate.js';
import { toGrid } from '../../crs/utm.js';
import type { WriteResult, WriterOptions } from '../../editor/format.js';
import type { Position } from '../../geometry/position.js';
import { pointAt } from '../../model/geometry.js';
import type { Graphic } from '../../model/graphic.js';
import { plainGeometryOf } from '../../model/outline.js';
import type { Overlay } from '../../model/overlay.js';
import { isNumberCode } from '../../symbols/affiliation.js';
import { isLabelField, labelFields } from '../../symbols/label-fields.js';
import { hasExtraMembers, pack, type WrittenShape } from '../embedded-data.js';
import { forEachWithProgress } from '../progress.js';
import { decimal } from '../syntax/numbers.js';
import { writeWkt } from '../syntax/wkt.js';
import { Losses } from '../writing/losses.js';
import { propertyText } from '../writing/plain-parts.js';
import { isOwnHeader, OWN_HEADERS } from './column-roles.js';
import { FORMULA } from './table.js';

const MOST_PROPERTY_COLUMNS = 900;
const SQUARE_SIZES = [10_000, 1000, 100, 10];

/** An apostrophe keeps a spreadsheet from running text as a formula. Our reader takes it off again. */
const escapeFormula = (text: string): string => (FORMULA.test(text) ? `'${text}` : text);

/** The size of the grid square whose very centre this is, so that a grid reference comes back as it was typed. */
function squareSizeAt(position: Position): number | undefined {
  const { easting, northing } = toGrid(position);
  return SQUARE_SIZES.find((size) =>
    [easting, northing].every((metres) => Math.abs((metres % size) - size / 2) < 1e-4),
  );
}

function positionCells(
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

/** One row to a graphic. What has no column of its own goes in `fe`, as JSON. */
export async function write(
  overlay: Overlay<readonly Graphic[]>,
  options: WriterOptions,
): Promise<WriteResult> {
  const losses = new Losses();
  losses.checkOverlay(overlay);
  const layerNames = new Map(overlay.layers.map(({ id, name }) => [id, name]));
  const propertyColumns = new Set<string>();
  const hasColumn = (key: string): boolean =>
    propertyColumns.has(key) ||
    (key !== '' &&
      !/[\r\n]/.test(key) &&
      !isOwnHeader(key) &&
      propertyColumns.size < MOST_PROPERTY_COLUMNS &&
      propertyColumns.add(key).has(key));
  const used = new Set<string>(options.notation ? ['position'] : ['longitude', 'latitude']);
  const rows: Map<string, string>[] = [];
  await forEachWithProgress(overlay.graphics, options, (graphic) => {
    const { id, kind, sidc = '', style, foreign } = graphic;
    losses.check(graphic, ['curves', 'property-types']);
    const { cells, written } = positionCells(graphic, options, losses);
    const isLong = isNumberCode(sidc);
    if (isLong && !options.protectCodes) losses.add('long-codes', graphic, sidc);
    const row = new Map<string, string>(
      Object.entries({
        id: escapeFormula(id),
        layer: escapeFormula(layerNames.get(graphic.layer) ?? ''),
        kind: escapeFormula(kind),
        ...cells,
      }),
    );
    row.set('sidc', isLong && options.protectCodes ? `'${sidc}` : escapeFormula(sidc));
    // A carriage return in a cell would come back as a line feed.
    const labels = Object.entries(graphic.labels ?? {}).filter(([field, text]) => {
      if (isLabelField(field)) row.set(field, escapeFormula(text));
      return !isLabelField(field) || text.includes('\r');
    });
    const properties = Object.entries(graphic.properties ?? {}).filter(([key, value]) => {
      if (hasColumn(key))
        row.set(key, typeof value === 'number' ? String(value) : escapeFormula(propertyText(value)));
      return !propertyColumns.has(key) || propertyText(value).includes('\r');
    });
    const rest = JSON.stringify({
      ...pack(graphic, written, { style, foreign, labels, properties }),
      kind: undefined,
      // A sheet has no place for settings, and any of its rows may be deleted.
      standard: sidc && overlay.settings.symbolStandard === 'APP-6' ? 'APP-6' : undefined,
    });
    if (rest !== '{}') row.set('fe', rest);
    for (const header of row.keys()) used.add(header);
    rows.push(row);
  });
  const optional = [
    'longitude',
    'latitude',
    'elevation',
    'position',
    ...labelFields,
    ...propertyColumns,
    'wkt',
    'fe',
  ];
  const headers = [...OWN_HEADERS, ...optional.filter((header) => used.has(header))];
  const table = [
    headers.map(escapeFormula),
    ...rows.map((row) => headers.map((header) => row.get(header) ?? '')),
  ];
  // Quotes keep a cell whole where the spreadsheet splits at semicolons or tabs; the mark tells Excel it is UTF-8.
  const text = Papa.unparse(table, { quotes: (cell: string) => /[;\t]/.test(cell) });
  return { bytes: new TextEncoder().encode(`\ufeff${text}\r\n`), problems: losses.problems };
}
