import {
  geographicOn,
  GREENWICH,
  heightsIn,
  METRE,
  UNKNOWN,
  US_FOOT,
  utmProjection,
  WGS84,
  type Datum,
  type Definition,
  type LinearUnit,
  type PrimeMeridian,
  type Projection,
  type Spheroid,
} from './definition.js';
import {
  parseDecimal,
  invalidValue,
  missingPart,
  unsupportedKind,
  unsupportedParameter,
  unsupportedProjection,
} from './errors.js';
import { primeMeridians, spheroids } from './proj-names.generated.js';
import { METHODS } from './projection-methods.js';
import { resolveProjection } from './projection.js';

type Terms = ReadonlyMap<string, string>;

const DATUMS = new Map<string, [name: string, spheroid: string]>([
  ['wgs84', [WGS84.name, 'WGS84']],
  ['nad83', ['D_North_American_1983', 'GRS80']],
  ['nad27', ['D_North_American_1927', 'clrk66']],
  ['ggrs87', ['D_GGRS_1987', 'GRS80']],
  ['potsdam', ['D_Deutsches_Hauptdreiecksnetz', 'bessel']],
  ['carthage', ['D_Carthage', 'clrk80ign']],
  ['hermannskogel', ['D_MGI', 'bessel']],
  ['ire65', ['D_TM65', 'mod_airy']],
  ['nzgd49', ['D_New_Zealand_1949', 'intl']],
  ['osgb36', ['D_OSGB_1936', 'airy']],
]);

const UNITS = new Map([
  ['m', METRE],
  ['us-ft', US_FOOT],
  ['ft', { name: 'Foot', metres: 0.3048 }],
  ['km', { name: 'Kilometer', metres: 1000 }],
  ['cm', { name: 'Centimeter', metres: 0.01 }],
  ['mm', { name: 'Millimeter', metres: 0.001 }],
  ['yd', { name: 'Yard', metres: 0.9144 }],
  ['ind-yd', { name: 'Yard_Indian_1937', metres: 0.91439523 }],
  ['fath', { name: 'Fathom', metres: 1.8288 }],
  ['link', { name: 'Link', metres: 0.201168 }],
  ['ch', { name: 'Chain', metres: 20.1168 }],
  ['mi', { name: 'Statute_Mile', metres: 1609.344 }],
  ['us-mi', { name: 'Mile_US', metres: 5280 * US_FOOT.metres }],
  ['kmi', { name: 'Nautical_Mile', metres: 1852 }],
]);

const PARAMETER_OF_TERM = new Map([
  ['x_0', 'falseEasting'],
  ['y_0', 'falseNorthing'],
  ['lon_0', 'centralMeridian'],
  ['lonc', 'centralMeridian'],
  ['lat_0', 'latitudeOfOrigin'],
  ['lat_1', 'standardParallel1'],
  ['lat_ts', 'standardParallel1'],
  ['lat_2', 'standardParallel2'],
  ['k', 'scaleFactor'],
  ['k_0', 'scaleFactor'],
  ['alpha', 'azimuth'],
  ['azi', 'azimuth'],
  ['gamma', 'rotation'],
  ['h_0', 'height'],
]);

const OTHER_TERMS =
  `proj datum ellps a b rf f r pm towgs84 nadgrids units to_meter vunits vto_meter zone south
  axis czech no_uoff no_off title type no_defs wktext approx geoidgrids geoid_crs`.split(/\s+/);

function termsOf(text: string): Terms {
  const words = text.replace(/\s*=\s*/g, '=').split(/\s+\+?|^\+/);
  return new Map(
    words.filter(Boolean).map((word) => {
      const [key = '', value = ''] = word.split('=');
      return [key.toLowerCase(), value];
    }),
  );
}

