import type { ColumnRole } from '../../editor/format.js';
import { defaultKindOf, type Graphic } from '../../model/graphic.js';
import { isRecord } from '../../model/json.js';
import { graphicFault } from '../../model/validation.js';
import type { Problem } from '../../problems/problem.js';
import { isLabelField } from '../../symbols/label-fields.js';
import type { EmbeddedData } from '../embedded-data.js';
import { parseEmbeddedData } from '../geojson/saved-format.js';
import { relationshipNamed } from '../indented-text/relationship-words.js';
import type { Collector, GraphicFields } from '../reading/collector.js';
import { cellNumber } from './cell-numbers.js';
import type { TablePlan } from './table-plan.js';
import type { Columns } from './columns.js';
import type { Level } from './level-paths.js';
import { positionOfRow, type Cells } from './row-position.js';
import { WORD_ROLES, type RowSymbols } from './row-symbol.js';
import type { EarlierSymbol } from './updated-symbol.js';
import { strengthOfRow, type Strength } from './sheet-personnel.js';
import type { TreeRow } from './sheet-tree.js';
import type { Sheet } from './sheet.js';
import type { Row } from './table.js';
import { isRoundedFrom, isTaskOrganization, levelName } from './task-organization.js';
import { isLinkRole } from './tree-roles.js';

/** The graphic that a row updates, by the row's number and id. */
export type CurrentOf = (number: number, id: string | undefined) => Graphic | undefined;

function earlierSymbolOf(
  { sidc, importedFrom, properties }: Graphic,
  { table, roles }: Columns,
): EarlierSymbol | undefined {
  const type = properties?.[table.headers[roles.indexOf('symbol')] ?? ''];
  return sidc
    ? { sidc, isImported: Boolean(importedFrom), type: typeof type === 'string' ? type : undefined }
    : undefined;
}

interface Setting {
  readonly symbols: RowSymbols;
  readonly currentOf?: CurrentOf;
  /** What the level columns say of each row, by its number. */
  readonly paths: ReadonlyMap<number, readonly Level[]>;
  /** Whether any table of the sheet has a parent column or levels. */
  readonly hasTree: boolean;
  /** Whether a row without a position is a unit of an order of battle. */
  readonly isWhole: boolean;
}

const NO_PARENT = /^([-–—]|n\/a|none|null|keine?|aucune?)$/i;
/** The task organisation has a type in brackets for a unit without a name. */
const NO_NAME = /^\(.*\)$/;

/** Turns the rows of a sheet into graphics, one by one. */
export class RowReader {
  readonly numbers: number[] = [];
  readonly leftOut: Sheet['leftOut'][number][] = [];
  readonly topRows = new Set<number>();
  readonly rowsWithoutSide = new Set<number>();
  readonly strengths = new Map<number, Strength>();
  /** Every row of a sheet that has a tree, whether it gave a graphic or not. */
  readonly treeRows: TreeRow[] = [];

  constructor(
    private readonly setting: Setting,
    private readonly collector: Collector,
  ) {}

  read(row: Row, plan: TablePlan): void {
    const { collector, numbers, leftOut } = this;
    const [{ number, cells }, { table, roles, treeRoles }] = [row, plan.columns];
    this.#readGraphic(row, plan);
    if (!this.setting.hasTree) return;
    const lastLeftOut = leftOut.at(-1)?.number === number ? leftOut.at(-1) : undefined;
    const draft = numbers.at(-1) === number ? collector.graphics.at(-1) : lastLeftOut?.draft;
    if (!draft) return;
    const [column, path] = [treeRoles.indexOf('parent'), this.setting.paths.get(number)];
    const cell = cells[column] || undefined;
    const written = NO_PARENT.test(cell ?? '') ? undefined : cell;
    if (written === undefined && (path ? path.length === 1 : cell)) this.topRows.add(number);
    this.treeRows.push({
      statesSide: Boolean(cells[roles.indexOf('sidc')] || cells[roles.indexOf('affiliation')]),
      number,
      draft,
      path,
      written,
      isParentEmpty: column >= 0 && !cell && !path,
      column: table.isOwnExport ? undefined : table.headers[column],
    });
  }

