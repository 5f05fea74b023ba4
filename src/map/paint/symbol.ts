import { expandExtent, union, type Extent } from '../../geometry/extent.js';
import type { Instruction } from '../../symbols/draw-instructions.js';
import type { PlacedLabel } from '../../symbols/label-layout.js';
import type { SymbolDrawing } from '../../symbols/symbol-drawing.js';
import type { PaintContext } from './canvas.js';
import { paintInstructions, pathOf } from './instructions.js';
import { textWidth } from './text.js';

export interface SymbolColors {
  /** Replaces black outside the frame, where the map may be dark. */
  readonly ink: string;
  /** Replaces the affiliation's fill colour. */
  readonly fill?: string;
}

const isBlack = (color: string): boolean => ['black', '#000000', 'rgb(0, 0, 0)'].includes(color);

/** Paints instructions with the theme's `ink` colour in place of black. */
export function paintInThemeColor(
  context: PaintContext,
  instructions: readonly Instruction[],
  ink: string,
): void {
  paintInstructions(context, instructions, { color: (color) => (isBlack(color) ? ink : color) });
}

/** The colour that fills the frame, if any does. */
export function frameFillOf({ instructions, frame }: SymbolDrawing): string | undefined {
  return (frame && instructions.find((item) => item.fillopacity === 1 && item.fill)?.fill) || undefined;
}

/** Paints a symbol without its labels, in milsymbol's units. */
export function paintSymbol(
  context: PaintContext,
  drawing: SymbolDrawing,
  { ink, fill }: SymbolColors,
): void {
  const frameFill = frameFillOf(drawing);
  const filled = (color: string): string => (color === frameFill ? (fill ?? color) : color);
  paintInstructions(context, drawing.instructions, {
    color: (color) => (isBlack(color) ? ink : filled(color)),
  });
  if (isBlack(ink) || !drawing.frame || !frameFill) return;
  context.save();
  context.clip(pathOf(drawing.frame.outline));
  paintInstructions(context, drawing.instructions, { color: filled });
  context.restore();
}

/** A label's bounding box, accents and descenders included, in milsymbol's units. */
export function labelExtent({ text, place }: PlacedLabel): Extent {
  const { x, y, fontsize, textanchor, fontweight, alignmentBaseline } = place;
  const width = fontsize * textWidth(text, fontweight === 'bold');
  const left = x - (textanchor === 'end' ? width : textanchor === 'middle' ? width / 2 : 0);
  const baseline = alignmentBaseline ? y + 0.35 * fontsize : y;
  return [left - fontsize / 10, baseline - fontsize, left + width + fontsize / 10, baseline + 0.3 * fontsize];
}

/** The symbol's bounding box. milsymbol's own box leaves out strokes, and guesses at text. */
export function symbolExtent({ instructions, extent }: SymbolDrawing): Extent {
  const texts = instructions.flatMap((place) =>
    place.type === 'text' ? [labelExtent({ text: String(place.text), place })] : [],
  );
  return texts.reduce(union, expandExtent(extent, 10));
}

/** A box that holds the direction arrow, whichever way it points. */
export function arrowExtent({ frame, extent, anchor }: SymbolDrawing): Extent {
  return [Math.min(anchor[0], 100) - 100, 0, 200, (frame?.extent ?? extent)[3] + 255];
}
