import { expandExtent, union, type Extent } from '../../geometry/extent.js';
import type { GraphicStyle } from '../../model/graphic.js';
import { directionOf, type Labels } from '../../symbols/label-fields.js';
import { directionArrow, placeLabels } from '../../symbols/label-layout.js';
import { milsymbolOf, symbolDrawing } from '../../symbols/symbol-drawing.js';
import { extentOfBox } from '../../symbols/draw-instructions.js';
import { labelsToDraw } from '../../symbols/rolled-up-drawing.js';
import type { SymbolStandard } from '../../symbols/standard.js';
import { createCanvas, type PaintContext } from './canvas.js';
import { paintInstructions, type PaintOverrides } from './instructions.js';
import { labelExtent, paintInThemeColor, paintSymbol, symbolExtent } from './symbol.js';

/** One symbol with its labels, upright and away from any map, in milsymbol's units. */
export interface StandaloneSymbol {
  readonly extent: Extent;
  paint(context: PaintContext, ink: string, labelHalo?: PaintOverrides['halo']): void;
}

export function standaloneSymbol(
  {
    sidc,
    labels,
    style,
    rolledUp,
  }: {
    sidc: string;
    labels?: Labels;
    style?: GraphicStyle;
    rolledUp?: number;
  },
  standard?: SymbolStandard,
): StandaloneSymbol {
  const drawing = symbolDrawing(sidc, labels, standard, rolledUp);
  const placed = placeLabels(drawing, labelsToDraw({ labels, rolledUp }));
  const direction = directionOf(labels);
  const extents = placed.map(labelExtent);
  if (direction !== undefined)
    extents.push(expandExtent(extentOfBox(milsymbolOf(drawing.code, { direction }, standard).bbox), 12));
  return {
    extent: extents.reduce(union, symbolExtent(drawing)),
    paint(context, ink, halo) {
      paintSymbol(context, drawing, { ink, fill: style?.fill });
      if (direction !== undefined) paintInThemeColor(context, directionArrow(drawing, direction), ink);
      const texts = placed.map(({ text, place }) => ({ ...place, text, fill: ink }));
      if (halo) paintInstructions(context, texts, { halo });
      paintInThemeColor(context, texts, ink);
    },
  };
}

/** A picture just large enough for the symbol, with a friendly unit's frame `frameHeight` pixels high. */
export function symbolCanvas(symbol: StandaloneSymbol, frameHeight: number): HTMLCanvasElement {
  const scale = frameHeight / 100;
  const [left, top, right, bottom] = symbol.extent.map((value) => Math.round(value * scale)) as [...Extent];
  const context = createCanvas(right - left, bottom - top);
  context.setTransform(scale, 0, 0, scale, -left, -top);
  symbol.paint(context, 'black');
  return context.canvas;
}
