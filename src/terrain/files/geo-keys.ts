import { US_FOOT, utmProjection, type Datum, type Projection } from '../../crs/definition.js';
import type { Problem } from '../../problems/problem.js';
import { fileProblem, METRES_PER_FOOT } from './dataset.js';
import { meaningOfSystem, type HeightMeaning } from './height-meaning.js';

export type GeoKeys = Readonly<Record<string, unknown>>;

const USER_DEFINED = 32767;
const GEOGRAPHIC_MODEL = 2;
const WGS84_3D = 4979;
/** EPSG's older datums are numbered this far above their geographic systems. */
const DATUM_CODE_OFFSET = 2000;

const UNITS = new Map([
  [9001, { name: 'Meter', metres: 1 }],
  [9002, { name: 'Foot', metres: METRES_PER_FOOT }],
  [9003, US_FOOT],
  [9014, { name: 'Fathom', metres: 6 * METRES_PER_FOOT }],
  [1025, { name: 'Millimeter', metres: 0.001 }],
  [1033, { name: 'Centimeter', metres: 0.01 }],
  [9036, { name: 'Kilometer', metres: 1000 }],
]);

/** The OGC's names for GeoTIFF's projection codes. */
const METHODS = new Map([
  [1, 'Transverse_Mercator'],
  [3, 'Hotine_Oblique_Mercator'],
  [7, 'Mercator'],
  [8, 'Lambert_Conformal_Conic_2SP'],
  [9, 'Lambert_Conformal_Conic_1SP'],
  [10, 'Lambert_Azimuthal_Equal_Area'],
  [11, 'Albers'],
  [12, 'Azimuthal_Equidistant'],
  [13, 'Equidistant_Conic'],
  [14, 'Stereographic'],
  [15, 'Polar_Stereographic'],
  [16, 'Oblique_Stereographic'],
  [18, 'Cassini'],
  [22, 'Polyconic'],
  [24, 'Sinusoidal'],
  [26, 'New_Zealand_Map_Grid'],
  [27, 'Transverse_Mercator_South_Orientated'],
  [28, 'Cylindrical_Equal_Area'],
  [9815, 'Hotine_Oblique_Mercator_Azimuth_Center'],
]);

/** The GeoKeys that may hold each parameter. Programs differ in which they write. */
const PARAMETERS = {
  falseEasting: ['FalseEasting', 'FalseOriginEasting', 'CenterEasting'],
  falseNorthing: ['FalseNorthing', 'FalseOriginNorthing', 'CenterNorthing'],
  centralMeridian: ['StraightVertPoleLong', 'NatOriginLong', 'FalseOriginLong', 'CenterLong'],
  latitudeOfOrigin: ['NatOriginLat', 'FalseOriginLat', 'CenterLat'],
  standardParallel1: ['StdParallel1'],
  standardParallel2: ['StdParallel2'],
  scaleFactor: ['ScaleAtNatOrigin', 'ScaleAtCenter'],
  azimuth: ['AzimuthAngle'],
  rotation: ['RectifiedGridAngle'],
};

function codeOf(value: unknown): number | undefined {
  return typeof value === 'number' && value > 0 && value !== USER_DEFINED ? value : undefined;
}

/** The WKT that ArcGIS writes in a citation. */
function esriTextOf(keys: GeoKeys): string | undefined {
  const citations = [keys.PCSCitationGeoKey, keys.GTCitationGeoKey, keys.GeogCitationGeoKey].map(String);
  return citations.map((text) => /ESRI PE String = (.*\])/.exec(text)?.[1]).find(Boolean);
}

/** GeoTIFF 1.0 had codes of its own for ellipsoids and sea levels, and 1.1 also takes WGS 84 with heights. */
const isPlainHeightCode = (code: number): boolean =>
  (code >= 5001 && code <= 5033) || (code >= 5101 && code <= 5106) || code === WGS84_3D;

