import type { Position } from '../geometry/position.js';
import { positionFault } from '../model/geometry.js';
import { isList, isRecord } from '../model/json.js';
import { isTime } from '../model/time/times.js';
import { ProblemError } from '../problems/problem.js';

export interface ArgumentType<Value> {
  readonly description: string;
  accepts(value: unknown): value is Value;
}

export function argumentType<Value>(
  description: string,
  accepts: (value: unknown) => boolean,
): ArgumentType<Value> {
  return { description, accepts: (value): value is Value => accepts(value) };
}

export const text = argumentType<string>('text', (value) => typeof value === 'string');
export const number = argumentType<number>('a number', Number.isFinite);
export const flag = argumentType<boolean>('true or false', (value) => typeof value === 'boolean');
export const file = argumentType<File>('a file', (value) => value instanceof File);
export const record = argumentType<Readonly<Record<string, unknown>>>('an object', isRecord);
export const position = argumentType<Position>(
  'a longitude and a latitude',
  (value) => !positionFault(value),
);

export const isoTime = argumentType<string>('an ISO 8601 date or duration', isTime);

export const crs = argumentType<number | string>(
  'a WKID or the text of a definition',
  (value) => text.accepts(value) || Number.isInteger(value),
);

export const between = (least: number, most: number): ArgumentType<number> =>
  argumentType(
    `a number from ${least} to ${most}`,
    (value) => number.accepts(value) && value >= least && value <= most,
  );

export const oneOf = <Value extends string>(values: readonly Value[]): ArgumentType<Value> =>
  argumentType(`one of ${values.join(', ')}`, (value) => values.some((allowed) => allowed === value));

export const listOf = <Value>(item: ArgumentType<Value>): ArgumentType<readonly Value[]> =>
  argumentType(
    `a list, each item ${item.description}`,
    (value) => isList(value) && value.every((v) => item.accepts(v)),
  );

export const optional = <Value>(type: ArgumentType<Value>): ArgumentType<Value | undefined> =>
  argumentType(type.description, (value) => value === undefined || type.accepts(value));

export const nullable = <Value>(type: ArgumentType<Value>): ArgumentType<Value | null> =>
  argumentType(`${type.description} or null`, (value) => value === null || type.accepts(value));

/** A command's arguments, which may come from any script on the page, checked by name. */
export function readArguments<Values extends Record<string, unknown>>(
  args: unknown,
  types: { readonly [Name in keyof Values]: ArgumentType<Values[Name]> },
): Values {
  const given = isRecord(args) ? args : {};
  for (const [name, type] of Object.entries<ArgumentType<unknown>>(types)) {
    if (!type.accepts(given[name])) {
      const params = { name, expected: type.description };
      throw new ProblemError(
        'invalid-argument',
        `The argument “${name}” must be ${type.description}.`,
        params,
      );
    }
  }
  return given as Values;
}
