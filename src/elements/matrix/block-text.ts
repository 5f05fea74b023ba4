// A block of cells as spreadsheets put it on the clipboard: tabs between cells, and quotes around a cell of several lines.
import { escapeFormula } from '../../formats/spreadsheet/csv-cells.js';
import { unescapeFormula } from '../../formats/spreadsheet/table.js';

const cellText = (text: string): string =>
  /[\t\n]|^"/.test(text) ? `"${escapeFormula(text).replaceAll('"', '""')}"` : escapeFormula(text);

export const writeBlock = (rows: readonly (readonly string[])[]): string =>
  rows.map((cells) => cells.map(cellText).join('\t')).join('\n');

/**
 * This is not CSV: Excel leaves a cell of one line as it is, whatever quotes it has. So quotes count only around a whole
 * cell that needs them.
 */
const CELL = /(?:"((?=[^"]*(?:[\t\n]|""))(?:[^"]|"")*)"|([^\t\n]*))(\t|\n|$)/y;

export function readBlock(copied: string): string[][] {
  const text = copied.replace(/\r\n?/g, '\n').replace(/\n$/, '');
  const rows: string[][] = [[]];
  CELL.lastIndex = 0;
  for (let end = '\t'; end !== '';) {
    const [, quoted, plain = '', after = ''] = CELL.exec(text)!;
    rows.at(-1)!.push(unescapeFormula(quoted?.replaceAll('""', '"') ?? plain));
    if ((end = after) === '\n') rows.push([]);
  }
  return rows;
}
