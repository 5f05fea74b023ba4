import { sumOf } from './lists.js';

/** In a degree. */
export const RADIANS = Math.PI / 180;

/** `least` wins if the limits cross. */
export const clamp = (value: number, least: number, most: number): number =>
  Math.max(least, Math.min(most, value));

export const rootMeanSquare = (values: readonly number[]): number =>
  Math.sqrt(sumOf(values, (value) => value * value) / values.length);
