import type { Pixel } from '../../editor/map-view.js';
import type { PaintContext } from '../paint/canvas.js';
import { fontOf } from '../paint/text.js';
import type { Palette } from '../palette.js';

export interface HaloText {
  readonly text: string;
  /** The centre of the text. */
  readonly pixel: Pixel;
  readonly size: number;
  readonly color: string;
  readonly bold?: boolean;
}

/** It always gets a halo, since a grid's label lies on the line that it names. */
export function paintHaloText(
  context: PaintContext,
  { halo, land }: Palette,
  { text, pixel: [x, y], size, color, bold }: HaloText,
): void {
  const baseline = y + 0.36 * size;
  context.save();
  context.font = fontOf(size, bold);
  context.textAlign = 'center';
  context.lineJoin = 'round';
  context.lineWidth = 4;
  context.strokeStyle = halo ?? land;
  context.strokeText(text, x, baseline);
  context.fillStyle = color;
  context.fillText(text, x, baseline);
  context.restore();
}
