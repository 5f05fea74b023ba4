// Level columns, such as Brigade, Battalion and Company, give each row a path from the top to its own unit.
import { nameKey } from '../../model/name-key.js';
import type { Columns } from './columns.js';
import { isTaskOrganization } from './task-organization.js';
import { echelonRankOf, levelColumnsOf } from './tree-columns.js';

export interface Level {
  readonly text: string;
  /** The header of its column. The row's own name, where that comes from a column of names, has none. */
  readonly header?: string;
  /** The number of the row in which it is written, which is an earlier one if the cell was left empty. */
  readonly row: number;
}

/** Whether a name is that of a level's cell, as “A Coy” is that of the A under Company. */
function isSameUnit(name: string, { text, header = '' }: Level): boolean {
  const [, number = '', word = ''] = /^(.+) (\S+)$/.exec(name) ?? [];
  const rank = echelonRankOf(header);
  return (
    nameKey(name) === nameKey(text) ||
    (nameKey(number) === nameKey(text) && rank !== undefined && echelonRankOf(word) === rank)
  );
}

/**
 * For each level, whether an empty cell means “as above”, at the start of a row and after a filled cell. Where a sheet
 * repeats its names, it means that the unit has no superior at that level.
 */
function fillingOf(rows: readonly (readonly string[])[], levels: number) {
  return Array.from({ length: levels }, (_, level) => {
    let [filled, repeats, leading, gaps] = [0, 0, 0, 0];
    rows.forEach((cells, index) => {
      const upper = cells.slice(0, level + 1);
      if (cells[level]) {
        filled += 1;
        repeats += +upper.every((cell, column) => cell === rows[index - 1]?.[column]);
      } else if (cells.findLastIndex(Boolean) > level) {
        if (upper.some(Boolean)) gaps += 1;
        else leading += 1;
      }
    });
    return { atStart: leading > repeats, inGap: repeats === 0 && gaps > filled };
  });
}

/** By the number of the row. A row that names nothing has none. */
export function levelPathsOf({ table, roles, treeRoles, rows }: Columns): Map<number, Level[]> {
  const columns = levelColumnsOf(table.headers, treeRoles);
  const paths = new Map<number, Level[]>();
  if (columns.length === 0) return paths;
  // In a task organisation, the last level is the row's own unit.
  const nameColumn = isTaskOrganization(table) ? -1 : roles.indexOf('uniqueDesignation');
  const written = rows.map(({ cells }) =>
    [...columns, nameColumn].map((column) => (cells[column] ?? '').replace(/^[-–—]$/, '')),
  );
  const filling = fillingOf(written, columns.length);
  const formations = new Set(written.flatMap((cells) => cells.slice(0, -1).map(nameKey)));
  let above: (Level | undefined)[] = [];
  rows.forEach(({ number: row }, index) => {
    const cells = written[index]!;
    const [first, last, name] = [cells.findIndex(Boolean), cells.findLastIndex(Boolean), cells.at(-1)!];
    if (first < 0) return;
    // Where the levels list only a unit's superiors, a formation at the top has none of them.
    let isAsAbove = !(first === columns.length && formations.has(nameKey(name)));
    const deepest = cells.findLastIndex((cell, level) => cell && level < columns.length);
    above = columns.map((column, level) => {
      const text = cells[level];
      if (text) {
        isAsAbove &&= text === above[level]?.text;
        return { text, header: table.headers[column], row };
      }
      const isFilledDown = level < first ? filling[level]!.atStart : level < deepest && filling[level]!.inGap;
      isAsAbove &&= level < last && (isFilledDown || !above[level]);
      return isAsAbove ? above[level] : undefined;
    });
    const path = above.filter((level) => level !== undefined);
    const own = path.at(-1);
    if (name && own?.row === row && isSameUnit(name, own)) paths.set(row, path);
    else paths.set(row, name ? [...path, { text: name, row }] : path);
  });
  return paths;
}
