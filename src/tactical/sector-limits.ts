import { problem, type Problem } from '../problems/problem.js';

const sameLimits = problem('same-sector-limits', 'The left and right limits of a sector must differ.');

/** In a file, equal limits mean a whole turn. Someone who types or clicks them hardly ever does. */
export const limitsRefusal = (left: number, right: number | undefined): Problem | undefined =>
  right !== undefined && Math.abs(left - right) < 1e-6 ? sameLimits : undefined;
