// The tables on a sheet, each with the roles of its columns.
import type { ColumnRole, Decisions, ReadChoices, ReaderOptions, TreeRole } from '../../editor/format.js';
import { problem, ProblemError, type Problem } from '../../problems/problem.js';
import { checkLimit } from '../reading/limits.js';
import { columnRoles, guessRoles } from './column-roles.js';
import { namesPosition } from './header-roles.js';
import { Columns } from './columns.js';
import { companionsOf, doubtfulCompanions, type Companions } from './companion-columns.js';
import type { Questions } from './questions.js';
import type { SheetOptions } from './sheet.js';
import { splitTables } from './split-tables.js';
import { tableOf, type Row, type Table } from './table.js';
import { isTaskOrganization, roleInTaskOrganization } from './task-organization.js';
import { askAboutParent, personnelColumns, treeRolesOf } from './tree-columns.js';
import { isTreeRole } from './tree-roles.js';

/** The roles that were chosen for each table's columns. An index counts in the first table. */
function chosenRoles(
  tables: readonly Table[],
  columns: ReadChoices['columns'] = {},
): Map<number, ColumnRole | TreeRole>[] {
  const chosen = tables.map(() => new Map<number, ColumnRole | TreeRole>());
  for (const [key, role] of Object.entries(columns)) {
    if (!isTreeRole(role) && !columnRoles.includes(role))
      throw new ProblemError('unknown-role', `A column cannot be “${role}”.`, { role });
    const has = (name: string): boolean => tables.some(({ headers }) => headers.includes(name));
    const header = has(key) ? key : /^\d+$/.test(key) ? tables[0]!.headers[Number(key)] : undefined;
    if (!header) throw new ProblemError('unknown-column', `It has no column “${key}”.`, { column: key });
    tables.forEach(
      ({ headers }, index) => headers.includes(header) && chosen[index]!.set(headers.indexOf(header), role),
    );
  }
  return chosen;
}

function rolesOf(
  table: Table,
  chosen: ReadonlyMap<number, ColumnRole | TreeRole>,
  { isHiddenColumn }: SheetOptions,
): ColumnRole[] {
  const { headers, samples } = table;
  let roles = guessRoles(headers, samples, isHiddenColumn).map(
    (role, column) => (isTaskOrganization(table) && roleInTaskOrganization(headers[column]!)) || role,
  );
  for (const [column, role] of chosen) {
    if (isTreeRole(role)) {
      if (roles[column] !== 'higherFormation' || (role !== 'parent' && role !== 'relationship'))
        roles[column] = 'property';
      continue;
    }
    roles = roles.map((other, index) =>
      index === column ? role : other === role && role !== 'ignore' ? 'property' : other,
    );
  }
  return roles;
}

/** Adds what only an order of battle that is read whole has: a parent column that was asked about, and personnel. */
function wholeTreeRoles(
  table: Table,
  roles: readonly ColumnRole[],
  guessed: readonly (TreeRole | undefined)[],
  chosen: ReadonlyMap<number, ColumnRole | TreeRole>,
  questions: Questions,
): (TreeRole | undefined)[] {
  const found = [...guessed];
  const isFree = (column: number): boolean =>
    roles[column] === 'property' && !found[column] && !chosen.has(column);
  if (!found.includes('parent') && !found.includes('level')) {
    const parent = askAboutParent(table, roles, isFree, questions);
    if (parent === undefined) return found;
    return wholeTreeRoles(
      table,
      roles,
      treeRolesOf(table, roles, new Map([...chosen, [parent, 'parent']])),
      chosen,
      questions,
    );
  }
  const counting = personnelColumns(table, roles, isFree);
  for (const role of ['personnel', 'personnelOnHand'] as const)
    if (counting[role] !== undefined && !found.includes(role)) found[counting[role]] = role;
  return found;
}

