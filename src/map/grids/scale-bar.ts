import type { Pixel } from '../../editor/map-view.js';
import type { MapFrame } from '../map-frame.js';
import { tracePaths, type PaintContext } from '../paint/canvas.js';
import type { Palette } from '../palette.js';
import { paintHaloText } from './halo-text.js';

export interface ScaleBar {
  readonly metres: number;
  readonly pixels: number;
  readonly text: string;
  /** The number of equal divisions, chosen so that each has a round length. */
  readonly parts: number;
}

const THICKNESS = 5;

/** The longest round length that fits, measured on the ellipsoid across the middle of the view. */
export function scaleBarOf(frame: MapFrame, longestPixels = 160): ScaleBar | undefined {
  if (!frame.toPosition([frame.width / 2, frame.height / 2])) return undefined;
  const most = frame.metresPerPixel * longestPixels;
  const power = 10 ** Math.floor(Math.log10(most));
  const digit = [5, 2].find((each) => each * power <= most) ?? 1;
  const metres = Number((digit * power).toPrecision(1));
  const text = metres < 1000 ? `${metres} m` : `${metres / 1000} km`;
  return { metres, pixels: metres / frame.metresPerPixel, text, parts: digit === 2 ? 4 : 5 };
}

/** The context is in CSS pixels. The bar starts at its bottom left corner, and its labels are above it. */
export function paintScaleBar(
  context: PaintContext,
  frame: MapFrame,
  palette: Palette,
  [left, bottom]: Pixel,
  longestPixels?: number,
): void {
  const bar = scaleBarOf(frame, longestPixels);
  if (!bar) return;
  const [top, step] = [bottom - THICKNESS, bar.pixels / bar.parts];
  context.save();
  context.strokeStyle = palette.ink;
  context.lineWidth = 1;
  for (let part = 0; part < bar.parts; part += 1) {
    const [from, to] = [left + part * step, left + (part + 1) * step];
    context.beginPath();
    // prettier-ignore
    tracePaths(context, [[[from, top], [to, top], [to, bottom], [from, bottom]]], true);
    context.fillStyle = part % 2 ? palette.land : palette.ink;
    context.fill();
    context.stroke();
  }
  context.restore();
  const style = { size: 11, color: palette.ink };
  paintHaloText(context, palette, { ...style, text: '0', pixel: [left, top - 9] });
  paintHaloText(context, palette, { ...style, text: bar.text, pixel: [left + bar.pixels, top - 9] });
}