/** A decimal, or an angle such as `7d26'22.5"E`. */
function numberOf(terms: Terms, key: string): number | undefined {
  const text = terms.get(key);
  if (text === undefined) return undefined;
  const angle = /^([+-]?)(\d+(?:\.\d+)?)(?:d(?:(\d+(?:\.\d+)?)'?(?:(\d+(?:\.\d+)?)"?)?)?)?([nsew]?)$/i.exec(
    text,
  );
  if (!angle) return parseDecimal(`value for +${key}`, text);
  const [, sign, degrees, minutes = 0, seconds = 0, hemisphere = ''] = angle;
  const size = Number(degrees) + Number(minutes) / 60 + Number(seconds) / 3600;
  return sign === '-' || /[sw]/i.test(hemisphere) ? -size : size;
}

export function spheroidNamed(name: string): Spheroid {
  const found = [...spheroids].find(([key]) => key.toLowerCase() === name.toLowerCase());
  if (!found) throw invalidValue('spheroid', name);
  const [key, [semiMajorAxis, inverseFlattening]] = found;
  return key === 'WGS84' ? WGS84.spheroid : { name: key, semiMajorAxis, inverseFlattening };
}

function datumOf(terms: Terms): Datum {
  const code = terms.get('datum');
  const known = DATUMS.get(code?.toLowerCase() ?? '');
  if (code !== undefined && !known) throw invalidValue('datum', code);
  // PROJ assumes GRS 80 when a string names no figure of the Earth.
  const named = spheroidNamed(terms.get('ellps') ?? known?.[1] ?? 'GRS80');
  const [radius, a, b, rf, f] = ['r', 'a', 'b', 'rf', 'f'].map((key) => numberOf(terms, key));
  const name = known?.[0] ?? UNKNOWN;
  if ((radius ?? a ?? b ?? rf ?? f) === undefined) return { name, spheroid: named };

  const semiMajorAxis = radius ?? a ?? named.semiMajorAxis;
  const flattening = f ?? (b === undefined ? undefined : (semiMajorAxis - b) / semiMajorAxis);
  const inherited = terms.has('ellps') || known ? named.inverseFlattening : 0;
  const inverseFlattening = radius
    ? 0
    : (rf ?? (flattening === undefined ? inherited : flattening && 1 / flattening));
  return { name, spheroid: { name: UNKNOWN, semiMajorAxis, inverseFlattening } };
}

function primeMeridianOf(terms: Terms): PrimeMeridian {
  const name = terms.get('pm')?.toLowerCase();
  if (name === undefined) return GREENWICH;
  const degrees = primeMeridians.get(name);
  return degrees === undefined
    ? { name: UNKNOWN, degrees: numberOf(terms, 'pm')! }
    : { name: name.replace(/^./, (initial) => initial.toUpperCase()), degrees };
}

function unitOf(terms: Terms, nameKey: string, factorKey: string): LinearUnit | undefined {
  const factor = numberOf(terms, factorKey);
  if (factor !== undefined) return { name: UNKNOWN, metres: factor };
  const name = terms.get(nameKey);
  if (name === undefined) return undefined;
  const unit = UNITS.get(name);
  if (!unit) throw invalidValue('unit', name);
  return unit;
}

type ParameterValues = Partial<Record<string, number>>;

/**
 * The parameters of a projection that has no free ones. A string may repeat them, but is refused if it contradicts
 * them.
 */
function fixedParameters(
  proj: string,
  parameters: ParameterValues,
  stated: ParameterValues,
): ParameterValues {
  for (const [name, value = 0] of Object.entries(stated)) {
    if (value !== (parameters[name] ?? 0)) throw unsupportedParameter(proj, name, value);
  }
  return parameters;
}

/** The method for `+proj`, and the parameters with the defaults that PROJ gives them. */
function methodOf(
  proj: string,
  terms: Terms,
  stated: ParameterValues,
): [method: string, parameters: ParameterValues] {
  const { latitudeOfOrigin = 0, standardParallel1, standardParallel2 } = stated;
  const isPolar = Math.abs(latitudeOfOrigin) === 90;
  const south = terms.has('south');
  switch (proj) {
    case 'utm': {
      const zone = numberOf(terms, 'zone');
      if (zone === undefined) throw missingPart('+zone');
      if (!Number.isInteger(zone) || zone < 1 || zone > 60) throw invalidValue('UTM zone', zone);
      return [
        'Transverse_Mercator',
        fixedParameters(proj, { ...utmProjection(zone, south).parameters }, stated),
      ];
    }
    case 'ups':
      return [
        'Stereographic',
        fixedParameters(
          proj,
          { latitudeOfOrigin: south ? -90 : 90, scaleFactor: 0.994, falseEasting: 2e6, falseNorthing: 2e6 },
          stated,
        ),
      ];
    case 'etmerc':
      return ['Transverse_Mercator', stated];
    case 'webmerc':
      return ['Mercator_Auxiliary_Sphere', stated];
    case 'somerc':
      return ['Hotine_Oblique_Mercator_Azimuth_Center', { ...stated, azimuth: 90 }];
    case 'omerc': {
      const origin = terms.has('no_uoff') || terms.has('no_off') ? 'Natural_Origin' : 'Center';
      return [`Hotine_Oblique_Mercator_Azimuth_${origin}`, stated];
    }
    case 'krovak':
      return [
        terms.has('czech') ? 'Krovak' : 'Krovak_North_Orientated',
        { latitudeOfOrigin: 49.5, centralMeridian: 24 + 50 / 60, scaleFactor: 0.9999, ...stated },
      ];
    case 'nzmg':
      return [
        'New_Zealand_Map_Grid',
        fixedParameters(
          proj,
          { latitudeOfOrigin: -41, centralMeridian: 173, falseEasting: 2510000, falseNorthing: 6023150 },
          stated,
        ),
      ];
    case 'lcc':
      return [
        'Lambert_Conformal_Conic',
        standardParallel2 === undefined ? { latitudeOfOrigin: standardParallel1, ...stated } : stated,
      ];
    case 'stere':
      if (!isPolar || Math.abs(standardParallel1 ?? 90) === 90) {
        return ['Stereographic', { ...stated, standardParallel1: undefined }];
      }
      return [
        'Stereographic_North_Pole',
        {
          ...stated,
          latitudeOfOrigin: undefined,
          standardParallel1: Math.sign(latitudeOfOrigin) * Math.abs(standardParallel1!),
        },
      ];
    default: {
      const method = METHODS.find((each) => each.proj === proj);
      if (!method) throw unsupportedProjection(proj);
      return [method.name, stated];
    }
  }
}

function projectionOf(proj: string, terms: Terms, spheroid: Spheroid): Projection {
  const stated: ParameterValues = {};
  for (const [term, name] of PARAMETER_OF_TERM) {
    if (terms.has(term)) stated[name] = numberOf(terms, term);
  }
  const [method, parameters] = methodOf(proj, terms, stated);
  const axis = terms.get('axis') ?? 'enu';
  if (/^(en|ne)u$/.test(axis)) return resolveProjection(method, Object.entries(parameters), spheroid);

  if (!/^(ws|sw)u$/.test(axis) || !/^(Transverse|Krovak_)/.test(method)) {
    throw unsupportedParameter(proj, '+axis', axis);
  }
  // PROJ turns the axes after adding the false origin.
  const { falseEasting = 0, falseNorthing = 0 } = parameters;
  return resolveProjection(
    proj === 'krovak' ? 'Krovak' : 'Transverse_Mercator_South_Orientated',
    Object.entries({ ...parameters, falseEasting: 0 - falseEasting, falseNorthing: 0 - falseNorthing }),
    spheroid,
  );
}

/** The old spelling of Web Mercator: a sphere, with the datum shift switched off. */
function isWebMercator(terms: Terms, { semiMajorAxis, inverseFlattening }: Spheroid): boolean {
  const isUnshifted = terms.get('proj') === 'merc' && terms.get('nadgrids') === '@null';
  return isUnshifted && semiMajorAxis === WGS84.spheroid.semiMajorAxis && inverseFlattening === 0;
}

export function readProjString(text: string): Definition {
  const terms = termsOf(text);
  const stated = datumOf(terms);
  const isWeb = isWebMercator(terms, stated.spheroid);
  const datum = isWeb ? WGS84 : stated;
  const proj = isWeb ? 'webmerc' : terms.get('proj')?.toLowerCase();
  if (!proj) throw missingPart('+proj');
  if (proj === 'geocent') throw unsupportedKind('geocentric');

  const projection = /^(longlat|latlong|lonlat|latlon)$/.test(proj)
    ? undefined
    : projectionOf(proj, terms, datum.spheroid);
  for (const [key, value] of terms) {
    const isKnown = OTHER_TERMS.includes(key) || (projection && PARAMETER_OF_TERM.has(key));
    // A string that relies on a grid file names no datum that could be looked up instead.
    const needsGrid = key === 'nadgrids' && value !== '@null' && !terms.has('datum') && !terms.has('towgs84');
    if (!isKnown || needsGrid) throw unsupportedParameter(proj, `+${key}`, value || 'true');
  }

  const geographic = geographicOn(datum);
  const verticalUnit = unitOf(terms, 'vunits', 'vto_meter');
  return {
    ...geographic,
    name: terms.get('title') ?? projection?.method ?? geographic.name,
    primeMeridian: primeMeridianOf(terms),
    plane: projection && { projection, unit: unitOf(terms, 'units', 'to_meter') ?? METRE },
    vertical: verticalUnit && heightsIn(verticalUnit),
    toWgs84: terms
      .get('towgs84')
      ?.split(',')
      .map((value) => parseDecimal('value for +towgs84', value)),
  };
}
