// UTM zones and whole positions in one cell, where the column as a whole says what a cell leaves open.
import { geodesicBetween } from '../../crs/geodesy.js';
import { isAngular } from '../../crs/notation.js';
import { parseGars, parseGeoref } from '../../crs/parse-area-reference.js';
import { isBritishReference } from '../../crs/parse-british-grid.js';
import { parseCoordinate } from '../../crs/parse-coordinate.js';
import { gridZoneNear } from '../../crs/parse-grid-reference.js';
import { problem } from '../../problems/problem.js';
import { placeText } from '../whereabouts.js';
import { letterIn } from './angle-column.js';
import { isMgrsWithoutZone } from './cell-kinds.js';
import { pairIn } from './cell-numbers.js';
import type { CellReader, Columns } from './columns.js';
import { parseOnGrid, type Grid } from './datums.js';
import { systemIn } from './header-words.js';
import { checkBritishReferences, squareFiller } from './short-references.js';

/** Esri's tools also write UTM with the zone last, or with no spaces. */
const spacedUtm = (text: string): string =>
  text
    .replace(/^([\d.]+) ?, ?([\d.]+) ?, ?(\d\d?[A-Z])$/i, '$3 $1 $2')
    .replace(/^(\d\d?[A-Z])(\d{6})(\d{7})$/i, '$1 $2 $3');

/** A zone's number and any letter, before an easting. */
const ZONE = /^((?:utm:? ?)?(?:zone ?)?\d\d?) ?([a-z]?)(?=[,;:]? ?(?:[en][:=]? ?)?\d{6})(?<!\d(?=\d))/i;
const UTM_WITHOUT_ZONE = /^\d{6}(\.\d+)?[,; ]+\d{6,7}(\.\d+)?$/;
const ROWS_TO_TEST = 1000;
const ONE_THEATRE_METRES = 1_000_000;

function placeOf(text: string): string {
  const parsed = parseCoordinate(text);
  return parsed.ok ? placeText(parsed.position) : '–';
}

/**
 * Gives the function that spells out the hemisphere in the column's UTM positions. A zone may have none, and an S may
 * be the southern hemisphere or the band that runs from 32° to 40° north.
 */
export function hemisphereSpeller(
  columns: Columns,
  header: string,
  positions: readonly string[],
): (utm: string) => string {
  const letterOf = (utm: string): string | undefined => ZONE.exec(utm)?.[2];
  const spelt = (utm: string, hemisphere: string): string => utm.replace(ZONE, `$1 ${hemisphere} `);
  const withS = positions.filter((utm) => letterOf(utm) === 'S').slice(0, ROWS_TO_TEST);
  const open = withS.filter((utm) => {
    const parsed = parseCoordinate(utm);
    return !parsed.ok && parsed.code === 'coordinate-band-or-hemisphere';
  });
  const bare = positions.find((utm) => letterOf(utm) === '');
  const sample = open[0] ?? bare;
  if (!sample) return (utm) => utm;
  const usesBands = positions.some((utm) => /[C-HJ-MP-RT-X]/.test(letterOf(utm) ?? ''));
  // Band N ends 8° from the equator, so an N further north is a hemisphere. So is an S that does not fit its band.
  const usesHemispheres =
    open.length * 2 <= withS.length ||
    positions.some((utm) => letterOf(utm) === 'N' && /\b[1-9]\d{6}\b/.test(utm));
  const zone = Number(/\d+/.exec(sample)![0]);
  const doubt = open[0]
    ? problem(
        'coordinate-band-or-hemisphere',
        `Column “${header}”: “${zone}S” may be latitude band S or the southern hemisphere. It is read as the band, which is north of the equator.`,
        { zone, column: header },
      )
    : problem(
        'no-hemisphere',
        `Column “${header}”: UTM zone ${zone} has no band or hemisphere. It is read as north of the equator.`,
        { zone: String(zone), column: header },
      );
  const isSure = open.length > 0 && bare === undefined && usesBands !== usesHemispheres;
  const answer = columns.questions.ask({
    kind: 'hemisphere',
    column: header,
    sample,
    answers: isSure && usesHemispheres ? ['south', 'north'] : ['north', 'south'],
    resultOf: (hemisphere) => placeOf(spelt(sample, hemisphere)),
    isSure,
    problem: doubt,
  });
  return (utm) => {
    const letter = letterOf(utm);
    if (letter !== 'S') return letter === '' ? spelt(utm, answer) : utm;
    const parsed = parseCoordinate(utm);
    // An S that fits no band is south, unless the column is known to have bands; the parser then sees the slip.
    return parsed.ok && !(usesBands && answer === 'north') ? utm : spelt(utm, answer);
  };
}

/** Gives a row's zone with the band or hemisphere from the column beside it. `usual` is the zone that a header names. */
export function zoneOfRow(
  columns: Columns,
  usual: string | undefined,
): (row: readonly string[]) => string | undefined {
  const column = columns.roles.indexOf('zone');
  const { band = -1, hemisphere = -1 } =
    columns.companions.get(column >= 0 ? column : columns.roles.indexOf('northing')) ?? {};
  const isNamedBand = /band|feld/i.test(columns.header(band));
  return (row) => {
    const zone = row[column] || usual;
    if (!zone || !/^\d+$/.test(zone)) return zone;
    const letter = letterIn(row[hemisphere] ?? '', 'latitude');
    if (letter) return `${zone} ${{ N: 'north', S: 'south' }[letter] ?? letter}`;
    return isNamedBand && row[band] === 'S' ? `${zone} north` : `${zone}${row[band] ?? ''}`;
  };
}

