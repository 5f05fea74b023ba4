import type { ProblemParams } from '../../problems/problem.js';
import type { Message } from './phrases.js';

/**
 * How a built-in language says a problem. Of a list, the first whose params are all there is used. In text:
 *
 * - `{name}` is a param as it is;
 * - `{name:count}`, `{name:graphics}` and `{name:megabytes}` write a number, and any other word names a glossary;
 * - `{?name}` writes nothing, and needs the param to be neither zero nor empty;
 * - what is between `[` and `]` is left out if one of its params is missing, zero or empty.
 */
export type Sentence = Message | readonly string[];

/** By code. */
export type Sentences = Readonly<Record<string, Sentence>>;

/**
 * Translations of the values of params, some of which are English. A key may have `{names}` for its varying parts. The
 * first that matches is used, and a value that matches none stays as it is.
 */
export type Glossaries = Readonly<Record<string, Readonly<Record<string, string>>>>;

export interface Wording {
  readonly glossaries: Glossaries;
  count(number: number): string;
  graphics(number: number): string;
}

const PLACEHOLDER = /\{(\??)(\w+)(?::(\w+))?\}/g;
const OPTIONAL_PART = /\[([^\]]*)\]/g;

/** Users' text gets into params, and matching a long text against keys of several parts would be slow. */
const LONGEST_LOOKED_UP = 1000;

function partsOf(text: string, key: string): ProblemParams | undefined {
  const pattern = key.replace(/[.*+?^$()|[\]\\]/g, '\\$&').replace(/\{(\w+)\}/g, '(?<$1>[^]*?)');
  return new RegExp(`^${pattern}$`).exec(text)?.groups;
}

function lookUp(wording: Wording, glossary: string, text: string): string {
  const entries = wording.glossaries[glossary] ?? {};
  if (Object.hasOwn(entries, text) && !text.includes('{')) return entries[text]!;
  if (text.length > LONGEST_LOOKED_UP) return text;
  for (const [key, translation] of Object.entries(entries)) {
    const parts = partsOf(text, key);
    if (parts) return fill(wording, translation, parts) ?? text;
  }
  return text;
}

function write(wording: Wording, value: string | number, form: string | undefined): string {
  if (form === 'count' || form === 'graphics') return wording[form](Number(value));
  if (form === 'megabytes') return wording.count(Math.round(Number(value) / 1e6));
  return form ? lookUp(wording, form, String(value)) : String(value);
}

/** Undefined if a param is missing. */
function fill(wording: Wording, template: string, params: ProblemParams): string | undefined {
  const chosen = template.replace(OPTIONAL_PART, (_, part: string) =>
    [...part.matchAll(PLACEHOLDER)].every(([, , name]) => params[name!]) ? part : '',
  );
  let isWhole = true;
  const text = chosen.replace(PLACEHOLDER, (_, isFlag: string, name: string, form?: string) => {
    const value = params[name];
    isWhole &&= isFlag ? Boolean(value) : value !== undefined;
    return isFlag || value === undefined ? '' : write(wording, value, form);
  });
  return isWhole ? text : undefined;
}

/** Undefined if the sentence needs a param that is missing. */
export function say(wording: Wording, sentence: Sentence, params: ProblemParams): string | undefined {
  if (typeof sentence === 'function') return sentence(params);
  return [sentence]
    .flat()
    .map((template) => fill(wording, template, params))
    .find((text) => text !== undefined);
}
