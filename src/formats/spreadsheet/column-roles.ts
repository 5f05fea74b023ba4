import { isBritishReference } from '../../crs/parse-british-grid.js';
import { parseCoordinate } from '../../crs/parse-coordinate.js';
import type { ColumnRole } from '../../editor/format.js';
import { labelFields } from '../../symbols/label-fields.js';
import {
  isCode,
  isCoordinate,
  isGridOrAngles,
  isGridReference,
  isHemisphere,
  isPair,
  isUnit,
  isWkt,
  mostly,
  type Test,
} from './cell-kinds.js';
import { cellNumber, isNumber } from './cell-numbers.js';
import { axisNamedBy, candidates, FACING, isMeasured, plainHeader, subdivisionIn } from './header-roles.js';
import { systemIn, termOf, termsIn, wordsOf } from './header-words.js';
import { isDirection } from './label-columns.js';

export const columnRoles: readonly ColumnRole[] = [
  ...new Set(candidates.map(({ role }) => role)),
  'kind',
  'fe',
  'property',
  'ignore',
];

const isPlace = (cell: string): boolean => isCoordinate(cell) || isPair(cell);
const isWord = (cell: string): boolean => !/^[\d.,]+$/.test(cell);
const isZone = (cell: string): boolean => /^\d\d? ?[a-z]*$/i.test(cell);

/** These headers often mean something else, so most of the column's cells must also pass a test. */
const ambiguousHeaders = new Map(
  (
    [
      ['location loc standort ort lieu emplacement localisation', isPlace],
      // Only this header makes a position of something like ALFA1234.
      ['georef', (cell) => parseCoordinate(cell).ok],
      ['position', (cell) => /\d/.test(cell)],
      ['code', (cell) => isCode(cell) || /^\d[.,]\d+E/i.test(cell)],
      ['symbol symbole type typ art', (cell) => !isCode(cell)],
      ['geometry geometrie', isWkt],
      ['zone fuseau', isZone],
      ['size level grosse groesse taille niveau seite', isWord],
      ['rechts', isNumber],
      [FACING, isDirection],
    ] satisfies [string, Test][]
  ).flatMap(([names, test]) => names.split(' ').map((name) => [name, test] as const)),
);

/** These are English words too, so they count only beside another French header or with French cells. */
const FRENCH_ONLY = /^(camp|cap)$/;
const FRENCH_HEADER = /^(nom\b|unite\b|unité|désignation|échelon|vitesse|remarque|coordonn)/i;
const FRENCH_SIDE = /^(ami|enn?emi|hostile|neutre|inconnu|suspect|bleu|rouge|alli[eé])/i;

/** Finds the two columns whose headers are only a compass point, such as North and West, or °S and °E. */
function compassColumns(
  headers: readonly string[],
  samples: readonly (readonly string[])[],
): [north: number, east: number] {
  const find = (points: RegExp): number =>
    headers.findIndex((header, column) => {
      const terms = wordsOf(systemIn(header).rest)
        .map(termOf)
        .filter((term) => term !== 'plain' && term !== 'degrees' && term !== 'dms');
      return (
        terms.length === 1 &&
        points.test(terms[0] ?? '') &&
        mostly(samples[column]!, (cell) => isNumber(cell) || /\d[° ]/.test(cell))
      );
    });
  return [find(/^(north|south)$/), find(/^(east|west|o)$/)];
}

/** Whether nothing else tells the rows apart, and this column does. A higher formation would repeat, or follow a name. */
function namesItsRows(
  column: number,
  roles: readonly ColumnRole[],
  samples: readonly (readonly string[])[],
): boolean {
  const cells = samples[column] ?? [];
  const mayBeNames = (role: ColumnRole, other: number): boolean =>
    role === 'uniqueDesignation' ||
    (role === 'id' && !mostly(samples[other]!, isNumber)) ||
    (role === 'property' && other < column && mostly(samples[other]!, (cell) => /\p{L}/u.test(cell)));
  return new Set(cells).size > cells.length * 0.75 && hasPositionColumns(roles) && !roles.some(mayBeNames);
}

/** The first columns of a CSV that we wrote. In such a file, only exact headers give a column its role. */
export const OWN_HEADERS = ['id', 'layer', 'kind', 'sidc'] as const;
const ownRoles = new Set<string>([
  ...OWN_HEADERS,
  'longitude',
  'latitude',
  'elevation',
  'position',
  'wkt',
  'fe',
  ...labelFields,
]);

export const isOwnHeader = (header: string): boolean => ownRoles.has(header);
export const isOwnTable = (headers: readonly string[]): boolean =>
  OWN_HEADERS.every((name, index) => headers[index] === name);

export function hasPositionColumns(roles: readonly ColumnRole[]): boolean {
  const has = (...wanted: ColumnRole[]): boolean => wanted.every((role) => roles.includes(role));
  return has('position') || has('wkt') || has('latitude', 'longitude') || has('easting', 'northing');
}

