import { POLAR, zoneAt } from '../../crs/utm.js';
import type { Pixel } from '../../editor/map-view.js';
import type { Extent } from '../../geometry/extent.js';
import { RADIANS } from '../../geometry/numbers.js';
import { paintScaleBar } from '../../map/grids/scale-bar.js';
import { tracePaths, type PaintContext } from '../../map/paint/canvas.js';
import { textWidth } from '../../map/paint/text.js';
import type { Palette } from '../../map/palette.js';
import { MILLIMETRE } from '../layout.js';
import type { PagePlan } from '../plan.js';
import type { PageWords } from '../words.js';
import { letter, rule } from './lettering.js';

export const cornersOf = ([left, top, right, bottom]: Extent): Pixel[] => [
  [left, top],
  [right, top],
  [right, bottom],
  [left, bottom],
];

export function systemName(
  { frame, center, settings }: PagePlan,
  words: Pick<PageWords, 'utm' | 'ups' | 'equidistant'>,
): string {
  const { reference } = frame.projection;
  if (settings.crs !== undefined) return reference?.name.replaceAll('_', ' ') ?? 'Web Mercator';
  const { number, north } = zoneAt(center);
  if (/equidistant/i.test(reference?.projection?.method ?? '')) return words.equidistant;
  return number === POLAR ? words.ups(north) : words.utm(number, north);
}

/** It points to true north at the middle of the page, whose own top is grid north. */
function paintNorthArrow(pen: PaintContext, [x, y]: Pixel, degrees: number, words: PageWords): void {
  pen.save();
  pen.translate(x, y);
  pen.rotate(degrees * RADIANS);
  rule(
    pen,
    [
      [
        [0, -8],
        [5.5, 16],
        [0, 10],
        [-5.5, 16],
      ],
    ],
    0.8,
    true,
  );
  pen.beginPath();
  tracePaths(
    pen,
    [
      [
        [0, -8],
        [5.5, 16],
        [0, 10],
      ],
    ],
    true,
  );
  pen.fillStyle = 'black';
  pen.fill();
  letter(pen, words.north, [0, -11], { size: 10, bold: true, align: 'center' });
  pen.restore();
}

function paintFoot(
  pen: PaintContext,
  plan: PagePlan,
  [left, top, right, bottom]: Extent,
  palette: Palette,
  words: PageWords,
  credits: readonly string[],
): void {
  const { settings, frame, center, scale } = plan;
  const middle = (top + bottom) / 2 + MILLIMETRE;
  let x = left;
  if (settings.northArrow) {
    paintNorthArrow(pen, [x + 4 * MILLIMETRE, middle], frame.screenAngle(center, 0), words);
    x += 13 * MILLIMETRE;
  }
  if (settings.scaleBar) {
    const [ratio, system] = [words.scale(scale), systemName(plan, words)];
    const width = Math.min(55 * MILLIMETRE, Math.max(13 * textWidth(ratio, true), 9 * textWidth(system)));
    letter(pen, ratio, [x, middle - 1], { size: 13, bold: true });
    letter(pen, system, [x, middle + 12], { size: 9, width });
    paintScaleBar(pen, frame, palette, [(x += width + 9 * MILLIMETRE), middle + 11], 60 * MILLIMETRE);
    x += 68 * MILLIMETRE;
  }
  if (settings.attribution) {
    credits
      .slice(0, 3)
      .forEach((credit, row) =>
        letter(pen, credit, [right, top + 14 + 11 * row], { size: 8, align: 'right', width: right - x }),
      );
  }
}

/** Everything around the map but the legend. */
export function paintMargins(
  pen: PaintContext,
  plan: PagePlan,
  palette: Palette,
  words: PageWords,
  credits: readonly string[],
): void {
  const { layout, settings } = plan;
  rule(pen, [cornersOf(layout.map)], 1, true);
  for (const [left, top, right] of layout.markings) {
    letter(pen, settings.marking, [(left + right) / 2, top + 13], {
      size: 13,
      bold: true,
      align: 'center',
      width: right - left,
    });
  }
  if (layout.heading) {
    const [left, , right, bottom] = layout.heading;
    const dateWidth = Math.min((right - left) / 2, 11 * textWidth(settings.date));
    letter(pen, settings.title, [left, bottom - 9], {
      size: 18,
      bold: true,
      width: right - left - dateWidth - 4 * MILLIMETRE,
    });
    letter(pen, settings.date, [right, bottom - 9], { size: 11, align: 'right', width: dateWidth });
  }
  if (layout.foot) paintFoot(pen, plan, layout.foot, palette, words, credits);
}
