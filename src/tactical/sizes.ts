// The widths, radii and angles of a control measure, each of which can be typed or dragged.
import { geodesicBetween, destination } from '../crs/geodesy.js';
import type { Position } from '../geometry/position.js';
import { normalizeBearing } from '../model/measure.js';
import { axisLayout, axisOf, fullHeadOf, offsetFrom, positionAtOffset } from './axis.js';
import { roundedAngle, roundedLength } from './click-sequence.js';
import { sweepOf } from './draw-rings.js';
import { withLeastRange } from './fit-sizes.js';
import type { Click, Form } from './forms.js';
import type { MeasureLayout } from './layout.js';

export const sizeNames = [
  'width',
  'length',
  'head',
  'radius',
  'least-range',
  'range',
  'bearing',
  'left-limit',
  'right-limit',
] as const;
type SizeName = (typeof sizeNames)[number];

export interface MeasureSize {
  readonly name: SizeName;
  /** Tells apart several sizes with the same name, counting from 0. */
  readonly index: number;
  readonly unit: 'metres' | 'bearing';
  readonly value: number;
  /** Where its handle is. */
  readonly position: Position;
  /** The value that results from dragging the handle to a position. */
  valueAt(place: Position): number;
  layoutWith(value: number): MeasureLayout;
}

type Setter = MeasureSize['layoutWith'];

/** A length that is `factor` times its handle's distance from a centre. */
function radialSize(
  name: SizeName,
  index: number,
  value: number,
  center: Position,
  azimuth: number,
  layoutWith: Setter,
  factor = 1,
): MeasureSize {
  const valueAt = (place: Position): number => roundedLength(factor * geodesicBetween(center, place).metres);
  return {
    name,
    index,
    unit: 'metres',
    value,
    position: destination(center, azimuth, value / factor),
    valueAt,
    layoutWith,
  };
}

function bearingSize(
  name: SizeName,
  index: number,
  value: number,
  center: Position,
  metres: number,
  layoutWith: Setter,
): MeasureSize {
  const valueAt = (place: Position): number => roundedAngle(geodesicBetween(center, place).azimuth);
  return {
    name,
    index,
    unit: 'bearing',
    value: normalizeBearing(value),
    position: destination(center, value, metres),
    valueAt,
    layoutWith,
  };
}

/** A whole width, with its handle on one edge, beside the middle of a leg. */
function widthSize(value: number, from: Position, to: Position, layoutWith: Setter, side = 1): MeasureSize {
  const position = positionAtOffset(from, to, geodesicBetween(from, to).metres / 2, (side * value) / 2);
  const valueAt = (place: Position): number => roundedLength(2 * Math.abs(offsetFrom(from, to, place).right));
  return { name: 'width', index: 0, unit: 'metres', value, position, valueAt, layoutWith };
}

function axisSizes(layout: MeasureLayout): MeasureSize[] {
  const { path, width: body, head } = axisOf(layout.points);
  const [tip, neck] = layout.points as [Position, Position];
  return [
    widthSize(body, path[0]!, path[1]!, (value) =>
      axisLayout(path, value, body > 0 ? (fullHeadOf(layout) * value) / body : value),
    ),
    {
      name: 'head',
      index: 0,
      unit: 'metres',
      value: head,
      position: layout.points.at(-1)!,
      valueAt: (place) => roundedLength(offsetFrom(tip, neck, place).along),
      layoutWith: (value) => axisLayout(path, body, value),
    },
  ];
}

/** The sizes of a fixed form. Each is set by moving one control point. */
function pointSizes(clicks: readonly Click[], layout: MeasureLayout): MeasureSize[] {
  const { points } = layout;
  const [first, second] = clicks.map(([, point]) => points[point]) as [Position, Position];
  return clicks.flatMap(([step, point], click): MeasureSize[] => {
    const place = points[point];
    if (!place || points.length < clicks.length) return [];
    const movedTo = ([x, y]: Position): MeasureLayout => ({
      ...layout,
      points: points.with(point, [x, y, ...place.slice(2)]),
    });
    if (step === 'radius' || step === 'outer-radius') {
      const { metres, azimuth } = geodesicBetween(first, place);
      return [
        radialSize('radius', click - 1, metres, first, azimuth, (value) =>
          movedTo(destination(first, azimuth, value)),
        ),
      ];
    }
    if (step !== 'width') return [];
    const { along, right } = offsetFrom(first, second, place);
    return [
      widthSize(2 * Math.abs(right), first, second, (value) =>
        movedTo(positionAtOffset(first, second, along, (Math.sign(right) || 1) * (value / 2))),
      ),
    ];
  });
}

