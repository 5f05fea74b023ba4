import Papa from 'papaparse';
import type { FileContent, InputFile, ReaderOptions } from '../../editor/format.js';
import { detached } from '../../text/detached.js';
import { checkLimit } from '../reading/limits.js';
import { isOwnTable } from './column-roles.js';
import { knownHeaders } from './header-roles.js';
import { readTable } from './read-table.js';
import { headerIndex, isBlank, isData, ROWS_TO_SEARCH, type Row } from './table.js';

const DELIMITERS = ['\t', ';', ',', '|'];
const SAMPLE_LENGTH = 65_536;

function recordsOf(text: string, delimiter: string): string[][] {
  const quotedCell = new RegExp(`(^|[${delimiter}]) *("[^"]*(?:""[^"]*)*")`, 'gm');
  const parse = (part: string) =>
    Papa.parse<string[]>(part.includes(' "') ? part.replace(quotedCell, '$1$2') : part, {
      delimiter,
      newline: '\n',
    });
  const { data: records, errors } = parse(text);
  const mayHideRows = (cells: string[]): boolean => cells.some((cell) => cell.includes('\n'));
  if (errors.length === 0 && (isOwnTable(records[0] ?? []) || !records.some(mayHideRows))) return records;

  const lines = text.split('\n');
  const alone = (line: string): string[] => {
    const parsed = parse(line);
    return parsed.errors.length === 0 ? (parsed.data[0] ?? []) : line.split(delimiter);
  };
  let next = 0;
  const valid = records.slice(0, errors.length > 0 ? (errors[0]?.row ?? 0) : undefined).flatMap((cells) => {
    const own = lines.slice(next, (next += cells.join('').split('\n').length));
    if (own.length === 1) return [cells];
    // Two lone quotes, such as ditto or inch marks, make one cell of the rows between them.
    const apart = own.map(alone);
    const isRow = (line: string[]): boolean =>
      line.length >= Math.max(2, cells.length) &&
      line.some((cell) => isData(cell.trim()) || /^-?\d+$/.test(cell));
    return apart.filter(isRow).length > 1 ? apart : [cells];
  });
  // A stray quote, as in "A" Company, would swallow the rows after it. From there on, each line is parsed alone.
  return [...valid, ...(errors.length > 0 ? lines.slice(next).map(alone) : [])];
}

function rowsOf(text: string, delimiter: string): Row[] {
  const records = recordsOf(text, delimiter);
  // Each is replaced in its place, so that the old one is garbage at once.
  records.forEach((cells, index) => (records[index] = cells.map(detached)));
  return records.map((cells, index) => ({ number: index + 1, cells })).filter((row) => !isBlank(row));
}

/** The delimiter that gives the most known headers, or failing that the most rows of one width. */
function delimiterOf(text: string): string {
  const scores = DELIMITERS.map((delimiter) => {
    const rows = rowsOf(text.slice(0, SAMPLE_LENGTH), delimiter).slice(0, ROWS_TO_SEARCH);
    const header = rows[headerIndex(rows)];
    const width = (header ?? rows.at(-1))?.cells.length ?? 0;
    const even = rows.filter(({ cells }) => cells.length === width).length / rows.length;
    return knownHeaders(header?.cells ?? []) + (width > 1 ? even : 0) * 0.9;
  });
  return DELIMITERS[scores.indexOf(Math.max(...scores))] ?? ',';
}

function countLines(text: string): number {
  let count = 0;
  for (let end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) count += 1;
  return count;
}

/** Converted a piece at a time, so that a large text is not in memory in both forms. */
function withPlainLineEnds(file: InputFile): string {
  const converted: string[] = [];
  let rest = '';
  for (const [piece] of file.pieces?.() ?? [[file.text]]) {
    const text = rest + piece;
    // A line end may continue in the next piece.
    rest = /\r*$/.exec(text.slice(-2))![0];
    converted.push(text.slice(0, text.length - rest.length).replace(/\r\r\n|\r\n?/g, '\n'));
  }
  return [...converted, '\n'.repeat(rest.length)].join('');
}

/** Comma-, semicolon- or tab-separated text, which is also what pasted cells are. */
export function read(file: InputFile, options: ReaderOptions): Promise<FileContent> {
  const lines = withPlainLineEnds(file).replace(/\cZ\s*$/, '');
  // Excel names the delimiter in a first line such as `sep=;`, which is not a row.
  const [hint = '', hinted] = /^"?sep=([\t;,|])"?\n/i.exec(lines) ?? [];
  const text = lines.slice(hint.length);
  checkLimit('too-many-features', countLines(text) - ROWS_TO_SEARCH);
  return readTable(rowsOf(text, hinted ?? delimiterOf(text)), options);
}
