// Works out, once for a table, how its positions and measures are written.
import type { ColumnRole, ReadChoices } from '../../editor/format.js';
import { ProblemError } from '../../problems/problem.js';
import { loadFileCrs, type FileCrs } from '../reading/file-crs.js';
import { angleReader } from './angle-column.js';
import { angleNotations, notationOf } from './angle-notations.js';
import { isAngles, mostly } from './cell-kinds.js';
import { cellNumber } from './cell-numbers.js';
import { plainHeader } from './header-roles.js';
import type { CellReader, Columns } from './columns.js';
import { checkDatumColumns, checkPositionDatum, gridOf } from './datums.js';
import {
  hemisphereSpeller,
  holdsAreaReferences,
  isLongitudeFirst,
  positionReader,
  zoneOfRow,
} from './grid-columns.js';
import { systemIn } from './header-words.js';
import { directionReader, measureLabelReader } from './label-columns.js';
import { elevationReader, gridReader, gridUnitOf, lengthUnitIn } from './length-column.js';
import type { PositionOptions } from './row-position.js';

type CellReaders = Partial<Record<ColumnRole, CellReader>>;

/** All that is needed to read a table's rows. */
export interface TablePlan {
  readonly columns: Columns;
  readonly readers: CellReaders;
  readonly placing: PositionOptions;
  /** The name of the system that its positions are read in. It is empty if none was named, or none applies. */
  readonly crs: string;
  readonly awaitsAnswer?: (row: readonly string[]) => boolean;
}

const POSITION_ROLES = ['latitude', 'longitude', 'easting', 'northing', 'position', 'wkt'] as const;
const BRITISH_GRID = { grid: 27700, degrees: 4277 };

/** The columns that give the position, as the row reader chooses them. */
function leadingColumns({ roles }: Columns): number[] {
  const pairs = [['latitude', 'longitude'], ['easting', 'northing'], ['position'], ['wkt']] as const;
  return (
    pairs.map((pair) => pair.map((role) => roles.indexOf(role))).find((found) => !found.includes(-1)) ?? []
  );
}

/** The system that was chosen, or else the one that a column or the header of one of `leading` names. */
async function systemOf(
  columns: Columns,
  chosen: ReadChoices['crs'],
  leading: readonly number[],
): Promise<FileCrs | undefined> {
  const systems = new Set(columns.cells(columns.roles.indexOf('crs')));
  if (systems.size > 1 && chosen === undefined) {
    const names = [...systems].slice(0, 5).join(', ');
    throw new ProblemError(
      'mixed-crs',
      `Its rows are in several coordinate systems (${names}). Give each a sheet of its own.`,
      { crs: names },
    );
  }
  const [first = -1] = leading;
  const zone = columns.roles[first] === 'easting' ? columns.roles.indexOf('zone') : -1;
  const [named] = [...leading, zone].flatMap((column) => systemIn(columns.header(column)).wkid ?? []);
  const isDegrees =
    columns.roles[first] === 'latitude' ||
    (columns.roles[first] === 'position' && mostly(columns.table.samples[first]!, isAngles));
  const crs =
    chosen ?? [...systems][0] ?? (isDegrees && named === BRITISH_GRID.grid ? BRITISH_GRID.degrees : named);
  const fileCrs = crs === undefined ? undefined : await loadFileCrs(crs);
  fileCrs?.problems.forEach(columns.report);
  return fileCrs;
}

function angleReaders(
  columns: Columns,
  latitude: number,
  longitude: number,
  mayAsk: boolean,
): [CellReader?, CellReader?] {
  const isStated = [latitude, longitude].some((column) =>
    columns.terms(column).some((term) => term !== 'degrees' && angleNotations.some((one) => one === term)),
  );
  const isSplit = columns.companions.get(latitude)?.minutes !== undefined;
  const notation = (mayAsk || isStated) && !isSplit ? notationOf(columns, latitude, longitude) : 'degrees';
  return [
    angleReader(columns, [latitude, longitude], 'latitude', notation),
    angleReader(columns, [longitude, latitude], 'longitude', notation),
  ];
}

