import type { Extent } from '../geometry/extent.js';

export interface Spheroid {
  readonly name: string;
  /** In metres. */
  readonly semiMajorAxis: number;
  /** 0 for a sphere. */
  readonly inverseFlattening: number;
}

export interface Datum {
  readonly name: string;
  readonly spheroid: Spheroid;
}

export interface PrimeMeridian {
  readonly name: string;
  /** East of Greenwich. */
  readonly degrees: number;
}

export interface LinearUnit {
  readonly name: string;
  readonly metres: number;
}

export interface AngularUnit {
  readonly name: string;
  readonly degrees: number;
}

/** Angles are in degrees, longitudes from the system's prime meridian, and lengths in metres. */
export interface ProjectionParameters {
  readonly falseEasting?: number;
  readonly falseNorthing?: number;
  readonly centralMeridian?: number;
  readonly latitudeOfOrigin?: number;
  readonly standardParallel1?: number;
  readonly standardParallel2?: number;
  readonly scaleFactor?: number;
  readonly azimuth?: number;
  /** The angle from the rectified grid to the skew one. */
  readonly rotation?: number;
  /** Of the projection plane above the spheroid. */
  readonly height?: number;
}

export interface Projection {
  /** As a .prj file names it, such as `Transverse_Mercator`. */
  readonly method: string;
  readonly parameters: ProjectionParameters;
}

/** What Z means. */
export interface VerticalSystem {
  readonly name: string;
  readonly datum: string;
  readonly unit: LinearUnit;
  readonly direction: 'up' | 'down';
  /** The height of this system's zero above its datum, in `unit`. */
  readonly shift: number;
  /** Present when heights are measured from a spheroid, not from a sea level. */
  readonly spheroid?: Spheroid;
}

/** Three shifts in metres, then optionally three position-vector rotations in arc-seconds and a scale in ppm. */
export type Helmert = readonly number[];

/** A coordinate system as plain data: what every reader yields, whatever the dialect. */
export interface Definition {
  readonly name: string;
  readonly wkid?: number;
  readonly geographicName: string;
  readonly datum: Datum;
  readonly primeMeridian: PrimeMeridian;
  readonly angularUnit: AngularUnit;
  readonly plane?: { readonly projection: Projection; readonly unit: LinearUnit };
  readonly vertical?: VerticalSystem;
  /** A shift that the source itself states. */
  readonly toWgs84?: Helmert;
  readonly areaOfUse?: Extent;
}

export const METRE: LinearUnit = { name: 'Meter', metres: 1 };
export const US_FOOT: LinearUnit = { name: 'Foot_US', metres: 1200 / 3937 };
export const DEGREE: AngularUnit = { name: 'Degree', degrees: 1 };
export const GREENWICH: PrimeMeridian = { name: 'Greenwich', degrees: 0 };
export const UNKNOWN = 'Unknown';
export const WGS84: Datum = {
  name: 'D_WGS_1984',
  spheroid: { name: 'WGS_1984', semiMajorAxis: 6378137, inverseFlattening: 298.257223563 },
};

/** Longitude and latitude in degrees from Greenwich on a datum. */
export function geographicOn(datum: Datum): Definition {
  const name = `GCS_${datum.name.replace(/^D_/, '')}`;
  return { name, geographicName: name, datum, primeMeridian: GREENWICH, angularUnit: DEGREE };
}

export function utmProjection(zone: number, south: boolean): Projection {
  return {
    method: 'Transverse_Mercator',
    parameters: {
      falseEasting: 500_000,
      falseNorthing: south ? 10_000_000 : 0,
      centralMeridian: zone * 6 - 183,
      latitudeOfOrigin: 0,
      scaleFactor: 0.9996,
    },
  };
}

/** Heights of which only the unit is known. */
export function heightsIn(unit: LinearUnit): VerticalSystem {
  return { name: UNKNOWN, datum: UNKNOWN, unit, direction: 'up', shift: 0 };
}

/** A name without the case, spaces and punctuation in which dialects differ. */
export function nameKey(name: string): string {
  return name.toLowerCase().replace(/[^a-z0-9]/g, '');
}

/** The plus sign is kept because CH1903 and CH1903+ are two datums. */
export function datumKey(name: string): string {
  return nameKey(name.replace(/^D_| ensemble$/gi, '').replaceAll('+', 'plus'));
}
