import type { Extent } from '../geometry/extent.js';

/** As a canvas takes it: a, b, c, d, e, f. */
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

interface Applied {
  readonly matrix: Matrix;
  readonly clips: readonly Clip[];
  readonly color: Color;
  /** Without one, it is filled. */
  readonly stroke?: Stroke;
}

export interface PathInk extends Applied {
  readonly type: 'path';
  readonly d: string;
  readonly evenOdd?: boolean;
}

export interface TextInk extends Applied {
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

export type Ink = PathInk | TextInk;

/** A band of the pictures below the overlay. Its box is in the page's pixels, and lies on whole dots. */
export interface GroundBand {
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
  readonly ground: readonly GroundBand[];
  /** Bottom first. */
  readonly inks: readonly Ink[];
}

export const cssOf = ({ rgb }: Color): string =>
  `#${rgb.map((value) => value.toString(16).padStart(2, '0')).join('')}`;

export const lightnessOf = (red: number, green: number, blue: number): number =>
  Math.round(0.299 * red + 0.587 * green + 0.114 * blue);

/** In black and white, lines and letters are black unless they are a white rim, and fills are grey. */
export function inMonochrome(ink: Ink): Ink {
  const lightness = lightnessOf(...ink.color.rgb);
  const grey = ink.type === 'path' && !ink.stroke ? lightness : lightness > 245 ? 255 : 0;
  return { ...ink, color: { ...ink.color, rgb: [grey, grey, grey] } };
}
