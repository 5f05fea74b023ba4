import type { Extent } from '../geometry/extent.js';
import { RADIANS } from '../geometry/numbers.js';
import {
  DEGREE,
  GREENWICH,
  METRE,
  nameKey,
  type AngularUnit,
  type Definition,
  type Helmert,
  type LinearUnit,
  type PrimeMeridian,
  type Spheroid,
  type VerticalSystem,
} from './definition.js';
import { parseDecimal, missingPart, unsupportedKind, unsupportedParameter } from './errors.js';
import { PARAMETERS } from './projection-methods.js';
import { methodNamed, parameterNamed, resolveProjection } from './projection.js';
import {
  childOf,
  childrenOf,
  nameOf,
  numbersOf,
  parseWkt,
  requiredChild,
  type WktNode,
} from './wkt-syntax.js';

const GEOGRAPHIC = ['GEOGCS', 'GEOGCRS', 'GEOGRAPHICCRS', 'GEODCRS', 'GEODETICCRS'] as const;
const BASE = [...GEOGRAPHIC, 'BASEGEOGCRS', 'BASEGEODCRS'] as const;
const PROJECTED = ['PROJCS', 'PROJCRS', 'PROJECTEDCRS'];
const VERTICAL = ['VERTCS', 'VERT_CS', 'VERTCRS', 'VERTICALCRS'];
const WRAPPERS = ['COMPD_CS', 'COMPOUNDCRS', 'HVCOORDSYS', 'BOUNDCRS', 'SOURCECRS'];
const PARIS_IN_GRADS = 2.5969213;

/** WKT2 may put the unit on the axes. */
function unitNode(node: WktNode, keyword: string): WktNode | undefined {
  return [node, ...childrenOf(node, 'AXIS')].flatMap((holder) => childrenOf(holder, keyword, 'UNIT'))[0];
}

function linearUnitOf(node: WktNode): LinearUnit | undefined {
  const unit = unitNode(node, 'LENGTHUNIT');
  return unit && { name: nameOf(unit), metres: numbersOf(unit, 1)[0]! };
}

function angularUnitOf(node: WktNode): AngularUnit | undefined {
  const unit = unitNode(node, 'ANGLEUNIT');
  if (!unit) return undefined;
  // Files round pi, which would put a pole at 90.00000000000003 degrees.
  const degrees = numbersOf(unit, 1)[0]! / RADIANS;
  return {
    name: nameOf(unit),
    degrees: [1, 0.9].find((exact) => Math.abs(degrees - exact) < 1e-7) ?? degrees,
  };
}

function spheroidOf(node: WktNode): Spheroid {
  const [axis = NaN, inverseFlattening = NaN] = numbersOf(node, 2);
  return {
    name: nameOf(node),
    semiMajorAxis: axis * (linearUnitOf(node) ?? METRE).metres,
    inverseFlattening,
  };
}

function primeMeridianOf(base: WktNode, unit: AngularUnit): PrimeMeridian {
  const node = childOf(base, 'PRIMEM', 'PRIMEMERIDIAN');
  if (!node) return GREENWICH;
  const value = numbersOf(node, 1)[0]!;
  // The first WKT standard asks for the system's unit here, but Esri and GDAL write degrees.
  const isInDegrees = base.keyword === 'GEOGCS' && Math.abs(value - PARIS_IN_GRADS) > 1e-6;
  return {
    name: nameOf(node),
    degrees: value * (angularUnitOf(node) ?? (isInDegrees ? DEGREE : unit)).degrees,
  };
}

