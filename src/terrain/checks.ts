import type { Extent } from '../geometry/extent.js';
import type { Position } from '../geometry/position.js';
import { ProblemError } from '../problems/problem.js';

export function refuseOption(option: string, value: unknown, expected: string): never {
  const text = String(value);
  throw new ProblemError('terrain-invalid-option', `"${option}" must be ${expected}, not ${text}.`, {
    option,
    value: text,
  });
}

export function checkFinite(options: Record<string, number>): void {
  for (const [option, value] of Object.entries(options)) {
    if (!Number.isFinite(value)) refuseOption(option, value, 'a finite number');
  }
}

export function checkPositive(options: Record<string, number>): void {
  for (const [option, value] of Object.entries(options)) {
    if (!(value > 0 && Number.isFinite(value))) refuseOption(option, value, 'a number above zero');
  }
}

export function checkExtent(extent: Extent): void {
  if (!(extent[0] <= extent[2] && extent[1] <= extent[3]))
    refuseOption('extent', extent, 'west, south, east and north');
}

export function checkPoints(xyz: Float64Array): void {
  if (xyz.length % 3 !== 0) {
    throw new ProblemError(
      'terrain-invalid-points',
      `Points are x, y and z in turn, but ${xyz.length} numbers do not divide by three.`,
      { length: xyz.length },
    );
  }
  for (let i = 0; i < xyz.length; i++) {
    if (Number.isFinite(xyz[i])) continue;
    const params = { point: Math.floor(i / 3), axis: 'xyz'.charAt(i % 3), value: String(xyz[i]) };
    throw new ProblemError(
      'terrain-invalid-point',
      `The ${params.axis} of the point at index ${params.point} is ${params.value}, not a finite number.`,
      params,
    );
  }
}

export function checkVertices(positions: readonly Position[], fewest: number): void {
  if (positions.length < fewest) {
    throw new ProblemError(
      'terrain-short-line',
      `A line or ring has ${positions.length} of the ${fewest} vertices that it needs.`,
      { count: positions.length, fewest },
    );
  }
  const vertex = positions.findIndex(([x, y]) => !Number.isFinite(x) || !Number.isFinite(y));
  if (vertex >= 0) {
    throw new ProblemError(
      'terrain-invalid-vertex',
      `The vertex at index ${vertex} of a line or ring has no finite x and y.`,
      { vertex },
    );
  }
}
