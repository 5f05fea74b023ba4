import type { Extent } from '../geometry/extent.js';
import { datumKey, WGS84, type Datum, type Helmert } from './definition.js';

/** A transformation from a datum to WGS 84. */
export interface DatumTransformation {
  /** Absent when the shift came from the definition or from the caller. */
  readonly wkid?: number;
  readonly name: string;
  /** As published, in metres. */
  readonly accuracy?: number;
  /** In degrees. West is greater than east where it crosses the antimeridian. */
  readonly areaOfUse?: Extent;
  /** Three shifts in metres, three position-vector rotations in arc-seconds, and a scale difference in ppm. */
  readonly helmert: Helmert;
}

export interface KnownDatum {
  /** Under Esri's name, so that one datum has one name whatever dialect it was read from. */
  readonly datum: Datum;
  /** The most preferred first. */
  readonly transformations: readonly DatumTransformation[];
}

type ShiftRow = [wkid: number, name: string, accuracy: number | null, areaOfUse: Extent, helmert: Helmert];
type DatumRow = [name: string, keys: string[], semiMajorAxis: number, shifts: ShiftRow[]];

const WGS84_KEYS = ['wgs1984', 'wgs84', 'worldgeodeticsystem1984'];

export function hasWgs84Spheroid({ spheroid }: Datum): boolean {
  // GRS 80 passes too: its poles are a tenth of a millimetre from those of WGS 84.
  return (
    spheroid.semiMajorAxis === WGS84.spheroid.semiMajorAxis &&
    Math.abs(spheroid.inverseFlattening - WGS84.spheroid.inverseFlattening) < 1e-3
  );
}

export function isWgs84(datum: Datum): boolean {
  return WGS84_KEYS.includes(datumKey(datum.name)) && hasWgs84Spheroid(datum);
}

/** Finds a datum by any of its names. A familiar name on the wrong spheroid is not trusted. */
export async function lookUpDatum(datum: Datum): Promise<KnownDatum> {
  if (isWgs84(datum)) return { datum: { ...datum, name: WGS84.name }, transformations: [] };
  const { datums } = await import('./datums.generated.js');
  const key = datumKey(datum.name);
  const row = datums
    .split('\n')
    .filter((line) => line.includes(`"${key}"`))
    .map((line) => JSON.parse(line) as DatumRow)
    .find(([, keys, axis]) => keys.includes(key) && Math.abs(axis - datum.spheroid.semiMajorAxis) < 1);
  if (!row) return { datum, transformations: [] };
  return {
    datum: { ...datum, name: row[0] },
    transformations: row[3].map(([wkid, name, accuracy, areaOfUse, helmert]) => ({
      wkid,
      name,
      accuracy: accuracy ?? undefined,
      areaOfUse,
      helmert,
    })),
  };
}
