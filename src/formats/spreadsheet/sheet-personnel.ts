// A sheet's strengths as personnel. A unit stores only its own, whereas a sheet often gives the whole formation's.
import type { TreeRole } from '../../editor/format.js';
import type { NewGraphic } from '../../model/graphic.js';
import { isRecord } from '../../model/json.js';
import type { Resource } from '../../model/resources.js';
import { problem, type Problem } from '../../problems/problem.js';
import { linksToCut, onlyMatchOf, type Link } from '../reading/unit-links.js';
import { cellNumber, isAmbiguous } from './cell-numbers.js';
import type { Columns } from './columns.js';
import { saysUnknown } from './no-value.js';
import type { Questions } from './questions.js';

/** The same in each version of a sheet, so that an update replaces the line. */
const KEY = 'personnel';
const NAMES = { en: 'Personnel', de: 'Personal', fr: 'Personnel' };
const MOST = 1e9;

/** People are counted whole, so the mark in 1,250 or 1.250 is for thousands. */
export function headCountIn(cell: string): number | undefined {
  const count = cellNumber(isAmbiguous(cell) ? cell.replace(/[.,]/, '') : cell);
  return Number.isInteger(count) && count >= 0 && count <= MOST ? count : undefined;
}

/** What a row says. The header is that of the first column that it fills. */
export interface Strength {
  readonly header: string;
  readonly line: Resource;
}

export function strengthOfRow(
  cells: readonly string[],
  { treeRoles, table, language }: Columns,
  warn: (problem: Problem) => void,
): Strength | undefined {
  let header: string | undefined;
  const countIn = (role: TreeRole): number | undefined => {
    const index = treeRoles.indexOf(role);
    const [text, column] = [cells[index], table.headers[index]!];
    if (!text || saysUnknown(text)) return undefined;
    const count = headCountIn(text);
    const message = `“${text}” under “${column}” is no number of people, and is kept only as a property.`;
    if (count === undefined) warn(problem('unread-personnel', message, { text, column }));
    else header ??= column;
    return count;
  };
  const [authorized, onHand] = [countIn('personnel'), countIn('personnelOnHand')];
  const amounts = {
    ...(authorized !== undefined && { authorized }),
    ...(onHand !== undefined && { onHand }),
  };
  return header === undefined
    ? undefined
    : { header, line: { type: 'personnel', name: NAMES[language ?? 'en'], ...amounts } };
}

interface Amounts {
  authorized: number;
  onHand: number;
}

const amountsOf = (line: Resource | undefined): Amounts => ({
  authorized: line?.authorized ?? 0,
  onHand: line?.onHand ?? line?.authorized ?? 0,
});

const added = (a: Amounts, b: Amounts): Amounts => ({
  authorized: a.authorized + b.authorized,
  onHand: a.onHand + b.onHand,
});

/** The amount that a line states first. */
const figureOf = (line: Resource, amounts: Amounts): number =>
  line.authorized === undefined ? amounts.onHand : amounts.authorized;

interface Units {
  readonly graphics: readonly NewGraphic[];
  readonly numbers: readonly (number | undefined)[];
  readonly links?: ReadonlyMap<number, Link>;
}

/** For each unit, what is under it. With `areTotals`, each line is taken to include the unit's members. */
function amountsBelow(
  { graphics, links }: Units,
  lines: readonly (Resource | undefined)[],
  areTotals: boolean,
): Amounts[] {
  const named = (index: number): number | undefined => onlyMatchOf(links?.get(index));
  const cut = linksToCut(graphics, named);
  const parents = graphics.map((_, index) => (cut.has(index) ? undefined : named(index)));
  const members = graphics.map((): number[] => []);
  parents.forEach((parent, index) => members[parent ?? -1]?.push(index));
  const below: Amounts[] = [];
  const totalOf = (index: number): Amounts => {
    const line = lines[index];
    const sum = (below[index] = members[index]!.map(totalOf).reduce(added, amountsOf(undefined)));
    return added(sum, amountsOf(line && areTotals ? withoutMembers(line, sum) : line));
  };
  parents.forEach((parent, index) => parent === undefined && totalOf(index));
  return below;
}

function withoutMembers(line: Resource, below: Amounts): Resource {
  const rest = (field: keyof Amounts) =>
    line[field] !== undefined && { [field]: Math.max(0, line[field] - below[field]) };
  return { ...line, ...rest('authorized'), ...rest('onHand') };
}

/** Each row's own personnel, by its number. Where a formation and its members both have figures, that is a question. */
export function personnelOf(
  units: Units,
  strengths: ReadonlyMap<number | undefined, Strength>,
  questions: Questions,
): { lines: Map<number | undefined, Resource>; problems: Problem[] } {
  const own = new Map(Array.from(strengths, ([number, { line }]) => [number, line]));
  if (own.size === 0) return { lines: own, problems: [] };
  const lines = units.numbers.map((number) => own.get(number));
  const formations = amountsBelow(units, lines, true).flatMap((below, index) => {
    const [line, row] = [lines[index], units.numbers[index]!];
    if (!line || figureOf(line, below) === 0) return [];
    const name = units.graphics[index]!.labels?.uniqueDesignation?.slice(0, 40) ?? '';
    return {
      index,
      line,
      row,
      name,
      below,
      given: figureOf(line, amountsOf(line)),
      members: figureOf(line, below),
    };
  });
  const [first] = formations;
  if (!first) return { lines: own, problems: [] };
  const short = formations.filter(({ given, members }) => given < members);
  const isOwnLikelier = short.length * 2 > formations.length;
  const column = strengths.get(first.row)!.header;
  const message = `Column “${column}”: Nothing says whether a formation’s figure includes its members. It is taken ${isOwnLikelier ? 'not ' : ''}to.`;
  const answer = questions.ask({
    kind: 'strength',
    column,
    sample: first.name || String(first.given),
    answers: isOwnLikelier ? ['own', 'totals'] : ['totals', 'own'],
    resultOf: (choice) =>
      String(
        choice === 'totals'
          ? Math.max(first.given, first.members)
          : first.given + figureOf(first.line, amountsBelow(units, lines, false)[first.index]!),
      ),
    isSure: short.length === formations.length || formations.every(({ given, members }) => given === members),
    isAlwaysListed: true,
    problem: problem('assumed-strength', message, { column, isTotal: +!isOwnLikelier }),
  });
  if (answer === 'own') return { lines: own, problems: [] };
  for (const { row, line, below } of formations) own.set(row, withoutMembers(line, below));
  const problems = short.map(({ row, name, given, members }) =>
    problem(
      'members-exceed-strength',
      `Row ${row}${name && ` (${name})`}: Its strength is given as ${given}, but its members have ${members}, which is its total.`,
      { given, members, row, ...(name && { itemName: name }) },
    ),
  );
  return { lines: own, problems };
}

/** `current` is the graphic that the row updates, which keeps what the row does not give. */
export function withPersonnel(
  graphic: NewGraphic,
  line: Resource | undefined,
  current?: NewGraphic,
): NewGraphic {
  if (!line) return graphic;
  const kept = graphic.resources ?? current?.resources;
  const lines = isRecord(kept) ? kept : {};
  return { ...graphic, resources: { ...lines, [KEY]: { ...lines[KEY], ...line } } };
}
