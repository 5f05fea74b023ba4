import type { Extent } from '../geometry/extent.js';
import type { Vector } from '../geometry/vector.js';
import type { Labels } from '../symbols/label-fields.js';
import type { MeasureKind } from './kinds.js';

// The interface to the control measure renderer. It works in pixels with y down, on a plane that has the first
// control point at the origin and keeps distances and directions from there true.

export type PixelLine = readonly Vector[];

/** The graphic's own colour, the green of obstacles, the user's fill, or a CSS colour that the standard fixes. */
export type ColorRole = 'line' | 'obstacle' | 'fill' | `#${string}`;

interface RenderedStroke {
  readonly color: ColorRole;
  readonly width: number;
  readonly dash?: readonly number[];
}

export interface RenderedShape {
  readonly lines: readonly PixelLine[];
  readonly stroke?: RenderedStroke;
  readonly fill?: { readonly color: ColorRole; readonly opacity: number };
  /** Slanted lines that fill the rings, this far apart along x. */
  readonly hatch?: { readonly color: ColorRole; readonly spacing: number };
}

export interface RenderedLabel {
  readonly text: string;
  /** A point on the text's middle line. */
  readonly at: Vector;
  readonly align: 'left' | 'center' | 'right';
  /** Degrees clockwise. */
  readonly rotation: number;
  readonly size: number;
  readonly color: ColorRole;
}

/** A label as the renderer places it, beside the point of the graphic that it belongs to. */
export interface AnchoredLabel extends RenderedLabel {
  readonly anchor: Vector;
}

/** A small symbol within the graphic, such as a mine or a hazard sign. */
export interface Icon {
  readonly corners: PixelLine;
  readonly shapes: readonly RenderedShape[];
  readonly labels: readonly RenderedLabel[];
}

/** What the renderer draws for one control measure. */
export interface Rendering {
  readonly shapes: readonly RenderedShape[];
  readonly labels: readonly AnchoredLabel[];
  readonly icons: readonly Icon[];
}

/** One control measure to render. Its points and window are in pixels. */
export interface RenderRequest {
  readonly kind: MeasureKind;
  readonly points: PixelLine;
  readonly distances: readonly number[];
  readonly azimuths: readonly number[];
  readonly labels: Labels;
  readonly metresPerPixel: number;
  readonly lineWidth: number;
  readonly isFilled: boolean;
  /** What lies outside this need not be drawn. */
  readonly window?: Extent;
}

/** Gives a rendering without shapes if it cannot draw the points. */
export type Renderer = (request: RenderRequest) => Rendering;

export const LABEL_SIZE = 12;

export async function loadRenderer(): Promise<Renderer> {
  return (await import('./mil-sym-renderer.js')).render;
}