function geographicOf(node: WktNode): Definition {
  if (childOf(node, 'DERIVINGCONVERSION')) throw unsupportedKind('derived');
  if (childrenOf(node, 'CS').some((system) => /cartesian/i.test(nameOf(system)))) {
    throw unsupportedKind('geocentric');
  }
  const datum = requiredChild(node, 'DATUM', 'GEODETICDATUM', 'TRF', 'ENSEMBLE');
  const angularUnit = angularUnitOf(node) ?? angularUnitOf(childOf(node, 'PRIMEM') ?? node) ?? DEGREE;
  return {
    name: nameOf(node),
    geographicName: nameOf(node),
    datum: { name: nameOf(datum), spheroid: spheroidOf(requiredChild(datum, 'SPHEROID', 'ELLIPSOID')) },
    primeMeridian: primeMeridianOf(node, angularUnit),
    angularUnit,
    toWgs84: childOf(datum, 'TOWGS84')?.values.map((text) => parseDecimal('number for TOWGS84', text)),
  };
}

/** The method, once the hints that some dialects keep outside its name are taken into account. */
function methodOf(system: WktNode, stated: string): string {
  const key = nameKey(stated);
  const directions = childrenOf(system, 'AXIS').map(({ values }) => values[1]?.toLowerCase());
  const isReversed = directions.includes('west') && directions.includes('south');
  const hints = [nameOf(system), ...(childOf(system, 'EXTENSION')?.values ?? [])].join(' ');
  if (key === 'mercator1sp' && /pseudo.mercator|google|\+a=6378137(\.0)? \+b=6378137/i.test(hints)) {
    return 'Mercator_Auxiliary_Sphere';
  }
  // Esri's orthographic, which alone speaks of a "center", is spherical. The ellipsoidal one it calls Local.
  const parameters = childrenOf(childOf(system, 'CONVERSION') ?? system, 'PARAMETER').map(nameOf);
  if (key === 'orthographic' && !/center/i.test(parameters.join())) return 'Local';
  // GDAL writes EPSG:4087 with the name of Esri's spherical method.
  if (key === 'equidistantcylindrical' && nameOf(system) === 'WGS_1984_World_Equidistant_Cylindrical') {
    return 'Equidistant_Cylindrical_Ellipsoidal';
  }
  if (key === 'krovak' && directions.includes('east')) return 'Krovak_North_Orientated';
  if (key === 'transversemercator' && isReversed) return 'Transverse_Mercator_South_Orientated';
  // Both axes of a polar system point "north" or "south", which says nothing about their sign.
  const isMirrored =
    directions.includes('west') || (directions.includes('south') && directions.includes('east'));
  if (isMirrored && !(isReversed && methodNamed(stated).reversed)) {
    throw unsupportedParameter(stated, 'the axes', directions.join(', '));
  }
  return stated;
}

function projectedOf(node: WktNode): Definition {
  const base = geographicOf(requiredChild(node, ...BASE));
  const conversion = childOf(node, 'CONVERSION') ?? node;
  const method = methodOf(node, nameOf(requiredChild(conversion, 'PROJECTION', 'METHOD')));
  const unit = linearUnitOf(node);
  if (!unit) throw missingPart('UNIT');

  const parameters = childrenOf(conversion, 'PARAMETER').map((parameter) => {
    const ours = parameterNamed(nameOf(parameter));
    const measure = ours ? PARAMETERS[ours].measure : 'scale';
    const factor =
      measure === 'scale'
        ? 1
        : measure === 'length'
          ? (linearUnitOf(parameter) ?? unit).metres
          : (angularUnitOf(parameter) ?? base.angularUnit).degrees;
    return [nameOf(parameter), numbersOf(parameter, 1)[0]! * factor] as const;
  });
  const projection = resolveProjection(method, parameters, base.datum.spheroid);
  return { ...base, name: nameOf(node), plane: { projection, unit } };
}

