// Finds the rows of a sheet that are one unit at different times.
import type { ColumnRole } from '../../editor/format.js';
import { groupBy } from '../../model/group-by.js';
import { nameKey } from '../../model/name-key.js';
import { momentOf } from '../../model/time/times.js';
import { problem, type Problem } from '../../problems/problem.js';
import { affiliationOf } from '../../symbols/affiliation.js';
import { plainId } from '../updating/rows.js';
import type { Columns } from './columns.js';
import type { Level } from './level-paths.js';
import { WORD_ROLES } from './row-symbol.js';
import type { Row } from './table.js';
import type { TimeColumns } from './time-columns.js';

export interface TimedRow {
  /** With what it leaves empty filled in from the unit's other rows. */
  readonly row: Row;
  /** Undefined, with a moment of minus infinity, if it has none. It then says what the unit is from the start. */
  readonly time: string | undefined;
  readonly moment: number;
  readonly hasPosition: boolean;
}

export interface TrackRows {
  /** The rows of each unit, earliest first. */
  readonly units: readonly (readonly TimedRow[])[];
  readonly timeZone: string | undefined;
  /** The headers of the columns that give the time. */
  readonly headers: readonly string[];
  /** Why a row's time cannot be read, by its number. Such a row is a unit of its own. */
  readonly faults: ReadonlyMap<number, Problem>;
}

type Paths = ReadonlyMap<number, readonly Level[]>;

const POSITION_ROLES = ['latitude', 'longitude', 'easting', 'northing', 'position', 'wkt'];

function memoized(keyOf: (text: string) => string): (text?: string) => string {
  const known = new Map<string, string>();
  return (text = '') => known.get(text) ?? known.set(text, keyOf(text)).get(text)!;
}

/** What tells one unit's rows from another's. Each key is empty for a row that does not say. */
function keysOf({ roles, treeRoles, rows }: Columns, paths: Paths) {
  const cell = ({ cells }: Row, role: ColumnRole): string | undefined =>
    cells[roles.indexOf(role)] || undefined;
  const [plain, sideOfCode] = [memoized(nameKey), memoized((code) => affiliationOf(code) ?? '')];
  const ids = rows.flatMap((row) => cell(row, 'id') ?? []);
  // A column that numbers the rows says nothing of units.
  const hasIds = new Set(ids).size < ids.length;
  const id = (row: Row): string => (hasIds ? plainId(cell(row, 'id') ?? '') : '');
  const name = (row: Row): string =>
    plain(cell(row, 'uniqueDesignation') ?? paths.get(row.number)?.at(-1)?.text);
  return {
    id,
    unit: (row: Row): string =>
      id(row) ? `id ${id(row)}` : name(row) ? `name ${name(row)}` : `row ${row.number}`,
    side: (row: Row): string => sideOfCode(cell(row, 'sidc')) || plain(cell(row, 'affiliation')),
    formation: (row: Row): string => {
      const superiors = paths
        .get(row.number)
        ?.slice(0, -1)
        .map(({ text }) => text);
      const parent =
        row.cells[treeRoles.indexOf('parent')] || cell(row, 'higherFormation') || superiors?.join('/');
      return [parent, cell(row, 'layer')].map(plain).filter(Boolean).join('\n');
    },
  };
}

/** Rows that do not say belong to the others, unless those disagree. */
function dividedBy(rows: readonly TimedRow[], keyOf: (row: Row) => string): (readonly TimedRow[])[] {
  const groups = groupBy(rows, ({ row }) => keyOf(row));
  return groups.size - +groups.has('') < 2 ? [rows] : [...groups.values()];
}

/** Whether rows in several formations must be several units: they are in two at once, or change back and forth. */
function areNamesakes(rows: readonly TimedRow[], formationOf: (row: Row) => string): boolean {
  const stated = rows.filter(({ row }) => formationOf(row));
  const changes = stated.filter(
    ({ row }, index) => index > 0 && formationOf(row) !== formationOf(stated[index - 1]!.row),
  );
  const formations = new Set(stated.map(({ row }) => formationOf(row))).size;
  const isInTwo = stated.some(
    ({ row, moment }, index) =>
      stated[index - 1]?.moment === moment && formationOf(row) !== formationOf(stated[index - 1]!.row),
  );
  return isInTwo || changes.length > 2 * (formations - 1);
}

