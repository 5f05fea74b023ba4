import { formatCoordinate } from '../../crs/format-coordinate.js';
import { fromGrid, toGrid, zoneAt } from '../../crs/utm.js';
import type { Pixel } from '../../editor/map-view.js';
import type { Extent } from '../../geometry/extent.js';
import { clamp } from '../../geometry/numbers.js';
import type { Position } from '../../geometry/position.js';
import type { MapFrame } from '../../map/map-frame.js';
import type { PaintContext } from '../../map/paint/canvas.js';
import { MILLIMETRE } from '../layout.js';
import { letter, rule } from './lettering.js';

const ARM = 5 * MILLIMETRE;
const INSET = 7 * MILLIMETRE;

export interface Cross {
  readonly pixel: Pixel;
  readonly reference: string;
  /** 1 if its text is to its right, -1 if to its left. */
  readonly side: number;
  /** What it and its text cover. */
  readonly box: Extent;
}

/** Where two grid lines meet, near opposite corners: laid on a map sheet by these, the overlay is in place. */
export function crossesOf(frame: MapFrame): Cross[] {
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
        box: inwards > 0 ? [x - ARM, y - ARM, x + 100, y + ARM] : [x - 100, y - ARM, x + ARM, y + ARM],
      },
    ];
  });
}

export function paintCross(
  pen: PaintContext,
  { pixel: [x, y], reference, side }: Cross,
  rim: string | undefined,
): void {
  rule(
    pen,
    [
      [
        [x - ARM, y],
        [x + ARM, y],
      ],
      [
        [x, y - ARM],
        [x, y + ARM],
      ],
    ],
    1.25,
  );
  letter(pen, reference, [x + 4 * side, y - 4], {
    size: 10,
    bold: true,
    align: side > 0 ? 'left' : 'right',
    rim,
  });
}
