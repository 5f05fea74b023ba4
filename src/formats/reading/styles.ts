import { clamp } from '../../geometry/numbers.js';
import type { GraphicStyle } from '../../model/graphic.js';
import { hexColor } from '../syntax/colors.js';
import { optionalNumber } from '../syntax/numbers.js';

export function clampedNumber(value: unknown, least: number, most: number): number | undefined {
  const number = typeof value === 'string' ? optionalNumber(value.replace(/px$/, '')) : value;
  return typeof number === 'number' && Number.isFinite(number) ? clamp(number, least, most) : undefined;
}

/** Reads a style from the CSS property names that SVG, NVG, ORBAT Mapper and many GeoJSON files share. */
export function styleFromCss(css: Readonly<Record<string, unknown>>): GraphicStyle {
  const dash = css['stroke-dash'] ?? css['stroke-dasharray'] ?? css['stroke-style'];
  const isDashed = typeof dash === 'string' && !/^(none|solid|0|)$/.test(dash);
  return {
    stroke: hexColor(css.stroke ?? css['marker-color']),
    strokeWidth: clampedNumber(css['stroke-width'], 0, 100),
    dash: isDashed ? (/^(dot|[0-2]\b)/.test(dash) ? 'dotted' : 'dashed') : undefined,
    fill: hexColor(css.fill),
    fillOpacity: css.fill === 'none' ? 0 : clampedNumber(css['fill-opacity'], 0, 1),
  };
}
