// Which way a column of latitudes or longitudes counts, when its header names the south or the west.
import { cellNumber } from './cell-numbers.js';
import type { Columns } from './columns.js';
import { axisNamedBy } from './header-roles.js';
import { systemIn, termOf, wordsOf, type Term } from './header-words.js';

export const AXES = {
  latitude: { positive: 'north', negative: 'south', letters: /[NS]/i },
  longitude: { positive: 'east', negative: 'west', letters: /[EW]/i },
} as const;

export type Axis = keyof typeof AXES;

export const MINUS = /^[-−‐–]\s*/;

const NOTATION = /^(plain|degrees|grad|minutes|seconds|dms|dd.*|e\d|radians|gon)$/;
/** Patterns as `signPattern` gives them. Any other that has a W is in doubt. */
const REVERSED = /^(W|\+W(-E)?|W\+(E-)?|-E\+W|E-W\+)$/;
const AS_WRITTEN = /^(EW|WE|-W|W-|\+E-W|E\+W-|-W\+E|W-E\+)$/;

/**
 * What a header says of signs: E for north or east, W for south or west, + and -, and ? for anything that is not
 * understood. `Lon (east positive, W < 0)` is `E+W-`.
 */
function signPattern(header: string, axis: Axis, letterO: string): string {
  const spelt = systemIn(header)
    .rest.replace(/(?<=[\p{L}\d])[-–](?=[\p{L}\d])/gu, ' ')
    // In `Longitude - West`, the dash may be no minus.
    .replace(/^([^([+]*)[-−–]/, '$1 dash ')
    .replace(/(?:\+|> ?0)(?:ve)?/g, ' pos ')
    .replace(/(?:[-−–]|< ?0)(?:ve)?/g, ' neg ');
  const symbolOf = (word: string): string => {
    if (/^(pos|positi(ve?|f)|plus)$/.test(word)) return '+';
    if (/^(neg|negati(ve?|f)|minus)$/.test(word)) return '-';
    const term = word !== 'o' ? termOf(word) : letterO === 'W' ? 'west' : 'east';
    if (term === AXES[axis].positive) return 'E';
    if (term === AXES[axis].negative) return 'W';
    const addsNothing = term ? NOTATION.test(term) : /^([xy]|d+)$/.test(word) || axisNamedBy(word);
    return addsNothing && word !== 'signed' ? '' : '?';
  };
  return wordsOf(spelt).map(symbolOf).join('');
}

/**
 * Gives the test of whether a cell without a letter lies south or west, by whether it has a minus. Undefined if signs
 * mean what they usually do. `other` is the column of the other axis.
 */
export function reversedSigns(
  columns: Columns,
  [column, other]: readonly [number, number],
  axis: Axis,
  unlettered: () => readonly string[],
  letterO: string,
): ((hasMinus: boolean) => boolean) | undefined {
  const { positive, negative } = AXES[axis];
  const pattern = signPattern(columns.table.written[column] ?? '', axis, letterO);
  if (AS_WRITTEN.test(pattern) || !/W|^(-E|E-)$/.test(pattern)) return undefined;
  const ask = (kind: 'positive' | 'hemisphere', sample: string, isNegative: boolean, isSure: boolean): Term =>
    columns.questions.ask({
      kind,
      column: columns.header(column),
      sample,
      answers: isNegative ? [negative, positive] : [positive, negative],
      resultOf: (hemisphere) => `${sample.replace(MINUS, '')} ${hemisphere.charAt(0).toUpperCase()}`,
      isSure,
      isAlwaysListed: true,
    });
  // A word that both headers have, as in South Lat and South Lon, names the point and not its hemisphere.
  const isClear = REVERSED.test(pattern) && !columns.terms(other).includes(negative);
  const cells = unlettered();
  const unsigned = cells.find((cell) => !MINUS.test(cell));
  const isReversed = unsigned ? ask('positive', unsigned, isClear, isClear) === negative : isClear;
  if (!isReversed) return undefined;
  // Under `Lon (W)`, a minus sign may repeat the header or reverse it.
  const signed = cells.find((cell) => MINUS.test(cell));
  const isStated = isClear && pattern !== 'W';
  const mayRepeat = !isStated && !cells.some((cell) => cellNumber(cell) > 0);
  const repeats = signed !== undefined && ask('hemisphere', signed, mayRepeat, isStated) === negative;
  return (hasMinus) => !hasMinus || repeats;
}
