import { union, type Extent } from '../geometry/extent.js';
import type { Instruction } from './draw-instructions.js';
import type { LabelField, Labels } from './label-fields.js';
import type { SymbolDrawing } from './symbol-drawing.js';

/** From one frame of the stack to the next. */
const STEP = 9;
/** How far the stack reaches out on the right of the frame. */
export const STACK_DEPTH = 2 * STEP;
/** How far the number reaches below the frame. */
export const BADGE_DROP = 42;
/** Not black, which a dark map replaces with its light ink. */
const DARK = '#1b2430';

/** The box of the number, at the lower right of the frame, where the standards put nothing. */
function badgeExtent({ frame, extent }: SymbolDrawing, count: number): Extent {
  const [, , right, bottom] = frame?.extent ?? extent;
  return [right - 6 - 21 * String(count).length, bottom - 2, right + STACK_DEPTH, bottom + BADGE_DROP];
}

export function badge(drawing: SymbolDrawing, count: number, fill = DARK, ink = 'white'): Instruction[] {
  const [left, top, right] = badgeExtent(drawing, count);
  const d = `M${left + 22} ${top}H${right - 22}a22 22 0 0 1 0 44H${left + 22}a22 22 0 0 1 0-44z`;
  const place = { x: (left + right) / 2, y: top + 35, textanchor: 'middle' } as const;
  return [
    { type: 'path', d, fill, stroke: ink, strokewidth: 3 },
    { type: 'text', text: String(count), ...place, fontsize: 36, fontweight: 'bold', fill: ink },
  ];
}

/** The symbol of a formation that stands for `count` members: on a stack of its own frames, with that number. */
export function rolledUpDrawing(drawing: SymbolDrawing, count: number): SymbolDrawing {
  const { frame, instructions, extent } = drawing;
  const fill = instructions.find((item) => item.fillopacity === 1 && item.fill)?.fill;
  // A stack would show through a symbol that has no filled frame.
  const stack = (frame && fill ? [STACK_DEPTH, STEP] : []).map((offset): Instruction => ({
    type: 'translate',
    x: offset,
    y: offset,
    draw: [{ ...frame!.outline, fill, stroke: DARK, strokewidth: 3 }],
  }));
  return {
    ...drawing,
    stackDepth: STACK_DEPTH,
    instructions: [...stack, ...instructions, ...badge(drawing, count)],
    extent: union(extent, badgeExtent(drawing, count)),
  };
}

/** These say when and where one unit was reported. They are long, and say nothing about its whole formation. */
const REPORT_LABELS: readonly LabelField[] = ['dtg', 'location', 'altitudeDepth', 'speed'];

export const hasReportLabels = (labels: Labels | undefined): boolean =>
  labels !== undefined && REPORT_LABELS.some((field) => labels[field]);

export function withoutReportLabels(labels: Labels | undefined): Labels | undefined {
  if (!hasReportLabels(labels)) return labels;
  return Object.fromEntries(
    Object.entries(labels!).filter(([field]) => !REPORT_LABELS.includes(field as LabelField)),
  );
}

export const labelsToDraw = ({
  labels,
  rolledUp,
}: {
  labels?: Labels;
  rolledUp?: number;
}): Labels | undefined => (rolledUp ? withoutReportLabels(labels) : labels);
