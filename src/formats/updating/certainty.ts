// Whether a file that fits a source can hardly be anything else. Many sheets have an HQ and a 1 Bn, and neighbours
// list the same superior, so a few names or one position in common are not enough.
import { geodesicBetween } from '../../crs/geodesy.js';
import { positionsOf } from '../../model/geometry.js';
import { isSamePlace, type Matching } from './match-rows.js';
import type { Keyed } from './rows.js';

/** About as far as a unit on the ground moves from one report to the next. */
const NEAR_METRES = 30_000;
const MOST_SAMPLED = 500;

interface Fitting {
  readonly matching: Matching;
  readonly graphics: readonly Keyed[];
  readonly samePlace: number;
  readonly nameLikeness: number;
}

function isNear({ content: row }: Keyed, { content: graphic }: Keyed): boolean {
  const [[from], [to]] = [positionsOf(graphic.geometry), positionsOf(row.geometry)];
  return !from || !to || geodesicBetween(from, to).metres < NEAR_METRES;
}

const isMost = (part: number, whole: number): boolean => part * 2 > whole;

export function isCertain({ matching, graphics, samePlace, nameLikeness }: Fitting, rows: number): boolean {
  const { pairs, doubts } = matching;
  if (!isMost(pairs.size + doubts.size, Math.min(rows, graphics.length))) return false;
  const isComplete = pairs.size === rows && pairs.size === graphics.length;
  if (isMost(samePlace, pairs.size) || (isComplete && samePlace > 0)) return true;
  if (nameLikeness === 0) return false;
  const sample = [...pairs].slice(0, MOST_SAMPLED);
  const holdsForMost = (test: (row: Keyed, graphic: Keyed) => boolean): boolean =>
    isMost(sample.filter(([row, graphic]) => test(row, graphic)).length, sample.length);
  const keepsSymbol = (row: Keyed, graphic: Keyed): boolean =>
    !row.content.geometry || row.content.sidc === graphic.content.sidc || isSamePlace(row, graphic);
  return holdsForMost(keepsSymbol) && (isComplete || samePlace * 2 === pairs.size || holdsForMost(isNear));
}
