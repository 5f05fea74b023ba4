import { expandExtent, extentsIntersect, type Extent } from '../../geometry/extent.js';
import { tracePaths, type PaintContext } from '../../map/paint/canvas.js';
import { frameFillOf, paintSymbol } from '../../map/paint/symbol.js';
import { fontOf } from '../../map/paint/text.js';
import type { RelationshipLine } from '../../model/relationship-lines.js';
import { cornersOf } from '../layout.js';
import { NOTE_SIZE, SYMBOL_SCALE } from './block.js';
import type { Chart, ChartLine, PlacedUnit } from './chart-layout.js';

export const LINE_WIDTH = 1.25;
export const lineDashes: Readonly<Record<RelationshipLine, readonly number[]>> = {
  solid: [],
  dashed: [5, 3],
  dotted: [1.5, 2.5],
};

const NOTE_OPACITY = 0.75;

export interface ChartPaint {
  readonly ink: string;
  /** Replaces the fill of every frame. */
  readonly fill?: string;
  /** Only the units that reach into this are painted. */
  readonly within?: Extent;
  /** For a chart that is too small to read, which plain boxes show as well and far sooner. */
  readonly isCoarse?: boolean;
}

export function paintLines(
  context: PaintContext,
  lines: readonly ChartLine[],
  ink: string,
  width = LINE_WIDTH,
): void {
  context.save();
  Object.assign(context, { strokeStyle: ink, lineWidth: width });
  for (const [kind, dash] of Object.entries(lineDashes)) {
    // Square ends fill the corners at which solid lines meet.
    context.lineCap = dash.length > 0 ? 'butt' : 'square';
    context.setLineDash([...dash]);
    context.beginPath();
    tracePaths(
      context,
      lines.filter(({ line }) => line === kind).map(({ from, to }) => [from, to]),
      false,
    );
    context.stroke();
  }
  context.restore();
}

function paintUnit(context: PaintContext, { unit, block, at }: PlacedUnit, paint: ChartPaint): void {
  const { ink, fill = unit.graphic.style?.fill } = paint;
  context.save();
  context.translate(...at);
  if (paint.isCoarse) {
    context.fillStyle = fill ?? frameFillOf(block.drawing) ?? ink;
    context.beginPath();
    tracePaths(context, [cornersOf(block.outline)], true);
    context.fill();
  } else {
    for (const { text, size, bold, isNote, x, y } of block.texts) {
      Object.assign(context, { font: fontOf(size, bold), globalAlpha: isNote ? NOTE_OPACITY : 1 });
      context.fillText(text, x, y);
    }
    context.globalAlpha = 1;
    context.scale(SYMBOL_SCALE, SYMBOL_SCALE);
    context.translate(-100, -100);
    paintSymbol(context, block.drawing, { ink, fill });
  }
  context.restore();
}

/** Paints a chart in its own pixels, for the screen and for a file alike. */
export function paintChart(context: PaintContext, { units, lines, labels }: Chart, paint: ChartPaint): void {
  const { ink, within, isCoarse } = paint;
  const reach = within && expandExtent(within, NOTE_SIZE);
  const isWithin = ({ box }: { box: Extent }): boolean => !reach || extentsIntersect(box, reach);
  paintLines(context, lines, ink, isCoarse ? 3 * LINE_WIDTH : LINE_WIDTH);
  context.save();
  Object.assign(context, { fillStyle: ink, font: fontOf(NOTE_SIZE), textAlign: 'left' });
  for (const { text, box } of isCoarse ? [] : labels.filter(isWithin))
    context.fillText(text, box[0], box[3] - 3);
  for (const unit of units.filter(isWithin)) paintUnit(context, unit, paint);
  context.restore();
}
