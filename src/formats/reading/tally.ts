import type { NewGraphic } from '../../model/graphic.js';
import type { Problem } from '../../problems/problem.js';
import type { ReadResult } from '../options.js';
import { isEverPlaced } from '../time-counts.js';

export const tallyOf = (
  graphics: readonly NewGraphic[],
  problems: readonly Problem[],
): ReadResult['tally'] => ({
  placed: graphics.filter(isEverPlaced).length,
  attention: new Set(
    problems.flatMap(({ params }) => params?.firstRow ?? params?.row ?? params?.feature ?? []),
  ).size,
});
