import type { Graphic } from './graphic.js';
import { definitionOf } from './kinds.js';
import { DEFAULT_TEXT_SIZE } from './style.js';

/** The default opacity of a fill whose colour the user has chosen. */
export const FILL_OPACITY = 0.35;

/** A graphic's style, with its kind's defaults for the numbers that it leaves out. */
export function fullStyleOf(graphic: Partial<Pick<Graphic, 'kind' | 'style'>>) {
  const { style = {} } = graphic;
  const { defaultStyle } = definitionOf(graphic);
  const {
    strokeWidth = defaultStyle?.strokeWidth ?? 2,
    fillOpacity = defaultStyle?.fillOpacity ?? (style.fill ? FILL_OPACITY : 0.06),
    textSize = defaultStyle?.textSize ?? DEFAULT_TEXT_SIZE,
    scale = 1,
    rotation = 0,
  } = style;
  return { ...style, strokeWidth, fillOpacity, textSize, scale, rotation };
}
