import { labelFields, labelLetters, type LabelField } from '../../symbols/label-fields.js';
import { numberIn } from '../syntax/numbers.js';

const fieldsByLetter = new Map<string, LabelField>(labelFields.map((field) => [labelLetters[field], field]));

export interface Fields {
  readonly labels: Partial<Record<LabelField, string>>;
  /** The standard's AM and AN. */
  readonly distances: number[];
  readonly azimuths: number[];
  /** The values under any other letter. */
  readonly rest: Record<string, string>;
}

/** Divides values that are keyed by the standard's field letters into labels, sizes and the rest. */
export function classifyLetteredFields(pairs: Iterable<readonly [letter: string, text: string]>): Fields {
  const labels: Fields['labels'] = {};
  const sizes: Record<string, number[]> = { AM: [], AN: [] };
  const rest: [string, string][] = [];
  for (const [given, text] of pairs) {
    const letter = given.toUpperCase();
    const field = fieldsByLetter.get(letter);
    const numbers = /^A[MN]$/.test(letter) ? text.split(',').map(numberIn) : [NaN];
    if (text === '') continue;
    if (field) labels[field] = text;
    else if (!numbers.some(Number.isNaN)) sizes[letter] = numbers;
    else rest.push([given, text]);
  }
  return { labels, distances: sizes.AM!, azimuths: sizes.AN!, rest: Object.fromEntries(rest) };
}
