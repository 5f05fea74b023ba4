import { pixelsOf, type Pixel } from '../../editor/map-view.js';
import type { MapCamera } from '../../map/map-camera.js';
import { positionsOf } from '../../model/geometry.js';
import { isUnit, type Graphic } from '../../model/graphic.js';
import { symbolSizeAt, type OverlaySettings } from '../../model/overlay.js';

const MARGIN = 8;
/** Clear of a line's handles, and of the finger that has just tapped. */
const LEAST_GAP = 24;

/** Where the prompt's top left corner goes: under the graphic's lowest point in view, or over it at the map's foot. */
export function promptCorner(
  graphic: Graphic,
  settings: OverlaySettings,
  camera: MapCamera,
  { offsetWidth, offsetHeight }: HTMLElement,
): Pixel {
  const { width, height } = camera.frame;
  const pixels = pixelsOf(camera, [...positionsOf(graphic.geometry)]).sort((a, b) => b[1] - a[1]);
  const isInView = ([x, y]: Pixel): boolean => x >= 0 && x <= width && y >= 0 && y <= height;
  const [x, y] = pixels.find(isInView) ?? pixels[0] ?? [width / 2, height / 2];
  const gap = Math.max(LEAST_GAP, isUnit(graphic) ? symbolSizeAt(camera.metresPerPixel(), settings) : 0);
  const top = y + gap + offsetHeight + MARGIN <= height ? y + gap : y - gap - offsetHeight;
  const within = (start: number, room: number): number => Math.max(MARGIN, Math.min(start, room - MARGIN));
  return [within(x - offsetWidth / 2, width - offsetWidth), within(top, height - offsetHeight)];
}
