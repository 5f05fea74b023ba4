import { geodesicBetween, destination } from '../../crs/geodesy.js';
import type { Position } from '../../geometry/position.js';
import { bearingBetween, metresBetween } from '../../model/measure.js';
import { oppositeCorner, sidesOf } from '../../model/rectangle.js';
import { bearingText, lengthText, type AngleUnit } from '../measurement-text.js';
import type { ToolField } from '../tool.js';

export type TypedValues = Readonly<Partial<Record<string, number>>>;

/** The measurements from the last vertex to the pointer that are shown, and how typed values and Shift constrain them. */
export interface Gauge {
  read(from: Position, to: Position): readonly (ToolField & { readonly suggestion: number })[];
  constrain(from: Position, to: Position, typed: TypedValues, shift: boolean): Position;
}

const SHIFT_STEP_DEGREES = 15;

export const roundedToStep = (degrees: number): number =>
  SHIFT_STEP_DEGREES * Math.round(degrees / SHIFT_STEP_DEGREES);

export function constrainCourse(
  from: Position,
  to: Position,
  { length, bearing }: TypedValues,
  shift: boolean,
): Position {
  if (length === undefined && bearing === undefined && !shift) return to;
  const { metres, azimuth } = geodesicBetween(from, to);
  // With the pointer still on the last vertex there is no direction to keep.
  const free = metres === 0 ? 90 : azimuth;
  return destination(from, bearing ?? (shift ? roundedToStep(free) : free), length ?? metres);
}

const course: Gauge = {
  read: (from, to) => [
    { id: 'length', unit: 'metres', suggestion: metresBetween(from, to) },
    { id: 'bearing', unit: 'bearing', suggestion: bearingBetween(from, to) },
  ],
  constrain: constrainCourse,
};

const radius: Gauge = {
  read: (from, to) => [{ id: 'radius', unit: 'metres', suggestion: metresBetween(from, to) }],
  constrain: (from, to, typed) => constrainCourse(from, to, { length: typed.radius }, false),
};

const box: Gauge = {
  read(from, to) {
    const [east, north] = sidesOf(from, to);
    return [
      { id: 'width', unit: 'metres', suggestion: Math.abs(east) },
      { id: 'height', unit: 'metres', suggestion: Math.abs(north) },
    ];
  },
  constrain(from, to, { width, height }, shift) {
    if (width === undefined && height === undefined && !shift) return to;
    const [east, north] = sidesOf(from, to);
    const side = shift ? (width ?? height ?? Math.max(Math.abs(east), Math.abs(north))) : undefined;
    const sized = (free: number, size = side): number =>
      size === undefined ? free : free < 0 ? -size : size;
    return oppositeCorner(from, [sized(east, width), sized(north, height)]);
  },
};

export const gauges = { course, radius, box };

export function readingText(fields: ReturnType<Gauge['read']>, angleUnit: AngleUnit): string {
  const texts = fields.map(({ unit, suggestion }) =>
    unit === 'bearing' ? bearingText(suggestion, angleUnit) : lengthText(suggestion),
  );
  return texts.join(fields.every(({ unit }) => unit === 'metres') ? ' × ' : ' · ');
}
