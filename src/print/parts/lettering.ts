import type { Pixel } from '../../editor/map-view.js';
import { tracePaths, type PaintContext } from '../../map/paint/canvas.js';
import { fontOf, textWidth } from '../../map/paint/text.js';

export interface Setting {
  readonly size: number;
  readonly bold?: boolean;
  readonly align?: CanvasTextAlign;
  /** Text that would be wider is made smaller. */
  readonly width?: number;
  readonly color?: string;
  readonly rim?: string;
}

/** One line of text, from a point on its baseline. */
export function letter(
  pen: PaintContext,
  text: string,
  [x, y]: Pixel,
  { size, bold, align = 'left', width = Infinity, color = 'black', rim }: Setting,
): void {
  pen.save();
  pen.font = fontOf(Math.min(size, width / textWidth(text, bold)), bold);
  pen.textAlign = align;
  pen.fillStyle = color;
  if (rim) {
    Object.assign(pen, { strokeStyle: rim, lineWidth: 3, lineJoin: 'round' });
    pen.strokeText(text, x, y);
  }
  pen.fillText(text, x, y);
  pen.restore();
}

export function rule(
  pen: PaintContext,
  paths: readonly (readonly Pixel[])[],
  width: number,
  closed = false,
): void {
  pen.save();
  Object.assign(pen, { strokeStyle: 'black', lineWidth: width, lineJoin: 'miter', lineCap: 'butt' });
  pen.setLineDash([]);
  pen.beginPath();
  tracePaths(pen, paths, closed);
  pen.stroke();
  pen.restore();
}
