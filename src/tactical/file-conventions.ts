// Converts control measures from and to the conventions of other programs' files. It does not load the renderer.
import { geodesicBetween } from '../crs/geodesy.js';
import { membersOf, positionsOf, type Geometry, type Path } from '../model/geometry.js';
import type { Graphic, NewGraphic } from '../model/graphic.js';
import { isEmpty, isList, isRecord, type JsonObject } from '../model/json.js';
import { isKind } from '../model/kinds.js';
import { problem, type Problem } from '../problems/problem.js';
import { isLineOrArea } from '../symbols/valid-ids.js';
import { withAltitudeLabel } from './altitude-fields.js';
import { axisOf, axisPoints, lengthOf, offsetFrom, DEFAULT_WIDTH_RATIO } from './axis.js';
import { fittedSizes } from './fit-sizes.js';
import type { Form } from './forms.js';
import { measureKindOf } from './kinds.js';
import { isComplete, isSinglePath, layoutOf, geometryFieldsOf, type MeasureLayout } from './layout.js';
import { sizeFieldsIn, sizesInFields, type Sizes } from './size-fields.js';

export { measureKindOf } from './kinds.js';

/** What a file says about a line or area besides its code and its coordinates. */
export interface FileConventions {
  /** Whether arrows run from the tail to the tip. If not said, an axis is judged by its shape. */
  readonly tipLast?: boolean;
  /** The whole width of an axis's body, a corridor or a rectangle, in metres. */
  readonly width?: number;
  /** Sizes as the file names and writes them, such as the standard's AM and AN. A graphic's properties count too. */
  readonly sizeFields?: JsonObject;
  /** Metres, in the order of the standard's field AM. */
  readonly distances?: readonly number[];
  /** Degrees, in the order of field AN. */
  readonly azimuths?: readonly number[];
}

function numbersIn(value: unknown): number[] {
  const items = isList(value) ? value : typeof value === 'string' ? value.split(/[,;]/) : [value];
  return items
    .map((item) => (typeof item === 'string' && item.trim() !== '' ? Number(item) : item))
    .filter((item): item is number => Number.isFinite(item));
}

/** Reads the conventions from a raw GeoJSON feature. */
export function conventionsOfFeature(feature: Readonly<Record<string, unknown>>): FileConventions {
  const properties = isRecord(feature.properties) ? feature.properties : {};
  const geometry = isRecord(feature.geometry) ? feature.geometry : {};
  const named = (pattern: RegExp): number[] =>
    Object.keys(properties).flatMap((key) => (pattern.test(key) ? numbersIn(properties[key]) : []));
  const [width] = [...numbersIn(geometry.width), ...named(/^(geometry_)?width$/i)].filter((one) => one > 0);
  // ODIN puts a title on the feature itself, and names labels by lower-case field letters.
  const isOdin = 'title' in feature || ['t', 'w', 'n'].some((letter) => letter in properties);
  return {
    tipLast: isOdin || width !== undefined ? true : undefined,
    width,
    sizeFields: sizeFieldsIn(properties as JsonObject),
  };
}

/** Whether an axis is in the standard's order, in which the last point is a barb beside the first leg. */
function endsWithBarb(points: Path): boolean {
  const [tip, neck] = points;
  if (!tip || !neck || points.length < 3) return false;
  const { along, right } = offsetFrom(tip, neck, points.at(-1)!);
  const reach = lengthOf(points.slice(0, -1)) / 2;
  return along >= 0 && along <= geodesicBetween(tip, neck).metres && Math.abs(right) <= reach;
}

/** ODIN 2 writes a corridor as its centre line together with a point on its edge. */
function centerAndWidth(geometry: Geometry): { geometry: Geometry; width?: number } {
  const [line, edge, ...others] = membersOf(geometry);
  if (line?.type !== 'LineString' || edge?.type !== 'Point' || others.length > 0) return { geometry };
  return { geometry: line, width: 2 * geodesicBetween(line.coordinates[0]!, edge.coordinates).metres };
}

/** The sizes of a format's own shape count before those in fields, but a shape can show only one band of a fan. */
function preferredSizes(
  { type }: Form,
  named: Sizes,
  { distances = [], azimuths = [] }: FileConventions,
): Sizes {
  const isFan = type === 'rings' || type === 'sectors';
  const hasMoreBands =
    isFan &&
    named.distances.length > 0 &&
    (named.distances.length > distances.length || named.azimuths.length > 2);
  return {
    distances: distances.length === 0 || hasMoreBands ? named.distances : distances,
    azimuths:
      azimuths.length === 0 || (hasMoreBands && named.azimuths.length > 0) ? named.azimuths : azimuths,
    doubts: named.doubts,
  };
}

