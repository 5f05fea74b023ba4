import type { Pixel } from '../../editor/map-view.js';
import { extentOf, expandExtent, union, type Extent } from '../../geometry/extent.js';
import { RADIANS } from '../../geometry/numbers.js';
import type { Palette } from '../palette.js';
import { tracePaths, type PaintContext } from './canvas.js';
import { fontOf, textWidth } from './text.js';

export interface PathPart {
  readonly type: 'path';
  readonly paths: readonly (readonly Pixel[])[];
  readonly closed: boolean;
  readonly stroke?: { readonly color: string; readonly width: number; readonly dash?: readonly number[] };
  readonly fill?: { readonly color: string; readonly opacity: number };
}

export interface TextPart {
  readonly type: 'text';
  readonly text: string;
  /** A point on the text's middle line. */
  readonly pixel: Pixel;
  readonly align: 'left' | 'center' | 'right';
  readonly size: number;
  readonly color: string;
  readonly bold?: boolean;
  readonly italic?: boolean;
  /** False for text that has a background of its own. */
  readonly halo?: boolean;
  /** Degrees clockwise. */
  readonly rotation?: number;
}

/** A graphic other than a unit, as plain paths and text in the pixels of one view. */
export type Figure = readonly (PathPart | TextPart)[];

/** The corners of a text, clockwise. */
export function textCorners({ text, pixel, align, size, bold, rotation = 0 }: TextPart): Pixel[] {
  const width = size * textWidth(text, bold);
  const left = align === 'left' ? 0 : align === 'right' ? -width : -width / 2;
  const [cos, sin] = [Math.cos(rotation * RADIANS), Math.sin(rotation * RADIANS)];
  const corner = (x: number, y: number): Pixel => [
    pixel[0] + x * cos - y * sin,
    pixel[1] + x * sin + y * cos,
  ];
  const half = 0.65 * size;
  return [corner(left, -half), corner(left + width, -half), corner(left + width, half), corner(left, half)];
}

const HIGHLIGHT_WIDTH = 3;
export const HALO_WIDTH = 1.5;

export function figureExtent(figure: Figure): Extent {
  const extents = figure.map((part) =>
    part.type === 'text'
      ? extentOf(textCorners(part))
      : expandExtent(extentOf(part.paths.flat()), (part.stroke?.width ?? 0) / 2),
  );
  return expandExtent(extents.reduce(union, extentOf([])), HIGHLIGHT_WIDTH + 2);
}

function paintPath(context: PaintContext, { paths, closed, stroke, fill }: PathPart): void {
  context.beginPath();
  tracePaths(context, paths, closed);
  if (fill) {
    const { globalAlpha } = context;
    context.globalAlpha *= fill.opacity;
    context.fillStyle = fill.color;
    context.fill('evenodd');
    context.globalAlpha = globalAlpha;
  }
  if (!stroke || stroke.width === 0) return;
  context.strokeStyle = stroke.color;
  context.lineWidth = stroke.width;
  context.setLineDash([...(stroke.dash ?? [])]);
  context.stroke();
}

function paintText(context: PaintContext, part: TextPart, halo: string | undefined, haloWidth: number): void {
  context.save();
  context.translate(...part.pixel);
  context.rotate((part.rotation ?? 0) * RADIANS);
  context.font = `${part.italic ? 'italic ' : ''}${fontOf(part.size, part.bold)}`;
  context.textAlign = part.align;
  context.textBaseline = 'middle';
  if (halo && part.halo !== false) {
    context.setLineDash([]);
    context.strokeStyle = halo;
    context.lineWidth = 2 * haloWidth;
    context.strokeText(part.text, 0, 0);
  }
  context.fillStyle = part.color;
  context.fillText(part.text, 0, 0);
  context.restore();
}

/** The context must be scaled to the figure's pixels. */
export function paintFigure(
  context: PaintContext,
  figure: Figure,
  palette: Palette,
  highlighted: boolean,
): void {
  context.lineJoin = context.lineCap = 'round';
  for (const part of highlighted ? figure : []) {
    if (part.type === 'text') continue;
    const width = (part.stroke?.width ?? 0) + 2 * HIGHLIGHT_WIDTH;
    paintPath(context, { ...part, fill: undefined, stroke: { color: palette.highlight, width } });
  }
  const [halo, haloWidth] = highlighted ? [palette.highlight, HIGHLIGHT_WIDTH] : [palette.halo, HALO_WIDTH];
  for (const part of figure) {
    if (part.type === 'path') paintPath(context, part);
    else {
      // A dark theme's light ink could not be read on the highlight.
      const isUnreadable = highlighted && part.halo !== false && part.color === palette.ink;
      paintText(context, isUnreadable ? { ...part, color: 'black' } : part, halo, haloWidth);
    }
  }
}
