// A datum that a sheet names is applied or else flagged, since it moves positions by hundreds of metres.
import { parseBritishGrid } from '../../crs/parse-british-grid.js';
import { parseCoordinateIn, type CoordinateContext } from '../../crs/parse-coordinate.js';
import type { GridDatum } from '../../crs/parse-grid-reference.js';
import { isAngular, type CoordinateResult } from '../../crs/notation.js';
import { problem } from '../../problems/problem.js';
import type { FileCrs } from '../reading/file-crs.js';
import { pairIn } from './cell-numbers.js';
import type { CellReader, Columns } from './columns.js';
import { otherDatumIn } from './header-words.js';

/** What a coordinate system means for grid references. It is empty if they are UTM or MGRS on WGS 84. */
export interface Grid {
  readonly datum?: GridDatum;
  /** The British National Grid, if two letters without a zone name one of its squares. */
  readonly british?: FileCrs;
}

const CLOSE_TO_WGS_84 = /^(GCS )?(WGS ?(19)?84|ETRS|NAD ?(19)?83|North American 1983)/;

const shiftedName = (fileCrs: FileCrs | undefined): string | undefined =>
  fileCrs && !CLOSE_TO_WGS_84.test(fileCrs.name) ? fileCrs.name : undefined;

export function gridOf(fileCrs: FileCrs | undefined): Grid {
  if (!fileCrs || !shiftedName(fileCrs)) return {};
  return /British National Grid/i.test(fileCrs.name) ? { british: fileCrs } : { datum: fileCrs.gridDatum };
}

export const parseOnGrid = (
  text: string,
  { datum, british }: Grid,
  context?: CoordinateContext,
): CoordinateResult =>
  (british && parseBritishGrid(text, british.toWgs84)) ?? parseCoordinateIn(text, { ...context, datum });

function flag(columns: Columns, column: number, text: string): void {
  const header = columns.header(column);
  const message = `Column “${header}”: The datum “${text}” is not applied. Its positions are read on WGS 84, and may be some hundred metres off.`;
  columns.report(problem('unused-datum', message, { column: header, text }));
}

/** For a column of whole positions. Returns false if the sheet has positions, and its system applies to none of them. */
export function checkPositionDatum(
  columns: Columns,
  column: number,
  read: CellReader,
  { fileCrs, grid }: { readonly fileCrs: FileCrs | undefined; readonly grid: Grid },
): boolean {
  const name = otherDatumIn(columns.header(column)) ?? shiftedName(fileCrs);
  if (!name && !fileCrs?.isProjected) return true;
  const leading = (['latitude', 'easting', 'wkt'] as const).map((role) => columns.roles.indexOf(role));
  /** Undefined for a row without a position. */
  const usesSystem = (cells: readonly string[]): boolean | undefined => {
    if (leading.some((other) => cells[other])) return true;
    const cell = cells[column] && read(cells[column], cells, () => {});
    if (!cell) return undefined;
    if (pairIn(cell)) return fileCrs !== undefined;
    if (grid.british && parseBritishGrid(cell, grid.british.toWgs84)?.ok) return true;
    const parsed = parseOnGrid(cell, grid);
    if (!parsed.ok) return undefined;
    return isAngular(parsed.notation) ? fileCrs?.isProjected === false : grid.datum !== undefined;
  };
  const uses = new Set(columns.rows.map(({ cells }) => usesSystem(cells)));
  if (name && uses.has(false)) flag(columns, column, name);
  return uses.has(true) || !uses.has(false);
}

/** A column named Datum gets no role, because in German it holds dates. */
export function checkDatumColumns(columns: Columns): void {
  columns.roles.forEach((role, column) => {
    if (role !== 'property' || !/datum|ellipso|sph[eé]ro|g[eé]od/i.test(columns.header(column))) return;
    const text = columns.cells(column).find((cell) => otherDatumIn(cell));
    if (text) flag(columns, column, text);
  });
}
