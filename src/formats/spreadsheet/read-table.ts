import type { ColumnRole, Decisions, Progress, ReaderOptions } from '../../editor/format.js';
import { problem, ProblemError } from '../../problems/problem.js';
import { loadCatalogues } from '../../symbols/catalogue.js';
import { forEachWithProgress } from '../progress.js';
import { Collector } from '../reading/collector.js';
import { loadFileCrs } from '../reading/file-crs.js';
import { stackCoincidentUnits } from '../reading/stack-units.js';
import { UndecidedError } from '../reading/undecided.js';
import { columnRoles, guessRoles, hasPositionColumns, plainHeader } from './column-roles.js';
import { pairIn, showsBand, type PositionOptions } from './row-position.js';
import { RowReader, type CurrentOf } from './row-reader.js';
import type { Sheet, SheetContent, SheetOptions } from './sheet.js';
import { tableOf, type Row, type Table } from './table.js';

function rolesOf({ headers, samples }: Table, { columns = {} }: ReaderOptions): ColumnRole[] {
  let roles = guessRoles(headers, samples);
  for (const [key, role] of Object.entries(columns)) {
    if (!columnRoles.includes(role))
      throw new ProblemError('unknown-role', `A column cannot be “${role}”.`, { role });
    const column = headers.includes(key) ? headers.indexOf(key) : /^\d+$/.test(key) ? Number(key) : -1;
    if (!headers[column])
      throw new ProblemError('unknown-column', `It has no column “${key}”.`, { column: key });
    roles = roles.map((other, index) =>
      index === column ? role : other === role && role !== 'ignore' ? 'property' : other,
    );
  }
  return roles;
}

/** For a column with two plain numbers in each cell: whether the longitude comes first, and whether that is certain. */
function orderOfPairs({ headers, rows }: Table, column: number): { isLonFirst: boolean; isSure: boolean } {
  const header = headers[column]?.slice(0, 80).toLowerCase() ?? '';
  if (/(lo?ng?.*lat|^\W*x\W*y)/.test(header)) return { isLonFirst: true, isSure: true };
  if (/lat.*lo?n/.test(header)) return { isLonFirst: false, isSure: true };
  const pairs = rows.map(({ cells }) => pairIn(cells[column] ?? '')).filter((pair) => pair !== undefined);
  const beyondPole = (index: number): number =>
    pairs.filter((pair) => Math.abs(pair[index]!) > 90 && Math.abs(pair[index]!) <= 180).length;
  const [first, second] = [beyondPole(0), beyondPole(1)];
  const inDegrees = pairs.some((pair) => pair.every((value) => Math.abs(value) <= 180));
  return { isLonFirst: first * 2 > pairs.length, isSure: !inDegrees || first + second > 0 };
}

async function positionOptionsOf(
  table: Table,
  roles: readonly ColumnRole[],
  options: ReaderOptions,
  collector: Collector,
): Promise<PositionOptions> {
  const systems = new Set(table.rows.map(({ cells }) => cells[roles.indexOf('crs')]).filter(Boolean));
  if (systems.size > 1 && options.crs === undefined) {
    const names = [...systems].slice(0, 5).join(', ');
    throw new ProblemError(
      'mixed-crs',
      `Its rows are in several coordinate systems (${names}). Give each a sheet of its own.`,
      { crs: names },
    );
  }
  const crs = options.crs ?? [...systems][0];
  const fileCrs = crs === undefined ? undefined : await loadFileCrs(crs);
  collector.reportFile(...(fileCrs?.problems ?? []));
  const usesPairs =
    roles.includes('position') &&
    !roles.includes('latitude') &&
    !roles.includes('easting') &&
    !fileCrs?.isProjected;
  const order =
    usesPairs && options.swapAxes === undefined ? orderOfPairs(table, roles.indexOf('position')) : undefined;
  if (order && !order.isSure) {
    const column = table.headers[roles.indexOf('position')] ?? '';
    const message = `Nothing says whether “${column}” gives latitude or longitude first. It is read as latitude first; if the places are wrong, they are swapped.`;
    collector.reportFile(problem('assumed-order', message, { column }));
  }
  const expectsMetres = /east|utm|wert/.test(plainHeader(table.headers[roles.indexOf('easting')] ?? ''));
  const zones = roles.includes('zone') ? roles.indexOf('zone') : roles.indexOf('position');
  const usesBands = zones >= 0 && table.rows.some(({ cells }) => showsBand(cells[zones] ?? ''));
  return {
    fileCrs: fileCrs,
    swapAxes: options.swapAxes ?? order?.isLonFirst ?? false,
    expectsMetres,
    usesBands,
  };
}

/** Turns each row into a graphic, or into a problem that names it. `workbook` is given for a sheet of one. */
export async function readTable(
  rows: readonly Row[],
  options: ReaderOptions & SheetOptions,
  workbook?: Decisions,
): Promise<SheetContent> {
  const table = tableOf(rows, { canShift: !workbook });
  const roles = rolesOf(table, options);
  const columns = table.headers.map((header, index) => ({
    header,
    role: roles[index]!,
    samples: [...new Set(table.samples[index])].slice(0, 3),
  }));
  const decisions = { ...workbook, needReview: true, columns };
  if (table.rows.length === 0 && !hasPositionColumns(roles))
    throw new ProblemError('unknown-format', 'It is neither an overlay nor a sheet with rows.', {
      found: 'text',
    });
  const namesGraphics = options.isUpdate
    ? roles.includes('id') || roles.includes('uniqueDesignation') || options.hasKeyColumns
    : options.updating && roles.includes('id');
  if (!hasPositionColumns(roles) && !namesGraphics) {
    const headers = table.headers.slice(0, 12).join(', ').slice(0, 200);
    const message = `No column gives a position. Name two columns Latitude and Longitude, or one MGRS or Position. Its columns are: ${headers}.`;
    const cause = problem('no-position-column', message, { headers });
    throw table.headers.length > 1
      ? new UndecidedError(cause, decisions)
      : new ProblemError(cause.code, message, cause.params);
  }
  const collector = new Collector(options, 'row');
  if (table.rows.length === 0)
    collector.reportFile(problem('no-rows', 'It has headers, but no rows below them.'));
  const placing = await positionOptionsOf(table, roles, options, collector);
  const needsNames = table.rows.some(({ cells }) => cells[roles.indexOf('symbol')]);
  const catalogue = needsNames ? (await loadCatalogues())('2525C') : undefined;
  const read = async (
    some: readonly Row[],
    into: Collector,
    progress: Progress,
    currentOf?: CurrentOf,
  ): Promise<SheetContent> => {
    const reader = new RowReader(table, roles, { placing, catalogue, currentOf }, into);
    await forEachWithProgress(some, progress, (row) => reader.read(row));
    const readAgain: Sheet['readAgain'] = (graphics, nextProgress) =>
      read(
        table.rows.filter(({ number }) => graphics.has(number)),
        new Collector(options, 'row'),
        nextProgress,
        (number) => graphics.get(number),
      );
    return {
      ...into.content({ ...decisions, crs: placing.fileCrs?.name ?? '', swapAxes: placing.swapAxes }),
      sheet: { isOwnExport: table.isOwnExport, numbers: reader.numbers, leftOut: reader.leftOut, readAgain },
    };
  };
  const { updating } = options;
  const content = await read(
    table.rows,
    collector,
    options,
    updating && ((_, id) => (id === undefined ? undefined : updating.get(id))),
  );
  return table.isOwnExport || updating
    ? content
    : { ...content, graphics: stackCoincidentUnits(content.graphics) };
}
