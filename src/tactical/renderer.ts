import type { Extent } from '../geometry/extent.js';
import type { Vector } from '../geometry/vector.js';
import type { Labels } from '../symbols/label-fields.js';
import type { MeasureKind } from './kinds.js';

// A renderer works on a flat plate, in pixels with y down. The first control point is at the origin, and
// distances and directions from there are true.

export type Line = readonly Vector[];

/** The graphic's own colour, the green of obstacles, the user's fill, or a CSS colour that the standard fixes. */
export type Ink = 'line' | 'obstacle' | 'fill' | `#${string}`;

export interface Stroke {
  readonly ink: Ink;
  readonly width: number;
  readonly dash?: readonly number[];
}

export interface Shape {
  readonly lines: readonly Line[];
  readonly stroke?: Stroke;
  readonly fill?: { readonly ink: Ink; readonly opacity: number };
  /** Slanted lines that fill the rings, this far apart along x. */
  readonly hatch?: { readonly ink: Ink; readonly spacing: number };
}

export interface Label {
  readonly text: string;
  /** A point on the text's middle line. */
  readonly at: Vector;
  readonly align: 'left' | 'center' | 'right';
  /** Degrees clockwise. */
  readonly rotation: number;
  readonly size: number;
  readonly ink: Ink;
}

/** A label as the renderer places it, beside the point of the graphic that it belongs to. */
export interface AnchoredLabel extends Label {
  readonly anchor: Vector;
}

/** A small symbol within the graphic, such as a row of mines. */
export interface Emblem {
  readonly corners: Line;
  readonly shapes: readonly Shape[];
  readonly labels: readonly Label[];
}

export interface Plate {
  readonly shapes: readonly Shape[];
  readonly labels: readonly AnchoredLabel[];
  readonly emblems: readonly Emblem[];
}

export interface Order {
  readonly kind: MeasureKind;
  readonly points: Line;
  readonly distances: readonly number[];
  readonly azimuths: readonly number[];
  readonly labels: Labels;
  readonly metresPerPixel: number;
  readonly lineWidth: number;
  readonly isFilled: boolean;
  /** What lies outside this need not be drawn. */
  readonly window?: Extent;
}

/** Gives a plate without shapes for points that it cannot draw. */
export type Renderer = (order: Order) => Plate;

export const LABEL_SIZE = 12;

export async function loadRenderer(): Promise<Renderer> {
  return (await import('./mil-sym-renderer.js')).render;
}
