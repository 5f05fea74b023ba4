// The words of a briefing on paper.
import type { Extent } from '../../geometry/extent.js';
import type { PaintContext } from '../../map/paint/canvas.js';
import type { DisplayItem } from '../display-list.js';
import { paintText } from '../parts/primitives.js';
import { createRecorder } from '../recorder.js';
import {
  ACCENT,
  factsOf,
  LINE_HEIGHT,
  linesIn,
  linesOf,
  MUTED,
  sizeFor,
  splitFacts,
  titleSizeFor,
  type SlideLayout,
  type SlideText,
} from './slide-layout.js';

const NOTES_SIZES = [16, 15, 14, 13];
const COLUMN_GAP = 20;

function paintLines(
  context: PaintContext,
  lines: readonly string[],
  [left, top, right]: Extent,
  size: number,
  bold = false,
): void {
  lines.forEach((line, row) => {
    if (line.trim())
      paintText(context, line, [left, top + size * (1 + row * LINE_HEIGHT)], {
        size,
        bold,
        width: right - left,
      });
  });
}

function paintHeading(context: PaintContext, layout: SlideLayout, text: SlideText, marking: string): void {
  for (const [left, top, right] of layout.markings)
    paintText(context, marking, [(left + right) / 2, top + 13], {
      size: 13,
      bold: true,
      align: 'center',
      width: right - left,
    });
  const size = titleSizeFor(text.title, layout);
  const lines = linesOf(text.title, layout.title, size, true);
  const [left, , right, bottom] = layout.title;
  paintLines(context, lines, [left, bottom - lines.length * size * LINE_HEIGHT, right, bottom], size, true);
  const [[, top, factsRight]] = splitFacts(layout);
  paintText(context, factsOf(text), [left, top + 17], {
    size: 16,
    bold: true,
    color: ACCENT,
    width: factsRight - left,
  });
  paintText(context, text.number, [right, top + 17], { size: 14, align: 'right', color: MUTED });
}

/** Columns as wide as the one beside the map, so that lines need not be broken anew. */
function columnsOf({ body: [left, top, right, bottom] }: SlideLayout, width: number): Extent[] {
  const count = Math.floor((right - left + COLUMN_GAP) / (width + COLUMN_GAP));
  const pitch = (right - left + COLUMN_GAP) / count;
  return Array.from({ length: count }, (_, at) => [
    left + at * pitch,
    top,
    left + at * pitch + width,
    bottom,
  ]);
}

/** What is written beside a step's map, and then on each further page that its notes need. */
export function* wordsOnPaper(
  layout: SlideLayout,
  text: SlideText,
  { marking, continued }: { marking: string; continued: string },
): Generator<readonly DisplayItem[], void> {
  const box = layout.notes ?? layout.body;
  const size = sizeFor(text.notes, box, NOTES_SIZES);
  const [lines, rows] = [linesOf(text.notes, box, size), linesIn(box, size)];
  let columns = [box];
  do {
    const { context, items } = createRecorder();
    paintHeading(context, layout, text, marking);
    const runsOn = lines.length > columns.length * rows;
    for (const column of columns) {
      const isLast = runsOn && column === columns.at(-1);
      paintLines(context, lines.splice(0, isLast ? rows - 1 : rows), column, size);
      const [left, , right, bottom] = column;
      if (isLast)
        paintText(context, continued, [left, bottom - 2], {
          size: 12,
          bold: true,
          color: ACCENT,
          width: right - left,
        });
    }
    yield items;
    columns = columnsOf(layout, box[2] - box[0]);
  } while (lines.length > 0);
}
