import { labelFields, labelLetters, type LabelField } from '../../symbols/label-fields.js';

const fieldsByLetter = new Map<string, LabelField>(labelFields.map((field) => [labelLetters[field], field]));

export interface Fields {
  readonly labels: Partial<Record<LabelField, string>>;
  /** The standard's AM and AN as they are written, since their units depend on the code. */
  readonly sizeFields: Record<string, string>;
  /** The values under any other letter. */
  readonly rest: Record<string, string>;
}

/** Divides values that are keyed by the standard's field letters into labels, sizes and the rest. */
export function classifyLetteredFields(pairs: Iterable<readonly [letter: string, text: string]>): Fields {
  const labels: Fields['labels'] = {};
  const sizeFields: Fields['sizeFields'] = {};
  const rest: [string, string][] = [];
  for (const [given, text] of pairs) {
    const letter = given.toUpperCase();
    const field = fieldsByLetter.get(letter);
    if (text === '') continue;
    if (field) labels[field] = text;
    else if (/^A[MN]\d?$/.test(letter)) sizeFields[letter] = text;
    else rest.push([given, text]);
  }
  return { labels, sizeFields, rest: Object.fromEntries(rest) };
}
