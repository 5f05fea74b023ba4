import { destination, planeAt } from '../crs/geodesy.js';
import { clamp, RADIANS } from '../geometry/numbers.js';
import type { Position } from '../geometry/position.js';
import type { Change, GraphicPatch } from './change.js';
import { fullStyleOf } from './full-style.js';
import { mapPositions, positionsOf } from './geometry.js';
import type { Graphic } from './graphic.js';
import { isList, type Json } from './json.js';
import { ellipseOf, LONGEST_RADIUS, type Ellipse } from './kinds.js';
import { bearingBetween, normalBearing, tidied } from './measure.js';

/** A scaling and then a turn, in the azimuthal equidistant plane at the anchor. */
export interface Transformation {
  readonly anchor: Position;
  /** Clockwise. */
  readonly degrees?: number;
  /** Along the anchor's east and north. */
  readonly factors?: readonly [east: number, north: number];
  /** The point of that plane which stays in place, if it is not the anchor. */
  readonly about?: Position;
}

function mappingOf({ anchor, degrees = 0, factors = [1, 1], about = [0, 0] }: Transformation) {
  const { toPlane, toGround } = planeAt(anchor);
  const [sin, cos] = [Math.sin(degrees * RADIANS), Math.cos(degrees * RADIANS)];
  return (position: Position): Position => {
    const [east, north, ...zm] = toPlane(position);
    const [x, y] = [(east - about[0]) * factors[0], (north - about[1]) * factors[1]];
    return toGround([about[0] + x * cos + y * sin, about[1] + y * cos - x * sin, ...zm]);
  };
}

const within = (least: number, most: number, value: number): number => clamp(tidied(value), least, most);

export const possibleRadius = (metres: number): number => within(0.001, LONGEST_RADIUS, metres);

/** The axes of an ellipse that is scaled more one way than the other. */
function squashed({ semiMajor, semiMinor, azimuth }: Ellipse, [east, north]: readonly [number, number]) {
  const [sin, cos] = [Math.sin(azimuth * RADIANS), Math.cos(azimuth * RADIANS)];
  const across = east ** 2 * ((semiMajor * sin) ** 2 + (semiMinor * cos) ** 2);
  const along = north ** 2 * ((semiMajor * cos) ** 2 + (semiMinor * sin) ** 2);
  const skew = east * north * sin * cos * (semiMajor ** 2 - semiMinor ** 2);
  const spread = Math.hypot((along - across) / 2, skew);
  return {
    semiMajor: possibleRadius(Math.sqrt((along + across) / 2 + spread)),
    semiMinor: possibleRadius(Math.sqrt(Math.max(0, (along + across) / 2 - spread))),
    azimuth: normalBearing(Math.atan2(2 * skew, along - across) / 2 / RADIANS),
  };
}

/** The lengths and bearings that a graphic keeps beside its geometry. */
function parametersAfter(
  graphic: Graphic,
  { factors = [1, 1] }: Transformation,
  move: (position: Position) => Position,
) {
  const ellipse = ellipseOf(graphic);
  if (ellipse && graphic.kind === 'ellipse' && factors[0] !== factors[1]) return squashed(ellipse, factors);
  const [origin = [0, 0]] = positionsOf(graphic.geometry);
  const factor = Math.sqrt(factors[0] * factors[1]);
  const radius = (metres: number): number => (factor === 1 ? metres : possibleRadius(metres * factor));
  const length = (metres: number): number => (factor === 1 ? metres : tidied(metres * factor));
  // North differs from place to place, so a bearing is carried over by a step along it.
  const bearing = (azimuth: number): number =>
    bearingBetween(move(origin), move(destination(origin, azimuth, 100)));
  const rules: Readonly<Record<string, Readonly<Record<string, (value: number) => number>>>> = {
    circle: { radius },
    ellipse: { semiMajor: radius, semiMinor: radius, azimuth: bearing },
    dimension: { offset: length },
    // The standard counts the turn of its three ellipses to the left.
    'control-measure': {
      distances: length,
      azimuths: /^\d{4}25\d{4}200[124]01/.test(graphic.sidc ?? '')
        ? (turn) => normalBearing(-bearing(-turn))
        : bearing,
    },
  };
  const each = (value: Json, rule: (value: number) => number): Json =>
    isList(value) ? value.map((item) => each(item, rule)) : typeof value === 'number' ? rule(value) : value;
  return Object.fromEntries(
    Object.entries(rules[graphic.kind] ?? {}).flatMap(([name, rule]) => {
      const value = graphic.parameters?.[name];
      return value === undefined ? [] : [[name, each(value, rule)]];
    }),
  );
}

/** Symbols that are turned or spread out together stay upright and keep their size, as a formation should. */
function styleAfter(
  { kind, style, geometry }: Graphic,
  { degrees = 0, factors = [1, 1] }: Transformation,
  isAlone: boolean,
): GraphicPatch['style'] {
  const factor = Math.sqrt(factors[0] * factors[1]);
  const rotation = normalBearing((style?.rotation ?? 0) + degrees) || null;
  if (kind === 'unit' && isAlone) {
    const scale = within(0.1, 20, (style?.scale ?? 1) * factor);
    return { rotation, ...(factor !== 1 && { scale: scale === 1 ? null : scale }) };
  }
  if (kind !== 'text') return undefined;
  const textSize = within(4, 400, fullStyleOf({ kind, style }).textSize * factor);
  return { ...(geometry?.type === 'Point' && { rotation }), ...(isAlone && factor !== 1 && { textSize }) };
}

/** Turns and scales graphics on the ground, so that a turn changes no size at any latitude. */
export function transformation(graphics: readonly Graphic[], given: Transformation): Change[] {
  const { degrees = 0, factors = [1, 1] } = given;
  if (degrees % 360 === 0 && factors.every((factor) => factor === 1)) return [];
  const move = mappingOf(given);
  return graphics.flatMap((graphic): Change[] => {
    if (!graphic.geometry) return [];
    const fields = {
      geometry: mapPositions(graphic.geometry, move),
      parameters: graphic.parameters && parametersAfter(graphic, given, move),
      style: styleAfter(graphic, given, graphics.length === 1),
    };
    return [{ type: 'update', id: graphic.id, fields }];
  });
}