/** For a column with two numbers in each cell: whether the longitude comes first. */
export function isLongitudeFirst(columns: Columns, column: number): boolean {
  const header = columns.header(column);
  const text = header.slice(0, 80).toLowerCase();
  if (/lo?ng?.*lat|länge.*breite|(^|[^a-z])x\W*y([^a-z]|$)/.test(text)) return true;
  if (/lat.*lo?n|breite.*länge|(^|[^a-z])y\W*x([^a-z]|$)/.test(text)) return false;
  const cells = columns
    .cells(column)
    .filter((cell) => pairIn(cell)?.every((value) => Math.abs(value) <= 180));
  const [sample] = cells;
  if (!sample) return false;
  const pairs = cells.map((cell) => pairIn(cell)!);
  const [first, second] = [0, 1].map(
    (index) => pairs.filter((pair) => Math.abs(pair[index]!) > 90).length,
  ) as [number, number];
  // Square brackets are how GeoJSON writes a position, and it has the longitude first.
  const isArray = cells.every((cell) => cell.startsWith('['));
  // A few rows prove nothing, since they may be mistyped.
  const isProven = Math.max(first, second) * 2 > pairs.length;
  const isLikely = isProven ? first > second : isArray;
  const [one, other] = pairs[0]!;
  const message = `Nothing says whether “${header}” gives latitude or longitude first. It is read as ${isLikely ? 'longitude' : 'latitude'} first; if the places are wrong, they are swapped.`;
  const answer = columns.questions.ask({
    kind: 'axis-order',
    column: header,
    sample,
    answers: isLikely ? ['longitude-first', 'latitude-first'] : ['latitude-first', 'longitude-first'],
    resultOf: (order) => placeText(order === 'longitude-first' ? [one, other] : [other, one]),
    isSure: isProven || (isArray && second === 0),
    isAlwaysListed: isArray && !isProven,
    problem: problem('assumed-order', message, {
      column: header,
      first: isLikely ? 'longitude' : 'latitude',
    }),
  });
  return answer === 'longitude-first';
}

/** Whether a column is of GARS or GEOREF. Names such as CAMP 10 10 have that form too, but would lie all over the world. */
export function holdsAreaReferences(columns: Columns, column: number): boolean {
  if (/gars|georef/i.test(columns.header(column))) return true;
  const cells = columns.table.samples[column]!;
  const places = cells.flatMap((cell) => parseGars(cell) ?? parseGeoref(cell) ?? []);
  return places.some(({ position }) => {
    const near = places.filter(
      (other) => geodesicBetween(position, other.position).metres < ONE_THEATRE_METRES,
    );
    return near.length > 1 && near.length * 2 > cells.length;
  });
}

/** Completes a cell with the zone from its header or the column beside it, its square, its hemisphere, and the meaning of an O. */
export function positionReader(columns: Columns, column: number, grid: Grid): CellReader {
  const header = columns.header(column);
  const zoneOf = zoneOfRow(columns, systemIn(header).zone);
  const first = columns.table.samples[column]!.map((cell) => parseOnGrid(cell, { datum: grid.datum })).find(
    (parsed) => parsed.ok && !isAngular(parsed.notation),
  );
  const zonesBySquare = new Map<string, string | undefined>();
  /** People give the zone in the first row, and leave it out below. */
  const zoneNearFirst = (cell: string): string | undefined => {
    const square = cell.slice(0, 2);
    if (first?.ok && !zonesBySquare.has(square))
      zonesBySquare.set(square, gridZoneNear(square, first.position, grid.datum));
    return zonesBySquare.get(square);
  };
  const whole = (cell: string, row: readonly string[]): string => {
    if (grid.british && isBritishReference(cell)) return cell;
    const zone = isMgrsWithoutZone(cell)
      ? (zoneOf(row) ?? zoneNearFirst(cell))
      : UTM_WITHOUT_ZONE.test(cell) && zoneOf(row);
    return zone ? `${zone} ${cell}` : spacedUtm(cell);
  };
  const cells = columns.rows.flatMap(({ cells: row }) => (row[column] ? whole(row[column], row) : []));
  if (!grid.british) checkBritishReferences(columns, header, cells);
  const inSquare = squareFiller(header, cells);
  const spell = hemisphereSpeller(columns, header, cells);
  const O = /(?<=[NS].*)(?<![a-z])O(?![a-z])/i;
  const withO = cells.find((cell) => cell.length < 80 && O.test(cell));
  const letters = withO ? cells.map((cell) => /[EW]/.exec(cell)?.[0] ?? '').join('') : '';
  const letterO =
    withO && columns.letterO(column, letters, withO, (answer) => placeOf(withO.replace(O, answer)));
  return (cell, row, warn) =>
    spell(inSquare(whole(letterO && cell.length < 80 ? cell.replace(O, letterO) : cell, row), row, warn));
}
