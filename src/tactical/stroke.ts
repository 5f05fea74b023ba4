import { fullStyleOf } from '../model/full-style.js';
import type { Graphic } from '../model/graphic.js';
import { affiliationOf } from '../symbols/affiliation.js';
import { withoutPrefix } from '../symbols/parse-sidc.js';
import type { DrawnPath } from './drawing.js';

const sideColors = { friend: undefined, hostile: '#e0281e', neutral: '#1d9a3f', unknown: '#c99700' };
const dashes = new Map([
  ['dashed', [4, 3]],
  ['dotted', [0, 2]],
]);

/**
 * A graphic's stroke. Its colour is the graphic's own, or else that of its side; friends and plain shapes get `ink`.
 */
export function graphicStroke(
  ink: string,
  graphic: Partial<Pick<Graphic, 'kind' | 'style' | 'sidc'>>,
): NonNullable<DrawnPath['stroke']> {
  const { style, sidc } = graphic;
  const side = sidc === undefined ? undefined : affiliationOf(withoutPrefix(sidc));
  const width = fullStyleOf(graphic).strokeWidth;
  return {
    color: style?.stroke ?? (side && sideColors[side]) ?? ink,
    width,
    dash: dashes.get(style?.dash ?? '')?.map((length) => length * width),
  };
}
