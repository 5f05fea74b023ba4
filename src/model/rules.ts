import { isRecord } from './json.js';

/** Gives undefined for a valid value. Otherwise it says what is wrong, as the end of a sentence. */
export type Rule = (value: unknown) => string | undefined;

/** A rule for each field of an object. Fields that have no rule may hold anything. */
export type Rules = Readonly<Record<string, Rule>>;

export const mustBe =
  (description: string, isValid: (value: unknown) => boolean): Rule =>
  (value) =>
    isValid(value) ? undefined : `must be ${description}`;

export const optional =
  (rule: Rule): Rule =>
  (value) =>
    value === undefined ? undefined : rule(value);

export const numberBetween = (min: number, max: number): Rule =>
  mustBe(
    `a number from ${min} to ${max}`,
    (value) => typeof value === 'number' && value >= min && value <= max,
  );

export const anyNumber = mustBe('a number', Number.isFinite);
export const anyText = mustBe('text', (value) => typeof value === 'string');

export function fieldFault(value: object, field: string, rules: Rules): string | undefined {
  const fault = rules[field]?.((value as Readonly<Record<string, unknown>>)[field]);
  return fault && `${field} ${fault}`;
}

/** What is wrong with the first field that breaks its rule. */
export function objectFault(value: unknown, rules: Rules): string | undefined {
  if (!isRecord(value)) return 'must be an object';
  for (const field in rules) {
    const fault = fieldFault(value, field, rules);
    if (fault) return fault;
  }
  return undefined;
}
