import { ProblemError } from '../problems/problem.js';
import { definitionOfWkid, findWkidByName } from './catalogue.js';
import {
  DEGREE,
  geographicOn,
  heightsIn,
  METRE,
  nameKey,
  UNKNOWN,
  US_FOOT,
  utmProjection,
  WGS84,
  type AngularUnit,
  type Definition,
  type LinearUnit,
  type Projection,
} from './definition.js';
import { parseDecimal, invalidValue, missingPart, unsupportedProjection } from './errors.js';
import type { ParameterName } from './projection-methods.js';
import { resolveProjection } from './projection.js';
import { spheroidNamed } from './read-proj-string.js';

/** An ArcInfo Workstation .prj: keyword lines, then after "Parameters" one number or angle a line. */
interface WorkstationPrj {
  readonly keywords: ReadonlyMap<string, string>;
  readonly parameters: readonly number[];
}

const CONIC = ['standardParallel1', 'standardParallel2', 'centralMeridian', 'latitudeOfOrigin'] as const;

/** The parameter lines of each projection, which all end with the false easting and northing in metres. */
const LAYOUTS = new Map<string, [method: string, ...lines: ParameterName[]]>([
  ['TRANSVERSE', ['Transverse_Mercator', 'scaleFactor', 'centralMeridian', 'latitudeOfOrigin']],
  ['ALBERS', ['Albers', ...CONIC]],
  ['LAMBERT', ['Lambert_Conformal_Conic', ...CONIC]],
  ['MERCATOR', ['Mercator', 'centralMeridian', 'standardParallel1']],
  ['POLAR', ['Stereographic_North_Pole', 'centralMeridian', 'standardParallel1']],
  ['POLYCONIC', ['Polyconic', 'centralMeridian', 'latitudeOfOrigin']],
]);

const WKID_OF_DATUM = new Map(
  Object.entries({ NAD27: 4267, NAD83: 4269, WGS72: 4322, EUR: 4230, ED50: 4230, GDA94: 4283 }),
);

const PROJ_SPHEROIDS = new Map(
  Object.entries({
    CLARKE1866: 'clrk66',
    CLARKE1880: 'clrk80',
    GRS1980: 'GRS80',
    INT1909: 'intl',
    INTERNATIONAL1909: 'intl',
    KRASOVSKY: 'krass',
    KRASSOVSKY: 'krass',
  }),
);

const ANGULAR_UNITS = new Map<string, AngularUnit>([
  ['DD', DEGREE],
  ['DEGREES', DEGREE],
  ['DS', { name: 'Second', degrees: 1 / 3600 }],
  ['RADIANS', { name: 'Radian', degrees: 180 / Math.PI }],
]);

/** One number, or degrees, minutes and seconds. The sign of "-0 30 0" is on its degrees. */
function parameterOf(words: string[]): number {
  const [first = 0, minutes = 0, seconds = 0] = words.map((word) => parseDecimal('parameter', word));
  if (words.length > 3 || minutes >= 60 || seconds > 60) throw invalidValue('parameter', words.join(' '));
  const size = Math.abs(first) + Math.abs(minutes) / 60 + Math.abs(seconds) / 3600;
  return words.some((word) => word.startsWith('-')) ? -size : size;
}

function parsePrj(text: string): WorkstationPrj {
  const keywords = new Map<string, string>();
  const parameters: number[] = [];
  for (const line of text.toUpperCase().split(/[\r\n]+/)) {
    const [first, ...rest] = line
      .replace(/\/\*.*/, '')
      .trim()
      .split(/\s+/);
    if (!first) continue;
    if (/^[A-Z]/.test(first)) keywords.set(first, rest.join(' '));
    else parameters.push(parameterOf([first, ...rest]));
  }
  return { keywords, parameters };
}

function numberOf({ keywords }: WorkstationPrj, keyword: string): number | undefined {
  const text = keywords.get(keyword.toUpperCase());
  return text === undefined ? undefined : parseDecimal(keyword, text);
}

/** FEET are US survey feet, and a number counts units per metre. */
function linearUnitOf(text: string): LinearUnit {
  if (/^MET(ER|RE)S?$/.test(text)) return METRE;
  return text === 'FEET' ? US_FOOT : { name: UNKNOWN, metres: 1 / parseDecimal('unit', text) };
}

