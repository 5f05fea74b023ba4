import type { Viewshed } from '../../../features/terrain/jobs/find-viewshed.js';
import { contours } from '../../../terrain/analysis/contours.js';
import { VISIBLE } from '../../../terrain/analysis/sight.js';
import { themeOf } from './colors.js';
import { traceContour } from './draw-contours.js';
import type { TileContext, TileRequest } from './draw-tile.js';
import { TILE_PIXELS, type TileTransform } from './tile-transform.js';

const SEEN_OPACITY = 0.36;
const HIDDEN_OPACITY = 0.17;
const SIDE = TILE_PIXELS + 2;

/** The share of the cells around a point that are seen, or NaN where none was looked at. */
function seenAt(
  { columns, rows, extent, visibility, observer, range }: Viewshed,
  x: number,
  y: number,
): number {
  if (!((x - observer[0]) ** 2 + (y - observer[1]) ** 2 <= range ** 2)) return NaN;
  const column = ((x - extent[0]) / (extent[2] - extent[0])) * columns - 0.5;
  const row = ((extent[3] - y) / (extent[3] - extent[1])) * rows - 0.5;
  let seen = 0;
  let total = 0;
  for (let j = Math.max(0, Math.floor(row)); j <= Math.min(rows - 1, Math.ceil(row)); j++) {
    for (let i = Math.max(0, Math.floor(column)); i <= Math.min(columns - 1, Math.ceil(column)); i++) {
      const cell = visibility[j * columns + i];
      const weight = cell ? (1 - Math.abs(i - column)) * (1 - Math.abs(j - row)) : 0;
      total += weight;
      if (cell === VISIBLE) seen += weight;
    }
  }
  return total > 0.1 ? seen / total : NaN;
}

/** Tints what is seen and dims what is hidden, with a rim between them. */
export function drawViewshed(
  context: TileContext,
  viewshed: Viewshed,
  { style }: TileRequest,
  transform: TileTransform,
): void {
  const theme = themeOf(style.isDark);
  const [seen, hidden] = [
    [...theme.seen, 255 * SEEN_OPACITY],
    [...theme.hidden, 255 * HIDDEN_OPACITY],
  ];
  const image = new ImageData(SIDE, SIDE);
  const shares = new Float32Array(SIDE * SIDE);
  const point = new Float64Array(2);
  for (let row = 0; row < SIDE; row++) {
    for (let column = 0; column < SIDE; column++) {
      transform.toPlane(column - 0.5, row - 0.5, point);
      const share = seenAt(viewshed, point[0]!, point[1]!);
      // The tracer's rows run upwards. Shares are kept off 0 and 1, so that its only level is the rim, at 0.5.
      shares[(SIDE - 1 - row) * SIDE + column] = 0.25 + share / 2;
      if (share >= 0) image.data.set(share >= 0.5 ? seen : hidden, 4 * (row * SIDE + column));
    }
  }
  const canvas = new OffscreenCanvas(SIDE, SIDE);
  canvas.getContext('2d')!.putImageData(image, 0, 0);
  context.drawImage(canvas, -1, -1);
  const extent = [-1, -1, TILE_PIXELS + 1, TILE_PIXELS + 1] as const;
  context.beginPath();
  for (const rim of contours({ columns: SIDE, rows: SIDE, extent, heights: shares }, { interval: 0.5 }))
    traceContour(context, rim);
  context.strokeStyle = theme.clear;
  context.lineWidth = 0.8;
  context.stroke();
}
