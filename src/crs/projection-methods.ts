import type { ProjectionParameters } from './definition.js';

export type ParameterName = keyof ProjectionParameters;

export interface Method {
  /** Esri's name. */
  readonly name: string;
  /** What OGC WKT and EPSG call it, where that differs by more than punctuation. */
  readonly aliases?: readonly string[];
  /** The proj4 projection that does the maths, with any fixed terms. */
  readonly proj: string;
  /** Its parameters besides the false origin and the central meridian, which all methods have. */
  readonly parameters: readonly ParameterName[];
  /** Its .prj calls the origin "center". */
  readonly centered?: true;
  /** Works on a sphere with the spheroid's semi-major axis as radius. */
  readonly spherical?: true;
  /** Programs disagree by kilometres on what it means on a spheroid, so it is refused there. */
  readonly spheresOnly?: true;
  /** Its coordinates increase to the west and the south. */
  readonly reversed?: true;
  /**
   * How many degrees of longitude it reaches from the central meridian. A method that does not say has a
   * horizon of some other shape, which is found by projecting back.
   */
  readonly maxLongitudeOffset?: number;
}

const ORIGIN = ['latitudeOfOrigin'] as const;
const SCALED = ['scaleFactor', 'latitudeOfOrigin'] as const;
const PARALLEL = ['standardParallel1'] as const;
const CONIC = ['standardParallel1', 'standardParallel2', 'latitudeOfOrigin'] as const;
const OBLIQUE = ['scaleFactor', 'azimuth', 'latitudeOfOrigin'] as const;
const SKEW = [...OBLIQUE, 'rotation'] as const;

// prettier-ignore
export const METHODS: readonly Method[] = [
  { name: 'Transverse_Mercator', proj: 'tmerc', parameters: SCALED, maxLongitudeOffset: 45, aliases: ['Gauss_Kruger', 'Transverse_Mercator_Complex'] },
  { name: 'Transverse_Mercator_South_Orientated', proj: 'tmerc', parameters: SCALED, maxLongitudeOffset: 45, reversed: true },
  { name: 'Mercator', proj: 'merc', parameters: PARALLEL, maxLongitudeOffset: 180, aliases: ['Mercator_2SP', 'Mercator (variant B)'] },
  { name: 'Mercator_Variant_A', proj: 'merc', parameters: ['scaleFactor'], maxLongitudeOffset: 180, aliases: ['Mercator_1SP'] },
  { name: 'Mercator_Auxiliary_Sphere', proj: 'merc', parameters: PARALLEL, maxLongitudeOffset: 180, spherical: true, aliases: ['Popular Visualisation Pseudo Mercator'] },
  { name: 'Lambert_Conformal_Conic', proj: 'lcc', parameters: [...CONIC, 'scaleFactor'], aliases: ['Lambert_Conformal_Conic_2SP', 'Lambert Conic Conformal (2SP)', 'Lambert_Conformal_Conic_1SP', 'Lambert Conic Conformal (1SP)'] },
  { name: 'Albers', proj: 'aea', parameters: CONIC, maxLongitudeOffset: 180, aliases: ['Albers_Conic_Equal_Area', 'Albers Equal Area'] },
  { name: 'Equidistant_Conic', proj: 'eqdc', parameters: CONIC },
  { name: 'Polyconic', proj: 'poly', parameters: ORIGIN, aliases: ['American Polyconic'] },
  { name: 'Bonne', proj: 'bonne', parameters: PARALLEL },
  { name: 'Cassini', proj: 'cass', parameters: ORIGIN, aliases: ['Cassini-Soldner'] },
  { name: 'Hotine_Oblique_Mercator_Azimuth_Center', proj: 'omerc', parameters: OBLIQUE, centered: true, aliases: ['Hotine Oblique Mercator (variant B)', 'Oblique_Mercator'] },
  { name: 'Hotine_Oblique_Mercator_Azimuth_Natural_Origin', proj: 'omerc +no_uoff', parameters: OBLIQUE, centered: true, aliases: ['Hotine Oblique Mercator (variant A)', 'Hotine_Oblique_Mercator'] },
  { name: 'Rectified_Skew_Orthomorphic_Center', proj: 'omerc', parameters: SKEW, centered: true },
  { name: 'Rectified_Skew_Orthomorphic_Natural_Origin', proj: 'omerc +no_uoff', parameters: SKEW, centered: true },
  { name: 'Laborde_Oblique_Mercator', proj: 'labrd', parameters: OBLIQUE, centered: true },
  { name: 'Krovak_North_Orientated', proj: 'krovak', parameters: SCALED, centered: true },
  { name: 'Krovak', proj: 'krovak', parameters: SCALED, centered: true, reversed: true },
  { name: 'New_Zealand_Map_Grid', proj: 'nzmg', parameters: ORIGIN },
  { name: 'IGAC_Plano_Cartesiano', proj: 'col_urban', parameters: [...ORIGIN, 'height'], centered: true, aliases: ['Colombia Urban'] },
  { name: 'Stereographic', proj: 'stere', parameters: SCALED, aliases: ['Polar_Stereographic', 'Polar Stereographic (variant A)'] },
  { name: 'Stereographic_North_Pole', proj: 'stere +lat_0=90', parameters: PARALLEL, aliases: ['Polar Stereographic (variant B)'] },
  { name: 'Stereographic_South_Pole', proj: 'stere +lat_0=-90', parameters: PARALLEL },
  { name: 'Double_Stereographic', proj: 'sterea', parameters: SCALED, aliases: ['Oblique_Stereographic'] },
  { name: 'Lambert_Azimuthal_Equal_Area', proj: 'laea', parameters: ORIGIN },
  { name: 'Azimuthal_Equidistant', proj: 'aeqd', parameters: ORIGIN, aliases: ['Modified Azimuthal Equidistant'] },
  { name: 'Local', proj: 'ortho', parameters: ORIGIN, centered: true },
  { name: 'Orthographic', proj: 'ortho', parameters: ORIGIN, centered: true, spherical: true, aliases: ['Orthographic (Spherical)'] },
  { name: 'Gnomonic', proj: 'gnom', parameters: ORIGIN, centered: true, spheresOnly: true },
  { name: 'Cylindrical_Equal_Area', proj: 'cea', parameters: PARALLEL, maxLongitudeOffset: 180, aliases: ['Lambert Cylindrical Equal Area'] },
  { name: 'Equidistant_Cylindrical_Ellipsoidal', proj: 'eqc', parameters: PARALLEL, maxLongitudeOffset: 180, aliases: ['Equirectangular'] },
  { name: 'Equidistant_Cylindrical', proj: 'eqc', parameters: PARALLEL, maxLongitudeOffset: 180, spherical: true, aliases: ['Plate_Carree', 'Equidistant Cylindrical (Spherical)'] },
  { name: 'Miller_Cylindrical', proj: 'mill', parameters: [], maxLongitudeOffset: 180, spheresOnly: true },
  { name: 'Equal_Earth', proj: 'eqearth', parameters: [], maxLongitudeOffset: 180 },
  { name: 'Sinusoidal', proj: 'sinu', parameters: [], maxLongitudeOffset: 180 },
  { name: 'Mollweide', proj: 'moll', parameters: [], maxLongitudeOffset: 180, spherical: true },
  { name: 'Robinson', proj: 'robin', parameters: [], maxLongitudeOffset: 180, spherical: true },
  { name: 'Eckert_VI', proj: 'eck6', parameters: [], maxLongitudeOffset: 180, spherical: true },
  { name: 'Van_der_Grinten_I', proj: 'vandg', parameters: [], spheresOnly: true, aliases: ['VanDerGrinten'] },
];

