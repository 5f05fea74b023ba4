import type { Pixel } from '../../editor/map-view.js';
import type { PaintContext } from '../../map/paint/canvas.js';
import { layOut, MILLIMETRE, sizeOf, type Layout } from '../layout.js';
import { paintHeadings } from '../parts/headings.js';
import { paintText } from '../parts/primitives.js';
import type { PageSettings } from '../settings.js';
import type { ChartStyle } from './block.js';
import { keyOf, type KeyEntry } from './chart-key.js';
import { planSheets, type ChartSheet } from './chart-sheets.js';
import { drawnUnitsOf, type ChartUnit } from './chart-tree.js';
import { paintChart, paintLines } from './paint-chart.js';

const [KEY_SIZE, KEY_ROW, KEY_GAP, SAMPLE_LINE] = [9, 14, 16, 24];
const SHEET_NUMBER_WIDTH = 30 * MILLIMETRE;
const GAP = 3 * MILLIMETRE;

export interface ChartPlan {
  readonly settings: PageSettings;
  readonly style: ChartStyle;
  readonly layout: Layout;
  readonly keyRows: number;
  readonly sheets: readonly ChartSheet[];
}

/** The entries in rows from the left, each with where its line, its sign and its meaning start. */
function arrangeKey(entries: readonly KeyEntry[], style: ChartStyle, { map }: Layout) {
  let [x, row] = [map[0], 0];
  return entries.map((entry) => {
    const lineWidth = entry.line ? SAMPLE_LINE + 5 : 0;
    const signWidth = entry.sign ? KEY_SIZE * style.measure(entry.sign, true) + 4 : 0;
    const width = lineWidth + signWidth + KEY_SIZE * style.measure(entry.meaning);
    if (x + width > map[2] - SHEET_NUMBER_WIDTH) [x, row] = [map[0], row + 1];
    const placed = { ...entry, row, lineX: x, signX: x + lineWidth, meaningX: x + lineWidth + signWidth };
    x += width + KEY_GAP;
    return placed;
  });
}

export function planChart(head: ChartUnit, style: ChartStyle, settings: PageSettings): ChartPlan {
  const layout = layOut({ ...settings, scaleBar: false, northArrow: false, attribution: false }, 0);
  // Splitting may cut off members where the whole chart does not, so the key has room to explain that.
  const fullKey = keyOf(drawnUnitsOf({ ...head, cutOff: 1 }), style.phrases);
  const keyRows = arrangeKey(fullKey, style, layout).at(-1)!.row + 1;
  const [width, height] = sizeOf(layout.map);
  const sheets = planSheets(head, style, [width, height - keyRows * KEY_ROW - 2 * GAP]);
  return { settings, style, layout, keyRows, sheets };
}

/** Paints one sheet in the page's pixels. */
export function paintChartSheet(context: PaintContext, plan: ChartPlan, index: number): void {
  const { settings, style, layout, sheets } = plan;
  const { chart, scale } = sheets[index]!;
  const [left, top, right, bottom] = layout.map;
  paintHeadings(context, layout, settings);
  context.save();
  const foot = bottom - plan.keyRows * KEY_ROW;
  context.translate((left + right - scale * chart.width) / 2, (top + foot - scale * chart.height) / 2);
  context.scale(scale, scale);
  paintChart(context, chart, { ink: 'black', fill: settings.monochrome ? 'white' : undefined });
  context.restore();

  const key = arrangeKey(
    keyOf(
      chart.units.map(({ unit }) => unit),
      style.phrases,
    ),
    style,
    layout,
  );
  const at = (x: number, row: number, raised = 0): Pixel => [
    x,
    bottom - 4 - raised - (plan.keyRows - 1 - row) * KEY_ROW,
  ];
  for (const { line, sign, meaning, row, lineX, signX, meaningX } of key) {
    if (line)
      paintLines(context, [{ from: at(lineX, row, 3), to: at(lineX + SAMPLE_LINE, row, 3), line }], 'black');
    paintText(context, sign, at(signX, row), { size: KEY_SIZE, bold: true });
    paintText(context, meaning, at(meaningX, row), { size: KEY_SIZE });
  }
  if (sheets.length > 1)
    paintText(context, style.phrases.sheet(index + 1, sheets.length), at(right, plan.keyRows - 1), {
      size: 11,
      bold: true,
      align: 'right',
    });
}
