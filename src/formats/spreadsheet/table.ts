import { checkLimit } from '../reading/limits.js';
import { isCode, isCoordinate } from './cell-kinds.js';
import { isOwnTable } from './column-roles.js';
import { isMeasured, knownHeaders, roleNamedBy } from './header-roles.js';
import { termOf, wordsOf } from './header-words.js';
import { isPlaceholder } from './no-value.js';
import { treeHeaders } from './tree-columns.js';

/** A row that is not blank, with its number as a spreadsheet shows it. */
export interface Row {
  readonly number: number;
  readonly cells: readonly string[];
  /** Whether a workbook hides it, or has filtered it out. */
  readonly isHidden?: boolean;
}

export interface Table {
  /** No two are the same, and none is empty. */
  readonly headers: readonly string[];
  /** The headers as the sheet has them. */
  readonly written: readonly string[];
  readonly isWorkbook: boolean;
  /** A row with more cells than this has an unquoted separator, which has shifted its columns. */
  readonly width: number;
  /** Whether we wrote it. Its cells are then not trimmed, and `--` is a value like any other. */
  readonly isOwnExport: boolean;
  readonly rows: readonly Row[];
  /** The first few filled cells of each column. A total is among them only if it is the first. */
  readonly samples: readonly (readonly string[])[];
}

export const ROWS_TO_SEARCH = 50;
const SAMPLES = 20;

const TOTAL =
  /^(((grand|sub|sous)[ -]?)?(totals?|totaux)|(gesamt|zwischen)?summe|(ins)?gesamt(ergebnis)?)\b|^(sum|somme|average|mittelwert|moyenne):?$|\s(total|ergebnis)$/i;

export const startsLikeTotal = (cells: readonly string[]): boolean => TOTAL.test(cells.find(Boolean) ?? '');

/** Text that a spreadsheet would run as a formula, after any apostrophes that escape it. */
export const FORMULA = /^'*[=+\-@\t\r]/;

export const unescapeFormula = (cell: string): string =>
  cell.startsWith("'") && FORMULA.test(cell) ? cell.slice(1) : cell;

function cleanCell(cell: string): string {
  const text = cell.trim();
  // ="0123" is how people keep a spreadsheet from making a number of it.
  return isPlaceholder(text) ? '' : (/^="([^"]*)"$/.exec(text)?.[1] ?? unescapeFormula(text));
}

/** A, B, … Z, AA. */
function columnLetters(index: number): string {
  return (
    (index < 26 ? '' : columnLetters(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26))
  );
}

const filled = ({ cells }: Row): string[] => cells.map((cell) => cell.trim()).filter(Boolean);
export const isData = (cell: string): boolean =>
  /^[-+]?\d+[.,]\d+$/.test(cell) || isCode(cell) || isCoordinate(cell);

/** The index of the row of headers, below any titles, or -1 if the data starts without one. */
export function headerIndex(rows: readonly Row[]): number {
  const top = rows.slice(0, ROWS_TO_SEARCH).map(filled);
  const widest = Math.max(...top.map(({ length }) => length));
  const firstData = top.findIndex((cells) => cells.length * 2 > widest && cells.some(isData));
  const scores = top.map((cells, index) =>
    (firstData >= 0 && index >= firstData) || cells.some(isData)
      ? 0
      : knownHeaders(cells) + treeHeaders(cells) + (cells.length * 2 > widest ? cells.length / 1000 : 0),
  );
  const best = Math.max(...scores);
  return best > 0 ? scores.indexOf(best) : -1;
}

function distinct(headers: readonly string[]): string[] {
  const taken = new Set<string>();
  return headers.map((header, index) => {
    const name =
      header === '' || taken.has(header) ? `${header || 'Column'} ${columnLetters(index)}` : header;
    taken.add(name);
    return name;
  });
}

export const isBlank = ({ cells }: Row): boolean => cells.every((cell) => cell.trim() === '');

