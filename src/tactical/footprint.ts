import { extentOf, type Extent } from '../geometry/extent.js';
import { RADIANS } from '../geometry/numbers.js';
import type { Position } from '../geometry/position.js';
import type { Unit } from '../model/graphic.js';
import { placeLabels, type PlacedLabel } from '../symbols/label-layout.js';
import { labelsToDraw } from '../symbols/rolled-up-drawing.js';
import type { SymbolStandard } from '../symbols/standard.js';
import { symbolDrawing } from '../symbols/symbol-drawing.js';
import { reservedWidth } from '../text/text-width.js';

/** The height of a friendly unit's frame, in the units of a symbol's drawing. */
const FRAME_HEIGHT = 100;

function extentOfLabel({ text, place: { x, y, fontsize, textanchor } }: PlacedLabel): Extent {
  const width = fontsize * reservedWidth(text);
  const left = x - width * { start: 0, middle: 0.5, end: 1 }[textanchor ?? 'start'];
  return [left, y - 0.8 * fontsize, left + width, y + 0.2 * fontsize];
}

/**
 * The axis-aligned box around a unit's symbol and labels, measured right and down from its anchor in symbol sizes.
 */
export function footprintOf(
  { sidc, labels, style, rolledUp }: Unit,
  symbolRotation: number,
  standard?: SymbolStandard,
): Extent {
  const drawing = symbolDrawing(sidc, labels, standard, rolledUp);
  const [scale, radians] = [
    (style?.scale ?? 1) / FRAME_HEIGHT,
    (symbolRotation + (style?.rotation ?? 0)) * RADIANS,
  ];
  const [cos, sin] = [scale * Math.cos(radians), scale * Math.sin(radians)];
  const turned = (x: number, y: number): Position => {
    const [right, down] = [x - drawing.anchor[0], y - drawing.anchor[1]];
    return [right * cos - down * sin, right * sin + down * cos];
  };
  const boxes = [
    drawing.extent,
    ...placeLabels(drawing, labelsToDraw({ labels, rolledUp })).map(extentOfLabel),
  ];
  return extentOf(
    boxes.flatMap(([left, top, right, bottom]) =>
      [left, right].flatMap((x) => [turned(x, top), turned(x, bottom)]),
    ),
  );
}
