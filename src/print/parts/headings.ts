import type { PaintContext } from '../../map/paint/canvas.js';
import { textWidth } from '../../map/paint/text.js';
import { MILLIMETRE, type Layout } from '../layout.js';
import type { PageSettings } from '../settings.js';
import { paintText } from './primitives.js';

/** Paints the marking at the top and the bottom, the title, the date and the caption. */
export function paintHeadings(context: PaintContext, layout: Layout, settings: PageSettings): void {
  for (const [left, top, right] of layout.markings) {
    paintText(context, settings.marking, [(left + right) / 2, top + 13], {
      size: 13,
      bold: true,
      align: 'center',
      width: right - left,
    });
  }
  if (layout.heading) {
    const [left, , right, bottom] = layout.heading;
    const dateWidth = Math.min((right - left) / 2, 11 * textWidth(settings.date));
    paintText(context, settings.title, [left, bottom - 9], {
      size: 18,
      bold: true,
      width: right - left - dateWidth - 4 * MILLIMETRE,
    });
    paintText(context, settings.date, [right, bottom - 9], { size: 11, align: 'right', width: dateWidth });
  }
  if (layout.caption) {
    const [left, , right, bottom] = layout.caption;
    paintText(context, settings.caption!, [left, bottom - 8], { size: 13, width: right - left });
  }
}
