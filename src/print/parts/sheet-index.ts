import { extentOf, type Extent } from '../../geometry/extent.js';
import { clamp } from '../../geometry/numbers.js';
import { tracePaths, type PaintContext } from '../../map/paint/canvas.js';
import { cornersOf, LEGEND_HEADING, MILLIMETRE, sizeOf } from '../layout.js';
import type { PagePhrases } from '../page-phrases.js';
import type { Sheet } from '../plan.js';
import { paintText, strokePaths } from './primitives.js';

/** With more rows or columns than this the numbers would be too small to read, so only the nearest are shown. */
const MAX_LINES = 7;
const MAX_CELL_WIDTH = 16 * MILLIMETRE;

/** The sheet's number, above a diagram of the series in which it is black. */
export function paintSheetIndex(
  context: PaintContext,
  box: Extent,
  sheets: readonly Sheet[],
  own: Sheet,
  phrases: PagePhrases,
): void {
  const [width, height] = sizeOf(box);
  const heading = phrases.sheet(sheets.indexOf(own) + 1, sheets.length);
  paintText(context, heading, [box[0], box[1] + 11], { size: 13, bold: true, width });

  const all = extentOf(sheets.map(({ column, row }) => [column, row]));
  const isNear = (line: number, ownLine: number, axis: 0 | 1): boolean => {
    const last = Math.max(all[axis], all[axis + 2]! - MAX_LINES + 1);
    const first = clamp(ownLine - (MAX_LINES >> 1), all[axis], last);
    return line >= first && line < first + MAX_LINES;
  };
  const shown = sheets.filter(({ column, row }) => isNear(column, own.column, 0) && isNear(row, own.row, 1));
  const [firstColumn, firstRow, lastColumn, lastRow] = extentOf(
    shown.map(({ column, row }) => [column, row]),
  );
  const shape = own.frame.height / own.frame.width;
  const cellWidth = Math.min(
    MAX_CELL_WIDTH,
    width / (lastColumn - firstColumn + 1),
    (height - LEGEND_HEADING) / (lastRow - firstRow + 1) / shape,
  );
  const cellHeight = cellWidth * shape;
  const size = Math.min(11, 0.6 * cellHeight);
  for (const sheet of shown) {
    const left = box[0] + (sheet.column - firstColumn) * cellWidth;
    const top = box[1] + LEGEND_HEADING + (sheet.row - firstRow) * cellHeight;
    const corners = cornersOf([left, top, left + cellWidth, top + cellHeight]);
    const isOwn = sheet === own;
    if (isOwn) {
      context.beginPath();
      tracePaths(context, [corners], true);
      context.fillStyle = 'black';
      context.fill();
    }
    strokePaths(context, [corners], 0.6, true);
    paintText(
      context,
      String(sheets.indexOf(sheet) + 1),
      [left + cellWidth / 2, top + cellHeight / 2 + 0.36 * size],
      {
        size,
        width: cellWidth - 2,
        align: 'center',
        bold: isOwn,
        color: isOwn ? 'white' : 'black',
      },
    );
  }
}