async function geographicOf({ keywords }: WorkstationPrj): Promise<Definition> {
  const datum = keywords.get('DATUM');
  if (datum === 'WGS84') return geographicOn(WGS84);
  const wkid = WKID_OF_DATUM.get(datum ?? '');
  if (wkid) return { ...(await definitionOfWkid(wkid)), wkid: undefined, areaOfUse: undefined };
  const spheroid = keywords.get('SPHEROID');
  if (!spheroid && datum && datum !== 'NONE') throw invalidValue('datum', datum);
  // Workstation assumes Clarke 1866 when a file names neither.
  const name = PROJ_SPHEROIDS.get(spheroid ?? 'CLARKE1866') ?? spheroid ?? '';
  return geographicOn({ name: datum ?? UNKNOWN, spheroid: spheroidNamed(name) });
}

async function statePlaneOf(prj: WorkstationPrj): Promise<Definition> {
  const zone = numberOf(prj, 'Fipszone');
  if (zone === undefined) throw missingPart('Fipszone');
  const datum = prj.keywords.get('DATUM') ?? 'NAD27';
  const series = { nad27: '1927', nad83: '1983', hpgn: '1983_HARN' }[nameKey(datum)];
  if (!series) throw invalidValue('State Plane datum', datum);
  const fips = String(zone).padStart(4, '0');
  const wkid = await findWkidByName(new RegExp(`^NAD_${series}_StatePlane_.*_FIPS_${fips}$`));
  if (!wkid) throw invalidValue('Fipszone', zone);
  return { ...(await definitionOfWkid(wkid)), wkid: undefined };
}

/** A negative zone is southern. Without a zone, the parameters are a longitude and latitude inside it. */
function utmOf(prj: WorkstationPrj): Projection {
  const [longitude, latitude = 0] = prj.parameters;
  const zone =
    numberOf(prj, 'Zone') ??
    (longitude === undefined ? undefined : (latitude < 0 ? -1 : 1) * Math.floor(longitude / 6 + 31));
  if (zone === undefined) throw missingPart('Zone');
  if (!Number.isInteger(zone) || zone === 0 || Math.abs(zone) > 60) throw invalidValue('UTM zone', zone);
  // A Yshift of ten million metres is the other way to say south; it must not count twice.
  return utmProjection(Math.abs(zone), zone < 0 && !numberOf(prj, 'Yshift'));
}

function projectionOf(name: string, prj: WorkstationPrj, { datum }: Definition): Projection {
  if (name === 'UTM') return utmOf(prj);
  const layout = LAYOUTS.get(name);
  if (!layout) throw unsupportedProjection(name);
  const [method, ...own] = layout;
  const lines = [...own, 'falseEasting', 'falseNorthing'];
  const [expected, found] = [lines.length, prj.parameters.length];
  if (found !== expected) {
    const message = `The projection ${name} needs ${expected} parameter lines, but the file has ${found}.`;
    throw new ProblemError('crs-parameter-count', message, { projection: name, expected, found });
  }
  const stated = lines.map((line, index) => [line, prj.parameters[index]] as const);
  return resolveProjection(method, stated, datum.spheroid);
}

export async function readWorkstationPrj(text: string): Promise<Definition> {
  const prj = parsePrj(text);
  const name = prj.keywords.get('PROJECTION');
  if (!name) throw missingPart('Projection');
  const units = prj.keywords.get('UNITS');
  const zUnits = prj.keywords.get('ZUNITS') ?? 'NO';
  const vertical = zUnits === 'NO' ? undefined : heightsIn(linearUnitOf(zUnits));
  const base = await (name === 'STATEPLANE' ? statePlaneOf(prj) : geographicOf(prj));
  const [xShift = 0, yShift = 0] = [numberOf(prj, 'Xshift'), numberOf(prj, 'Yshift')];

  if (name === 'GEOGRAPHIC') {
    const angularUnit = ANGULAR_UNITS.get(units ?? 'DD');
    if (!angularUnit) throw invalidValue('angular unit', units ?? '');
    if (xShift || yShift) throw invalidValue('shift for geographic coordinates', xShift || yShift);
    return { ...base, angularUnit, vertical };
  }

  const unit = linearUnitOf(units ?? 'METERS');
  const { method, parameters } = base.plane?.projection ?? projectionOf(name, prj, base);
  const shifted = {
    ...parameters,
    falseEasting: (parameters.falseEasting ?? 0) + xShift * unit.metres,
    falseNorthing: (parameters.falseNorthing ?? 0) + yShift * unit.metres,
  };
  return {
    ...base,
    name: base.plane ? base.name : `${base.name.replace(/^GCS_/, '')}_${method}`,
    plane: { projection: { method, parameters: shifted }, unit },
    vertical,
  };
}