interface Parameter {
  readonly measure: 'length' | 'latitude' | 'angle' | 'scale';
  /** Esri's name first, then those of other dialects. */
  readonly names: readonly [string, ...string[]];
}

// prettier-ignore
export const PARAMETERS: Readonly<Record<ParameterName, Parameter>> = {
  falseEasting: { measure: 'length', names: ['False_Easting', 'Easting at false origin', 'Easting at projection centre'] },
  falseNorthing: { measure: 'length', names: ['False_Northing', 'Northing at false origin', 'Northing at projection centre'] },
  centralMeridian: { measure: 'angle', names: ['Central_Meridian', 'Longitude_Of_Center', 'Longitude_Of_Origin', 'Longitude of natural origin', 'Longitude of false origin', 'Longitude of projection centre'] },
  standardParallel1: { measure: 'latitude', names: ['Standard_Parallel_1', 'Latitude of 1st standard parallel', 'Latitude of standard parallel'] },
  standardParallel2: { measure: 'latitude', names: ['Standard_Parallel_2', 'Latitude of 2nd standard parallel'] },
  scaleFactor: { measure: 'scale', names: ['Scale_Factor', 'Scale factor at natural origin', 'Scale factor on initial line', 'Scale factor at projection centre', 'Scale factor on pseudo standard parallel'] },
  azimuth: { measure: 'angle', names: ['Azimuth', 'Azimuth of initial line', 'Azimuth at projection centre', 'Co-latitude of cone axis'] },
  latitudeOfOrigin: { measure: 'latitude', names: ['Latitude_Of_Origin', 'Latitude_Of_Center', 'Latitude of natural origin', 'Latitude of false origin', 'Latitude of projection centre'] },
  rotation: { measure: 'angle', names: ['XY_Plane_Rotation', 'rectified_grid_angle', 'Angle from Rectified to Skew Grid'] },
  height: { measure: 'length', names: ['Height', 'Projection plane origin height'] },
};

export const PARAMETER_NAMES = Object.keys(PARAMETERS) as ParameterName[];

/** Every parameter that a method has, in the order of a .prj file. */
export function parametersOf(method: Method): ParameterName[] {
  const own = ['falseEasting', 'falseNorthing', 'centralMeridian', ...method.parameters];
  return PARAMETER_NAMES.filter((name) => own.includes(name));
}

/** What Esri writes besides the usual parameters, and the only values with which the maths holds. */
export const FIXED_PARAMETERS: Readonly<Record<string, Readonly<Record<string, number>>>> = {
  Mercator_Auxiliary_Sphere: { Auxiliary_Sphere_Type: 0 },
  Local: { Scale_Factor: 1, Azimuth: 0 },
  Krovak: krovakConstants(1, 0),
  Krovak_North_Orientated: krovakConstants(-1, 90),
};

function krovakConstants(xScale: number, rotation: number): Record<string, number> {
  return {
    Pseudo_Standard_Parallel_1: 78.5,
    Azimuth: 30.28813975277778,
    X_Scale: xScale,
    Y_Scale: 1,
    XY_Plane_Rotation: rotation,
  };
}
