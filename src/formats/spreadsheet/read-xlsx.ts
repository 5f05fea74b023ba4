import type { FileContent, InputFile, Progress, ReaderOptions } from '../../editor/format.js';
import { ProblemError } from '../../problems/problem.js';
import { decodeText } from '../../text/decode-text.js';
import { stage } from '../progress.js';
import { checkLimit } from '../reading/limits.js';
import { numberIn } from '../syntax/numbers.js';
import { childOf, childrenOf, localName, parseXml, textAt, type Element } from '../syntax/parse-xml.js';
import { guessRoles, hasPositionColumns } from './column-roles.js';
import { numberFormat, type NumberFormat } from './number-format.js';
import { readTable } from './read-table.js';
import { columnNumber, hiddenColumnsIn, isTrue, withMergedCells } from './sheet-layout.js';
import { isBlank, ROWS_TO_SEARCH, tableOf, type Row } from './table.js';

interface Workbook {
  readonly strings: readonly string[];
  /** By the index of the cell's style. */
  readonly formats: readonly NumberFormat[];
  /** The day that counts as 0, in milliseconds from 1970. */
  readonly epoch: number;
}

const BATCH_LENGTH = 200_000;
/** A spreadsheet keeps 15 digits of a number. */
const LEAST_ROUNDED = 1e15;

/** Parses a long list a batch at a time: as one tree, a large sheet would take many times its size. */
async function eachItem(
  xml: string,
  name: string,
  { onProgress }: Progress,
  visit: (item: Element) => void,
): Promise<void> {
  const first = new RegExp(`<((?:\\w+:)?${name})[\\s>]`).exec(xml);
  if (!first) return;
  const closing = `</${first[1]}>`;
  const last = xml.lastIndexOf(closing);
  for (let start = first.index; start < last;) {
    const end = xml.indexOf(closing, Math.min(start + BATCH_LENGTH, last)) + closing.length;
    childrenOf(parseXml(`<batch>${xml.slice(start, end)}</batch>`), name).forEach(visit);
    await onProgress?.((start = end) / xml.length);
  }
}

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

async function rowsOf(xml: string, book: Workbook, progress: Progress): Promise<Row[]> {
  const rows: Row[] = [];
  let number = 0;
  await eachItem(xml, 'row', progress, (element) => {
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
  return withMergedCells(rows, xml);
}

function hasPositions(rows: readonly Row[]): boolean {
  const { headers, samples } = tableOf(rows.slice(0, 2 * ROWS_TO_SEARCH));
  return hasPositionColumns(guessRoles(headers, samples));
}

/** Reads the sheet that is asked for, or else the first visible one with positions. Formulas give their saved results. */
export async function read({ entries }: InputFile, options: ReaderOptions): Promise<FileContent> {
  const textOf = (path = ''): string =>
    decodeText(entries.get(path.startsWith('/') ? path.slice(1) : `xl/${path}`) ?? new Uint8Array());
  const xmlOf = (path: string): Element | undefined =>
    entries.has(`xl/${path}`) ? parseXml(textOf(path)) : undefined;
  const workbook = xmlOf('workbook.xml');
  const links = childrenOf(xmlOf('_rels/workbook.xml.rels')).map(({ attributes }) => attributes);
  const strings: string[] = [];
  const stringsPath =
    links.find(({ Type }) => Type?.endsWith('/sharedStrings'))?.Target ?? 'sharedStrings.xml';
  await eachItem(textOf(stringsPath), 'si', stage(options, 0, 0.1), (item) => strings.push(richText(item)));
  const from1904 = isTrue(childOf(workbook, 'workbookPr')?.attributes.date1904);
  const book = {
    strings,
    formats: numberFormats(xmlOf('styles.xml')),
    epoch: from1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30),
  };

  const sheets = childrenOf(childOf(workbook, 'sheets')).flatMap(({ attributes }) => {
    const id = Object.entries(attributes).find(([name]) => localName({ name }) === 'id')?.[1];
    const xml = textOf(links.find(({ Id }) => Id === id)?.Target);
    const isHidden = /hidden/i.test(attributes.state ?? '');
    return /<(\w+:)?(v|is)[\s>]/.test(xml) ? [{ name: attributes.name ?? '', xml, isHidden }] : [];
  });
  const asked = sheets.filter(({ name }) => name === options.part);
  const visible = sheets.filter(({ isHidden }) => !isHidden);
  let chosen: { name: string; xml: string; rows: Row[] } | undefined;
  for (const { name, xml } of [asked, visible].find(({ length }) => length > 0) ?? sheets) {
    const rows = await rowsOf(xml, book, stage(options, 0.1, 0.6));
    const isFit = hasPositions(rows);
    if (isFit || !chosen) chosen = { name, xml, rows };
    if (isFit) break;
  }
  if (!chosen) throw new ProblemError('empty-file', 'The workbook has no sheet with anything in it.');
  const parts = { part: chosen.name, parts: sheets.map(({ name }) => name) };
  return readTable(
    chosen.rows,
    { ...options, ...stage(options, 0.6, 1), isHiddenColumn: hiddenColumnsIn(chosen.xml) },
    parts,
  );
}
