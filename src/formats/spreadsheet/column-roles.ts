import { parseCoordinate } from '../../crs/parse-coordinate.js';
import type { ColumnRole } from '../../editor/format.js';
import { labelFields, labelLetters } from '../../symbols/label-fields.js';
import { parseSidc, withoutPrefix } from '../../symbols/parse-sidc.js';

/** The usual headers for each role. If two columns could have one role, the header that is listed first wins. */
const spellings: readonly (readonly [ColumnRole, string])[] = [
  ['latitude', 'latitude lat latdd latdeg latitudedd decimallatitude breite breitengrad latitud latitudine'],
  [
    'longitude',
    'longitude lon long lng londd longdd londeg longitudedd decimallongitude lange laenge langengrad longitud longitudine',
  ],
  [
    'easting',
    'easting east eastings utme utmx utmeasting rechtswert ostwert x pointx xcoord xcoordinate coordx',
  ],
  [
    'northing',
    'northing north northings utmn utmy utmnorthing hochwert nordwert y pointy ycoord ycoordinate coordy',
  ],
  ['zone', 'utmzone zone gridzone'],
  ['crs', 'crs epsg wkid srid srs coordinatesystem'],
  ['wkt', 'wkt geometry geom thegeom wktgeom'],
  [
    'position',
    'mgrs usng mgrsgrid gridreference gridref grid utmref position pos coordinates coordinate coords coord koordinaten latlon latlong latlng latitudelongitude lonlat longlat lnglat longitudelatitude xy utm dms location loc',
  ],
  ['elevation', 'elevation elev pointz'],
  [
    'sidc',
    'sidc symbolid symbolidcode symbolcode sic symbolidentificationcode milstd2525 2525 2525b 2525c 2525d app6 code',
  ],
  ['symbol', 'symbolname unittype symboltype symbol function entity type branch arm typ'],
  ['affiliation', 'affiliation standardidentity identity side hostility allegiance force'],
  ['echelon', 'echelon unitsize size level'],
  ['status', 'status condition operationalcondition'],
  ['id', 'id uid uuid guid unitid objectid fid'],
  ['layer', 'layer layername overlay folder'],
  [
    'uniqueDesignation',
    'uniquedesignation designation unitdesignation unitname name unit label title callsign bezeichnung nom',
  ],
  ['higherFormation', 'higherformation higher higherhq parent parentunit formation superior'],
  ['staffComments', 'staffcomments staffcomment comments comment remarks remark'],
  ['additionalInformation', 'additionalinformation additionalinfo info information'],
  ['direction', 'direction directionofmovement heading course bearing azimuth'],
  ['dtg', 'dtg datetimegroup'],
  ['quantity', 'quantity qty'],
  ['altitudeDepth', 'altitudedepth altitude alt depth'],
  ['reinforcedReduced', 'reinforcedreduced reinforcedorreduced reinforced'],
  ['type', 'equipmenttype equipment'],
  ...labelFields.map((field) => [field, `${field} ${labelLetters[field]}`.toLowerCase()] as const),
];

const candidates = spellings.flatMap(([role, names]) => names.split(' ').map((name) => ({ role, name })));
const knownNames = new Set(candidates.map(({ name }) => name));

export const columnRoles: readonly ColumnRole[] = [
  ...new Set(spellings.map(([role]) => role)),
  'kind',
  'fe',
  'property',
  'ignore',
];

const letters = (text: string): string =>
  text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^a-z\d]/g, '');

/** A header without its case, accents and punctuation, and if need be without a unit or a remark in brackets. */
export function plainHeader(header: string): string {
  const text = header.slice(0, 80);
  const whole = letters(text);
  if (knownNames.has(whole)) return whole;
  const bare = letters(text.replace(/[([].*/, ''));
  return bare.replace(/^(lat(?:itude)?|lon(?:g|gitude)?)(?:wgs84|dd|dms|deg|degrees|decimal)+$/, '$1');
}

export const knownHeaders = (cells: readonly string[]): number =>
  new Set(cells.map(plainHeader).filter((name) => knownNames.has(name))).size;

export const isCode = (cell: string): boolean => cell.length >= 10 && parseSidc(withoutPrefix(cell)).ok;
export const isCoordinate = (cell: string): boolean =>
  /\d.*[^\d].*\d/.test(cell.slice(0, 80)) && parseCoordinate(cell).ok;
const isPair = (cell: string): boolean => /^\D{0,8}\d+[.,]\d+\D{1,4}\d+[.,]\d+\D{0,3}$/.test(cell);
const isGridOrAngles = (cell: string): boolean => /[a-z°]/i.test(cell) && isCoordinate(cell);
const isWkt = (cell: string): boolean =>
  /^(SRID=\d+;)?(MULTI)?(POINT|LINESTRING|POLYGON|GEOMETRYCOLLECTION)\b/i.test(cell);

type Test = (cell: string) => boolean;

const mostly = (samples: readonly string[], test: Test): boolean =>
  samples.filter(test).length * 2 > samples.length;

/** These headers often mean something else, so most of the column's cells must also pass a test. */
const ambiguousHeaders: Readonly<Record<string, Test>> = {
  location: (cell) => isCoordinate(cell) || isPair(cell),
  loc: (cell) => isCoordinate(cell) || isPair(cell),
  position: (cell) => /\d/.test(cell),
  code: (cell) => isCode(cell) || /^\d[.,]\d+E/i.test(cell),
  symbol: (cell) => !isCode(cell),
  type: (cell) => !isCode(cell),
  geometry: isWkt,
  zone: (cell) => /^\d\d? ?[a-z]*$/i.test(cell),
  size: (cell) => !/^[\d.,]+$/.test(cell),
  level: (cell) => !/^[\d.,]+$/.test(cell),
};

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

/** The role of each column, from its header or else from its first few cells. */
export function guessRoles(
  headers: readonly string[],
  samples: readonly (readonly string[])[],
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
  for (const { role, name } of candidates) {
    const test = role === 'location' ? undefined : ambiguousHeaders[name];
    const isNeedless =
      /^(east|north)ing$/.test(role) && roles.includes('latitude') && roles.includes('longitude');
    // X and Y are field letters too, but in a sheet they are nearly always coordinates.
    if (isNeedless || (/^[xyz]$/.test(name) && !/ing$/.test(role))) continue;
    assign(role, (column) => names[column] === name && (!test || mostly(samples[column]!, test)));
  }
  assign('sidc', (column) => mostly(samples[column]!, isCode));
  if (!hasPositionColumns(roles)) assign('wkt', (column) => mostly(samples[column]!, isWkt));
  if (!hasPositionColumns(roles))
    assign('position', (column) => mostly(samples[column]!, (cell) => isGridOrAngles(cell) || isPair(cell)));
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
