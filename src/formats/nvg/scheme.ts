// The scheme is the name of a standard before a code, as in `app6a:SFGPUCI--------`.
import { isNumberCode } from '../../symbols/affiliation.js';
import { editionOf } from '../../symbols/function-id.js';
import type { SymbolStandard } from '../../symbols/standard.js';
import { standardNamed } from '../reading/file-standard.js';
import { keptText, type Kept } from './kept.js';

/** Those that `schemeOf` chooses by itself. */
const USUAL_SCHEME = /^(2525[cde]|app6b|app06)$/;

const sortOf = (code: string): string => (isNumberCode(code.trim()) ? 'digits' : 'letters');

/** Remembers the scheme that a code came with, and its sort, so that the scheme is dropped if the code is converted. */
export const schemeNote = (
  scheme: string | undefined,
  code: string,
  isOwnFile: boolean,
): string | undefined =>
  scheme && !(isOwnFile && USUAL_SCHEME.test(scheme)) ? `${scheme} ${sortOf(code)}` : undefined;

function keptScheme(code: string, kept: Kept): string | undefined {
  const [, scheme, sort] = /^([a-z\d]+) (\w+)$/i.exec(keptText(kept, '#scheme') ?? '') ?? [];
  return sort === sortOf(code) ? scheme : undefined;
}

/** Whether a code came in another standard than the one that it is drawn by. */
export const changesStandard = (code: string, kept: Kept, standard: SymbolStandard | undefined): boolean =>
  standard !== undefined && (standardNamed(keptScheme(code, kept)) ?? standard) !== standard;

/** Without a standard, digits get `app06`, which is what NATO's own programs expect. */
export function schemeOf(code: string, kept: Kept, standard: SymbolStandard | undefined): string {
  const scheme = keptScheme(code, kept);
  if (scheme && !changesStandard(code, kept, standard)) return scheme;
  if (!isNumberCode(code)) return standard === 'APP-6' ? 'app6b' : '2525c';
  return standard === '2525' ? editionOf(code).toLowerCase() : 'app06';
}
