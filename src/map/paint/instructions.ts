import { RADIANS } from '../../geometry/numbers.js';
import { flatten, type Instruction, type TextInstruction } from '../../symbols/draw-instructions.js';
import { pathFrom, type PaintContext } from './canvas.js';
import { fontOf } from './text.js';

export interface PaintOverrides {
  /** Replaces the standard's colours. */
  readonly color?: (color: string) => string;
  /** Paints only a halo of this colour and width (in symbol units) around every part. */
  readonly halo?: { readonly color: string; readonly width: number };
}

type Shape = Extract<Instruction, { type: 'path' | 'circle' }>;

const paths = new WeakMap<Instruction, Path2D>();

const circleData = ({ cx, cy, r }: { cx: number; cy: number; r: number }): string =>
  `M${cx + r} ${cy}a${r} ${r} 0 0 1 ${-2 * r} 0a${r} ${r} 0 0 1 ${2 * r} 0z`;

export function pathOf(shape: Instruction): Path2D {
  let path = paths.get(shape);
  if (!path) {
    path = pathFrom(shape.type === 'circle' ? circleData(shape) : 'd' in shape ? (shape.d ?? '') : '');
    paths.set(shape, path);
  }
  return path;
}

export const alignmentOf = ({ textanchor = 'start' }: TextInstruction): CanvasTextAlign =>
  (({ start: 'left', middle: 'center', end: 'right' }) as const)[textanchor];

interface Inherited {
  readonly fill?: string | false;
  readonly stroke?: string | false;
  readonly strokewidth?: number;
}

type Leaf = Shape | TextInstruction;

function fillLeaf(context: PaintContext, leaf: Leaf, color: string): void {
  const { clipPath, fillopacity = 1 } = leaf;
  const isPlain = !clipPath && fillopacity === 1;
  if (!isPlain) {
    context.save();
    if (clipPath) context.clip(pathFrom(clipPath));
    context.globalAlpha *= fillopacity;
  }
  context.fillStyle = color;
  if (leaf.type === 'text') context.fillText(leaf.text, leaf.x, leaf.y);
  else context.fill(pathOf(leaf));
  if (!isPlain) context.restore();
}

function paintLeaf(
  context: PaintContext,
  leaf: Leaf,
  style: Inherited,
  { color, halo }: PaintOverrides,
): void {
  const fill = !halo && style.fill !== 'none' && style.fill;
  const stroke = style.stroke !== 'none' && style.stroke;
  if (leaf.type === 'text') {
    context.font = fontOf(leaf.fontsize, leaf.fontweight === 'bold');
    context.textAlign = alignmentOf(leaf);
    // As in milsymbol's SVG; its own canvas code sets text too high.
    context.textBaseline = leaf.alignmentBaseline ?? 'alphabetic';
  }
  if (fill) fillLeaf(context, leaf, color?.(fill) ?? fill);
  const outline = halo ? (stroke || style.fill) && halo.color : stroke && (color?.(stroke) ?? stroke);
  if (!outline) return;
  const width = (leaf.non_scaling_stroke ?? 1) * (style.strokewidth ?? 4);
  const cap = halo ? 'round' : (leaf.linecap ?? 'butt');
  context.lineWidth = halo ? (stroke ? width : 0) + 2 * halo.width : width;
  context.lineCap = cap;
  context.lineJoin = cap === 'round' ? 'round' : 'miter';
  context.setLineDash(halo ? [] : (leaf.strokedasharray?.split(',').map(Number) ?? []));
  context.strokeStyle = outline;
  if (leaf.type === 'text') context.strokeText(leaf.text, leaf.x, leaf.y);
  else context.stroke(pathOf(leaf));
}

/** Paints milsymbol's instructions in its own units. Unlike its own painter, this can recolour its cached icons. */
export function paintInstructions(
  context: PaintContext,
  instructions: readonly Instruction[],
  overrides: PaintOverrides = {},
  inherited: Inherited = {},
): void {
  for (const item of instructions) {
    const { fill = inherited.fill, stroke = inherited.stroke, strokewidth = inherited.strokewidth } = item;
    if (!('draw' in item)) {
      paintLeaf(context, item, { fill, stroke, strokewidth }, overrides);
      continue;
    }
    context.save();
    if (item.type === 'scale') context.scale(item.factor, item.factor);
    else if (item.type === 'clip') context.clip(pathOf(item));
    else context.translate(item.x, item.y);
    if (item.type === 'rotate') {
      context.rotate(item.degree * RADIANS);
      context.translate(-item.x, -item.y);
    }
    paintInstructions(context, flatten(item.draw), overrides, { fill, stroke, strokewidth });
    context.restore();
  }
}
