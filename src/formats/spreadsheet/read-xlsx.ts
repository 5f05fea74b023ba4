import type { FileContent, InputFile, Progress, ReaderOptions } from '../../editor/format.js';
import { textFile, type TextFile } from '../../encoding/text-file.js';
import { ProblemError } from '../../problems/problem.js';
import { childOf, childrenOf, localName, textAt, type Element } from '../../xml/element.js';
import { parseXml } from '../../xml/parse.js';
import { streamXml } from '../../xml/stream.js';
import { stage } from '../progress.js';
import { checkLimit } from '../reading/limits.js';
import { numberIn } from '../syntax/numbers.js';
import { guessRoles, hasPositionColumns } from './column-roles.js';
import { numberFormat, type NumberFormat } from './number-format.js';
import { readTable } from './read-table.js';
import { columnNumber, hiddenColumnsIn, isTrue, withMergedCells } from './sheet-layout.js';
import { isBlank, ROWS_TO_SEARCH, tableOf, type Row } from './table.js';
import { treeRolesOf } from './tree-columns.js';

interface Workbook {
  readonly strings: readonly string[];
  /** By the index of the cell's style. */
  readonly formats: readonly NumberFormat[];
  /** The day that counts as 0, in milliseconds from 1970. */
  readonly epoch: number;
}

interface Worksheet {
  readonly rows: Row[];
  readonly isHiddenColumn: (column: number) => boolean;
}

/** A spreadsheet keeps 15 digits of a number. */
const LEAST_ROUNDED = 1e15;
/** A part that a workbook lacks is read as one with nothing in it. */
const MISSING_PART = new TextEncoder().encode('<none/>');

const isNamed = (name: string) => (element: Element) => localName(element) === name;