/** Such as `Min`, `(ft)` or `N/S`. */
function isQualifier(cell: string): boolean {
  const words = wordsOf(cell);
  return words.length > 0 && words.every((word) => termOf(word) && !/^\d/.test(word));
}

/** The headers that two rows make together, as when Latitude stands over Deg, Min and Sec. Undefined if they make none. */
function joinedHeaders(upper: Row | undefined, lower: Row | undefined): string[] | undefined {
  if (!upper || lower?.number !== upper.number + 1) return undefined;
  const above = upper.cells.map(cleanCell);
  const below = lower.cells.map((cell) =>
    cleanCell(cell)
      .replace(/^[([]|[)\]]$/g, '')
      .replace(/^-$/, ''),
  );
  const isName = (cell: string): boolean =>
    (cell.length > 1 || /[xy]/i.test(cell)) && knownHeaders([cell]) > 0;
  const own = below.filter((cell, column) => cell !== '' && cell !== above[column]);
  const unknown = own.filter((cell) => !isQualifier(cell) && !isName(cell));
  // A row of units may have some that we do not know, but no figures and nothing in the first column, as a row of data has.
  const isSubheader =
    unknown.length * 2 < own.length && !unknown.some((cell) => /\d/.test(cell) || cell === below[0]);
  if (!isSubheader || knownHeaders(above) < 2 || above.some(isData) || knownHeaders(above) + own.length < 4)
    return undefined;
  let group = '';
  return Array.from({ length: Math.max(above.length, below.length) }, (_, column) => {
    const [top = '', cell = ''] = [above[column], below[column]];
    group = top || group;
    if (cell === '' || cell === top) return top;
    const role = roleNamedBy(group);
    const qualifies =
      role && isMeasured(role) ? isQualifier(cell) || !isName(cell) : top !== '' && !isName(cell);
    return qualifies ? `${group} (${cell})` : cell;
  });
}

/** Finds the headers and cleans the cells. Only in text can an unquoted separator shift the columns. */
export function tableOf(given: readonly Row[], { isWorkbook = false } = {}): Table {
  const isOwn = isOwnTable(given[0]?.cells ?? []);
  const index = isOwn ? 0 : headerIndex(given);
  const clean = isOwn ? unescapeFormula : cleanCell;
  const first = given[index]?.cells.map(clean) ?? [];
  const withNext = isOwn ? undefined : joinedHeaders(given[index], given[index + 1]);
  const written = withNext ?? joinedHeaders(given[index - 1], given[index]) ?? first;
  const repeatsHeaders = ({ cells }: Row): boolean =>
    index >= 0 && first.every((header, column) => header === (cells[column] ?? ''));
  // Most rows are clean, and a copy of each would be held for as long as the sheet is.
  const cleanRow = (row: Row): Row =>
    row.cells.every((cell) => clean(cell) === cell) ? row : { ...row, cells: row.cells.map(clean) };
  const rows = given
    .slice(index + (withNext ? 2 : 1))
    .map(cleanRow)
    .filter((row) => !repeatsHeaders(row) && !row.cells.every((cell) => /^\s*-?$/.test(cell)));
  checkLimit('too-many-features', rows.length);
  const width = rows.reduce(
    (most, { cells }) => Math.max(most, cells.findLastIndex(Boolean) + 1),
    written.findLastIndex(Boolean) + 1,
  );
  checkLimit('too-many-columns', width);
  const samples = Array.from({ length: width }, (): string[] => []);
  for (const { cells } of rows) {
    const most = startsLikeTotal(cells) ? 1 : SAMPLES;
    cells.forEach((cell, column) => cell && samples[column]!.length < most && samples[column]!.push(cell));
  }
  return {
    headers: distinct(samples.map((_, column) => written[column] ?? '')),
    written: samples.map((_, column) => written[column] ?? ''),
    isWorkbook,
    width: !isWorkbook && index >= 0 ? written.length : width,
    isOwnExport: isOwn,
    rows,
    samples,
  };
}
