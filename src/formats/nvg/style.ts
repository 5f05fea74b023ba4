// NVG's `style` resembles inline CSS.
import type { Graphic, GraphicStyle } from '../../model/graphic.js';
import { clampedNumber, styleFromCss } from '../reading/styles.js';
import { hexColor, withOpacity } from '../syntax/colors.js';
import { keptText, type Kept } from './kept.js';
import { pairsIn } from './vocabulary.js';

export type Css = Readonly<Record<string, string>>;

const SHAPE_PROPERTIES = /^(stroke(-(width|opacity|dash|dasharray|style))?|marker-color|fill(-opacity)?)$/;
const TEXT_PROPERTIES = /^(font-(color|size|weight|style)|color|fill)$/;
const dashLengths = new Map<unknown, string>(Object.entries({ dashed: '8', dotted: '2' }));

const cssText = (pairs: readonly (readonly [string, unknown])[]): string =>
  pairs.flatMap(([name, value]) => (value === undefined ? [] : `${name}:${value as string}`)).join(';');

export const cssOf = (style: string | undefined, inherited: Css): Css =>
  style === undefined ? inherited : { ...inherited, ...Object.fromEntries(pairsIn(style, ';')) };

/** The style, and a note of the declarations that it has no member for. */
export function readStyle(css: Css, isText: boolean): { style: GraphicStyle; note: Kept } {
  const others = cssText(
    Object.entries(css).filter(([name]) => !(isText ? TEXT_PROPERTIES : SHAPE_PROPERTIES).test(name)),
  );
  const note: Kept = others ? { '#style': others } : {};
  if (isText) {
    const style = {
      textColor: hexColor(css['font-color'] ?? css.color ?? css.fill),
      textSize: clampedNumber(css['font-size'], 1, 1000),
      bold: /^(bold(er)?|[6-9]00)$/i.test(css['font-weight'] ?? '') || undefined,
      italic: /^(italic|oblique)/i.test(css['font-style'] ?? '') || undefined,
    };
    return { style, note };
  }
  const style = styleFromCss(css);
  const opacity = css.stroke === 'none' ? 0 : (clampedNumber(css['stroke-opacity'], 0, 1) ?? 1);
  if (opacity === 0) return { style: { ...style, strokeWidth: 0 }, note };
  return { style: { ...style, stroke: style.stroke && withOpacity(style.stroke, opacity) }, note };
}

export function writeStyle({ style = {} }: Graphic, isText: boolean, kept: Kept): string | undefined {
  const css = isText
    ? {
        'font-color': hexColor(style.textColor),
        'font-size': style.textSize,
        'font-weight': style.bold ? 'bold' : undefined,
        'font-style': style.italic ? 'italic' : undefined,
      }
    : {
        stroke: hexColor(style.stroke),
        'stroke-width': style.strokeWidth,
        'stroke-dash': dashLengths.get(style.dash),
        fill: hexColor(style.fill),
        'fill-opacity': style.fillOpacity,
      };
  return [cssText(Object.entries(css)), keptText(kept, '#style')].filter(Boolean).join(';') || undefined;
}
