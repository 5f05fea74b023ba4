// Why a typed number cannot be used. Tools and boxes share these, so that each limit is worded once.
import { LONGEST_RADIUS, SHORTEST_RADIUS } from '../model/radius.js';
import { problem, type Problem } from '../problems/problem.js';

/** Gives the reason if the value cannot be used. */
type NumberCheck = (value: number) => Problem | undefined;

const between =
  (least: number, most: number, refusal: Problem): NumberCheck =>
  (value) =>
    value >= least && value <= most ? undefined : refusal;

export const numberBetween = (least: number, most: number): NumberCheck =>
  between(
    least,
    most,
    problem('number-out-of-range', `Type a number from ${least} to ${most}.`, { least, most }),
  );

/** By default, the lengths that a shape can have. */
export function lengthBetween(leastMetres = SHORTEST_RADIUS, mostMetres = LONGEST_RADIUS): NumberCheck {
  const [least, most] = [leastMetres, mostMetres].map((metres) =>
    Math.abs(metres) < 10_000 ? `${metres} m` : `${metres / 1000} km`,
  ) as [string, string];
  const refusal = problem('length-out-of-range', `Type a length from ${least} to ${most}.`, { least, most });
  return between(leastMetres, mostMetres, refusal);
}

/** More than a full turn is never wrapped, since it was most likely meant as mils. */
export function angleFrom(least: number): NumberCheck {
  const message = `Type an angle from ${least}° to 360°. For mils, add the unit, as in “1600 mils”.`;
  return between(least, 360, problem('angle-out-of-range', message, { least }));
}

/** `reason` is in the user's language. */
export const notUsed = (text: string, reason: string): Problem =>
  problem('typed-text-refused', `“${text}” was not used. ${reason}`, { text, reason });