  #readGraphic({ number, cells: texts }: Row, { columns, readers, placing, awaitsAnswer }: TablePlan): void {
    const { collector } = this;
    const { symbols, paths, isWhole } = this.setting;
    const { table, roles, treeRoles } = columns;
    const isOurs = isTaskOrganization(table) && table.headers.includes('Designation');
    const warnings: Problem[] = [];
    const warn = (warning: Problem): void => void warnings.push(warning);
    const cells: Partial<Record<ColumnRole, string>> = {};
    const labels: Record<string, string> = {};
    const properties: [string, string][] = [];
    roles.forEach((role, column) => {
      const written = texts[column];
      if (!written || role === 'ignore' || columns.partOf.has(column)) return;
      // In a whole tree these cells are links, and as properties they would go out of date.
      if (role === 'property' && isLinkRole(treeRoles[column]) && (isWhole || table.isOwnExport)) return;
      const text = readers[role]?.(written, texts, warn) ?? written;
      const header = table.headers[column]!;
      if (role === 'property') properties.push([isOurs && header === 'Note' ? 'note' : header, text]);
      else if (isLabelField(role)) labels[role] = text;
      else cells[role] = text;
    });
    const level = paths.get(number)?.at(-1);
    const name = level && !NO_NAME.test(level.text) ? level.text : undefined;
    if (!isOurs && isWhole && name) labels.uniqueDesignation ??= name;
    if (
      isOurs &&
      name &&
      name !== levelName(labels.uniqueDesignation ?? '', texts[table.headers.indexOf('Echelon')])
    )
      properties.push(['name', name]);
    const title = isOurs ? name : labels.uniqueDesignation;
    collector.startItem(title, number);
    if (texts.findLastIndex(Boolean) >= table.width) {
      const message =
        'It has more cells than there are headers, so its columns may have slipped. Put quotes around cells that hold the separator. It is left out.';
      this.leftOut.push({ number, draft: { id: cells.id, labels, geometry: null } });
      return collector.reportItem('extra-cells', message);
    }
    // The column's problem accounts for it.
    if (awaitsAnswer?.(texts))
      return void this.leftOut.push({ number, draft: { id: cells.id, labels, geometry: null } });
    if (columns.isTotal(texts))
      return collector.reportItem('total-row', 'It is a row of totals. It is left out.');
    const keep = (role: ColumnRole): void => {
      texts.forEach((text, column) => {
        if (text && columns.roleOf(column) === role) properties.push([table.headers[column]!, text]);
      });
    };
    const current = this.setting.currentOf?.(number, cells.id);
    const given = positionOfRow(cells, texts, placing);
    const position =
      current?.geometry &&
      (given.fault?.code === 'no-position' || (isOurs && isRoundedFrom(given.geometry, current.geometry)))
        ? { geometry: current.geometry }
        : given;
    if (given.warning) warn(given.warning);
    for (const { code, message, params } of position.geometry ? warnings : [])
      collector.reportItem(code, message, params);
    // In our own export the cell only repeats the latitude and longitude, so it is not the user's data.
    if (given.warning && !table.isOwnExport) keep('position');
    if (position.fault)
      (['latitude', 'longitude', 'easting', 'northing', 'zone', 'position', 'wkt'] as const).forEach(keep);
    if (cells.elevation && (Number.isNaN(cellNumber(cells.elevation)) || given.geometry?.type !== 'Point'))
      keep('elevation');

