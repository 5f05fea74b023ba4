import type { Drawing } from '../../tactical/drawing.js';
import { upright } from '../../tactical/boxes.js';
import type { Position } from '../../geometry/position.js';
import type { MapFrame } from '../map-frame.js';
import type { Figure } from '../paint/figure.js';

/** The map's scale at a place, measured along its meridian towards the equator. */
export function metresPerPixelAt(frame: MapFrame, [longitude, latitude]: Position): number {
  const STEP_DEGREES = 1e-4;
  const METRES_PER_DEGREE = 111_132;
  const from = frame.projection.forward([longitude, latitude]);
  const to = frame.projection.forward([longitude, latitude - STEP_DEGREES * (Math.sign(latitude) || 1)]);
  const units = from && to && Math.hypot(to[0] - from[0], to[1] - from[1]);
  return units ? (STEP_DEGREES * METRES_PER_DEGREE * frame.resolution) / units : frame.metresPerPixel;
}

export function drawingFigure(drawing: Drawing, frame: MapFrame): Figure {
  return drawing.flatMap((part): Figure => {
    if (part.type === 'path') {
      const paths = part.paths.flatMap((path) => frame.toPixelPaths(path, part.closed));
      return paths.length > 0 ? [{ ...part, paths }] : [];
    }
    const { position, ...text } = part;
    const pixel = frame.toPixel(position);
    return pixel
      ? [upright({ ...text, pixel, bold: true, rotation: text.rotation + frame.screenAngle(position, 0) })]
      : [];
  });
}
