// A datum that a sheet names and that is not applied is flagged, since it moves positions by hundreds of metres.
import { problem } from '../../problems/problem.js';
import type { FileCrs } from '../reading/file-crs.js';
import { isGridReference } from './cell-kinds.js';
import type { CellReader, Columns } from './columns.js';
import { otherDatumIn } from './header-words.js';

const CLOSE_TO_WGS_84 = /^(GCS )?(WGS|ETRS|NAD ?(19)?83|North American 1983)/;

function flag(columns: Columns, column: number, text: string): void {
  const header = columns.header(column);
  const message = `Column “${header}”: The datum “${text}” is not applied. Its positions are read on WGS 84, and may be some hundred metres off.`;
  columns.report(problem('unused-datum', message, { column: header, text }));
}

const shiftedName = (fileCrs: FileCrs | undefined): string | undefined =>
  fileCrs && !CLOSE_TO_WGS_84.test(fileCrs.name) ? fileCrs.name : undefined;

/** UTM and MGRS are always read on WGS 84. Only an easting and a northing can be given a zone's own system. */
export function checkGridDatum(columns: Columns, column: number, fileCrs: FileCrs | undefined): void {
  const name = shiftedName(fileCrs);
  if (name) flag(columns, column, name);
}

/** For a column of whole positions. Those that are angles are on the sheet's system, if it has one. */
export function checkPositionDatum(
  columns: Columns,
  column: number,
  read: CellReader,
  fileCrs: FileCrs | undefined,
): void {
  const header = columns.header(column);
  const name = otherDatumIn(header) ?? shiftedName(fileCrs);
  if (!name) return;
  const leading = ['latitude', 'easting', 'wkt'] as const;
  const isUnapplied = columns.rows.some(({ cells }) => {
    const cell = cells[column];
    if (!cell || leading.some((role) => cells[columns.roles.indexOf(role)])) return false;
    return !fileCrs || isGridReference(read(cell, cells, () => {}));
  });
  if (isUnapplied) flag(columns, column, name);
}

/** A column named Datum gets no role, because in German it holds dates. */
export function checkDatumColumns(columns: Columns): void {
  columns.roles.forEach((role, column) => {
    if (role !== 'property' || !/datum|ellipso|sph[eé]ro|g[eé]od/i.test(columns.header(column))) return;
    const text = columns.cells(column).find((cell) => otherDatumIn(cell));
    if (text) flag(columns, column, text);
  });
}
