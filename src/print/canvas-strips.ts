import { createCanvas } from '../map/paint/canvas.js';
import { ProblemError } from '../problems/problem.js';

/** Canvas limits that hold in every browser, including those on phones. */
const MAX_CANVAS_WIDTH = 16_384;
const MAX_CANVAS_AREA = 16_000_000;

/** Splits an image into horizontal strips that each fit a canvas. `bottom` is exclusive. */
export function splitIntoStrips(width: number, height: number, dpi: number): [top: number, bottom: number][] {
  if (width > MAX_CANVAS_WIDTH) {
    const params = {
      dpi,
      width,
      limit: MAX_CANVAS_WIDTH,
      highest: Math.floor((dpi * MAX_CANVAS_WIDTH) / width),
    };
    const message = `At ${dpi} dpi the page would be ${width} dots wide, and a browser can draw ${MAX_CANVAS_WIDTH}. Choose ${params.highest} dpi or less.`;
    throw new ProblemError('print-page-too-large', message, params);
  }
  const rows = Math.ceil(height / Math.ceil((width * height) / MAX_CANVAS_AREA));
  return Array.from({ length: Math.ceil(height / rows) }, (_, strip) => [
    strip * rows,
    Math.min(height, (strip + 1) * rows),
  ]);
}

const outOfMemory = (): ProblemError =>
  new ProblemError(
    'print-out-of-memory',
    'The browser has too little memory for this page. Choose a lower resolution or a smaller paper.',
  );

/** A browser that is short of memory returns a canvas that stays blank, so a test pixel is drawn first. */
export function createStripCanvas(width: number, height: number): CanvasRenderingContext2D {
  const context = createCanvas(width, height, {
    willReadFrequently: true,
  }) as CanvasRenderingContext2D | null;
  context?.fillRect(width - 1, height - 1, 1, 1);
  if (context?.getImageData(width - 1, height - 1, 1, 1).data[3] !== 255) throw outOfMemory();
  context.clearRect(0, 0, width, height);
  return context;
}

/** Encodes a canvas, and then empties it to free its memory. */
export async function encodeCanvas(
  canvas: HTMLCanvasElement,
  type: 'image/png' | 'image/jpeg',
): Promise<Blob> {
  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve, type, 0.92));
  canvas.width = canvas.height = 0;
  if (!blob) throw outOfMemory();
  return blob;
}
