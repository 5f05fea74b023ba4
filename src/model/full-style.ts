import type { Graphic } from './graphic.js';

/** How much shows of a fill whose colour someone has chosen. */
export const FILL_OPACITY = 0.35;

/** A graphic's style, with the usual sizes of its kind where it names none. */
export function fullStyleOf({ kind, style = {} }: Partial<Pick<Graphic, 'kind' | 'style'>>) {
  const {
    strokeWidth = kind === 'callout' || kind === 'dimension' ? 1.25 : 2,
    fillOpacity = kind === 'callout' ? 1 : style.fill ? FILL_OPACITY : 0.06,
    textSize = kind === 'callout' ? 14 : kind === 'dimension' ? 13 : 16,
    scale = 1,
    rotation = 0,
  } = style;
  return { ...style, strokeWidth, fillOpacity, textSize, scale, rotation };
}
