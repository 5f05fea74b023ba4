// PROJJSON is WKT2 written as JSON, so it is turned into the same nodes and read by the same code.
import { RADIANS } from '../geometry/numbers.js';
import { messageOf, ProblemError } from '../problems/problem.js';
import { nameKey } from './definition.js';
import { invalidValue, missingPart, unsupportedKind } from './errors.js';
import type { WktNode } from './wkt-syntax.js';

/** A coordinate system as PROJ, GDAL and GeoParquet write it in JSON. */
export interface ProjJson {
  readonly type: string;
  readonly [member: string]: unknown;
}

type Members = Readonly<Record<string, unknown>>;

const ARC_SECOND = RADIANS / 3600;
const MAX_NESTING = 5;

/** The only units that may be given by name alone. */
const NAMED_UNITS = new Map<unknown, Members>([
  ['metre', { type: 'LinearUnit', name: 'metre', conversion_factor: 1 }],
  ['degree', { type: 'AngularUnit', name: 'degree', conversion_factor: RADIANS }],
  ['unity', { type: 'ScaleUnit', name: 'unity', conversion_factor: 1 }],
]);
const UNIT_KEYWORDS = new Map<unknown, string>([
  ['LinearUnit', 'LENGTHUNIT'],
  ['AngularUnit', 'ANGLEUNIT'],
  ['ScaleUnit', 'SCALEUNIT'],
]);

const isObject = (value: unknown): value is Members => typeof value === 'object' && value !== null;
const membersOf = (value: unknown): Members => (isObject(value) ? value : {});
const listOf = (value: unknown): Members[] => (Array.isArray(value) ? value.filter(isObject) : []);
const textOf = (value: unknown): string =>
  typeof value === 'string' || typeof value === 'number' ? String(value) : '';

function required(holder: Members, name: string): Members {
  if (!isObject(holder[name])) throw missingPart(name);
  return holder[name];
}

function node(keyword: string, values: unknown[], ...children: (WktNode | undefined)[]): WktNode {
  return { keyword, values: values.map(textOf), children: children.filter((child) => child !== undefined) };
}

function unitOf(given: unknown): Members {
  const unit = isObject(given) ? given : NAMED_UNITS.get(given);
  if (!unit) throw invalidValue('unit', textOf(given));
  return unit;
}

function unitNode(given: unknown): WktNode | undefined {
  if (given === undefined) return undefined;
  const { type, name, conversion_factor: factor } = unitOf(given);
  return node(UNIT_KEYWORDS.get(type) ?? 'UNIT', [name, factor]);
}

/** In metres, radians or parts of one. A bare number is in `usualUnit`. */
function sizeOf(given: unknown, usualUnit: string): number {
  const { value, unit = usualUnit } = isObject(given) ? given : { value: given };
  return Number(value) * Number(unitOf(unit).conversion_factor);
}

function ellipsoidNode(ellipsoid: Members): WktNode {
  const { name, radius, semi_major_axis: major = radius, semi_minor_axis: minor = radius } = ellipsoid;
  const [a, b] = [sizeOf(major, 'metre'), sizeOf(minor, 'metre')];
  return node('ELLIPSOID', [name, a, ellipsoid.inverse_flattening ?? (a === b ? 0 : a / (a - b))]);
}

const datumOf = (system: Members): Members =>
  required(system, 'datum_ensemble' in system ? 'datum_ensemble' : 'datum');

function axisNodes({ coordinate_system: given }: Members): WktNode[] {
  const { subtype, axis } = membersOf(given);
  return [
    node('CS', [subtype]),
    ...listOf(axis).map(({ name, direction, unit }) => node('AXIS', [name, direction], unitNode(unit))),
  ];
}