/** An empty cell for the symbol, the name or the parent means “as before”. A row without a position is read with another's. */
function filledIn(rows: readonly TimedRow[], columns: Columns): TimedRow[] {
  const { roles, treeRoles } = columns;
  const where = (test: (role: string, column: number) => boolean): number[] =>
    roles.flatMap((_, column) => (test(columns.roleOf(column)!, column) ? column : []));
  const words = where((role) => WORD_ROLES.some((one) => one === role));
  const named = where(
    (role, column) =>
      /^(id|layer|uniqueDesignation|higherFormation)$/.test(role) ||
      /^(parent|relationship)$/.test(treeRoles[column] ?? ''),
  );
  const place = where((role) => [...POSITION_ROLES, 'zone', 'elevation'].includes(role));
  const code = roles.indexOf('sidc');
  let [before, placed] = [[] as readonly string[], rows.find(({ hasPosition }) => hasPosition)?.row.cells];
  return rows.map((timed) => {
    const cells = [...timed.row.cells];
    const hasWords = words.some((column) => cells[column]);
    const kept = [...named, ...(cells[code] ? [] : words), ...(hasWords || code < 0 ? [] : [code])];
    for (const column of kept) if (!cells[column] && before[column]) cells[column] = before[column];
    if (timed.hasPosition) placed = cells;
    else if (placed) for (const column of place) cells[column] = placed[column] ?? '';
    before = Array.from(cells, (cell: string | undefined) => cell ?? '');
    return { ...timed, row: { ...timed.row, cells: before } };
  });
}

function unitsOf(timed: readonly TimedRow[], columns: Columns, keys: ReturnType<typeof keysOf>) {
  const byName = [...groupBy(timed, ({ row }) => keys.unit(row)).values()].flatMap((rows) => {
    rows.sort((a, b) => (a.moment === b.moment ? 0 : a.moment - b.moment));
    return keys.id(rows[0]!.row) ? [rows] : dividedBy(rows, keys.side);
  });
  const inSeveral = byName.filter(
    (rows) => !keys.id(rows[0]!.row) && dividedBy(rows, keys.formation).length > 1,
  );
  const namesakes = new Set(inSeveral.filter((rows) => areNamesakes(rows, keys.formation)));
  const open = inSeveral.filter((rows) => !namesakes.has(rows));
  if (open[0]) {
    const name = open[0][0]!.row.cells[columns.roles.indexOf('uniqueDesignation')] ?? '';
    const answers = ['same-unit', 'other-units'] as const;
    const likeliest = namesakes.size > 0 ? answers.toReversed() : answers;
    const outcome =
      namesakes.size > 0 ? 'are taken as different units' : 'are taken as one unit that changes it';
    const message = `Rows that have one name, such as “${name}”, and differ in their formation or layer ${outcome}.`;
    const answer = columns.questions.ask({
      kind: 'namesakes',
      column: '',
      sample: name,
      answers: likeliest,
      resultOf: () => '',
      problem: problem('namesakes-assumed', message, { text: name, areApart: +(namesakes.size > 0) }),
    });
    if (answer === 'other-units') open.forEach((rows) => namesakes.add(rows));
  }
  return byName.flatMap((rows) => (namesakes.has(rows) ? dividedBy(rows, keys.formation) : [rows]));
}

/** The sets of rows that put one unit in several places at one time. */
function clashesIn(rows: readonly TimedRow[], placing: readonly number[]): (readonly TimedRow[])[] {
  const placeOf = ({ row }: TimedRow): string => placing.map((column) => row.cells[column]).join('\n');
  const placed = rows.filter(({ hasPosition }) => hasPosition);
  if (!placed.some(({ moment }, index) => placed[index - 1]?.moment === moment)) return [];
  return [...groupBy(placed, ({ moment }) => moment).values()]
    .map((atOnce) => [...groupBy(atOnce, placeOf).values()].map(([first]) => first!))
    .filter(({ length }) => length > 1);
}

