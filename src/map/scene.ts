import type { Layer } from '../model/overlay.js';
import type { DrawingQueue } from './drawing-queue.js';
import type { Frame } from './frame.js';
import type { Palette } from './palette.js';

/** Everything besides the graphics that decides how they are drawn. A new scene means a whole new picture. */
export interface Scene {
  readonly frame: Frame;
  readonly palette: Palette;
  /** Those that are shown, bottom first. */
  readonly layers: readonly Layer[];
  /** The height of a friendly unit's frame in pixels. */
  readonly symbolSize: number;
  readonly symbolRotation: number;
  /** Whether labels that others lie on are left out. */
  readonly thinsLabels?: boolean;
  /** On a live map: asks for a new picture when something that a figure lacks has come. */
  readonly repaintAfter?: (work: Promise<unknown>) => void;
  /** On a live map: spreads slow drawings over several frames. */
  readonly drawingQueue?: DrawingQueue;
}

export function sameScene(a: Scene, b: Scene | undefined): boolean {
  return (
    a.frame.equals(b?.frame) &&
    a.palette === b?.palette &&
    a.layers === b.layers &&
    a.thinsLabels === b.thinsLabels &&
    a.symbolSize === b.symbolSize &&
    a.symbolRotation === b.symbolRotation
  );
}
