import { formatCoordinate } from '../../crs/format-coordinate.js';
import { fromGrid, toGrid, zoneAt } from '../../crs/utm.js';
import type { Pixel } from '../../editor/map-view.js';
import type { Extent } from '../../geometry/extent.js';
import { clamp } from '../../geometry/numbers.js';
import type { Position } from '../../geometry/position.js';
import type { MapFrame } from '../../map/map-frame.js';
import type { PaintContext } from '../../map/paint/canvas.js';
import { MILLIMETRE } from '../layout.js';
import { paintText, strokePaths } from './primitives.js';

const ARM_LENGTH = 5 * MILLIMETRE;
const INSET = 7 * MILLIMETRE;

export interface RegistrationMark {
  readonly pixel: Pixel;
  readonly reference: string;
  /** 1 if its text is to its right, -1 if to its left. */
  readonly side: number;
  /** The area that the mark and its text cover. */
  readonly box: Extent;
}

/** Two grid intersections near opposite corners, by which the printed overlay is aligned with a paper map. */
export function registrationMarksOf(frame: MapFrame): RegistrationMark[] {
  const step = Math.min(100_000, 10 ** Math.ceil(Math.log10(4 * MILLIMETRE * frame.metresPerPixel)));
  const corners: [Pixel, number][] = [
    [[INSET, INSET], 1],
    [[frame.width - INSET, frame.height - INSET], -1],
  ];
  return corners.flatMap(([corner, inwards]) => {
    const near = frame.toPosition(corner);
    if (!near) return [];
    const { zone, easting, northing } = toGrid(near, zoneAt(near));
    const [east, north] = [
      inwards * step * Math.ceil((inwards * easting) / step),
      inwards * step * Math.floor((inwards * northing) / step),
    ];
    const pixel = frame.toPixel(fromGrid({ zone, easting: east, northing: north }));
    if (!pixel) return [];
    // A reference names the square to the north-east of the crossing, and rounding must not take it out of that.
    const inside: Position = fromGrid({ zone, easting: east + 0.1, northing: north + 0.1 });
    const reference = formatCoordinate(inside, 'mgrs', {
      precision: clamp(step, 1, 1000),
      spaced: true,
    });
    const [x, y] = pixel;
    return [
      {
        pixel,
        reference,
        side: inwards,
        box:
          inwards > 0
            ? [x - ARM_LENGTH, y - ARM_LENGTH, x + 100, y + ARM_LENGTH]
            : [x - 100, y - ARM_LENGTH, x + ARM_LENGTH, y + ARM_LENGTH],
      },
    ];
  });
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
    size: 10,
    bold: true,
    align: side > 0 ? 'left' : 'right',
    halo,
  });
}
