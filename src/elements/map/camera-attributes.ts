import type { Position } from '../../geometry/position.js';
import { ProblemError } from '../../problems/problem.js';

export function parseCenter(given: Position | string | null | undefined): Position | undefined {
  if (given === null || given === undefined || given === '') return undefined;
  const [longitude = NaN, latitude = NaN] =
    typeof given === 'string' ? (given.match(/[^\s,;[\]]+/g) ?? []).map(Number) : Array.from(given);
  if (Number.isFinite(longitude) && Math.abs(latitude) <= 90) return [longitude, latitude];
  const found = String(given);
  throw new ProblemError('invalid-center', `The centre “${found}” is not a longitude and then a latitude.`, {
    found,
  });
}

export function parseZoom(given: number | string | null | undefined): number | undefined {
  if (given === null || given === undefined || given === '') return undefined;
  if (Number.isFinite(Number(given))) return Number(given);
  throw new ProblemError('invalid-zoom', `The zoom “${given}” is not a number.`, { found: given });
}
