import type { Pixel } from '../../editor/map-view.js';
import { tracePaths, type PaintContext } from '../../map/paint/canvas.js';
import { fontOf, textWidth } from '../../map/paint/text.js';

export interface TextOptions {
  readonly size: number;
  readonly bold?: boolean;
  readonly align?: CanvasTextAlign;
  /** Text that would be wider is made smaller. */
  readonly width?: number;
  readonly color?: string;
  readonly halo?: string;
}

/** Paints one line of text. The pixel is on its baseline. */
export function paintText(
  context: PaintContext,
  text: string,
  [x, y]: Pixel,
  { size, bold, align = 'left', width = Infinity, color = 'black', halo }: TextOptions,
): void {
  context.save();
  context.font = fontOf(Math.min(size, width / textWidth(text, bold)), bold);
  context.textAlign = align;
  context.fillStyle = color;
  if (halo) {
    Object.assign(context, { strokeStyle: halo, lineWidth: 3, lineJoin: 'round' });
    context.strokeText(text, x, y);
  }
  context.fillText(text, x, y);
  context.restore();
}

export function strokePaths(
  context: PaintContext,
  paths: readonly (readonly Pixel[])[],
  width: number,
  closed = false,
): void {
  context.save();
  Object.assign(context, { strokeStyle: 'black', lineWidth: width, lineJoin: 'miter', lineCap: 'butt' });
  context.setLineDash([]);
  context.beginPath();
  tracePaths(context, paths, closed);
  context.stroke();
  context.restore();
}
