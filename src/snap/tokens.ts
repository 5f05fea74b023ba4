import { describeValue } from '../geometry/checks.js';
import { ProblemError } from '../problems/problem.js';

export function unknownToken(token: unknown): ProblemError {
  const params = { token: describeValue(token) };
  const message = `No shapes have the token ${params.token}. It was never given out, or they have been removed.`;
  return new ProblemError('unknown-token', message, params);
}

export function checkShapes(shapes: unknown, name: unknown): void {
  if (!Array.isArray(shapes)) {
    throw new ProblemError('invalid-shapes', 'The shapes to snap to must be given as a list of geometries.');
  }
  if (typeof name !== 'string') {
    const params = { value: describeValue(name) };
    throw new ProblemError(
      'invalid-name',
      `The name of shapes must be text, but got ${params.value}.`,
      params,
    );
  }
}
