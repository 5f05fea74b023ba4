import type { Layer } from '../model/overlay.js';
import type { SymbolStandard } from '../symbols/standard.js';
import type { DrawingQueue } from './drawing-queue.js';
import type { MapFrame } from './map-frame.js';
import type { Palette } from './palette.js';

/** Everything besides the graphics that decides how they are drawn. A new scene means a whole new picture. */
export interface Scene {
  readonly frame: MapFrame;
  readonly palette: Palette;
  /** The layers that are shown, bottom first. */
  readonly layers: readonly Layer[];
  /** The height of a friendly unit's frame in pixels. */
  readonly symbolSize: number;
  readonly symbolRotation: number;
  readonly symbolStandard?: SymbolStandard;
  /** Whether a label is left out when a symbol or another label covers it. */
  readonly thinsLabels?: boolean;
  /** Repaints once code or a drawing that a figure waits for is ready. A printed page has none. */
  readonly repaintAfter?: (work: Promise<unknown>) => void;
  /** Spreads slow drawings over several animation frames. A printed page has none. */
  readonly drawingQueue?: DrawingQueue;
}

export function sameScene(a: Scene, b: Scene | undefined): boolean {
  return (
    a.frame.equals(b?.frame) &&
    a.palette === b?.palette &&
    a.layers === b.layers &&
    a.thinsLabels === b.thinsLabels &&
    a.symbolSize === b.symbolSize &&
    a.symbolRotation === b.symbolRotation &&
    a.symbolStandard === b.symbolStandard
  );
}