/** Our own export needs no readers, since its cells are as the row reader expects them. */
export async function planOf(columns: Columns, choices: ReadChoices): Promise<TablePlan> {
  const [latitude, longitude, easting, northing, position] = POSITION_ROLES.map((role) =>
    columns.roles.indexOf(role),
  ) as [number, number, number, number, number];
  const leading = leadingColumns(columns);
  const fileCrs = await systemOf(columns, choices.crs, leading);
  // References beside a latitude and a longitude go by their own header.
  const grid = gridOf(
    position < 0 || leading.includes(position) ? fileCrs : await systemOf(columns, choices.crs, [position]),
  );
  let crs = fileCrs?.name ?? '';
  const isProjected = fileCrs?.isProjected ?? false;
  const usesPairs = position >= 0 && latitude < 0 && easting < 0 && !isProjected;
  const swapAxes = choices.swapAxes ?? (usesPairs && isLongitudeFirst(columns, position));
  const readers: CellReaders = {};
  const holdsAreas = position >= 0 && holdsAreaReferences(columns, position);
  let placing: PositionOptions = { fileCrs, grid, swapAxes, holdsAreas, expectsMetres: false };
  if (columns.table.isOwnExport) return { columns, readers, placing, crs };

  const unitMetres = fileCrs?.unitMetres ?? 1;
  if (latitude >= 0 && longitude >= 0) {
    [readers.latitude, readers.longitude] = isProjected
      ? [latitude, longitude].map((column) => gridReader(columns, column, undefined, unitMetres))
      : angleReaders(columns, latitude, longitude, true);
  }
  if (easting >= 0 && northing >= 0) {
    const named = [easting, northing].map((column) => systemIn(columns.header(column)).zone).find(Boolean);
    const hasZone = !isProjected && (named !== undefined || columns.roles.includes('zone'));
    const expectsMetres =
      /east|utm|wert|^e(st)?$/.test(plainHeader(columns.header(easting))) ||
      lengthUnitIn(columns.terms(easting)) !== undefined;
    const isDegrees = (column: number): boolean =>
      columns.table.samples[column]!.every((cell) => !(Math.abs(cellNumber(cell)) > 180));
    // X and Y are degrees unless something says otherwise, and a column named Zone may be a sector's.
    const isGrid =
      isProjected ||
      (hasZone ? expectsMetres || !isDegrees(easting) || !isDegrees(northing) : expectsMetres && !fileCrs);
    if (isGrid) {
      const unit = gridUnitOf(columns, easting, northing, hasZone || /UTM/.test(fileCrs?.name ?? ''));
      [readers.easting, readers.northing] = [easting, northing].map((column) =>
        gridReader(columns, column, unit, unitMetres),
      );
    } else {
      [readers.northing, readers.easting] = angleReaders(columns, northing, easting, false);
    }
    placing = { ...placing, expectsMetres };
    if (hasZone && isGrid) {
      const zoneOf = zoneOfRow(columns, named);
      const order = swapAxes ? (['northing', 'easting'] as const) : (['easting', 'northing'] as const);
      const utmOf = (row: readonly string[]): string | undefined => {
        const zone = zoneOf(row);
        const figures = order.map((role) =>
          readers[role]!(row[columns.roles.indexOf(role)] ?? '', row, () => {}),
        );
        return zone && figures.every(Boolean) ? `${zone} ${figures.join(' ')}` : undefined;
      };
      const header = columns.header(named ? easting : columns.roles.indexOf('zone'));
      const spell = hemisphereSpeller(
        columns,
        header,
        columns.rows.flatMap(({ cells }) => utmOf(cells) ?? []),
      );
      placing = { ...placing, utmOf: (row) => spell(utmOf(row) ?? '') };
    }
  }
  if (position >= 0) {
    readers.position = positionReader(columns, position, grid);
    if (!checkPositionDatum(columns, position, readers.position, placing)) crs = '';
  }
  if (!fileCrs) checkDatumColumns(columns);
  if (usesPairs) columns.checkPositionHeader(position);
  const others = [
    ['elevation', elevationReader],
    ['direction', directionReader],
    ['speed', measureLabelReader],
    ['altitudeDepth', measureLabelReader],
    ['quantity', measureLabelReader],
  ] as const;
  for (const [role, readerOf] of others)
    if (columns.roles.includes(role)) readers[role] = readerOf(columns, columns.roles.indexOf(role));
  return { columns, readers, placing, crs, awaitsAnswer: columns.awaitingAnswer() };
}
