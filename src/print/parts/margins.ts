import { POLAR, zoneAt } from '../../crs/utm.js';
import type { Pixel } from '../../editor/map-view.js';
import type { Extent } from '../../geometry/extent.js';
import { RADIANS } from '../../geometry/numbers.js';
import { paintScaleBar } from '../../map/grids/scale-bar.js';
import { tracePaths, type PaintContext } from '../../map/paint/canvas.js';
import { textWidth } from '../../map/paint/text.js';
import type { Palette } from '../../map/palette.js';
import { cornersOf, MILLIMETRE } from '../layout.js';
import type { PagePlan, Sheet } from '../plan.js';
import type { PagePhrases } from '../page-phrases.js';
import { paintHeadings } from './headings.js';
import { paintText, strokePaths } from './primitives.js';
import { paintSheetIndex } from './sheet-index.js';

export function systemName(
  { sheets: [{ frame }], zonePlace, settings }: PagePlan,
  phrases: Pick<PagePhrases, 'utm' | 'ups' | 'equidistant'>,
): string {
  const { reference } = frame.projection;
  if (settings.crs !== undefined) return reference?.name.replaceAll('_', ' ') ?? 'Web Mercator';
  const { number, north } = zoneAt(zonePlace);
  if (/equidistant/i.test(reference?.projection?.method ?? '')) return phrases.equidistant;
  return number === POLAR ? phrases.ups(north) : phrases.utm(number, north);
}

/** The arrow shows true north at the centre of the map. The top of the page is grid north. */
function paintNorthArrow(context: PaintContext, [x, y]: Pixel, degrees: number, phrases: PagePhrases): void {
  context.save();
  context.translate(x, y);
  context.rotate(degrees * RADIANS);
  strokePaths(
    context,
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
  context.beginPath();
  tracePaths(
    context,
    [
      [
        [0, -8],
        [5.5, 16],
        [0, 10],
      ],
    ],
    true,
  );
  context.fillStyle = 'black';
  context.fill();
  paintText(context, phrases.north, [0, -11], { size: 10, bold: true, align: 'center' });
  context.restore();
}

function paintFooter(
  context: PaintContext,
  plan: PagePlan,
  { frame, center }: Sheet,
  [left, top, right, bottom]: Extent,
  palette: Palette,
  phrases: PagePhrases,
  credits: readonly string[],
): void {
  const { settings, scale } = plan;
  const middle = (top + bottom) / 2 + MILLIMETRE;
  let x = left;
  if (settings.northArrow) {
    paintNorthArrow(context, [x + 4 * MILLIMETRE, middle], frame.screenAngle(center, 0), phrases);
    x += 13 * MILLIMETRE;
  }
  if (settings.scaleBar) {
    const [ratio, system] = [phrases.scale(scale), systemName(plan, phrases)];
    const width = Math.min(55 * MILLIMETRE, Math.max(13 * textWidth(ratio, true), 9 * textWidth(system)));
    paintText(context, ratio, [x, middle - 1], { size: 13, bold: true });
    paintText(context, system, [x, middle + 12], { size: 9, width });
    paintScaleBar(context, frame, palette, [(x += width + 9 * MILLIMETRE), middle + 11], 60 * MILLIMETRE);
    x += 68 * MILLIMETRE;
  }
  if (settings.attribution) {
    credits.slice(0, 3).forEach((credit, row) =>
      paintText(context, credit, [right, top + 14 + 11 * row], {
        size: 8,
        align: 'right',
        width: right - x,
      }),
    );
  }
}

/** Paints everything around the map except the legend. */
export function paintMargins(
  context: PaintContext,
  plan: PagePlan,
  sheet: Sheet,
  palette: Palette,
  phrases: PagePhrases,
  credits: readonly string[],
): void {
  const { layout, settings } = plan;
  strokePaths(context, [cornersOf(layout.map)], 1, true);
  paintHeadings(context, layout, settings);
  if (layout.footer) paintFooter(context, plan, sheet, layout.footer, palette, phrases, credits);
  if (layout.index) paintSheetIndex(context, layout.index, plan.sheets, sheet, phrases);
}
