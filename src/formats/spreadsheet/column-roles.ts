import { parseCoordinate } from '../../crs/parse-coordinate.js';
import type { ColumnRole } from '../../editor/format.js';
import { labelFields, labelLetters } from '../../symbols/label-fields.js';
import { parseSidc, withoutPrefix } from '../../symbols/parse-sidc.js';
import { cellNumber, isNumber, pairIn } from './cell-numbers.js';
import { soleTerm, systemIn, termOf, termsIn, wordsOf } from './header-words.js';

/**
 * The usual headers for each role, in English, German and French, model-written. If two columns could have one role,
 * the header that is listed first wins.
 */
const spellings: readonly (readonly [ColumnRole, string])[] = [
  ['latitude', 'latitude lat latdd latdeg latitudedd decimallatitude breite breitengrad latitud latitudine'],
  [
    'longitude',
    'longitude lon long lng londd longdd londeg longitudedd decimallongitude lange laenge langengrad longitud longitudine',
  ],
  [
    'easting',
    'easting east eastings utme utmx utmeasting rechtswert rechts ostwert abscisse x pointx xcoord xcoordinate xkoordinate coordx coordonneex',
  ],
  [
    'northing',
    'northing north northings utmn utmy utmnorthing hochwert nordwert ordonnee y pointy ycoord ycoordinate ykoordinate coordy coordonneey',
  ],
  ['zone', 'utmzone zoneutm zone gridzone gzd zonenfeld fuseau'],
  ['crs', 'crs epsg wkid srid srs coordinatesystem koordinatensystem bezugssystem systemedecoordonnees scr'],
  ['wkt', 'wkt geometry geom thegeom wktgeom geometrie'],
  [
    'position',
    'mgrs usng mgrsgrid gridreference gridref grid utmref position pos coordinates coordinate coords coord koordinaten koordinate coordonnees latlon latlong latlng latitudelongitude lonlat longlat lnglat longitudelatitude xy utm dms gars georef location loc standort ort lieu emplacement localisation',
  ],
  ['elevation', 'elevation elev ele pointz hohe hoehe gelandehohe'],
  [
    'sidc',
    'sidc symbolid symbolidcode symbolcode sic symbolidentificationcode milstd2525 2525 2525b 2525c 2525d app6 codesymbole symbolkennung code',
  ],
  [
    'symbol',
    'symbolname unittype symboltype symbol function entity type branch arm typ truppengattung waffengattung einheitentyp einheitstyp art typedunite typeunite symbole arme',
  ],
  [
    'affiliation',
    'affiliation standardidentity identity side hostility allegiance force partei zugehorigkeit freundfeind identitat seite camp appartenance identite',
  ],
  ['echelon', 'echelon unitsize size level grosse groesse grossenordnung fuhrungsebene taille niveau'],
  ['status', 'status condition operationalcondition zustand statut etat'],
  ['id', 'id uid uuid guid unitid objectid fid identifiant'],
  ['layer', 'layer layername overlay folder ebene folie calque couche'],
  [
    'uniqueDesignation',
    'uniquedesignation designation unitdesignation unitname name unit label title callsign bezeichnung nom einheit verband truppenteil unite rufname indicatif',
  ],
  [
    'higherFormation',
    'higherformation higher higherhq parent parentunit formation superior ubergeordneterverband ubergeordneteeinheit ubergeordnet unterstellung formationsuperieure unitesuperieure echelonsuperieur rattachement',
  ],
  [
    'staffComments',
    'staffcomments staffcomment comments comment remarks remark bemerkungen bemerkung anmerkungen kommentar remarques remarque commentaires commentaire',
  ],
  [
    'additionalInformation',
    'additionalinformation additionalinfo info information zusatzinformation zusatzinformationen informations informationscomplementaires',
  ],
  [
    'direction',
    'direction directionofmovement heading course bearing azimuth richtung marschrichtung bewegungsrichtung kurs azimut gisement cap',
  ],
  ['dtg', 'dtg datetimegroup datumzeitgruppe dzg gdh groupedateheure'],
  ['speed', 'speed geschwindigkeit vitesse'],
  ['quantity', 'quantity qty anzahl menge quantite'],
  ['altitudeDepth', 'altitudedepth altitude alt depth flightlevel flughohe tiefe profondeur'],
  ['reinforcedReduced', 'reinforcedreduced reinforcedorreduced reinforced'],
  ['type', 'equipmenttype equipment ausrustung gerat equipement materiel'],
  ...labelFields.map((field) => [field, `${field} ${labelLetters[field]}`.toLowerCase()] as const),
];

