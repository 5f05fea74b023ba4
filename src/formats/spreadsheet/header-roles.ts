// The role that a header names.
import type { ColumnRole } from '../../editor/format.js';
import { labelFields, labelLetters } from '../../symbols/label-fields.js';
import { isHemisphere } from './cell-kinds.js';
import { systemIn, termOf, wordsOf } from './header-words.js';

/** Headers for the way that a unit faces or fires. They may also stand over words such as “enemy” or “landscape”. */
export const FACING =
  'facing facingdirection directionfacing orientation directionoffire azimuthoffire blickrichtung ausrichtung orientierung schussrichtung peilung directiondetir relevement';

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
    'direction directionofmovement heading hdg course bearing azimuth richtung marschrichtung bewegungsrichtung kurs azimut gisement cap ' +
      FACING,
  ],
  ['dtg', 'dtg datetimegroup datumzeitgruppe dzg gdh groupedateheure'],
  ['speed', 'speed geschwindigkeit vitesse'],
  ['quantity', 'quantity qty anzahl menge quantite'],
  ['altitudeDepth', 'altitudedepth altitude alt depth flightlevel flughohe tiefe profondeur'],
  ['reinforcedReduced', 'reinforcedreduced reinforcedorreduced reinforced'],
  ['type', 'equipmenttype equipment ausrustung gerat equipement materiel'],
  ...labelFields.map((field) => [field, `${field} ${labelLetters[field]}`.toLowerCase()] as const),
];

export const candidates = spellings.flatMap(([role, names]) =>
  names.split(' ').map((name) => ({ role, name })),
);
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

export const letters = (text: string): string =>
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

export const knownHeaders = (cells: readonly string[]): number =>
  new Set(cells.map(plainHeader).filter((name) => knownNames.has(name))).size;
