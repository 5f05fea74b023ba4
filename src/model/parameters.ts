import type { Graphic } from './graphic.js';
import { isList, type Json, type JsonObject } from './json.js';

type NumberMapping = (value: number) => number;

function mapNumbers(value: Json, mapping: NumberMapping): Json {
  if (isList(value)) return value.map((item) => mapNumbers(item, mapping));
  return typeof value === 'number' ? mapping(value) : value;
}

/** New values for those of the named parameters that a graphic has. Each number in a list is mapped. */
export function mapParameters(
  { parameters }: Pick<Graphic, 'parameters'>,
  mappings: Readonly<Record<string, NumberMapping>>,
): JsonObject {
  return Object.fromEntries(
    Object.entries(mappings).flatMap(([name, mapping]) => {
      const value = parameters?.[name];
      return value === undefined ? [] : [[name, mapNumbers(value, mapping)]];
    }),
  );
}

/** Zero if the graphic lacks it. */
export const numberParameter = ({ parameters }: Pick<Graphic, 'parameters'>, name: string): number =>
  Number(parameters?.[name] ?? 0);
