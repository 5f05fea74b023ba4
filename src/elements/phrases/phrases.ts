import type { Problem, ProblemParams } from '../../problems/problem.js';
import type { basicEnglish } from './en/basic.js';
import type { english } from './en/index.js';

export type Phrases = typeof english;

/** The part of the phrases that is in the first load. */
export type BasicPhrases = typeof basicEnglish;

/** In text, `{name}` stands for the parameter of that name. A function that returns nothing leaves the English. */
export type Message = string | ((params: ProblemParams) => string | undefined);

type DeepPartial<Table> = Table extends string | readonly unknown[] | ((...args: never) => unknown)
  ? Table
  : { readonly [Key in keyof Table]?: DeepPartial<Table[Key]> };

/** A host's own phrases, by language tag. What it leaves out comes from the kit. */
export type Translations = Readonly<Record<string, DeepPartial<Phrases>>>;

/** A hint or a problem in the user's language. If the translation needs a parameter that is missing, it is in English. */
export function localizedMessage({ messages, map }: BasicPhrases, problem: Problem | undefined): string {
  if (!problem) return '';
  const { code, params = {}, message } = problem;
  // Elements show the same sentence in place of a body that failed to load, so it is translated only once.
  const shared = code === 'not-loaded' ? map.notLoaded : undefined;
  const own = Object.hasOwn(messages, code) ? messages[code] : shared;
  if (typeof own !== 'string') return own?.(params) ?? message;
  // Which row or feature is meant matters more than the language.
  let isWhole = ['row', 'feature'].every((item) => !(item in params) || own.includes(`{${item}}`));
  const text = own.replace(/\{(\w+)\}/g, (_, name: string) => {
    isWhole &&= name in params;
    return String(params[name]);
  });
  return isWhole ? text : message;
}
