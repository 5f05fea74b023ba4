import type { Pixel } from '../editor/map-view.js';
import type { Extent } from '../geometry/extent.js';
import { sizeOf } from './layout.js';

const ROUND_SCALES = [1, 1.25, 1.5, 1.75, 2, 2.5, 3, 3.5, 4, 5, 6, 7.5, 10];

function roundScaleUp(scale: number): number {
  const power = 10 ** Math.floor(Math.log10(scale));
  return power * (ROUND_SCALES.find((round) => round * power >= scale) ?? 10);
}

const LARGEST_SCALE = 100;
/** Labels keep their size at any scale, so one that is wider than the page would never fit. */
const MAX_TRIES = 8;

/** The first round scale from `least` at which all that is drawn, whose box `extentAt` gives, fits in `size`. */
export async function fitScale(
  least: number,
  [width, height]: Pixel,
  extentAt: (scale: number) => Promise<Extent>,
): Promise<number> {
  const scales = [roundScaleUp(Math.max(LARGEST_SCALE, least))];
  while (scales.length <= MAX_TRIES) {
    const scale = scales.at(-1)!;
    const [across, down] = sizeOf(await extentAt(scale));
    const excess = Math.max(across / width, down / height);
    if (excess <= 1) return scale;
    scales.push(roundScaleUp(scale * excess));
  }
  return scales[1]!;
}
