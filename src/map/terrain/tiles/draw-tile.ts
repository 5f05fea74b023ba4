import type { Tin } from '../../../terrain/tin/tin.js';
import type { Relief } from '../ground/relief.js';
import type { Display } from '../source.js';
import type { Viewshed } from '../worker/find-viewshed.js';
import { drawContours } from './draw-contours.js';
import { drawMesh } from './draw-mesh.js';
import { drawViewshed } from './draw-viewshed.js';
import { Lattice, TILE } from './lattice.js';
import { shade } from './shade.js';

export type TilePen = OffscreenCanvasRenderingContext2D;

export interface Look extends Display {
  readonly isDark: boolean;
}

export interface Scenery {
  readonly relief: Relief;
  readonly mesh?: readonly Tin[];
  readonly viewshed?: Viewshed;
}

export interface TileRequest {
  /** The side of the picture, in device pixels. */
  readonly size: number;
  readonly nodes: Lattice['nodes'];
  readonly metresPerPixel: number;
  readonly look: Look;
}

const SAMPLES_PER_CELL = 3;
const MOST_SAMPLES = 512;

/** Smooth shading needs only a few samples in each cell, however large the cells look. Edges need every pixel. */
function samplesFor(relief: Relief, { size, metresPerPixel, look }: TileRequest): number {
  const hasEdges = relief.tin !== undefined || look.colors === 'slope';
  const enough = Math.max(TILE / 2, Math.ceil((SAMPLES_PER_CELL * TILE * metresPerPixel) / relief.cellSize));
  return Math.min(size, MOST_SAMPLES, hasEdges ? Infinity : enough);
}

/** One square of the map, drawn for its very pixels, so that lines and text are sharp at any zoom and on paper. */
export function drawTile({ relief, mesh, viewshed }: Scenery, request: TileRequest): ImageBitmap {
  const { size, look } = request;
  const lattice = new Lattice(request.nodes);
  const canvas = new OffscreenCanvas(size, size);
  // Most of a tile is computed pixel by pixel, which a canvas on the graphics card would only slow.
  const pen = canvas.getContext('2d', { willReadFrequently: true })!;
  pen.scale(size / TILE, size / TILE);
  pen.lineJoin = 'round';
  if (look.contours) drawContours(pen, relief, request, lattice);
  if (look.hillshade || look.colors !== 'none') {
    const samples = samplesFor(relief, request);
    const shading = new OffscreenCanvas(samples + 2, samples + 2);
    shading
      .getContext('2d', { willReadFrequently: true })!
      .putImageData(shade(relief, request, lattice, samples), 0, 0);
    const step = TILE / samples;
    pen.globalCompositeOperation = 'destination-over';
    pen.drawImage(shading, -step, -step, TILE + 2 * step, TILE + 2 * step);
    pen.globalCompositeOperation = 'source-over';
  }
  if (look.mesh && mesh) drawMesh(pen, mesh, request, lattice);
  if (viewshed) drawViewshed(pen, viewshed, request, lattice);
  return canvas.transferToImageBitmap();
}
