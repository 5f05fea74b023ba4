import type { Extent } from '../geometry/extent.js';

/** An affine transform, in the order of a canvas's `transform(a, b, c, d, e, f)`. */
export type Matrix = readonly [number, number, number, number, number, number];

export interface Color {
  /** Red, green and blue, from 0 to 255. */
  readonly rgb: readonly [number, number, number];
  readonly alpha: number;
}

export interface Stroke {
  readonly width: number;
  readonly cap: CanvasLineCap;
  readonly join: CanvasLineJoin;
  readonly dash: readonly number[];
}

export interface Clip {
  /** SVG path data. */
  readonly d: string;
  readonly matrix: Matrix;
}

interface ItemStyle {
  readonly matrix: Matrix;
  readonly clips: readonly Clip[];
  readonly color: Color;
  /** An item without a stroke is filled. */
  readonly stroke?: Stroke;
}

export interface PathItem extends ItemStyle {
  readonly type: 'path';
  readonly d: string;
  readonly evenOdd?: boolean;
}

export interface TextItem extends ItemStyle {
  readonly type: 'text';
  readonly text: string;
  /** A point on the baseline: at the text's left end, middle or right end for an `anchor` of 0, 0.5 or 1. */
  readonly x: number;
  readonly y: number;
  readonly anchor: number;
  readonly size: number;
  readonly bold: boolean;
  readonly italic: boolean;
}

/** One recorded fill or stroke. */
export type DisplayItem = PathItem | TextItem;

/** A horizontal strip of the raster background. Its box is in page pixels, aligned to whole output dots. */
export interface BackgroundStrip {
  readonly box: Extent;
  paint(): Promise<HTMLCanvasElement>;
}

/** A finished page, which each format writes in its own way. Sizes are CSS pixels. */
export interface Page {
  readonly width: number;
  readonly height: number;
  readonly dpi: number;
  readonly title: string;
  readonly transparent: boolean;
  readonly background: readonly BackgroundStrip[];
  /** In drawing order. */
  readonly items: readonly DisplayItem[];
}

/** A page that is painted only once the one before it is written, so that a series is never in memory whole. */
export interface PageInTurn {
  readonly page: Page;
  /** To be told how much of this page is written. */
  readonly progress: (fraction: number) => Promise<void>;
}

export const hexOf = ({ rgb }: Color): string =>
  `#${rgb.map((value) => value.toString(16).padStart(2, '0')).join('')}`;

export const lightnessOf = (red: number, green: number, blue: number): number =>
  Math.round(0.299 * red + 0.587 * green + 0.114 * blue);

/** In black and white, lines and text are black unless they are a white halo, and fills are grey. */
export function inMonochrome(item: DisplayItem): DisplayItem {
  const lightness = lightnessOf(...item.color.rgb);
  const grey = item.type === 'path' && !item.stroke ? lightness : lightness > 245 ? 255 : 0;
  return { ...item, color: { ...item.color, rgb: [grey, grey, grey] } };
}
