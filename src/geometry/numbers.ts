import { sumBy } from './lists.js';

/** The number of radians in one degree. */
export const RADIANS = Math.PI / 180;

/** Limits a value to a range. If `least` is greater than `most`, the result is `least`. */
export const clamp = (value: number, least: number, most: number): number =>
  Math.max(least, Math.min(most, value));

export const rootMeanSquare = (values: readonly number[]): number =>
  Math.sqrt(sumBy(values, (value) => value * value) / values.length);