function sectorSizes(given: MeasureLayout): MeasureSize[] {
  const layout = { ...given, distances: withLeastRange(given.distances) };
  const { points, distances, azimuths } = layout;
  const center = points[0]!;
  const between =
    (index: number) =>
    (value: number): MeasureLayout => ({
      ...layout,
      distances: distances.with(
        index,
        Math.min(distances[index + 1] ?? Infinity, Math.max(distances[index - 1] ?? 0, value)),
      ),
    });
  return distances.slice(1, 1 + azimuths.length / 2).flatMap((range, sector) => {
    const [left, right] = azimuths.slice(2 * sector) as [number, number];
    const middle = left + sweepOf(left, right) / 2;
    const limit = (name: SizeName, index: number): MeasureSize =>
      bearingSize(name, sector, azimuths[index]!, center, range, (value) => ({
        ...layout,
        azimuths: azimuths.with(index, value),
      }));
    return [
      ...(sector === 0 ? [radialSize('least-range', 0, distances[0]!, center, middle, between(0))] : []),
      radialSize('range', sector, range, center, middle, between(sector + 1)),
      limit('left-limit', 2 * sector),
      limit('right-limit', 2 * sector + 1),
    ];
  });
}

/**
 * A box stores its width first, and the bearing of that side. An ellipse stores its radii, and an angle
 * anticlockwise from east.
 */
function boxOrEllipseSizes(isBox: boolean, layout: MeasureLayout): MeasureSize[] {
  const { points, distances, azimuths } = layout;
  const [center, stored] = [points[0]!, azimuths[0] ?? 0];
  const [bearing, factor] = isBox ? [stored + 90, 1] : [90 - stored, 2];
  const side = (name: SizeName, index: number, azimuth: number): MeasureSize =>
    radialSize(
      name,
      0,
      factor * distances[index]!,
      center,
      azimuth,
      (value) => ({ ...layout, distances: distances.with(index, value / factor) }),
      2,
    );
  const length = side('length', isBox ? 1 : 0, bearing + 180);
  const turned = (value: number): MeasureLayout => ({
    ...layout,
    azimuths: [(isBox ? value + 270 : 450 - value) % 360],
  });
  return [
    length,
    side('width', isBox ? 0 : 1, bearing + 90),
    bearingSize('bearing', 0, bearing, center, length.value / 2, turned),
  ];
}

export function sizesOf(form: Form, layout: MeasureLayout): MeasureSize[] {
  const { points, distances } = layout;
  const [first, second] = points as [Position, Position];
  switch (form.type) {
    case 'axis':
      return axisSizes(layout);
    case 'fixed':
      return pointSizes(form.clicks, layout);
    case 'corridor':
    case 'strip':
      return [widthSize(distances[0]!, first, second, (value) => ({ ...layout, distances: [value] }))];
    case 'circle':
    case 'rings':
      return distances.map((radius, index) =>
        radialSize('radius', index, radius, first, 90, (value) => ({
          ...layout,
          distances: distances.with(index, value).sort((a, b) => a - b),
        })),
      );
    case 'sectors':
      return sectorSizes(layout);
    case 'box':
    case 'ellipse':
      return boxOrEllipseSizes(form.type === 'box', layout);
    default:
      return [];
  }
}

/** The most rings or sectors that a user can add up to: the standard's three rings, and one sector of a radar search. */
export function maxBands({ form, entity }: { form: Form; entity: string }): number {
  return form.type === 'rings' ? 3 : entity === '242200' ? 8 : 0;
}

export const bandsOf = (form: Form, layout: MeasureLayout): number =>
  form.type === 'rings' ? layout.distances.length : layout.azimuths.length >> 1;

/** The layout of a range fan with `count` rings or sectors. Each new one has 1.5 times the range of the last. */
export function withBands(form: Form, layout: MeasureLayout, count: number): MeasureLayout {
  const distances = sizesOf(form, layout).flatMap(({ unit, value }) => (unit === 'metres' ? value : []));
  const azimuths = [...layout.azimuths];
  const isRings = form.type === 'rings';
  while (distances.length <= count) {
    distances.push(roundedLength(1.5 * distances.at(-1)!));
    azimuths.push(...azimuths.slice(-2));
  }
  return {
    ...layout,
    distances: distances.slice(0, isRings ? count : count + 1),
    azimuths: isRings ? [] : azimuths.slice(0, 2 * count),
  };
}