/** A filter may hide rows for a moment or for good, so they are read unless someone says otherwise. */
function withoutSkippedRows(tables: readonly Table[], questions: Questions): readonly Table[] {
  const rows = tables.flatMap((table) => table.rows);
  const hidden = rows.filter(({ isHidden }) => isHidden).map(({ number }) => number);
  if (hidden.length === 0) return tables;
  const sample = `${hidden.slice(0, 10).join(', ')}${hidden.length > 10 ? ', …' : ''}`;
  const answer = questions.ask({
    kind: 'hidden-rows',
    column: '',
    sample,
    answers: ['read', 'skip'],
    resultOf: (choice) => String(rows.length - (choice === 'skip' ? hidden.length : 0)),
    problem: problem(
      'hidden-rows',
      `These rows are hidden or filtered out in the workbook, and are read too: ${sample}.`,
      { rows: sample, count: hidden.length },
    ),
  });
  return answer === 'read'
    ? tables
    : tables.map((table) => ({ ...table, rows: table.rows.filter(({ isHidden }) => !isHidden) }));
}

/** Names the columns that would surprise: hidden ones that are read, and those about positions that are not. */
function checkColumns(
  { table, roles, companions, partOf, report }: Columns,
  { isHiddenColumn }: SheetOptions,
): void {
  const list = (test: (column: number) => boolean): string =>
    table.headers.filter((_, column) => table.samples[column]!.length > 0 && test(column)).join(', ');
  const hidden = list((column) => roles[column] !== 'ignore' && (isHiddenColumn?.(column) ?? false));
  if (hidden)
    report(
      problem('hidden-columns', `These columns are hidden in the workbook, and are read too: ${hidden}.`, {
        columns: hidden,
      }),
    );
  const doubtful = doubtfulCompanions(table, roles, companions);
  const unused = list((column) => doubtful.includes(column));
  if (unused) {
    const message = `These columns may hold minutes, a hemisphere or a unit, but are not used for that: ${unused}. If they do, name them like Lat Min, N/S, E/W or Elevation unit.`;
    report(problem('unused-columns', message, { columns: unused }));
  }
  const repeated = list((column) => {
    const header = table.written[column]!;
    return (
      roles[column] === 'property' &&
      !partOf.has(column) &&
      table.written.indexOf(header) < column &&
      namesPosition(header)
    );
  });
  if (repeated) {
    const message = `These columns repeat a position’s header, and are only kept as properties: ${repeated}. If they are a second table, put it below the first.`;
    report(problem('repeated-columns', message, { columns: repeated }));
  }
}

export function tablesOf(
  rows: readonly Row[],
  options: ReaderOptions & SheetOptions & { readonly isWorkbook: boolean },
  questions: Questions,
  report: (problem: Problem) => void,
): Columns[] {
  const all = splitTables(rows).map((some) => tableOf(some, options));
  checkLimit(
    'too-many-features',
    all.reduce((count, table) => count + table.rows.length, 0),
  );
  const tables = withoutSkippedRows(all, questions);
  const chosen = chosenRoles(tables, { ...options.columns, ...options.treeColumns });
  return tables.map((table, index) => {
    const roles = rolesOf(table, chosen[index]!, options);
    const companions = table.isOwnExport
      ? new Map<number, Companions>()
      : companionsOf(table, roles, (column) => chosen[index]!.has(column));
    for (const parts of companions.values())
      for (const column of Object.values(parts)) roles[column] = 'property';
    const treeRoles = treeRolesOf(table, roles, chosen[index]!);
    const columns = new Columns(
      table,
      roles,
      options.timeline && !table.isOwnExport
        ? wholeTreeRoles(table, roles, treeRoles, chosen[index]!, questions)
        : treeRoles,
      companions,
      questions,
      report,
    );
    if (!table.isOwnExport) checkColumns(columns, options);
    return columns;
  });
}

/** Each header once, as the first table that has it reads it. */
export function columnDecisions(tables: readonly Columns[]): NonNullable<Decisions['columns']> {
  const all = tables.flatMap(({ table, roles, treeRoles, partOf }) =>
    table.headers.map((header, column) => ({
      header,
      role: roles[column]!,
      ...(treeRoles[column] && { treeRole: treeRoles[column] }),
      samples: [...new Set(table.samples[column])].slice(0, 3),
      ...(partOf.has(column) && { partOf: table.headers[partOf.get(column)!] }),
    })),
  );
  const seen = new Set<string>();
  return all.filter(({ header }) => !seen.has(header) && seen.add(header));
}