    const embedded = this.#embeddedData(cells);
    const kind = embedded ? cells.kind : current?.kind;
    const isUnplacedUnit =
      !position.geometry &&
      !embedded &&
      (current
        ? current.kind === 'unit' && position.fault?.code === 'no-position'
        : isWhole &&
          !cells.wkt &&
          defaultKindOf({ sidc: cells.sidc ?? '', geometry: null }) === 'unit' &&
          Boolean(level ?? labels.uniqueDesignation ?? cells.id ?? cells.sidc ?? cells.symbol));
    const isUnit = isUnplacedUnit || (kind ?? (position.geometry?.type === 'Point' && 'unit')) === 'unit';
    const mayBeMeasure =
      !embedded && cells.symbol && position.geometry && /^(shape|control-measure)$/.test(kind ?? 'shape');
    const symbol =
      cells.sidc || isUnit || mayBeMeasure
        ? symbols.of(cells, position.geometry, current && earlierSymbolOf(current, columns))
        : undefined;
    const isFromTitle = isWhole && isUnit && !cells.sidc && !current;
    const sidc =
      isFromTitle && symbol?.sidc
        ? symbols.withTitle(symbol.sidc, cells.symbol ? undefined : title, level?.header)
        : symbol?.sidc;
    // A unit that is not drawn may go without a side and a symbol, and its title may have given it the symbol.
    const matters = ({ code }: Problem): boolean => {
      if (!position.geometry) return isUnplacedUnit && code !== 'no-sidc' && code !== 'no-side';
      return code !== 'no-sidc' || sidc === symbol?.sidc;
    };
    for (const { code, message, params } of symbol?.problems.filter(matters) ?? [])
      collector.reportItem(code, message, params);
    (symbol?.unused ?? WORD_ROLES).forEach(keep);
    if (symbol?.lacksSide) this.rowsWithoutSide.add(number);
    const strength =
      isUnit &&
      strengthOfRow(texts, columns, ({ code, message, params }) =>
        collector.reportItem(code, message, params),
      );
    if (strength) this.strengths.set(number, strength);

    const draft: GraphicFields = {
      id: cells.id,
      layer: roles.includes('layer') ? collector.layer(cells.layer) : undefined,
      sidc: sidc ?? current?.sidc,
      relationship: isUnit
        ? this.#relationship(texts[treeRoles.indexOf('relationship')], columns)
        : undefined,
      labels: { ...current?.labels, ...symbol?.labels, ...labels },
      properties: {
        ...(current && this.#otherProperties(current, cells, columns)),
        ...Object.fromEntries(properties),
      },
    };
    const keepsShape = current && position.geometry === current.geometry && draft.sidc === current.sidc;
    const currentShape = keepsShape && {
      parameters: current.parameters,
      group: current.group,
      geometry: undefined,
      checksum: undefined,
    };
    // Someone may have typed a position for a unit that we wrote without one.
    const newPlace = embedded?.geometry === null && position.geometry && { geometry: undefined };
    collector.add(draft, position, {
      conventions: symbol?.conventions,
      embedded: embedded || keepsShape ? { ...embedded, ...currentShape, ...newPlace, kind } : undefined,
      isUnplacedUnit,
    });
    if (collector.graphics.length > this.numbers.length) this.numbers.push(number);
    else this.leftOut.push({ number, draft: { ...draft, geometry: null } });
  }

  #relationship(text: string | undefined, { table }: Columns): string | undefined {
    if (!text || NO_PARENT.test(text)) return undefined;
    const known = relationshipNamed(text);
    if (!known && !table.isOwnExport)
      this.collector.reportItem(
        'unread-relationship',
        `The relationship “${text}” is not known, and is kept as written.`,
        { text },
      );
    return known ?? text;
  }

  /** A cell that was not understood is kept as a property, which has to go once the cell is put right. */
  #otherProperties({ properties }: Graphic, cells: Cells, columns: Columns): Graphic['properties'] {
    const isFromCell = (name: string): boolean => {
      const role = columns.roleOf(columns.table.headers.indexOf(name));
      return role !== undefined && cells[role] !== undefined && !columns.table.isOwnExport;
    };
    if (!properties || !Object.keys(properties).some(isFromCell)) return properties;
    return Object.fromEntries(Object.entries(properties).filter(([name]) => !isFromCell(name)));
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
}
