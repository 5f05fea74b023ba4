import { ProblemError } from '../problems/problem.js';
import type { Position } from './position.js';

/** A short text for a rejected value, for use in an error message. JSON alone would show NaN as null. */
export function describeValue(value: unknown): string {
  if (typeof value === 'number' || typeof value === 'bigint' || value === undefined) return String(value);
  const text = Array.isArray(value)
    ? `[${value.slice(0, 7).map(describeValue).join(', ')}]`
    : (JSON.stringify(value) ?? typeof value);
  return text.length > 60 ? `${text.slice(0, 59)}…` : text;
}

export function checkPosition(value: unknown): asserts value is Position {
  if (Array.isArray(value) && Number.isFinite(value[0]) && Number.isFinite(value[1])) return;
  throw new ProblemError(
    'invalid-position',
    `A position needs a finite x and y, but got ${describeValue(value)}.`,
    {
      value: describeValue(value),
    },
  );
}

function checker(expected: string, accepts: (value: number) => boolean) {
  return (name: string, value: number): void => {
    if (typeof value === 'number' && accepts(value)) return;
    throw new ProblemError(
      'invalid-number',
      `The ${name} must be ${expected}, but got ${describeValue(value)}.`,
      {
        name,
        value: describeValue(value),
      },
    );
  };
}

export const checkFinite = checker('a finite number', Number.isFinite);
export const checkPositive = checker('a number above zero', (value) => value > 0 && value < Infinity);
export const checkNotNegative = checker('zero or more', (value) => value >= 0 && value < Infinity);

export function unknownChoice(name: string, value: unknown, choices: readonly string[]): ProblemError {
  const params = { name, value: describeValue(value), choices: choices.join(', ') };
  return new ProblemError(
    'unknown-choice',
    `Unknown ${name} ${params.value}. Use one of: ${params.choices}.`,
    params,
  );
}
