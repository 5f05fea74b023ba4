import type { Extent } from '../geometry/extent.js';
import { RADIANS } from '../geometry/numbers.js';
import type { Position } from '../geometry/position.js';
import { problem, ProblemError, type Problem } from '../problems/problem.js';
import { createDatumShift } from './datum-shift.js';
import { isWgs84, lookUpDatum, type DatumTransformation, type KnownDatum } from './datum.js';
import type {
  AngularUnit,
  Datum,
  Definition,
  Helmert,
  LinearUnit,
  PrimeMeridian,
  Projection,
  VerticalSystem,
} from './definition.js';
import { distortionAt, type Distortion } from './distortion.js';
import { invalidValue } from './errors.js';
import { wrapLongitude } from './geodesy.js';
import { zToMetres, withZm, metresToZ } from './heights.js';
import { methodNamed } from './projection.js';
import { createProjector, type Mapping } from './projector.js';
import { readDefinition, verticalSystem, type SpatialReferenceSource } from './read-definition.js';
import { writePrj } from './write-prj.js';

/**
 * A coordinate system, ready to use. Its x is always the east-west axis. Longitude and latitude are degrees
 * from Greenwich. Every conversion keeps Z and M, and gives null beyond the projection's horizon.
 */
export interface SpatialReference {
  readonly name: string;
  readonly wkid?: number;
  readonly kind: 'geographic' | 'projected';
  readonly datum: Datum;
  readonly primeMeridian: PrimeMeridian;
  readonly angularUnit: AngularUnit;
  /** Of x and y. For a geographic system, `metres` is the length of one unit along the equator. */
  readonly unit: LinearUnit;
  readonly projection?: Projection;
  readonly vertical?: VerticalSystem;
  /** In degrees; known from a WKID or WKT2. West is greater than east where it crosses the antimeridian. */
  readonly areaOfUse?: Extent;
  /** The shifts to WGS 84 that are published for the datum, the most preferred first. */
  readonly transformations: readonly DatumTransformation[];
  /** Holds `crs-no-datum-shift` when positions pass to and from WGS 84 unshifted for want of a transformation. */
  readonly problems: readonly Problem[];

  /** From longitude and latitude on the system's own datum. */
  readonly project: (position: Position) => Position | null;
  /** To longitude and latitude on the system's own datum. */
  readonly unproject: (position: Position) => Position | null;
  /** With a vertical system, Z becomes metres upwards from that system's datum. */
  readonly toWgs84: (position: Position) => Position | null;
  readonly fromWgs84: (position: Position) => Position | null;
  /** The shift that is applied at a WGS 84 position, or null when none is. */
  readonly transformationAt: (position: Position) => DatumTransformation | null;
  /** At a longitude and latitude on the system's own datum. Null for a geographic system. */
  readonly distortionAt: (position: Position) => Distortion | null;
  /** The text of a .prj file: Esri WKT. */
  readonly toPrj: () => string;
}

export interface SpatialReferenceOptions {
  /** The one shift to use everywhere: the WKID of one of `transformations`, or your own 3 or 7 numbers. */
  readonly transformation?: number | Helmert;
  /** What Z means, as a WKID, as WKT or by its parts. Replaces what the source says. */
  readonly vertical?: number | string | VerticalSystem;
}

function statedShift(values: Helmert): DatumTransformation {
  if (![3, 7].includes(values.length) || !values.every((value) => Math.abs(value) < 1e7)) {
    throw invalidValue('datum shift of 3 or 7 numbers', values.join(','));
  }
  return { name: 'Stated shift to WGS 84', helmert: [...values, 0, 0, 0, 0].slice(0, 7) };
}

function publishedShift(wkid: number, { datum, transformations }: KnownDatum): DatumTransformation {
  const chosen = transformations.find((each) => each.wkid === wkid);
  if (chosen) return chosen;
  const choices = transformations.map((each) => each.wkid).join(', ') || 'none';
  throw new ProblemError(
    'crs-unknown-transformation',
    `Transformation ${wkid} does not lead from ${datum.name} to WGS 84. Those that do: ${choices}.`,
    { wkid, datum: datum.name, choices },
  );
}

function noShiftProblem({ name }: Datum): Problem {
  return problem(
    'crs-no-datum-shift',
    `No transformation from the datum ${name} to WGS 84 is known, so none was applied. Positions may be off by hundreds of metres.`,
    { datum: name },
  );
}

function createReference(
  definition: Definition,
  transformations: readonly DatumTransformation[],
  choices: readonly DatumTransformation[],
): SpatialReference {
  const { name, wkid, datum, primeMeridian, angularUnit, plane, vertical, areaOfUse } = definition;
  const { forward, inverse } = createProjector(definition);
  const shift = createDatumShift(datum, choices);
  const metres = plane?.unit.metres ?? angularUnit.degrees * RADIANS * datum.spheroid.semiMajorAxis;
  const gridMetres = plane && methodNamed(plane.projection.method).reversed ? -metres : metres;
  const toGrid: Mapping = (longitude, latitude) => {
    const point = forward(longitude, latitude);
    return point && [point[0] * gridMetres, point[1] * gridMetres];
  };
  return {
    name,
    wkid,
    kind: plane ? 'projected' : 'geographic',
    datum,
    primeMeridian,
    angularUnit,
    unit: plane?.unit ?? { name: angularUnit.name, metres },
    projection: plane?.projection,
    vertical,
    areaOfUse,
    transformations,
    problems: choices.length > 0 || isWgs84(datum) ? [] : [noShiftProblem(datum)],
    project: (position) => withZm(forward(position[0], position[1]), position),
    unproject: (position) => withZm(inverse(position[0], position[1]), position),
    toWgs84(position) {
      const place = inverse(position[0], position[1]);
      return withZm(place && shift.toWgs84(place), position, (z) => zToMetres(z, vertical));
    },
    fromWgs84(position) {
      if (!Number.isFinite(position[0]) || !(Math.abs(position[1]) <= 90)) return null;
      const place = shift.fromWgs84([wrapLongitude(position[0]), position[1]]);
      return withZm(forward(place[0], place[1]), position, (z) => metresToZ(z, vertical));
    },
    transformationAt: (position) => shift.transformationAt([wrapLongitude(position[0]), position[1]]),
    distortionAt: (position) =>
      plane ? distortionAt(toGrid, datum.spheroid, [position[0], position[1]]) : null,
    toPrj: () => writePrj(definition),
  };
}

/**
 * Reads a coordinate system from a WKID (`27700`, `'EPSG:27700'`), Esri or OGC WKT, WKT2, PROJJSON, a PROJ string,
 * a Workstation .prj or its parts. Rejects, with a `code` and `params`, whatever it could not convert correctly.
 */
export async function spatialReference(
  source: SpatialReferenceSource,
  options: SpatialReferenceOptions = {},
): Promise<SpatialReference> {
  const definition = await readDefinition(source);
  const known = await lookUpDatum(definition.datum);
  const { transformation = definition.toWgs84, vertical = definition.vertical } = options;
  const chosen =
    typeof transformation === 'number'
      ? publishedShift(transformation, known)
      : transformation && statedShift(transformation);
  return createReference(
    {
      ...definition,
      datum: known.datum,
      toWgs84: chosen?.helmert,
      vertical:
        typeof vertical === 'object' || vertical === undefined ? vertical : await verticalSystem(vertical),
    },
    known.transformations,
    chosen ? [chosen] : known.transformations,
  );
}