/** A cell's text without the phonetic guides of East Asian scripts, and with `_x000D_` escapes decoded. */
function richText(element: Element | undefined): string {
  const runs = [
    ...childrenOf(element, 't'),
    ...childrenOf(element, 'r').flatMap((run) => childrenOf(run, 't')),
  ];
  const text = runs.map((run) => run.text).join('');
  return text
    .replace(/_x([\dA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
    .replace(/\r\n?/g, '\n');
}

function numberFormats(styles: Element | undefined): NumberFormat[] {
  const custom = new Map(
    childrenOf(childOf(styles, 'numFmts')).map(({ attributes }) => [
      attributes.numFmtId,
      attributes.formatCode,
    ]),
  );
  return childrenOf(childOf(styles, 'cellXfs')).map(({ attributes: { numFmtId = '' } }) =>
    numberFormat(numFmtId, custom.get(numFmtId)),
  );
}

function cellText(cell: Element, book: Workbook): string {
  const { t: type = 'n', s: style = '0' } = cell.attributes;
  const value = textAt(cell, 'v') ?? '';
  if (type === 'inlineStr') return richText(childOf(cell, 'is'));
  if (type === 's') return book.strings[numberIn(value)] ?? '';
  if (type === 'b') return value === '1' ? 'TRUE' : 'FALSE';
  const number = numberIn(value);
  if (type !== 'n' || Number.isNaN(number)) return value;
  // The exponent form lets the row reader see that a code has been rounded and has lost digits.
  if (Math.abs(number) >= LEAST_ROUNDED) return number.toExponential().toUpperCase();
  return book.formats[+style]?.(number, book.epoch) ?? String(number);
}

/** Whether a sheet has any value, which is found out without parsing it. */
function hasValues({ pieces }: TextFile): boolean {
  let end = '';
  for (const [piece] of pieces()) {
    if (/<(\w+:)?(v|is)[\s>]/.test(end + piece)) return true;
    end = piece.slice(-40);
  }
  return false;
}

async function readSheet(xml: TextFile, book: Workbook, progress: Progress): Promise<Worksheet> {
  const rows: Row[] = [];
  let number = 0;
  const { root } = await streamXml(xml, isNamed('row'), progress, (element) => {
    number = numberIn(element.attributes.r) || number + 1;
    const cells: string[] = [];
    let column = 0;
    for (const cell of childrenOf(element, 'c')) {
      column = columnNumber(cell.attributes.r ?? '') || column + 1;
      const text = cellText(cell, book);
      if (text === '') continue;
      checkLimit('too-many-columns', column);
      while (cells.length < column) cells.push('');
      cells[column - 1] = text;
    }
    const row = { number, cells, isHidden: isTrue(element.attributes.hidden) };
    if (!isBlank(row)) checkLimit('too-many-features', rows.push(row) - ROWS_TO_SEARCH);
  });
  return { rows: withMergedCells(rows, root), isHiddenColumn: hiddenColumnsIn(root) };
}

function contentOf(rows: readonly Row[]): 'positions' | 'tree' | undefined {
  const table = tableOf(rows.slice(0, 2 * ROWS_TO_SEARCH));
  const roles = guessRoles(table.headers, table.samples);
  if (hasPositionColumns(roles)) return 'positions';
  return treeRolesOf(table, roles, new Map()).some(Boolean) ? 'tree' : undefined;
}

/** Reads the sheet that is asked for, or else the first visible one with positions, or with a tree. Formulas give their saved results. */
export async function read({ entries }: InputFile, options: ReaderOptions): Promise<FileContent> {
  const fileAt = (path = ''): Promise<TextFile> => {
    const bytes = entries.get(path.startsWith('/') ? path.slice(1) : `xl/${path}`);
    return textFile(bytes?.length ? bytes : MISSING_PART);
  };
  const xmlOf = async (path: string): Promise<Element> => parseXml((await fileAt(path)).text);
  const workbook = await xmlOf('workbook.xml');
  const links = childrenOf(await xmlOf('_rels/workbook.xml.rels')).map(({ attributes }) => attributes);
  const strings: string[] = [];
  const stringsPath =
    links.find(({ Type }) => Type?.endsWith('/sharedStrings'))?.Target ?? 'sharedStrings.xml';
  await streamXml(await fileAt(stringsPath), isNamed('si'), stage(options, 0, 0.1), (item) => {
    strings.push(richText(item));
  });
  const from1904 = isTrue(childOf(workbook, 'workbookPr')?.attributes.date1904);
  const book = {
    strings,
    formats: numberFormats(await xmlOf('styles.xml')),
    epoch: from1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30),
  };

  const sheets: { name: string; xml: TextFile; isHidden: boolean }[] = [];
  for (const { attributes } of childrenOf(childOf(workbook, 'sheets'))) {
    const id = Object.entries(attributes).find(([name]) => localName({ name }) === 'id')?.[1];
    const xml = await fileAt(links.find(({ Id }) => Id === id)?.Target);
    const isHidden = /hidden/i.test(attributes.state ?? '');
    if (hasValues(xml)) sheets.push({ name: attributes.name ?? '', xml, isHidden });
  }
  const asked = sheets.filter(({ name }) => name === options.part);
  const visible = sheets.filter(({ isHidden }) => !isHidden);
  let chosen: (Worksheet & { name: string; content?: string }) | undefined;
  for (const { name, xml } of [asked, visible].find(({ length }) => length > 0) ?? sheets) {
    const sheet = await readSheet(xml, book, stage(options, 0.1, 0.6));
    const content = contentOf(sheet.rows);
    if (!chosen || content === 'positions' || (content && !chosen.content))
      chosen = { ...sheet, name, content };
    if (content === 'positions') break;
  }
  if (!chosen)
    throw new ProblemError('empty-file', 'The workbook has no sheet with anything in it.', { isWorkbook: 1 });
  const parts = { part: chosen.name, parts: sheets.map(({ name }) => name) };
  return readTable(
    chosen.rows,
    { ...options, ...stage(options, 0.6, 1), isHiddenColumn: chosen.isHiddenColumn },
    parts,
  );
}