function identityNodes(system: Members): (WktNode | undefined)[] {
  const ids = listOf(system.ids ?? [system.id]);
  const id = ids.find(({ authority }) => /^(epsg|esri)$/i.test(textOf(authority)));
  const { bbox } = listOf(system.usages)[0] ?? system;
  const corners = ['south_latitude', 'west_longitude', 'north_latitude', 'east_longitude'];
  return [
    id && node('ID', [id.authority, id.code]),
    isObject(bbox)
      ? node(
          'BBOX',
          corners.map((corner) => bbox[corner]),
        )
      : undefined,
  ];
}

function geographicNode(system: Members): WktNode {
  if ('conversion' in system) throw unsupportedKind('derived');
  const datum = datumOf(system);
  const { name = 'Greenwich', longitude = 0 } = membersOf(datum.prime_meridian);
  const { value, unit = 'degree' } = isObject(longitude) ? longitude : { value: longitude };
  return node(
    'GEOGCRS',
    [system.name],
    node('DATUM', [datum.name], ellipsoidNode(required(datum, 'ellipsoid'))),
    node('PRIMEM', [name, value], unitNode(unit)),
    ...axisNodes(system),
    ...identityNodes(system),
  );
}

function projectedNode(system: Members): WktNode {
  const conversion = required(system, 'conversion');
  return node(
    'PROJCRS',
    [system.name],
    geographicNode(required(system, 'base_crs')),
    node(
      'CONVERSION',
      [conversion.name],
      node('METHOD', [required(conversion, 'method').name]),
      ...listOf(conversion.parameters).map(({ name, value, unit }) =>
        node('PARAMETER', [name, value], unitNode(unit)),
      ),
    ),
    ...axisNodes(system),
    ...identityNodes(system),
  );
}

/** WKT gives a bound system's shift without units: in metres, in arc-seconds, and as a ratio. */
function shiftParameterNode(parameter: Members): WktNode {
  const { name, value, unit } = parameter;
  if (unit === undefined) return node('PARAMETER', [name, value]);
  const [key, size] = [nameKey(textOf(name)), sizeOf(parameter, 'unity')];
  const abridged = key.endsWith('rotation') ? size / ARC_SECOND : key === 'scaledifference' ? 1 + size : size;
  return node('PARAMETER', [name, abridged]);
}

function systemNode(system: Members, depth = 0): WktNode {
  if (depth > MAX_NESTING) throw unsupportedKind('nested too deeply');
  const inner = (part: Members): WktNode => systemNode(part, depth + 1);
  switch (system.type) {
    case 'GeographicCRS':
    case 'GeodeticCRS':
      return geographicNode(system);
    case 'ProjectedCRS':
      return projectedNode(system);
    case 'VerticalCRS':
      return node('VERTCRS', [system.name], node('VDATUM', [datumOf(system).name]), ...axisNodes(system));
    case 'CompoundCRS':
      return node('COMPOUNDCRS', [system.name], ...listOf(system.components).map(inner));
    case 'CoordinateMetadata':
      return inner(required(system, 'crs'));
    case 'BoundCRS': {
      const transformation = required(system, 'transformation');
      return node(
        'BOUNDCRS',
        [],
        node('SOURCECRS', [], inner(required(system, 'source_crs'))),
        node('TARGETCRS', [], node('GEOGCRS', [required(system, 'target_crs').name])),
        node(
          'ABRIDGEDTRANSFORMATION',
          [transformation.name],
          node('METHOD', [required(transformation, 'method').name]),
          ...listOf(transformation.parameters).map(shiftParameterNode),
        ),
      );
    }
    default:
      if (typeof system.type !== 'string') throw missingPart('type');
      // A time axis beside the map's axes does no harm, so only a system that has nothing else is refused.
      return node(system.type.slice(0, 40), []);
  }
}

function parse(text: string): Members {
  try {
    return membersOf(JSON.parse(text));
  } catch (error) {
    const cause = messageOf(error);
    throw new ProblemError('crs-json-syntax', `The PROJJSON cannot be read: ${cause}`, { cause });
  }
}

/** The WKT2 nodes that say the same. */
export const nodesOfProjJson = (source: string | ProjJson): WktNode[] => [
  systemNode(typeof source === 'string' ? parse(source) : source),
];