function standardLayout(
  form: Form,
  given: MeasureLayout,
  { tipLast, width }: FileConventions,
): MeasureLayout {
  const { points, distances } = given;
  if (points.length < 2) return given;
  const fullWidth = width ?? distances[0] ?? lengthOf(points) * DEFAULT_WIDTH_RATIO;
  const isPointer = form.type === 'fixed' && form.clicks.length === 2 && form.clicks[1]?.[0] === 'tip';
  if (form.type === 'arrow' || isPointer)
    return tipLast ? { ...given, points: [...points].reverse() } : given;
  if (form.type === 'corridor' || form.type === 'strip')
    return distances.length > 0 ? given : { ...given, distances: [fullWidth] };
  if (form.type !== 'axis' || (!tipLast && width === undefined && endsWithBarb(points))) return given;
  const path = tipLast === false ? [...points].reverse() : points;
  return { ...given, points: axisPoints(path, fullWidth), distances: [] };
}

/**
 * Turns a coded line, area or centre point into a control measure. A unit, or a graphic without a code, is returned
 * unchanged. So is a line or area that cannot be drawn as its code says, with a problem that says why.
 */
export function asControlMeasure<Given extends NewGraphic>(
  graphic: Given,
  conventions: FileConventions = {},
): { readonly graphic: Given; readonly problem?: Problem } {
  const { sidc } = graphic;
  if (sidc === undefined || !graphic.geometry) return { graphic };
  const kind = measureKindOf(sidc, graphic.geometry);
  const fields = (): JsonObject => ({ ...graphic.properties, ...conventions.sizeFields });
  // Sizes that cannot be used are kept as properties.
  const unchanged = isEmpty(conventions.sizeFields ?? {}) ? graphic : { ...graphic, properties: fields() };
  const plain = (code: string, reason: string) => ({
    graphic: unchanged,
    problem: problem(code, `${reason} It is drawn as a plain shape.`, { sidc }),
  });
  if (!kind) {
    const isPoints = graphic.geometry.type.endsWith('Point');
    return isPoints && !isLineOrArea(sidc)
      ? { graphic: unchanged }
      : plain('unknown-control-measure', `No line or area has the code “${sidc}”.`);
  }
  const { form } = kind;
  const { geometry, width = conventions.width } = centerAndWidth(graphic.geometry);
  const positions = positionsOf(geometry);
  const isRing =
    form.type === 'area' &&
    positions.length > 3 &&
    geodesicBetween(positions[0]!, positions.at(-1)!).metres === 0;
  // A sheet's column of azimuths has been taken for the direction of movement, which no control measure shows.
  const direction = graphic.labels?.direction;
  const named = sizesInFields(kind, { ...(direction && { azimuth: direction }), ...fields() });
  const { distances, azimuths, doubts } = fittedSizes(kind, preferredSizes(form, named, conventions));
  const given: MeasureLayout = { points: isRing ? positions.slice(0, -1) : positions, distances, azimuths };
  const layout = standardLayout(form, given, { ...conventions, width });
  if (!isSinglePath(geometry) || !isComplete(form, layout) || [...distances, ...azimuths].some(Number.isNaN))
    return plain(
      'incomplete-control-measure',
      `Its points or sizes are not those that the code “${sidc}” needs.`,
    );
  const { parameters, ...shape } = geometryFieldsOf(form, layout);
  return {
    graphic: {
      ...withAltitudeLabel(graphic),
      ...shape,
      kind: 'control-measure',
      ...(parameters && { parameters: { ...graphic.parameters, ...parameters } }),
    },
    ...(doubts.length > 0 && {
      problem: problem('doubtful-sizes', doubts.join(' '), { sidc, doubts: doubts.join('\n') }),
    }),
  };
}

/** An axis, an arrow or a corridor as other programs want it: from the tail to the tip, with its whole width. */
export function centerLineOf(
  graphic: Graphic,
):
  { readonly type: 'axis' | 'arrow' | 'corridor'; readonly path: Path; readonly width?: number } | undefined {
  const form = isKind(graphic, 'control-measure') ? measureKindOf(graphic.sidc)?.form : undefined;
  const layout = layoutOf(graphic);
  if (!form || !isComplete(form, layout)) return undefined;
  const { type } = form;
  if (type === 'arrow') return { type, path: [...layout.points].reverse() };
  if (type === 'corridor') return { type, path: layout.points, width: layout.distances[0] };
  if (type !== 'axis') return undefined;
  const { path, width } = axisOf(layout.points);
  return { type, path, width };
}
