import type { Position } from '../geometry/position.js';
import { positionsOf, type Geometry, type Path } from '../model/geometry.js';
import type { Graphic } from '../model/graphic.js';
import { isList, type JsonObject } from '../model/json.js';
import { LONGEST_RADIUS } from '../model/radius.js';
import { minPoints, type Form } from './forms.js';

/** The control points and sizes of a control measure. `Form` says what the members mean for each kind. */
export interface MeasureLayout {
  /** In the standard's order. An area does not repeat its first corner. */
  readonly points: Path;
  /** Metres. */
  readonly distances: readonly number[];
  /** Degrees. */
  readonly azimuths: readonly number[];
  /** Of an axis whose last leg is too short for its head: the head's length once there is room again, in metres. */
  readonly fullHead?: number;
}

export type GeometryFields = Pick<Graphic, 'geometry' | 'parameters'>;

const numbersOf = (value: unknown): number[] =>
  isList(value) ? value.filter((item): item is number => typeof item === 'number') : [];

export function layoutOf({ geometry, parameters }: GeometryFields): MeasureLayout {
  return {
    points: positionsOf(geometry).slice(0, geometry?.type.endsWith('Polygon') ? -1 : undefined),
    distances: numbersOf(parameters?.distances),
    azimuths: numbersOf(parameters?.azimuths),
    ...(typeof parameters?.fullHead === 'number' && { fullHead: parameters.fullHead }),
  };
}

export const layoutOfPoints = (points: Path): MeasureLayout => ({ points, distances: [], azimuths: [] });

/** The `geometry` and `parameters` in which a graphic stores a layout. */
export function geometryFieldsOf(
  form: Form,
  { points, distances, azimuths, fullHead }: MeasureLayout,
): { readonly geometry: Geometry; readonly parameters?: JsonObject } {
  const first = points[0] as Position;
  const geometry: Geometry =
    points.length === 1
      ? { type: 'Point', coordinates: first }
      : form.type === 'area' && points.length > 2
        ? { type: 'Polygon', coordinates: [[...points, first]] }
        : { type: 'LineString', coordinates: points };
  if (fullHead && form.type === 'axis') return { geometry, parameters: { fullHead } };
  if (distances.length === 0) return { geometry };
  return { geometry, parameters: { distances, ...(azimuths.length > 0 && { azimuths }) } };
}

export function isSinglePath(geometry: Geometry): boolean {
  if (geometry.type === 'GeometryCollection') return false;
  if (geometry.type === 'MultiPolygon') return geometry.coordinates.flat().length === 1;
  return !/^(Polygon|MultiLineString)$/.test(geometry.type) || geometry.coordinates.length === 1;
}

const valuesNeeded: Partial<Record<Form['type'], readonly [distances: number, azimuths: number]>> = {
  corridor: [1, 0],
  strip: [1, 0],
  circle: [1, 0],
  rings: [1, 0],
  sectors: [1, 2],
  box: [2, 0],
  ellipse: [2, 0],
};

/** Whether a layout has all that its form needs. */
export function isComplete(form: Form, { points, distances, azimuths }: MeasureLayout): boolean {
  const [lengths, angles] = valuesNeeded[form.type] ?? [0, 0];
  const least = minPoints(form);
  // A minimum safe distance zone had a third ring in 2525C.
  const extra = form.type === 'fixed' && form.clicks.at(-1)?.[0] === 'outer-radius' ? 1 : 0;
  const most =
    form.type === 'fixed'
      ? form.clicks.length + extra
      : least === 1 || form.type === 'strip'
        ? least
        : Infinity;
  const fits = points.length >= least && points.length <= most;
  const arePossible = distances.every((metres) => metres >= 0 && metres <= LONGEST_RADIUS);
  return fits && arePossible && distances.length >= lengths && azimuths.length >= angles;
}
