import type { ColumnRole, Decisions, FileContent, ReaderOptions } from '../../editor/format.js';
import { isRecord } from '../../model/json.js';
import { graphicFault } from '../../model/validation.js';
import { problem, ProblemError } from '../../problems/problem.js';
import { loadCatalogues, type Catalogue } from '../../symbols/catalogue.js';
import { isLabelField } from '../../symbols/label-fields.js';
import type { EmbeddedData } from '../embedded-data.js';
import { parseEmbeddedData } from '../geojson/saved-format.js';
import { forEachWithProgress } from '../progress.js';
import { Collector, type GraphicFields } from '../reading/collector.js';
import { loadFileCrs } from '../reading/file-crs.js';
import { stackCoincidentUnits } from '../reading/stack-units.js';
import { UndecidedError } from '../reading/undecided.js';
import { columnRoles, guessRoles, hasPositionColumns, plainHeader } from './column-roles.js';
import {
  pairIn,
  positionOfRow,
  cellNumber,
  showsBand,
  type Cells,
  type PositionOptions,
} from './row-position.js';
import { symbolOfRow, type RowSymbol } from './row-symbol.js';
import { tableOf, type Row, type Table } from './table.js';

const TOTAL = /^((grand|sub) ?)?(totals?|sum|summe|gesamt|average):?$/i;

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

class RowReader {
  readonly #symbols = new Map<string, RowSymbol>();

  constructor(
    private readonly table: Table,
    private readonly roles: readonly ColumnRole[],
    private readonly setting: { placing: PositionOptions; catalogue?: Catalogue; options: ReaderOptions },
    private readonly collector: Collector,
  ) {}

  read({ number, cells: texts }: Row): void {
    const { table, roles, collector } = this;
    const cells: Partial<Record<ColumnRole, string>> = {};
    const labels: Record<string, string> = {};
    const properties: [string, string][] = [];
    roles.forEach((role, column) => {
      const text = texts[column];
      if (!text || role === 'ignore') return;
      if (role === 'property') properties.push([table.headers[column]!, text]);
      else if (isLabelField(role))
        labels[role] =
          role === 'direction' && !table.isOwnExport && !Number.isNaN(cellNumber(text))
            ? String(cellNumber(text))
            : text;
      else cells[role] = text;
    });
    collector.startItem(labels.uniqueDesignation, number);
    if (texts.findLastIndex(Boolean) >= table.width) {
      const message =
        'It has more cells than there are headers, so its columns may have slipped. Put quotes around cells that hold the separator. It is left out.';
      return collector.reportItem('extra-cells', message);
    }
    if (!table.isOwnExport && !cells.sidc && !cells.symbol && TOTAL.test(texts.find(Boolean) ?? ''))
      return collector.reportItem('total-row', 'It is a row of totals. It is left out.');
    const keep = (role: ColumnRole): void => {
      if (cells[role]) properties.push([table.headers[roles.indexOf(role)]!, cells[role]]);
    };
    const current = cells.id === undefined ? undefined : this.setting.options.updating?.get(cells.id);
    const given = positionOfRow(cells, this.setting.placing);
    const position =
      current?.geometry && given.fault?.code === 'no-position' ? { geometry: current.geometry } : given;
    if (given.warning) collector.reportItem(given.warning.code, given.warning.message, given.warning.params);
    if (given.warning) keep('position');
    if (position.fault)
      (['latitude', 'longitude', 'easting', 'northing', 'zone', 'position', 'wkt'] as const).forEach(keep);
    if (Number.isNaN(cellNumber(cells.elevation)) || given.geometry?.type !== 'Point') keep('elevation');

    const embedded = this.#embeddedData(cells);
    const kind = embedded ? cells.kind : current?.kind;
    const needsSymbol =
      cells.sidc ??
      ((kind ?? (position.geometry?.type === 'Point' ? 'unit' : 'shape')) === 'unit' || undefined);
    const symbol = needsSymbol ? this.#symbolOf(cells, current?.sidc) : undefined;
    for (const { code, message, params } of position.geometry ? (symbol?.problems ?? []) : [])
      collector.reportItem(code, message, params);
    (symbol?.unused ?? (['symbol', 'affiliation', 'echelon', 'status'] as const)).forEach(keep);

    const draft: GraphicFields = {
      id: cells.id,
      layer: roles.includes('layer') ? collector.layer(cells.layer) : undefined,
      sidc: symbol?.sidc ?? current?.sidc,
      labels: { ...current?.labels, ...labels },
      properties: { ...current?.properties, ...Object.fromEntries(properties) },
    };
    const keepsShape = current && position.geometry === current.geometry && draft.sidc === current.sidc;
    const currentShape = keepsShape && {
      parameters: current.parameters,
      group: current.group,
      geometry: undefined,
      checksum: undefined,
    };
    collector.add(draft, position, {
      embedded: embedded || keepsShape ? { ...embedded, ...currentShape, kind } : undefined,
    });
  }

  /** The row's `fe` cell. Only a row that we wrote has a kind, so any other row has no embedded data. */
  #embeddedData({ kind, fe }: Cells): EmbeddedData | undefined {
    if (kind === undefined) return undefined;
    const embedded = fe === undefined ? {} : parseEmbeddedData(fe);
    const fault = !embedded
      ? 'they are not JSON'
      : fe && graphicFault({ geometry: null, ...embedded, id: '?', kind, layer: '?', order: 'a0' });
    if (fault)
      this.collector.reportItem('damaged-feature', `Its saved settings are damaged (${fault}).`, { fault });
    return fault || !isRecord(embedded) ? undefined : embedded;
  }

  #symbolOf(cells: Cells, current: string | undefined): RowSymbol {
    const key = [cells.sidc, cells.symbol, cells.affiliation, cells.echelon, cells.status, current].join(
      '\0',
    );
    let symbol = this.#symbols.get(key);
    if (!symbol) this.#symbols.set(key, (symbol = symbolOfRow(cells, this.setting.catalogue, current)));
    return symbol;
  }
}

/** Turns each row into a graphic, or into a problem that names it. `workbook` is given for a sheet of one. */
export async function readTable(
  rows: readonly Row[],
  options: ReaderOptions,
  workbook?: Decisions,
): Promise<FileContent> {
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
  if (!hasPositionColumns(roles) && !(options.updating && roles.includes('id'))) {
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
  const reader = new RowReader(table, roles, { placing, catalogue, options }, collector);
  await forEachWithProgress(table.rows, options, (row) => reader.read(row));
  const crs = placing.fileCrs?.name ?? '';
  const content = collector.content({ ...decisions, crs, swapAxes: placing.swapAxes });
  return table.isOwnExport || options.updating
    ? content
    : { ...content, graphics: stackCoincidentUnits(content.graphics) };
}