/** The unit that the keys state overrides that of the vertical system, as is common in lidar products. */
export async function heightMeaningOf(
  file: string,
  keys: GeoKeys,
  problems: Problem[],
): Promise<HeightMeaning> {
  const [code, unitCode] = [codeOf(keys.VerticalCSTypeGeoKey), codeOf(keys.VerticalUnitsGeoKey)];
  const system =
    code && isPlainHeightCode(code)
      ? { metresPerHeightUnit: 1 }
      : await meaningOfSystem(code ?? esriTextOf(keys));
  const metres = UNITS.get(unitCode ?? USER_DEFINED)?.metres;
  const unknown = (system ? undefined : code) ?? (metres ? undefined : unitCode);
  if (unknown) {
    const message = `its heights are described by the code ${unknown}, which is not known. Check their unit and direction.`;
    problems.push(fileProblem(file, 'terrain-vertical-unknown', message, { wkid: unknown }));
  }
  // A system without a code has only its name to say that it counts downwards.
  const isNamedDepth = !system && /(^|[^a-z])depth/i.test(String(keys.VerticalCitationGeoKey));
  return {
    ...system,
    ...(metres && { metresPerHeightUnit: metres }),
    ...(isNamedDepth && { isDepth: true }),
  };
}

/**
 * The linear unit that the keys state. It overrides that of a system given by its code, as is common in lidar
 * products.
 */
export function linearUnitOf(keys: GeoKeys) {
  const metres = keys.ProjLinearUnitSizeGeoKey;
  return (
    UNITS.get(Number(keys.ProjLinearUnitsGeoKey)) ??
    (typeof metres === 'number' ? { name: 'Unknown', metres } : undefined)
  );
}

function datumOf(keys: GeoKeys): Datum | number | undefined {
  const datum = codeOf(keys.GeogGeodeticDatumGeoKey) ?? 0;
  const code =
    codeOf(keys.GeographicTypeGeoKey) ??
    (datum > 6200 && datum < 6600 ? datum - DATUM_CODE_OFFSET : undefined);
  const [semiMajorAxis, semiMinorAxis] = [
    Number(keys.GeogSemiMajorAxisGeoKey),
    Number(keys.GeogSemiMinorAxisGeoKey),
  ];
  if (code !== undefined || Number.isNaN(semiMajorAxis)) return code;
  const fromAxes = semiMinorAxis < semiMajorAxis ? semiMajorAxis / (semiMajorAxis - semiMinorAxis) : 0;
  const inverseFlattening = Number(keys.GeogInvFlatteningGeoKey ?? fromAxes);
  return { name: 'Unknown', spheroid: { name: 'Unknown', semiMajorAxis, inverseFlattening } };
}

function projectionOf(keys: GeoKeys, metres: number): Projection | undefined {
  const [, hemisphere, zone] = /^16([01])(0[1-9]|[1-5]\d|60)$/.exec(String(keys.ProjectionGeoKey)) ?? [];
  if (zone) return utmProjection(Number(zone), hemisphere === '1');
  const method = METHODS.get(Number(keys.ProjCoordTransGeoKey));
  const parameters = Object.entries(PARAMETERS).flatMap(([parameter, names]) => {
    const value = names.map((key) => keys[`Proj${key}GeoKey`]).find((value) => typeof value === 'number');
    return value === undefined
      ? []
      : [[parameter, parameter.startsWith('false') ? value * metres : value] as const];
  });
  return method === undefined ? undefined : { method, parameters: Object.fromEntries(parameters) };
}

/** Rejects if the keys name a part or a value that is not supported. */
async function customSystem(keys: GeoKeys, isGeographic: boolean): Promise<string | undefined> {
  const [datum, unit] = [datumOf(keys), linearUnitOf(keys)];
  const projection = isGeographic || !unit ? undefined : projectionOf(keys, unit.metres);
  if (datum === undefined || !(isGeographic || projection)) return undefined;
  const { spatialReference } = await import('../../crs/spatial-reference.js');
  const primeMeridian =
    typeof datum === 'number'
      ? (await spatialReference(datum)).primeMeridian
      : { name: 'Reference_Meridian', degrees: Number(keys.GeogPrimeMeridianLongGeoKey ?? 0) };
  const shift = keys.GeogTOWGS84GeoKey as ArrayLike<number> | undefined;
  const system = { name: 'Custom', datum, primeMeridian, projection, unit };
  return (await spatialReference(system, { transformation: shift && Array.from(shift) })).toPrj();
}

/** The coordinate system that a GeoTIFF's keys describe, as a WKID or as WKT. */
export async function coordinateSystemOf(keys: GeoKeys): Promise<number | string | undefined> {
  const isGeographic = keys.GTModelTypeGeoKey === GEOGRAPHIC_MODEL;
  return (
    codeOf(isGeographic ? keys.GeographicTypeGeoKey : keys.ProjectedCSTypeGeoKey) ??
    esriTextOf(keys) ??
    customSystem(keys, isGeographic)
  );
}
