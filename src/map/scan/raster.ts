import { applyAffine, invertAffine, isSingular, type Affine } from '../../geometry/affine.js';
import { extentOf, type Extent } from '../../geometry/extent.js';
import type { Position } from '../../geometry/position.js';
import type { MapFrame } from '../map-frame.js';
import type { ImageSize, Placement } from '../../features/scans/placement.js';

/** A box of whole device pixels, within which one affine transform places the image accurately enough. */
export interface RasterPatch {
  readonly box: Extent;
  readonly imageToCanvas: Affine;
}

const TOLERANCE_PIXELS = 0.35;
/** A larger box is never skipped as empty, since all its nine samples could have missed the image. */
const MAX_SKIPPED_BOX_PIXELS = 96;
/** Boxes are split down to this size along the edge of the image's system or of the map. */
const MIN_BOX_PIXELS = 3;

/** The affine transform that agrees best with a box's nine samples, which run row by row. */
function affineThrough(samples: readonly Position[], [left, top, right, bottom]: Extent): Affine {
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
export function patchesOf(
  frame: MapFrame,
  size: ImageSize,
  { toImage }: Pick<Placement, 'toImage'>,
): RasterPatch[] {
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

  const patchesIn = (box: Extent): RasterPatch[] => {
    const [left, top, right, bottom] = box;
    const span = Math.max(right - left, bottom - top);
    const pixels = [top, (top + bottom) / 2, bottom].flatMap((y) =>
      [left, (left + right) / 2, right].map((x): Position => [x, y]),
    );
    const samples = pixels.map(sample).filter((point) => point !== undefined);
    const canvasToImage = samples.length === pixels.length && affineThrough(samples, box);
    if (canvasToImage && !isSingular(canvasToImage)) {
      const imageToCanvas = invertAffine(canvasToImage);
      const isAccurate = pixels.every(([x, y], index) => {
        const drawn = applyAffine(imageToCanvas, samples[index]!);
        return Math.hypot(drawn[0] - x, drawn[1] - y) <= (span > MIN_BOX_PIXELS ? TOLERANCE_PIXELS : 0.6);
      });
      if (isAccurate) return missesImage(samples, 0.01) ? [] : [{ box, imageToCanvas }];
    }
    const isEmpty =
      span <= MAX_SKIPPED_BOX_PIXELS * ratio && (samples.length === 0 || missesImage(samples, 0.5));
    return isEmpty || span <= MIN_BOX_PIXELS ? [] : halves(box).flatMap(patchesIn);
  };
  return patchesIn([0, 0, Math.ceil(frame.width * ratio), Math.ceil(frame.height * ratio)]);
}

/** Draws an image where it belongs, in any projection. The context is in device pixels, as a painter gets it. */
export function paintRaster(
  context: CanvasRenderingContext2D,
  frame: MapFrame,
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
