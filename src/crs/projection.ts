import { nameKey, type Projection, type Spheroid } from './definition.js';
import { invalidValue, missingPart, unsupportedParameter, unsupportedProjection } from './errors.js';
import {
  FIXED_PARAMETERS,
  METHODS,
  PARAMETER_NAMES,
  PARAMETERS,
  parametersOf,
  type Method,
  type ParameterName,
} from './projection-methods.js';

/** Values in degrees and metres, by `parameterKey`. */
type Values = Partial<Record<string, number>>;

const BESSEL_AXIS = 6377397.155;

export function methodNamed(name: string): Method {
  const key = nameKey(name);
  const method = METHODS.find((each) => [each.name, ...(each.aliases ?? [])].map(nameKey).includes(key));
  if (!method) throw unsupportedProjection(name);
  return method;
}

/** Our name for a parameter of any dialect, if it is one of ours. */
export function parameterNamed(name: string): ParameterName | undefined {
  const key = nameKey(name);
  return PARAMETER_NAMES.find((ours) => [ours, ...PARAMETERS[ours].names].map(nameKey).includes(key));
}

function parameterKey(name: string): string {
  return /pseudo.?standard.?parallel(.?1)?$/i.test(name) && !/^scale/i.test(name)
    ? 'pseudoStandardParallel'
    : (parameterNamed(name) ?? nameKey(name));
}

/** Dialects use one name for several methods, and tell them apart by their parameters. */
function variantOf(name: string, given: Values, spheroid: Spheroid): [method: string, values: Values] {
  // Spelt with a space it is EPSG's ellipsoidal method; with an underscore, Esri's spherical one.
  if (name === 'Equidistant Cylindrical') return ['Equidistant_Cylindrical_Ellipsoidal', given];
  if (nameKey(name) === 'behrmann') return ['Cylindrical_Equal_Area', { standardParallel1: 30, ...given }];
  const method = methodNamed(
    spheroid.inverseFlattening ? name : name.replace(/[ _(]*spherical\)?$/i, ''),
  ).name;
  const { scaleFactor = 1, latitudeOfOrigin = 0, standardParallel1, azimuth = 0, rotation } = given;
  const withOriginAsParallel = { ...given, standardParallel1: latitudeOfOrigin, latitudeOfOrigin: 0 };

  if (method === 'Transverse_Mercator' && scaleFactor < 0) {
    return ['Transverse_Mercator_South_Orientated', { ...given, scaleFactor: -scaleFactor }];
  }
  if (method === 'Mercator' && scaleFactor !== 1) return ['Mercator_Variant_A', given];
  if (method === 'Lambert_Conformal_Conic' && (given.latitudeOfOrigin ?? standardParallel1) !== undefined) {
    const first = standardParallel1 ?? latitudeOfOrigin;
    return [method, { standardParallel2: first, ...given, standardParallel1: first }];
  }
  if (method === 'Bonne' && standardParallel1 === undefined) return [method, withOriginAsParallel];
  if (method.startsWith('Hotine') && rotation !== undefined) {
    return isSameAngle(rotation, azimuth)
      ? [method, { ...given, rotation: 0 }]
      : [method.replace('Hotine_Oblique_Mercator_Azimuth', 'Rectified_Skew_Orthomorphic'), given];
  }
  if (method === 'Krovak' && given.xscale === -1) return ['Krovak_North_Orientated', given];
  if (nameKey(name) === 'polarstereographic' && !isSameAngle(Math.abs(latitudeOfOrigin), 90)) {
    return variantOf('Stereographic_North_Pole', { ...withOriginAsParallel, ...parallelOf(given) }, spheroid);
  }
  if (method.endsWith('_Pole') && standardParallel1) {
    return [`Stereographic_${standardParallel1 < 0 ? 'South' : 'North'}_Pole`, given];
  }
  return [method, given];
}

function parallelOf({ standardParallel1 }: Values): Values {
  return standardParallel1 === undefined ? {} : { standardParallel1 };
}

function isSameAngle(a: number, b: number): boolean {
  return Math.abs(a - b - 360 * Math.round((a - b) / 360)) < 1e-7;
}

function isValid(name: ParameterName, value: number): boolean {
  const { measure } = PARAMETERS[name];
  if (measure === 'length') return Number.isFinite(value);
  if (measure === 'scale') return value > 0 && value < Infinity;
  return Math.abs(value) <= (measure === 'latitude' ? 90 : 360);
}

/** The parameters that must be stated. The others default to zero or one by convention. */
function requiredBy(method: Method): ParameterName[] {
  const needsParallels = /^(lcc|aea|eqdc|bonne|stere)/.test(method.proj);
  return method.parameters.filter(
    (name) => name === 'azimuth' || (needsParallels && name.startsWith('standard')),
  );
}

/**
 * One method and its full parameters, from the names of any dialect and values in degrees and metres.
 * A parameter that would have to be ignored is refused, since ignoring it gives wrong positions.
 */
export function resolveProjection(
  name: string,
  stated: Iterable<readonly [name: string, value: number | undefined]>,
  spheroid: Spheroid,
): Projection {
  const given: Values = {};
  const spelling = new Map<string, string>();
  for (const [parameter, value] of stated) {
    if (value === undefined) continue;
    const key = parameterKey(parameter);
    if (spelling.has(key) && given[key] !== value) throw unsupportedParameter(name, parameter, value);
    given[key] = value;
    spelling.set(key, parameter);
  }

  const [variant, values] = variantOf(name, given, spheroid);
  const method = methodNamed(variant);
  const own = parametersOf(method);
  const fixed = Object.entries(FIXED_PARAMETERS[method.name] ?? {});
  const defaultOf = (key: string): number =>
    fixed.find(([esriName]) => parameterKey(esriName) === key)?.[1] ?? (key === 'scaleFactor' ? 1 : 0);
  for (const [key, value = 0] of Object.entries(values)) {
    if (!own.some((ours) => ours === key) && !(Math.abs(value - defaultOf(key)) < 1e-7)) {
      throw unsupportedParameter(name, spelling.get(key) ?? key, value);
    }
  }
  const missing = requiredBy(method).find((key) => values[key] === undefined);
  if (missing) throw missingPart(PARAMETERS[missing].names[0]);
  // proj4 has Bessel's spheroid built into its Krovak.
  const lacksBessel = method.proj === 'krovak' && Math.abs(spheroid.semiMajorAxis - BESSEL_AXIS) > 0.01;
  if (lacksBessel || (method.spheresOnly && spheroid.inverseFlattening)) {
    throw unsupportedParameter(name, 'the spheroid', spheroid.name);
  }

  const parameters = own.map((key) => {
    const value = values[key] ?? (key === 'rotation' ? values.azimuth : undefined) ?? defaultOf(key);
    if (!isValid(key, value)) throw invalidValue(spelling.get(key) ?? key, value);
    return [key, value] as const;
  });
  return { method: method.name, parameters: Object.fromEntries(parameters) };
}
