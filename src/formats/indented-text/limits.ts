import { MAX_DEPTH } from '../../model/hierarchy.js';
import { ProblemError } from '../../problems/problem.js';

/** Of lines, and of the units that counts such as “3x” make of them. */
export const MOST_LINES = 20_000;
export const LONGEST_LINE = 1000;

export function tooManyLines(): ProblemError {
  const message = 'The text has more than the limit of 20,000 lines or units. Add it in parts.';
  return new ProblemError('too-many-lines', message, { limit: MOST_LINES });
}

export function lineTooLong(row: number): ProblemError {
  const message = `Row ${row}: It is longer than the limit of 1,000 characters. Give each unit a line of its own.`;
  return new ProblemError('line-too-long', message, { row, limit: LONGEST_LINE });
}

export function lineTooDeep(row: number): ProblemError {
  const message = `Row ${row}: An order of battle may have at most ${MAX_DEPTH} levels.`;
  return new ProblemError('too-many-levels', message, { row, limit: MAX_DEPTH });
}