function verticalOf(node: WktNode): VerticalSystem {
  const datum = requiredChild(node, 'VDATUM', 'VERT_DATUM', 'VERTICALDATUM', 'VRF', 'ENSEMBLE', 'DATUM');
  const spheroid = childOf(datum, 'SPHEROID', 'ELLIPSOID');
  const unit = linearUnitOf(node);
  if (!unit) throw missingPart('UNIT');
  const parameter = (key: string): number | undefined =>
    childrenOf(node, 'PARAMETER').flatMap((each) =>
      nameKey(nameOf(each)) === key ? numbersOf(each, 1) : [],
    )[0];
  const isDown = parameter('direction') === -1 || childOf(node, 'AXIS')?.values[1]?.toLowerCase() === 'down';
  return {
    name: nameOf(node),
    datum: nameOf(datum),
    unit,
    direction: isDown ? 'down' : 'up',
    shift: parameter('verticalshift') ?? 0,
    ...(spheroid && { spheroid: spheroidOf(spheroid) }),
  };
}

function wkidOf(node: WktNode): number | undefined {
  const [authority = '', code = ''] = childOf(node, 'AUTHORITY', 'ID')?.values ?? [];
  return /^(epsg|esri)$/i.test(authority) && /^\d+$/.test(code) ? Number(code) : undefined;
}

function areaOf(node: WktNode): Extent | undefined {
  const box = childOf(childOf(node, 'USAGE') ?? node, 'BBOX');
  if (!box) return undefined;
  const corner = (index: number): number => parseDecimal('number for BBOX', box.values[index] ?? '');
  return [corner(1), corner(0), corner(3), corner(2)];
}

/** The Helmert shift of a BOUNDCRS. One by grid, or to another datum, leaves the choice to the datum table. */
function boundShiftOf(bound: WktNode): Helmert | undefined {
  const target = requiredChild(bound, 'TARGETCRS').children[0];
  const operation = requiredChild(bound, 'ABRIDGEDTRANSFORMATION');
  const method = nameOf(requiredChild(operation, 'METHOD'));
  const isHelmert = /^(geocentric.translation|position.vector|coordinate.frame)/i.test(method);
  if (!isHelmert || !target || !/wgs(19)?84/.test(nameKey(nameOf(target)))) return undefined;
  const value = (pattern: string, absent: number): number => {
    const parameter = childrenOf(operation, 'PARAMETER').find((each) => nameKey(nameOf(each)) === pattern);
    return parameter ? numbersOf(parameter, 1)[0]! : absent;
  };
  const sign = /^coordinate/i.test(method) ? -1 : 1;
  return [
    ...['x', 'y', 'z'].map((axis) => value(`${axis}axistranslation`, 0)),
    ...['x', 'y', 'z'].map((axis) => sign * value(`${axis}axisrotation`, 0)),
    (value('scaledifference', 1) - 1) * 1e6,
  ];
}

function unwrapped(nodes: WktNode[]): WktNode[] {
  return nodes.flatMap((node) => [
    node,
    ...(WRAPPERS.includes(node.keyword) ? unwrapped(node.children) : []),
  ]);
}

const nodesOf = (wkt: string | WktNode[]): WktNode[] =>
  unwrapped(typeof wkt === 'string' ? parseWkt(wkt) : wkt);

export function readVerticalWkt(wkt: string | WktNode[]): VerticalSystem | undefined {
  const node = nodesOf(wkt).find(({ keyword }) => VERTICAL.includes(keyword));
  return node && verticalOf(node);
}

/** Reads Esri WKT, OGC WKT and WKT2. */
export function readWkt(wkt: string | WktNode[]): Definition {
  const nodes = nodesOf(wkt);
  const find = (keywords: readonly string[]) => nodes.find(({ keyword }) => keywords.includes(keyword));
  const system = find([...PROJECTED, ...GEOGRAPHIC]);
  const vertical = find(VERTICAL);
  const bound = find(['BOUNDCRS']);
  if (!system) throw unsupportedKind(vertical ? 'vertical' : (nodes[0]?.keyword ?? 'empty'));

  const definition = PROJECTED.includes(system.keyword) ? projectedOf(system) : geographicOf(system);
  return {
    ...definition,
    wkid: wkidOf(system),
    areaOfUse: areaOf(system),
    vertical: vertical && verticalOf(vertical),
    toWgs84: (bound && boundShiftOf(bound)) ?? definition.toWgs84,
  };
}
