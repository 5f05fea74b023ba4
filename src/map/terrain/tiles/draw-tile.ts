import type { Viewshed } from '../../../features/terrain/jobs/find-viewshed.js';
import type { Display } from '../../../features/terrain/settings.js';
import type { HeightField } from '../../../features/terrain/surface/height-field.js';
import type { Tin } from '../../../terrain/tin/tin.js';
import { drawContours } from './draw-contours.js';
import { drawMesh } from './draw-mesh.js';
import { drawViewshed } from './draw-viewshed.js';
import { shade } from './shade.js';
import { TileTransform, TILE_PIXELS } from './tile-transform.js';

export type TileContext = OffscreenCanvasRenderingContext2D;

export interface TileStyle extends Display {
  readonly isDark: boolean;
}

export interface TileData {
  readonly heightField: HeightField;
  readonly mesh?: readonly Tin[];
  readonly viewshed?: Viewshed;
}

export interface TileRequest {
  /** The side of the picture, in device pixels. */
  readonly size: number;
  readonly nodes: TileTransform['nodes'];
  readonly metresPerPixel: number;
  readonly style: TileStyle;
}

const SAMPLES_PER_CELL = 3;
const MOST_SAMPLES = 512;

/** Smooth shading needs only a few samples in each cell, however large the cells look. Edges need every pixel. */
function samplesFor(heightField: HeightField, { size, metresPerPixel, style }: TileRequest): number {
  const hasEdges = heightField.tin !== undefined || style.colors === 'slope';
  const enough = Math.max(
    TILE_PIXELS / 2,
    Math.ceil((SAMPLES_PER_CELL * TILE_PIXELS * metresPerPixel) / heightField.cellSize),
  );
  return Math.min(size, MOST_SAMPLES, hasEdges ? Infinity : enough);
}

/** One square of the map, drawn at the exact scale at which it is shown, so that lines and text are sharp at any zoom and on paper. */
export function drawTile({ heightField, mesh, viewshed }: TileData, request: TileRequest): ImageBitmap {
  const { size, style } = request;
  const transform = new TileTransform(request.nodes);
  const canvas = new OffscreenCanvas(size, size);
  // Most of a tile is computed pixel by pixel, which a canvas on the graphics card would only slow.
  const context = canvas.getContext('2d', { willReadFrequently: true })!;
  context.scale(size / TILE_PIXELS, size / TILE_PIXELS);
  context.lineJoin = 'round';
  if (style.contours) drawContours(context, heightField, request, transform);
  if (style.hillshade || style.colors !== 'none') {
    const samples = samplesFor(heightField, request);
    const shading = new OffscreenCanvas(samples + 2, samples + 2);
    shading
      .getContext('2d', { willReadFrequently: true })!
      .putImageData(shade(heightField, request, transform, samples), 0, 0);
    const step = TILE_PIXELS / samples;
    context.globalCompositeOperation = 'destination-over';
    context.drawImage(shading, -step, -step, TILE_PIXELS + 2 * step, TILE_PIXELS + 2 * step);
    context.globalCompositeOperation = 'source-over';
  }
  if (style.mesh && mesh) drawMesh(context, mesh, request, transform);
  if (viewshed) drawViewshed(context, viewshed, request, transform);
  return canvas.transferToImageBitmap();
}
