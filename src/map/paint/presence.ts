import type { Marker } from '../../editor/feedback.js';
import type { MapFrame } from '../map-frame.js';
import { tracePaths } from './canvas.js';

const POINTER = 'M0 0V16L4.5 12H11.5z';

/** Rings and a broad, faint line in another person's colour, round what they have selected. */
export function paintHighlight(
  context: CanvasRenderingContext2D,
  { points, paths, radius, color }: Extract<Marker, { type: 'highlight' }>,
  frame: MapFrame,
): void {
  context.strokeStyle = color;
  context.lineWidth = 2.5;
  for (const point of points) {
    const pixel = frame.toPixel(point);
    context.beginPath();
    if (pixel) context.arc(...pixel, radius, 0, 2 * Math.PI);
    context.stroke();
  }
  context.beginPath();
  for (const path of paths) tracePaths(context, frame.toPixelPaths(path, false), false);
  context.globalAlpha = 0.4;
  context.lineWidth = 10;
  context.stroke();
}

/** Another person's pointer and name, at the context's origin. */
export function paintPerson(
  context: CanvasRenderingContext2D,
  { name, color, away }: Extract<Marker, { type: 'person' }>,
): void {
  context.font = '600 12px system-ui, sans-serif';
  const shape = new Path2D(away ? '' : POINTER);
  if (name) shape.roundRect(10, 17, context.measureText(name).width + 14, 20, 10);
  context.strokeStyle = 'white';
  context.lineWidth = 3;
  context.stroke(shape);
  context.fillStyle = color;
  context.fill(shape);
  context.fillStyle = 'white';
  context.fillText(name, 17, 31);
}
