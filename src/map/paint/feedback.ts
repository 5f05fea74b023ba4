import { clamp } from '../../geometry/numbers.js';
import type { Marker } from '../../editor/feedback.js';
import type { Pixel } from '../../editor/map-view.js';
import type { MapFrame } from '../map-frame.js';
import type { Palette } from '../palette.js';
import { paintPin } from '../scan/pin.js';
import { tracePaths } from './canvas.js';
import { paintHighlight, paintPerson } from './presence.js';
import { paintSnapSign } from './snap-signs.js';

/** SVG path data, centred on the handle's position. */
const handleShapes = {
  square: 'M-4 -4h8v8h-8z',
  round: 'M-4.5 0a4.5 4.5 0 1 0 9 0a4.5 4.5 0 1 0 -9 0',
  small: 'M-3 0a3 3 0 1 0 6 0a3 3 0 1 0 -6 0',
  anchor: 'M-6 0a6 6 0 1 0 12 0a6 6 0 1 0 -12 0M-11 0h22M0 -11v22',
};

function paintHandle(
  context: CanvasRenderingContext2D,
  { shape = 'square', active = false, large = false }: Extract<Marker, { type: 'handle' }>,
  { accent }: Palette,
): void {
  const path = new Path2D(handleShapes[shape]);
  const isSolid = active || shape === 'small';
  context.fillStyle = isSolid ? accent : 'white';
  context.strokeStyle = isSolid ? 'white' : accent;
  context.lineWidth = 1.5;
  if (active) context.scale(1.25, 1.25);
  if (large) context.scale(1.8, 1.8);
  context.fill(path);
  context.stroke(path);
}

function paintTip(
  context: CanvasRenderingContext2D,
  text: string,
  [x, y]: Pixel,
  frame: MapFrame,
  row: number,
): void {
  context.font = '12px system-ui, sans-serif';
  context.textBaseline = 'middle';
  const width = Math.min(context.measureText(text).width + 12, frame.width);
  const left = clamp(x + 14 + width > frame.width ? -14 - width : 14, -x, frame.width - width - x);
  const top = y + 60 > frame.height ? -34 - 24 * row : 14 + 24 * row;
  context.beginPath();
  context.roundRect(left, top, width, 21, 4);
  context.fillStyle = 'rgb(24 30 38 / 88%)';
  context.fill();
  context.fillStyle = 'white';
  context.fillText(text, left + 6, top + 11, width - 12);
}

function paintGuide(
  context: CanvasRenderingContext2D,
  paths: readonly (readonly Pixel[])[],
  filled: boolean,
  { accent }: Palette,
): void {
  context.beginPath();
  tracePaths(context, paths, filled);
  context.strokeStyle = context.fillStyle = accent;
  context.lineWidth = 1.25;
  context.setLineDash([5, 4]);
  context.stroke();
  context.globalAlpha = 0.1;
  if (filled) context.fill();
}

function paintWindows(
  context: CanvasRenderingContext2D,
  { rings, isNumbered }: Extract<Marker, { type: 'windows' }>,
  frame: MapFrame,
  { accent }: Palette,
): void {
  context.fillStyle = 'rgb(16 22 30 / 35%)';
  context.fillRect(0, 0, frame.width, frame.height);
  context.beginPath();
  for (const ring of rings) tracePaths(context, frame.toPixelPaths(ring, true), true);
  // The windows may overlap, so they are erased from the shade: the even-odd rule would shade each overlap again.
  Object.assign(context, { globalCompositeOperation: 'destination-out', fillStyle: 'black' }).fill();
  Object.assign(context, {
    globalCompositeOperation: 'source-over',
    strokeStyle: accent,
    lineWidth: 2,
  }).stroke();
  Object.assign(context, { font: 'bold 12px system-ui, sans-serif', textAlign: 'center' });
  for (const [index, [corner]] of isNumbered ? rings.entries() : []) {
    const [x = NaN, y = NaN] = (corner && frame.toPixel(corner)) ?? [];
    Object.assign(context, { fillStyle: 'rgb(24 30 38)' }).fillRect(x, y, 24, 18);
    Object.assign(context, { fillStyle: 'white' }).fillText(String(index + 1), x + 12, y + 13);
  }
}

/** The context must be scaled to CSS pixels. */
export function paintFeedback(
  context: CanvasRenderingContext2D,
  items: readonly Marker[],
  frame: MapFrame,
  palette: Palette,
): void {
  let tips = 0;
  context.lineJoin = context.lineCap = 'round';
  // Windows erase what is already inside them.
  for (const item of items.toSorted((a, b) => +(b.type === 'windows') - +(a.type === 'windows'))) {
    const pixel = 'position' in item ? frame.toPixel(item.position) : undefined;
    context.save();
    if (item.type === 'guide') {
      const { path, filled = false } = item;
      paintGuide(context, frame.toPixelPaths(path, filled), filled, palette);
    } else if (item.type === 'windows') {
      paintWindows(context, item, frame, palette);
    } else if (item.type === 'highlight') {
      paintHighlight(context, item, frame);
    } else if (pixel) {
      context.translate(...pixel);
      if (item.type === 'snap') paintSnapSign(context, item.snapType, item.hasZ ?? false);
      else if (item.type === 'pin') paintPin(context, item.text, item.active ?? false);
      else if (item.type === 'person') paintPerson(context, item);
      else if (item.type === 'handle') paintHandle(context, item, palette);
      else paintTip(context, item.text, pixel, frame, tips++);
    }
    context.restore();
  }
}
