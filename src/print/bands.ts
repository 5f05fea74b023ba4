import { createCanvas } from '../map/paint/canvas.js';
import { ProblemError } from '../problems/problem.js';

/** What every browser's canvas can hold, those of phones too. */
const WIDEST_CANVAS = 16_384;
const MOST_DOTS = 16_000_000;

/** Cuts a picture into bands that each fit a canvas, as their first and last rows. */
export function bandsOf(width: number, height: number, dpi: number): [top: number, bottom: number][] {
  if (width > WIDEST_CANVAS) {
    const params = { dpi, width, limit: WIDEST_CANVAS, highest: Math.floor((dpi * WIDEST_CANVAS) / width) };
    const message = `At ${dpi} dpi the page would be ${width} dots wide, and a browser can draw ${WIDEST_CANVAS}. Choose ${params.highest} dpi or less.`;
    throw new ProblemError('print-page-too-large', message, params);
  }
  const rows = Math.ceil(height / Math.ceil((width * height) / MOST_DOTS));
  return Array.from({ length: Math.ceil(height / rows) }, (_, band) => [
    band * rows,
    Math.min(height, (band + 1) * rows),
  ]);
}

const outOfMemory = (): ProblemError =>
  new ProblemError(
    'print-out-of-memory',
    'The browser has too little memory for this page. Choose a lower resolution or a smaller paper.',
  );

/** A browser that cannot afford a canvas hands out one that stays blank, so each is tried first. */
export function bandCanvas(width: number, height: number): CanvasRenderingContext2D {
  const context = createCanvas(width, height, {
    willReadFrequently: true,
  }) as CanvasRenderingContext2D | null;
  context?.fillRect(width - 1, height - 1, 1, 1);
  if (context?.getImageData(width - 1, height - 1, 1, 1).data[3] !== 255) throw outOfMemory();
  context.clearRect(0, 0, width, height);
  return context;
}

/** Encodes a canvas, and gives its memory back at once. */
export async function encoded(canvas: HTMLCanvasElement, type: 'image/png' | 'image/jpeg'): Promise<Blob> {
  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve, type, 0.92));
  canvas.width = canvas.height = 0;
  if (!blob) throw outOfMemory();
  return blob;
}
