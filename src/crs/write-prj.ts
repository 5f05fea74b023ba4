import { RADIANS } from '../geometry/numbers.js';
import type { AngularUnit, Definition, LinearUnit, Spheroid, VerticalSystem } from './definition.js';
import {
  FIXED_PARAMETERS,
  PARAMETERS,
  parametersOf,
  type Method,
  type ParameterName,
} from './projection-methods.js';
import { methodNamed } from './projection.js';

/** Fifteen digits, which hides the noise of converting units there and back. */
function decimal(value: number): string {
  const rounded = Number(value.toPrecision(15));
  return Number.isInteger(rounded) ? rounded.toFixed(1) : String(rounded);
}

function node(keyword: string, name: string, ...parts: (string | number)[]): string {
  const texts = parts.map((part) => (typeof part === 'number' ? decimal(part) : part));
  return `${keyword}[${[`"${name.replaceAll('"', '""')}"`, ...texts].join(',')}]`;
}

function spheroidNode({ name, semiMajorAxis, inverseFlattening }: Spheroid): string {
  return node('SPHEROID', name, semiMajorAxis, inverseFlattening);
}

function geographicNode({ geographicName, datum, toWgs84, primeMeridian, angularUnit }: Definition): string {
  const shift = toWgs84 ? [`TOWGS84[${toWgs84.map(decimal).join(',')}]`] : [];
  return node(
    'GEOGCS',
    geographicName,
    node('DATUM', datum.name, spheroidNode(datum.spheroid), ...shift),
    node('PRIMEM', primeMeridian.name, primeMeridian.degrees),
    node('UNIT', angularUnit.name, angularUnit.degrees * RADIANS),
  );
}

function esriName(method: Method, name: ParameterName): string {
  if (method.centered && name === 'centralMeridian') return 'Longitude_Of_Center';
  if (method.centered && name === 'latitudeOfOrigin') return 'Latitude_Of_Center';
  if (method.proj === 'nzmg' && name === 'centralMeridian') return 'Longitude_Of_Origin';
  return PARAMETERS[name].names[0];
}

function planeNodes(
  { projection, unit }: NonNullable<Definition['plane']>,
  angularUnit: AngularUnit,
): string[] {
  const method = methodNamed(projection.method);
  const { parameters } = projection;
  const sizes = { length: unit.metres, latitude: angularUnit.degrees, angle: angularUnit.degrees, scale: 1 };
  // Other programs tell the tangent Lambert cone from the secant one by which parameters are present.
  const isTangent = parameters.standardParallel1 === parameters.standardParallel2;
  const isImplied = (name: ParameterName): boolean =>
    method.proj === 'lcc' &&
    (isTangent && parameters.latitudeOfOrigin === parameters.standardParallel1
      ? name === 'standardParallel2'
      : name === 'scaleFactor' && parameters.scaleFactor === 1);
  return [
    node('PROJECTION', method.proj === 'krovak' ? 'Krovak' : method.name),
    ...parametersOf(method)
      .filter((name) => !isImplied(name))
      .map((name) =>
        node('PARAMETER', esriName(method, name), parameters[name]! / sizes[PARAMETERS[name].measure]),
      ),
    ...Object.entries(FIXED_PARAMETERS[method.name] ?? {}).map(([name, value]) =>
      node('PARAMETER', name, value),
    ),
    unitNode(unit),
  ];
}

function unitNode({ name, metres }: LinearUnit): string {
  return node('UNIT', name, metres);
}

function verticalNode({ name, datum, spheroid, shift, direction, unit }: VerticalSystem): string {
  return node(
    'VERTCS',
    name,
    spheroid ? node('DATUM', datum, spheroidNode(spheroid)) : node('VDATUM', datum),
    node('PARAMETER', 'Vertical_Shift', shift),
    node('PARAMETER', 'Direction', direction === 'up' ? 1 : -1),
    unitNode(unit),
  );
}

/** Esri WKT on one line. */
export function writePrj(definition: Definition): string {
  const { name, plane, angularUnit, vertical } = definition;
  const horizontal = plane
    ? node('PROJCS', name, geographicNode(definition), ...planeNodes(plane, angularUnit))
    : geographicNode({ ...definition, geographicName: name });
  return vertical ? `${horizontal},${verticalNode(vertical)}` : horizontal;
}
