import { ProblemError } from '../problems/problem.js';

export function missingPart(part: string): ProblemError {
  return new ProblemError('crs-missing-part', `The coordinate system does not state its ${part}.`, { part });
}

export function invalidValue(name: string, value: string | number): ProblemError {
  return new ProblemError('crs-invalid-value', `"${value}" is not a valid ${name}.`, {
    name,
    value,
    parameter: name,
  });
}

export function unsupportedProjection(projection: string): ProblemError {
  return new ProblemError('crs-unsupported-projection', `The projection "${projection}" is not supported.`, {
    projection,
  });
}

export function unsupportedParameter(projection: string, name: string, value: string | number): ProblemError {
  return new ProblemError(
    'crs-unsupported-parameter',
    `The projection "${projection}" is not supported with ${name} set to ${value}.`,
    { projection, name, value, parameter: name },
  );
}

export function unsupportedKind(kind: string): ProblemError {
  return new ProblemError(
    'crs-unsupported-kind',
    `A geographic or projected coordinate system is needed, but this one is ${kind}.`,
    { kind },
  );
}

/** A number as files write it. Unlike `Number`, this refuses blanks and hexadecimals. */
export function parseDecimal(name: string, text: string): number {
  if (!/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text)) throw invalidValue(name, text);
  return Number(text);
}
