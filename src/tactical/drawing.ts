import type { Position } from '../geometry/position.js';
import type { Path } from '../model/geometry.js';

/** Widths, dashes and text sizes are pixels; colours are CSS colours. */
export interface DrawnPath {
  readonly type: 'path';
  readonly paths: readonly Path[];
  /** Closed paths are rings, filled by the even-odd rule. */
  readonly closed: boolean;
  readonly stroke?: { readonly color: string; readonly width: number; readonly dash?: readonly number[] };
  readonly fill?: { readonly color: string; readonly opacity: number };
}

export interface DrawnText {
  readonly type: 'text';
  readonly text: string;
  /** A point on the text's middle line. */
  readonly position: Position;
  readonly align: 'left' | 'center' | 'right';
  readonly size: number;
  readonly color: string;
  /** Degrees clockwise, with north up. */
  readonly rotation: number;
}

/** A graphic as it is drawn at one scale, in painting order. */
export type Drawing = readonly (DrawnPath | DrawnText)[];