const candidates = spellings.flatMap(([role, names]) => names.split(' ').map((name) => ({ role, name })));
const knownNames = new Set([
  ...candidates.map(({ name }) => name),
  'south',
  'west',
  'nord',
  'sud',
  'ost',
  'est',
  'ouest',
]);
const roleByName = new Map(candidates.toReversed().map(({ name, role }) => [name, role]));

/** Whether the role's cells are numbers that may come with a unit. */
export const isMeasured = (role: ColumnRole): boolean =>
  /^(latitude|longitude|easting|northing|elevation|direction|speed|altitudeDepth)$/.test(role);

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
    .replaceAll('ß', 'ss')
    .replace(/[^a-z\d]/g, '');

/** A header without its case, accents and punctuation, and if need be without its unit, hemisphere or remark. */
export function plainHeader(header: string): string {
  const text = header.slice(0, 80);
  const whole = letters(text);
  if (knownNames.has(whole)) return whole;
  const start = text.replace(/[([].*/, '');
  const bare = letters(start).replace(
    /^(lat(?:itude)?|lon(?:g|gitude)?)(?:wgs84|dd|dms|deg|degrees|decimal)+$/,
    '$1',
  );
  if (knownNames.has(bare)) return bare;
  const words = wordsOf(systemIn(start).rest);
  const others = words.filter((word) => !termOf(word)).join('');
  // The name of a direction may be made of terms, as in “Direction of movement mils”.
  const withoutLast = termOf(words.at(-1) ?? '') ? words.slice(0, -1).join('') : '';
  if (roleByName.get(withoutLast) === 'direction' && withoutLast.length > 1) return withoutLast;
  // In “Depth ft” the name is a term too.
  const name = others || (words.find((word) => word.length > 2 && knownNames.has(word)) ?? '');
  const role = roleByName.get(name);
  // “Min” is minutes only beside an angle.
  const isLeast = words.includes('min') && role !== 'latitude' && role !== 'longitude';
  return role && isMeasured(role) && !isLeast && (name.length > 1 || /[xy]/.test(name)) ? name : bare;
}

export const roleNamedBy = (header: string): ColumnRole | undefined => roleByName.get(plainHeader(header));

export function axisNamedBy(header: string): 'latitude' | 'longitude' | undefined {
  const role = roleNamedBy(header);
  return role === 'latitude' || role === 'longitude' ? role : undefined;
}

export const namesPosition = (header: string): boolean =>
  /^(latitude|longitude|easting|northing|position|wkt)$/.test(roleNamedBy(header) ?? '') ||
  /^(south|west)$/.test(plainHeader(header));

/** Whether a header may be that of minutes or seconds. M and S have other meanings too. */
export function subdivisionIn(header: string): 'minutes' | 'seconds' | undefined {
  const named = wordsOf(header).filter((word) => termOf(word) !== 'plain' && !axisNamedBy(word));
  const words = named.length > 1 ? [...new Set(named)].filter((word) => !isHemisphere(word)) : named;
  const [word = ''] = words;
  const term = { m: 'minutes', s: 'seconds' }[word] ?? termOf(word);
  return words.length === 1 && (term === 'minutes' || term === 'seconds') ? term : undefined;
}

export const isHemisphere = (cell: string): boolean =>
  /^(north|south|east|west|o)$/.test(soleTerm(cell) ?? '');
export const isUnit = (cell: string): boolean =>
  /^(m|km|cm|ft|us-ft|yd|fathoms|fl|degrees|grad|gon|mils|mrad|radians|km\/h|m\/s|kt|mph)$/.test(
    soleTerm(cell) ?? '',
  ) && !/^d$/i.test(cell);

export const knownHeaders = (cells: readonly string[]): number =>
  new Set(cells.map(plainHeader).filter((name) => knownNames.has(name))).size;

export const isCode = (cell: string): boolean => cell.length >= 10 && parseSidc(withoutPrefix(cell)).ok;
export const isCoordinate = (cell: string): boolean =>
  /\d.*[^\d].*\d/.test(cell.slice(0, 80)) && parseCoordinate(cell).ok;
const isPair = (cell: string): boolean =>
  /^\D{0,8}\d+[.,]\d+\D{1,4}\d+[.,]\d+\D{0,3}$/.test(cell) ||
  (cell.startsWith('[') && pairIn(cell) !== undefined);
const isGridOrAngles = (cell: string): boolean => /[a-z°]/i.test(cell) && isCoordinate(cell);
const isWkt = (cell: string): boolean =>
  /^(SRID=\d+;)?(MULTI)?(POINT|LINESTRING|POLYGON|GEOMETRYCOLLECTION)\b/i.test(cell);

type Test = (cell: string) => boolean;

export const mostly = (samples: readonly string[], test: Test): boolean =>
  samples.filter(test).length * 2 > samples.length;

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
  if ((north >= 0 || roles.includes('latitude')) && (east >= 0 || roles.includes('longitude'))) {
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
