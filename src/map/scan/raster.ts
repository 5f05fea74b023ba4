import { applyAffine, invertAffine, isSingular, type Affine } from '../../geometry/affine.js';
import { extentOf, type Extent } from '../../geometry/extent.js';
import type { Position } from '../../geometry/position.js';
import type { Frame } from '../frame.js';
import type { ImageSize, Placement } from './placement.js';

/** A box of whole device pixels, within which the image is as good as flat. */
export interface Patch {
  readonly box: Extent;
  readonly imageToCanvas: Affine;
}

const TOLERANCE_PIXELS = 0.35;
/** Over a larger box, nine samples could all miss the image, or a bend. */
const LARGEST_BLIND_PIXELS = 96;
/** Where the image's system or the map breaks off, the edge is found this closely. */
const SMALLEST_PIXELS = 3;

/** The flat transform that agrees best with a box's nine samples, which run row by row. */
function flatThrough(samples: readonly Position[], [left, top, right, bottom]: Extent): Affine {
  const slope = (from: number, to: number, axis: 0 | 1, pixels: number): number =>
    (samples[to]![axis] - samples[from]![axis]) / pixels;
  const row = (axis: 0 | 1): [number, number, number] => {
    const [across, down] = [slope(3, 5, axis, right - left), slope(1, 7, axis, bottom - top)];
    return [across, down, samples[4]![axis] - (across * (left + right) + down * (top + bottom)) / 2];
  };
  return [...row(0), ...row(1)];
}

function halves([left, top, right, bottom]: Extent): Extent[] {
  const [x, y] = [Math.round((left + right) / 2), Math.round((top + bottom) / 2)];
  return right - left > bottom - top
    ? [
        [left, top, x, bottom],
        [x, top, right, bottom],
      ]
    : [
        [left, top, right, y],
        [left, y, right, bottom],
      ];
}

/**
 * Divides the view, and not the image, so that seams, poles and copies of the world need no care, and so that
 * patches meet on whole pixels, where no hairline can show.
 */
export function patchesOf(frame: Frame, size: ImageSize, { toImage }: Pick<Placement, 'toImage'>): Patch[] {
  const { ratio } = frame;
  const sampled = new Map<string, Position | undefined>();
  const sample = ([x, y]: Position): Position | undefined => {
    const key = `${x} ${y}`;
    if (!sampled.has(key)) {
      const position = frame.toPosition([x / ratio, y / ratio]);
      sampled.set(key, position && toImage(position));
    }
    return sampled.get(key);
  };
  const missesImage = (points: readonly Position[], slack: number): boolean => {
    const [minX, minY, maxX, maxY] = extentOf(points);
    const margin = slack * Math.max(maxX - minX, maxY - minY);
    return maxX < -margin || maxY < -margin || minX > size.width + margin || minY > size.height + margin;
  };

  const patchesIn = (box: Extent): Patch[] => {
    const [left, top, right, bottom] = box;
    const span = Math.max(right - left, bottom - top);
    const pixels = [top, (top + bottom) / 2, bottom].flatMap((y) =>
      [left, (left + right) / 2, right].map((x): Position => [x, y]),
    );
    const samples = pixels.map(sample).filter((point) => point !== undefined);
    const flat = samples.length === pixels.length && flatThrough(samples, box);
    if (flat && !isSingular(flat)) {
      const imageToCanvas = invertAffine(flat);
      const isTrue = pixels.every(([x, y], index) => {
        const drawn = applyAffine(imageToCanvas, samples[index]!);
        return Math.hypot(drawn[0] - x, drawn[1] - y) <= (span > SMALLEST_PIXELS ? TOLERANCE_PIXELS : 0.6);
      });
      if (isTrue) return missesImage(samples, 0.01) ? [] : [{ box, imageToCanvas }];
    }
    const isEmpty =
      span <= LARGEST_BLIND_PIXELS * ratio && (samples.length === 0 || missesImage(samples, 0.5));
    return isEmpty || span <= SMALLEST_PIXELS ? [] : halves(box).flatMap(patchesIn);
  };
  return patchesIn([0, 0, Math.ceil(frame.width * ratio), Math.ceil(frame.height * ratio)]);
}

/** Draws an image where it belongs, in any projection. The context is in device pixels, as a painter gets it. */
export function paintRaster(
  context: CanvasRenderingContext2D,
  frame: Frame,
  image: CanvasImageSource & ImageSize,
  placement: Pick<Placement, 'toImage'>,
): void {
  for (const { box, imageToCanvas } of patchesOf(frame, image, placement)) {
    const [left, top, right, bottom] = box;
    const [a, b, c, d, e, f] = imageToCanvas;
    context.save();
    context.beginPath();
    context.rect(left, top, right - left, bottom - top);
    context.clip();
    context.transform(a, d, b, e, c, f);
    context.imageSmoothingQuality = 'medium';
    context.drawImage(image, 0, 0);
    context.restore();
  }
}
