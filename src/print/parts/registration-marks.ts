import { formatCoordinate } from '../../crs/format-coordinate.js';
import { fromGrid, toGrid, zoneAt } from '../../crs/utm.js';
import type { Pixel } from '../../editor/map-view.js';
import { expandExtent, extentContains, extentsIntersect, union, type Extent } from '../../geometry/extent.js';
import { clamp } from '../../geometry/numbers.js';
import type { MapFrame } from '../../map/map-frame.js';
import type { PaintContext } from '../../map/paint/canvas.js';
import { textWidth } from '../../map/paint/text.js';
import { trimmedTo } from '../../tactical/boxes.js';
import { cornersOf, MILLIMETRE } from '../layout.js';
import { paintText, strokePaths } from './primitives.js';

const ARM_LENGTH = 5 * MILLIMETRE;
const INSET = 7 * MILLIMETRE;
const TEXT_SIZE = 10;
const KILOMETRE = 1000;
/** How many grid lines from its corner a mark may move. */
const MAX_STEPS = 30;
const MAX_TRIES_BESIDE_LINES = 8;

type Crossing = Parameters<typeof fromGrid>[0];

export interface RegistrationMark {
  readonly pixel: Pixel;
  readonly reference: string;
  /** 1 if its text is to its right, -1 if to its left. */
  readonly side: number;
  /** The area that the mark and its text cover. */
  readonly box: Extent;
}

/** The grid intersections around a corner of the frame, inwards as far as its middle, the nearest first. */
function crossingsFrom(frame: MapFrame, corner: Pixel, inwards: number, step: number): Crossing[] {
  const near = frame.toPosition(corner);
  if (!near) return [];
  const { zone, easting, northing } = toGrid(near, zoneAt(near));
  const [east, north] = [
    inwards * step * Math.ceil((inwards * easting) / step),
    inwards * step * Math.floor((inwards * northing) / step),
  ];
  const [columns = 1, rows = 1] = [frame.width, frame.height].map((pixels) =>
    clamp(Math.floor(((pixels / 2) * frame.metresPerPixel) / step), 1, MAX_STEPS),
  );
  return Array.from(
    { length: columns * rows },
    (_, index) => [index % columns, Math.floor(index / columns)] as const,
  )
    .sort((a, b) => Math.hypot(...a) - Math.hypot(...b))
    .map(([column, row]) => ({
      zone,
      easting: east + inwards * column * step,
      northing: north - inwards * row * step,
    }));
}

function markAt(
  frame: MapFrame,
  crossing: Crossing,
  side: number,
  step: number,
): RegistrationMark | undefined {
  const pixel = frame.toPixel(fromGrid(crossing));
  if (!pixel || !extentContains([0, 0, frame.width, frame.height], ...pixel)) return undefined;
  // A reference names the square to the north-east of the crossing, and rounding must not take it out of that.
  const inside = fromGrid({
    ...crossing,
    easting: crossing.easting + 0.1,
    northing: crossing.northing + 0.1,
  });
  const reference = formatCoordinate(inside, 'mgrs', { precision: clamp(step, 1, KILOMETRE), spaced: true });
  const [x, y] = pixel;
  const textEnd = x + side * (8 + TEXT_SIZE * textWidth(reference, true));
  return {
    pixel,
    reference,
    side,
    box: union(expandExtent([x, y, x, y], ARM_LENGTH), [textEnd, y, textEnd, y]),
  };
}

/**
 * Two grid intersections near opposite corners, by which the printed overlay is aligned with a paper map. Each is the
 * nearest to its corner that is clear of the boxes in `taken`, and is left out if there is none. It avoids the `lines`
 * too, if that takes it only a little further.
 */
export function registrationMarksOf(
  frame: MapFrame,
  taken: readonly Extent[],
  lines: readonly (readonly Pixel[])[],
): RegistrationMark[] {
  const markNear = (corner: Pixel, side: number, step: number): RegistrationMark | undefined => {
    const clear: RegistrationMark[] = [];
    for (const crossing of crossingsFrom(frame, corner, side, step)) {
      const mark = markAt(frame, crossing, side, step);
      if (!mark || taken.some((box) => extentsIntersect(box, mark.box))) continue;
      if (lines.every((line) => trimmedTo(line, cornersOf(mark.box)).length === 0)) return mark;
      if (clear.push(mark) === MAX_TRIES_BESIDE_LINES) break;
    }
    return clear[0];
  };
  const finest = Math.min(100_000, 10 ** Math.ceil(Math.log10(4 * MILLIMETRE * frame.metresPerPixel)));
  // Paper maps have no lines closer than a kilometre, so those come first on a page that holds a few of them.
  const holdsKilometres = Math.min(frame.width, frame.height) * frame.metresPerPixel >= 3 * KILOMETRE;
  const preferred = holdsKilometres ? Math.max(finest, KILOMETRE) : finest;
  const corners: [Pixel, number][] = [
    [[INSET, INSET], 1],
    [[frame.width - INSET, frame.height - INSET], -1],
  ];
  return corners.flatMap(
    ([corner, side]) => markNear(corner, side, preferred) ?? markNear(corner, side, finest) ?? [],
  );
}

export function paintRegistrationMark(
  context: PaintContext,
  { pixel: [x, y], reference, side }: RegistrationMark,
  halo: string | undefined,
): void {
  strokePaths(
    context,
    [
      [
        [x - ARM_LENGTH, y],
        [x + ARM_LENGTH, y],
      ],
      [
        [x, y - ARM_LENGTH],
        [x, y + ARM_LENGTH],
      ],
    ],
    1.25,
  );
  paintText(context, reference, [x + 4 * side, y - 4], {
    size: TEXT_SIZE,
    bold: true,
    align: side > 0 ? 'left' : 'right',
    halo,
  });
}
