import { clamp } from '../../geometry/numbers.js';
import type { GraphicStyle } from '../../model/graphic.js';
import { hexColor } from '../syntax/colors.js';
import { optionalNumber } from '../syntax/numbers.js';

export function within(value: unknown, least: number, most: number): number | undefined {
  const number = typeof value === 'string' ? optionalNumber(value.replace(/px$/, '')) : value;
  return typeof number === 'number' && Number.isFinite(number) ? clamp(number, least, most) : undefined;
}

/** From the names that SVG, NVG, ORBAT Mapper and many GeoJSON files share. */
export function styleFromCss(css: Readonly<Record<string, unknown>>): GraphicStyle {
  const dash = css['stroke-dash'] ?? css['stroke-dasharray'] ?? css['stroke-style'];
  const isBroken = typeof dash === 'string' && !/^(none|solid|0|)$/.test(dash);
  return {
    stroke: hexColor(css.stroke ?? css['marker-color']),
    strokeWidth: within(css['stroke-width'], 0, 100),
    dash: isBroken ? (/^(dot|[0-2]\b)/.test(dash) ? 'dotted' : 'dashed') : undefined,
    fill: hexColor(css.fill),
    fillOpacity: css.fill === 'none' ? 0 : within(css['fill-opacity'], 0, 1),
  };
}
