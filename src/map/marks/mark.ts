import type { Pixel } from '../../editor/map-view.js';
import type { Extent } from '../../geometry/extent.js';
import type { Graphic } from '../../model/graphic.js';
import type { Scene } from '../scene.js';
import type { LabelPainter } from './label-painter.js';
import type { SpriteCache } from './sprite-cache.js';
import type { OcclusionPass } from './occlusion-pass.js';

/** How well a pixel hits: what is really under the pointer outranks what is only near it or around it. */
export const MISS = 0;
export const NEAR = 1;
export const DIRECT = 2;
export type Hit = typeof MISS | typeof NEAR | typeof DIRECT;

/** A graphic as one map draws it. */
export interface Mark {
  readonly graphic: Graphic;
  readonly highlighted: boolean;
  /** Its bounding box in device pixels, as of the last `layOut`. */
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
  /** The box round those of its labels that may be crowded out. */
  readonly labelsBox?: Extent;
  layOut(scene: Scene, sprites: SpriteCache): void;
  /**
   * Called for each mark from the top down, unless its whole box is hidden. The mark remembers which of its parts
   * are visible, adds the pixels that it hides to the pass, and returns whether it needs painting.
   */
  cull(pass: OcclusionPass, isOpaque: boolean): boolean;
  /** The painter's context is untransformed, and must be left as it was found. */
  paint(painter: LabelPainter, scene: Scene): void;
  hit(pixel: Pixel, tolerance: number, scene: Scene): Hit;
}
