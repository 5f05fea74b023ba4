import { METRES_PER_DEGREE } from '../../crs/notation.js';
import type { Pixel } from '../../editor/map-view.js';
import type { Extent } from '../../geometry/extent.js';
import { RADIANS } from '../../geometry/numbers.js';
import type { MapFrame } from '../map-frame.js';

const DIVISIONS = 12;
/** A view that is wider than this and partly off the earth is taken to show all of it: samples are too sparse. */
const WHOLE_EARTH_METRES = 4e6;

export const isInView = ({ width, height }: MapFrame, [x, y]: Pixel): boolean =>
  x >= 0 && x <= width && y >= 0 && y <= height;

/** The west and east that leave out the widest gap between the longitudes. */
function spanOf(longitudes: number[]): [west: number, east: number] {
  const sorted = longitudes.toSorted((a, b) => a - b);
  let span: [number, number] = [sorted[0]!, sorted.at(-1)!];
  sorted.slice(1).forEach((west, index) => {
    const east = sorted[index]! + 360;
    if (east - west < span[1] - span[0]) span = [west, east];
  });
  return span;
}

/** Longitudes and latitudes that hold all of a view. East may lie beyond 180. */
export function visibleExtent(frame: MapFrame): Extent {
  const { width, height, metresPerPixel } = frame;
  const steps = Array.from({ length: DIVISIONS + 1 }, (_, step) => step / DIVISIONS);
  const samples = steps.flatMap((y) => steps.map((x) => frame.toPosition([x * width, y * height])));
  const places = samples.filter((place) => place !== undefined);
  const metres = Math.max(width, height) * metresPerPixel;
  const isPartlyOff = places.length < samples.length;
  if (places.length === 0 || (isPartlyOff && metres > WHOLE_EARTH_METRES)) return [-180, -90, 180, 90];

  const margin = (metres / METRES_PER_DEGREE) * (isPartlyOff ? 2 / DIVISIONS : 0.01);
  const showsPole = (latitude: number): boolean => {
    const pixel = frame.toPixel([0, latitude]);
    return pixel !== undefined && isInView(frame, pixel);
  };
  const latitudes = places.map((place) => place[1]);
  const south = showsPole(-90) ? -90 : Math.max(-90, Math.min(...latitudes) - margin);
  const north = showsPole(90) ? 90 : Math.min(90, Math.max(...latitudes) + margin);
  const [west, east] = spanOf(places.map((place) => place[0]));
  const sideways = margin / Math.cos(Math.max(-south, north) * RADIANS);
  return east - west + 2 * sideways > 300
    ? [-180, south, 180, north]
    : [west - sideways, south, east + sideways, north];
}
