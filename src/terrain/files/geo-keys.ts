import { US_FOOT, utmProjection, type Datum, type Projection } from '../../crs/definition.js';
import { METRES_PER_FOOT } from './dataset.js';

export type GeoKeys = Readonly<Record<string, unknown>>;

const USER_DEFINED = 32767;
const GEOGRAPHIC_MODEL = 2;
/** EPSG's older datums are numbered this far above their geographic systems. */
const DATUM_CODE_OFFSET = 2000;

const UNITS = new Map([
  [9001, { name: 'Meter', metres: 1 }],
  [9002, { name: 'Foot', metres: METRES_PER_FOOT }],
  [9003, US_FOOT],
  [9036, { name: 'Kilometer', metres: 1000 }],
]);

/** GeoTIFF 1.1 leaves the unit to the vertical system's code. These are EPSG's systems in feet. */
const UNITS_OF_HEIGHTS_IN_FEET = new Map([
  ...[6130, 6131, 6132, 8050, 8228].map((system) => [system, 9002] as const),
  ...[5702, 6360, 8052].map((system) => [system, 9003] as const),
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

export function metresPerHeightUnit(keys: GeoKeys): number | undefined {
  const system = codeOf(keys.VerticalCSTypeGeoKey);
  const implied = system && (UNITS_OF_HEIGHTS_IN_FEET.get(system) ?? 9001);
  return UNITS.get(codeOf(keys.VerticalUnitsGeoKey) ?? implied ?? USER_DEFINED)?.metres;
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
  const citations = [keys.PCSCitationGeoKey, keys.GTCitationGeoKey, keys.GeogCitationGeoKey].map(String);
  const esriText = citations.map((text) => /ESRI PE String = (.*\])/.exec(text)?.[1]).find(Boolean);
  return (
    codeOf(isGeographic ? keys.GeographicTypeGeoKey : keys.ProjectedCSTypeGeoKey) ??
    esriText ??
    customSystem(keys, isGeographic)
  );
}
