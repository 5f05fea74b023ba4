import type { Problem, ProblemParams } from './problem.js';

const PREFIX = 'because.';

/** The params by which a problem carries another, whose message its own ends with, so that both can be translated. */
export function because({ code, params }: Problem): { readonly because: string } {
  const carried = Object.entries(params).map(([name, value]) => [PREFIX + name, value] as const);
  return { because: code, ...Object.fromEntries(carried) };
}

/** The params of the problem that these carry. Its code is their `because`. */
export function carriedParams(params: ProblemParams): ProblemParams {
  const carried = Object.entries(params).filter(([name]) => name.startsWith(PREFIX));
  return Object.fromEntries(carried.map(([name, value]) => [name.slice(PREFIX.length), value]));
}
