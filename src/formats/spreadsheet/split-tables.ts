import { ProblemError } from '../../problems/problem.js';
import { isMgrsWithoutZone } from './cell-kinds.js';
import { isOwnTable } from './column-roles.js';
import { knownHeaders, namesPosition } from './header-roles.js';
import { headerIndex, isData, type Row } from './table.js';

const MOST_TABLES = 1000;

const filled = ({ cells }: Row): string[] => cells.map((cell) => cell.trim()).filter(Boolean);

/** Nearly every row of data has a cell that starts with a figure, so few rows need the full test. */
const startsWithFigure = (cell: string): boolean => /^\s*[-+(["']?\d/.test(cell);

function isHeaderRow(row: Row): boolean {
  if (row.cells.some(startsWithFigure) || row.cells.some(isMgrsWithoutZone)) return false;
  const cells = filled(row);
  const words = cells.filter((cell) => cell.length > 1 || /[xy]/i.test(cell));
  return words.some(namesPosition) && knownHeaders(words) >= 2 && !cells.some(isData);
}

/** The rows of each table on a sheet. A new one starts where other headers follow some data, or at the title above them. */
export function splitTables(rows: readonly Row[]): (readonly Row[])[] {
  if (isOwnTable(rows[0]?.cells ?? [])) return [rows];
  const starts = [0];
  let header = headerIndex(rows);
  for (let index = header + 2; index < rows.length; index += 1) {
    const row = rows[index]!;
    // Headers that are repeated at the top of each printed page belong to the same table.
    if (index === header + 1 || !isHeaderRow(row) || String(row.cells) === String(rows[header]?.cells))
      continue;
    let start = index;
    // Without a blank row above it, a lone cell may be the last unit's name, and is not a title.
    for (let title = index - 1; title > header + 1 && filled(rows[title]!).length === 1; title -= 1)
      if (rows[title]!.number > rows[title - 1]!.number + 1 && !filled(rows[title]!).some(isData))
        start = title;
    if (starts.push(start) > MOST_TABLES) {
      const message = `Its headers change more than ${MOST_TABLES.toLocaleString('en')} times. Put its rows in one table.`;
      throw new ProblemError('too-many-tables', message, { limit: MOST_TABLES });
    }
    header = index;
  }
  return starts.map((start, index) => rows.slice(start, starts[index + 1]));
}
