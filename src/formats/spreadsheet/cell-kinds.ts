// Tests of what a cell looks like, by which a column is recognised.
import { isAngular } from '../../crs/notation.js';
import { parseCoordinate, parseCoordinateIn } from '../../crs/parse-coordinate.js';
import { parseSidc, withoutPrefix } from '../../symbols/parse-sidc.js';
import { pairIn } from './cell-numbers.js';
import { soleTerm } from './header-words.js';

export const isCode = (cell: string): boolean => cell.length >= 10 && parseSidc(withoutPrefix(cell)).ok;
export const isCoordinate = (cell: string): boolean =>
  /\d.*[^\d].*\d/.test(cell.slice(0, 80)) && parseCoordinate(cell).ok;
export const isPair = (cell: string): boolean =>
  /^\D{0,8}\d+[.,]\d+\D{1,4}\d+[.,]\d+\D{0,3}$/.test(cell) ||
  (cell.startsWith('[') && pairIn(cell) !== undefined);
export const isGridOrAngles = (cell: string): boolean =>
  /[a-z°]/i.test(cell) && isCoordinate(cell) && parseCoordinateIn(cell, { doubtsAreas: true }).ok;
/** With fewer than four digits, two letters and a number are more likely a name, such as PB 12. */
export const isMgrsWithoutZone = (cell: string): boolean => /^[a-z]{2} ?(\d{4,}|\d{2,} \d{2,})$/i.test(cell);
/** The figures of a cell that has no square, such as `770790` or `GR 770 790`, in which GR is for grid reference. */
export const gridFiguresIn = (cell: string): string | undefined =>
  /^(?:GR ?)?(\d{4,10}|\d{3} \d{3}|\d{4} \d{4})$/i.exec(cell)?.[1];
export function isAngles(cell: string): boolean {
  const parsed = parseCoordinate(cell);
  return parsed.ok && isAngular(parsed.notation);
}
export function isGridReference(cell: string): boolean {
  const parsed = parseCoordinate(cell);
  return parsed.ok && !isAngular(parsed.notation);
}
export const isWkt = (cell: string): boolean =>
  /^(SRID=\d+;)?(MULTI)?(POINT|LINESTRING|POLYGON|GEOMETRYCOLLECTION)\b/i.test(cell);

export type Test = (cell: string) => boolean;

export const mostly = (samples: readonly string[], test: Test): boolean =>
  samples.filter(test).length * 2 > samples.length;

export const isHemisphere = (cell: string): boolean =>
  /^(north|south|east|west|o)$/.test(soleTerm(cell) ?? '');
export const isUnit = (cell: string): boolean =>
  /^(m|km|cm|ft|us-ft|yd|fathoms|fl|degrees|grad|gon|mils|mrad|radians|km\/h|m\/s|kt|mph)$/.test(
    soleTerm(cell) ?? '',
  ) && !/^d$/i.test(cell);
