import type { Pixel } from '../../editor/map-view.js';

/** The part of a canvas that the painters use, so that they can paint for a vector file too. */
export type PaintContext = Pick<
  CanvasRenderingContext2D,
  | 'fillStyle'
  | 'strokeStyle'
  | 'globalAlpha'
  | 'lineWidth'
  | 'lineCap'
  | 'lineJoin'
  | 'setLineDash'
  | 'font'
  | 'textAlign'
  | 'textBaseline'
  | 'fillText'
  | 'strokeText'
  | 'save'
  | 'restore'
  | 'translate'
  | 'rotate'
  | 'scale'
  | 'beginPath'
  | 'moveTo'
  | 'lineTo'
  | 'closePath'
  | 'fill'
  | 'stroke'
  | 'clip'
>;

const pathData = new WeakMap<Path2D, string>();

/** A path that can be asked for its SVG data again, which a Path2D by itself cannot. */
export function pathFrom(d: string): Path2D {
  const path = new Path2D(d);
  pathData.set(path, d);
  return path;
}

export const pathDataOf = (path: Path2D): string => pathData.get(path) ?? '';

export function createCanvas(
  width: number,
  height: number,
  settings?: CanvasRenderingContext2DSettings,
): CanvasRenderingContext2D {
  const canvas = document.createElement('canvas');
  canvas.width = width;
  canvas.height = height;
  return canvas.getContext('2d', settings)!;
}

let scratch: CanvasRenderingContext2D | undefined;

/** A context for measuring and hit tests, on which nothing is drawn. */
export const scratchContext = (): CanvasRenderingContext2D => (scratch ??= createCanvas(1, 1));

export function tracePaths(
  context: Pick<PaintContext, 'moveTo' | 'lineTo' | 'closePath'>,
  paths: readonly (readonly Pixel[])[],
  closed: boolean,
): void {
  for (const path of paths) {
    path.forEach(([x, y], index) => (index === 0 ? context.moveTo(x, y) : context.lineTo(x, y)));
    if (closed) context.closePath();
  }
}
