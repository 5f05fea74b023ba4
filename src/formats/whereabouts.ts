import { dot, unitVectorOf, type UnitVector } from '../crs/unit-vector.js';
import { RADIANS } from '../geometry/numbers.js';
import type { Position } from '../geometry/position.js';
import { positionsOf } from '../model/geometry.js';
import type { Graphic } from '../model/graphic.js';

interface Outlier {
  readonly graphic: Graphic;
  readonly position: Position;
  readonly metres: number;
}

/** Where on earth some graphics are. */
export interface Whereabouts {
  /** A few strays do not move it. */
  readonly center: Position;
  /** How far from the centre all but the outliers reach. */
  readonly metres: number;
  /** The few that are far from all the rest, furthest first. */
  readonly outliers: readonly Outlier[];
}

const SAMPLE_SIZE = 2000;
const LEAST_OUTLYING_METRES = 100_000;
/** An outlier is this many times as far from the centre as four fifths of the graphics are. */
const OUTLYING_FACTOR = 8;
const EARTH_RADIUS_METRES = 6_371_000;

export const isOnGlobe = ([longitude, latitude]: Position): boolean =>
  Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180;

/** Short enough to take in at a glance, such as `35.24°N 116.56°W`. */
export function placeText(position: Position, decimals = 4): string {
  const angle = (degrees: number, letters: string): string =>
    `${Number(Math.abs(degrees).toFixed(decimals))}°${letters.charAt(degrees < 0 ? 1 : 0)}`;
  return isOnGlobe(position) ? `${angle(position[1], 'NS')} ${angle(position[0], 'EW')}` : '–';
}

const quantile = (values: readonly number[], fraction: number): number =>
  values.toSorted((a, b) => a - b)[Math.floor((values.length - 1) * fraction)]!;

/** Goes by the first position of each graphic. Undefined if none has one. */
export function whereaboutsOf(graphics: readonly Graphic[]): Whereabouts | undefined {
  const placed = graphics.flatMap((graphic) => {
    const [position] = positionsOf(graphic.geometry);
    return position ? { graphic, position } : [];
  });
  if (placed.length === 0) return undefined;
  const step = Math.ceil(placed.length / SAMPLE_SIZE);
  const sample = placed
    .filter((_, index) => index % step === 0)
    .map(({ position }) => unitVectorOf(position));
  const median = (axis: number): number => {
    const values = sample.map((vector) => vector[axis]!);
    return (
      (quantile(values, 0.5) -
        quantile(
          values.map((value) => -value),
          0.5,
        )) /
      2
    );
  };
  const [x, y, z] = [median(0), median(1), median(2)];
  const center: Position = [Math.atan2(y, x) / RADIANS, Math.atan2(z, Math.hypot(x, y)) / RADIANS];
  const middle = unitVectorOf(center);
  const metresTo = (vector: UnitVector): number =>
    Math.acos(Math.min(1, Math.max(-1, dot(middle, vector)))) * EARTH_RADIUS_METRES;
  const limit = Math.max(LEAST_OUTLYING_METRES, OUTLYING_FACTOR * quantile(sample.map(metresTo), 0.8));
  const outliers: Outlier[] = [];
  let metres = 0;
  for (const { graphic, position } of placed) {
    const distance = metresTo(unitVectorOf(position));
    if (distance > limit) outliers.push({ graphic, position, metres: distance });
    else
      metres = positionsOf(graphic.geometry).reduce(
        (most, one) => Math.max(most, metresTo(unitVectorOf(one))),
        metres,
      );
  }
  return { center, metres, outliers: outliers.sort((a, b) => b.metres - a.metres) };
}