/** A name that is in two places at once is two units if another column, such as Army, tells its rows apart. That is asked. */
function toldApart(
  units: readonly (readonly TimedRow[])[],
  columns: Columns,
  keys: ReturnType<typeof keysOf>,
  placing: readonly number[],
  timeColumns: readonly number[],
): readonly (readonly TimedRow[])[] {
  const named = new Set(units.filter((rows) => rows.length > 1 && !keys.id(rows[0]!.row)));
  const clashing = [...named]
    .map((rows) => ({ rows, clashes: clashesIn(rows, placing) }))
    .filter(({ clashes }) => clashes.length > 0);
  if (clashing.length === 0) return units;
  const plain = memoized(nameKey);
  const keyIn = (column: number) => (row: Row) => plain(row.cells[column]);
  const countIn = (rows: readonly TimedRow[], column: number): number =>
    new Set(rows.map(({ row }) => plain(row.cells[column]))).size;
  // A column of remarks also differs, but would cut a track into single rows.
  const fits = (rows: readonly TimedRow[], column: number, atOnce: number): boolean =>
    rows.every(({ row }) => row.cells[column]) && countIn(rows, column) <= Math.max(atOnce, rows.length / 2);
  const candidates = columns.roles
    .flatMap((role, column) =>
      /^(property|symbol|sidc|echelon)$/.test(role) &&
      !timeColumns.includes(column) &&
      !columns.partOf.has(column)
        ? { column, values: new Set(columns.cells(column)).size }
        : [],
    )
    .sort((a, b) => a.values - b.values);
  const [dividers, answers] = [new Map<readonly TimedRow[], number>(), new Map<number, string>()];
  for (const { rows, clashes } of clashing) {
    const atOnce = clashes.reduce((most, { length }) => Math.max(most, length), 0);
    const { column } =
      candidates.find(
        (one) =>
          fits(rows, one.column, atOnce) &&
          clashes.every((clash) => countIn(clash, one.column) === clash.length),
      ) ?? {};
    if (column === undefined) continue;
    const [header, name] = [
      columns.header(column),
      rows[0]!.row.cells[columns.roles.indexOf('uniqueDesignation')] ?? '',
    ];
    const message = `“${name}” is in two places at once. Its rows differ in “${header}”, so they are taken as different units.`;
    const answer = columns.questions.ask({
      kind: 'namesakes',
      column: header,
      sample: name,
      answers: ['other-units', 'same-unit'],
      resultOf: () => '',
      problem: problem('told-apart', message, { text: name, column: header }),
    });
    answers.set(column, answer);
    if (answer === 'other-units') dividers.set(rows, column);
  }
  const telling = [...answers].flatMap(([column, answer]) => (answer === 'other-units' ? column : []));
  return units.flatMap((rows) => {
    // Such a column also divides other names that change back and forth in it.
    const column =
      dividers.get(rows) ??
      telling.find((one) => named.has(rows) && fits(rows, one, 0) && areNamesakes(rows, keyIn(one)));
    return column === undefined ? [rows] : dividedBy(rows, keyIn(column));
  });
}

/** Offers tracks if some name is there at two times. Undefined unless they have been asked for. */
export async function trackRowsOf(
  columns: Columns,
  paths: Paths,
  usualZone?: string,
): Promise<TrackRows | undefined> {
  const { rows, questions, roles } = columns;
  const keys = keysOf(columns, paths);
  const byName = groupBy(rows, keys.unit);
  const isWanted = questions.isGiven('tracks', 'tracks');
  if (byName.size === rows.length && !isWanted) return undefined;
  const { timeColumnsOf, timeTextIn } = await import('./time-columns.js');
  const repeated = [...byName.values()].filter(({ length }) => length > 1);
  const varies = (at: TimeColumns): boolean => {
    const textOf = timeTextIn(columns, at);
    return repeated.some(([first, ...later]) =>
      later.some(({ cells }) => textOf(cells) !== textOf(first!.cells)),
    );
  };
  const found = timeColumnsOf(columns);
  const ways = isWanted && !found.some(varies) ? found : found.filter(varies);
  if (ways.length === 0) return undefined;
  const titles = ways.map((way) => way.map((column) => columns.header(column)).join(' + '));
  const answer = questions.ask({
    kind: 'tracks',
    column: '',
    sample: titles[0]!,
    answers: ['separate', 'tracks'],
    resultOf: () => '',
    isSure: true,
    isAlwaysListed: true,
  });
  if (answer !== 'tracks') return undefined;
  const title =
    ways.length > 1 &&
    questions.askOpenly({ kind: 'time-column', column: '', sample: '', values: titles, isClosed: true });
  const at = ways[title ? titles.indexOf(title) : 0]!;
  const { rowTimes } = await import('./row-times.js');
  const { times, timeZone } = rowTimes(columns, at, usualZone);
  const placing = roles.flatMap((role, column) => (POSITION_ROLES.includes(role) ? column : []));
  const faults = new Map<number, Problem>();
  const timed = rows.flatMap((row, index): TimedRow | [] => {
    const time = times[index];
    if (typeof time === 'object') return (faults.set(row.number, time), []);
    const hasPosition = placing.some((column) => row.cells[column]);
    return { row, time, moment: time === undefined ? -Infinity : momentOf(time, 0), hasPosition };
  });
  const named = unitsOf(timed, columns, keys);
  const units = toldApart(named, columns, keys, placing, found.flat()).map((own) =>
    own.length > 1 ? filledIn(own, columns) : own,
  );
  return { units, timeZone, faults, headers: at.map((column) => columns.header(column)) };
}
