import { clamp } from '../geometry/numbers.js';
import { roundToMillionth } from './measure.js';
import { numberBetween } from './rules.js';

export const SHORTEST_RADIUS = 0.001;

/** Metres, a quarter of the way round the earth. A larger ring would be a smaller one about the far side. */
export const LONGEST_RADIUS = 10_000_000;

export const radiusRule = numberBetween(SHORTEST_RADIUS, LONGEST_RADIUS);

/** The nearest radius that passes `radiusRule`. */
export const clampRadius = (metres: number): number =>
  clamp(roundToMillionth(metres), SHORTEST_RADIUS, LONGEST_RADIUS);

/** The factors by which these radii can be scaled and still pass `radiusRule`. */
export const radiusFactors = (shorter: number, longer = shorter): [least: number, most: number] => [
  SHORTEST_RADIUS / shorter,
  LONGEST_RADIUS / longer,
];