/** The role of each column, from its header or else from its first few cells. A hidden column has last choice. */
export function guessRoles(
  headers: readonly string[],
  samples: readonly (readonly string[])[],
  isHidden: (column: number) => boolean = () => false,
): ColumnRole[] {
  if (isOwnTable(headers))
    return headers.map((header) => (isOwnHeader(header) ? (header as ColumnRole) : 'property'));
  const names = headers.map(plainHeader);
  const roles = headers.map((): ColumnRole => 'property');
  const assign = (role: ColumnRole, fits: (column: number) => boolean): void => {
    const column = roles.includes(role)
      ? -1
      : roles.findIndex((given, index) => given === 'property' && fits(index));
    if (column >= 0) roles[column] = role;
  };
  const isFrench = headers.some((header) => FRENCH_HEADER.test(header));
  /** Such as `Lat Min`, `Lat N/S` or `Elevation unit`, and a `Länge` that is a length. */
  const isSomethingElse = (column: number, role: ColumnRole): boolean => {
    const [header, name, cells] = [headers[column]!, names[column]!, samples[column]!];
    if (role === 'position' || role === 'location') return mostly(cells, isWkt);
    if (FRENCH_ONLY.test(name)) return !isFrench && !mostly(cells, (cell) => FRENCH_SIDE.test(cell));
    if (!axisNamedBy(header))
      return (isMeasured(role) || role === 'uniqueDesignation') && mostly(cells, isUnit) && name !== 'name';
    const hasSibling = headers.some(
      (other, index) => index !== column && axisNamedBy(other) === role && subdivisionIn(other) === 'minutes',
    );
    const isLength =
      /^(breite|la?e?nge)$/.test(name) && termsIn(header).some((term) => /^(k?m|ft)$/.test(term));
    const part = subdivisionIn(header);
    return (
      mostly(cells, isHemisphere) ||
      isLength ||
      part === 'minutes' ||
      (part === 'seconds' && (hasSibling || !termsIn(header).includes('south')))
    );
  };

  const assignByName = (wanted: (role: ColumnRole) => boolean): void => {
    for (const mayBeHidden of [false, true]) {
      for (const { role, name } of candidates.filter((candidate) => wanted(candidate.role))) {
        const test = role === 'location' ? undefined : ambiguousHeaders.get(name);
        const isNeedless =
          /^(east|north)ing$/.test(role) && roles.includes('latitude') && roles.includes('longitude');
        // X and Y are field letters too, but in a sheet they are nearly always coordinates.
        if (isNeedless || (/^[xyz]$/.test(name) && !/ing$/.test(role))) continue;
        assign(
          role,
          (column) =>
            names[column] === name &&
            (mayBeHidden || !isHidden(column)) &&
            (!test || mostly(samples[column]!, test)) &&
            !isSomethingElse(column, role),
        );
      }
    }
  };
  const isAxis = (role: ColumnRole): boolean => role === 'latitude' || role === 'longitude';
  assignByName(isAxis);
  const [north, east] = compassColumns(headers, samples);
  // Beside a column of grid references, letters such as N, S and W are more likely those of labels.
  const hasReferences = north >= 0 && east >= 0 && samples.some((cells) => mostly(cells, isGridReference));
  if (
    !hasReferences &&
    (north >= 0 || roles.includes('latitude')) &&
    (east >= 0 || roles.includes('longitude'))
  ) {
    const cells = [...(samples[north] ?? []), ...(samples[east] ?? [])];
    // Small whole numbers under East and North may be metres from a local origin.
    const isDegrees =
      !mostly(cells, (cell) => Math.abs(cellNumber(cell)) > 180) &&
      (cells.some((cell) => /\d[.,° ]/.test(cell)) ||
        north < 0 ||
        east < 0 ||
        /°|deg|w|^s/i.test(`${headers[north]} ${headers[east]}`));
    if (isDegrees || !roles.some(isAxis)) {
      assign(isDegrees ? 'latitude' : 'northing', (column) => column === north);
      assign(isDegrees ? 'longitude' : 'easting', (column) => column === east);
    }
  }
  assignByName((role) => !isAxis(role));
  assign('sidc', (column) => mostly(samples[column]!, isCode));
  if (!hasPositionColumns(roles)) assign('wkt', (column) => mostly(samples[column]!, isWkt));
  if (!hasPositionColumns(roles))
    assign('position', (column) => mostly(samples[column]!, (cell) => isGridOrAngles(cell) || isPair(cell)));
  // References on another grid or datum may not read as MGRS on WGS 84, so their header has to tell.
  const isOnNamedGrid = (column: number): boolean =>
    systemIn(headers[column]!).wkid !== undefined &&
    (/mgrs/i.test(headers[column]!) || samples[column]!.some(isBritishReference));
  if (!hasPositionColumns(roles)) assign('position', isOnNamedGrid);
  const formation = names.indexOf('formation');
  if (namesItsRows(formation, roles, samples)) roles[formation] = 'uniqueDesignation';
  // Beside a full column of codes, "Type" is the label of that name.
  const symbol = roles.indexOf('symbol');
  if (
    names[symbol] === 'type' &&
    !roles.includes('type') &&
    mostly(samples[roles.indexOf('sidc')] ?? [], isCode)
  )
    roles[symbol] = 'type';
  return roles;
}
