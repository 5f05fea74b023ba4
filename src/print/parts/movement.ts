import { GHOST_OPACITY, paintMovementLines } from '../../map/movement/paint-movement.js';
import type { PaintContext } from '../../map/paint/canvas.js';
import type { Scene } from '../../map/scene.js';
import type { Movement } from '../../shown/movement/movement.js';
import { layOutGraphic, paintGraphic } from './graphics.js';

/** Paints trails, arrows and ghosts from vectors. They belong under the graphics. `fill` replaces a unit's colour. */
export function paintMovement(
  context: PaintContext,
  movement: Movement,
  scene: Scene,
  fill: string | undefined,
): void {
  paintMovementLines(context, movement, scene);
  context.save();
  context.globalAlpha = GHOST_OPACITY;
  for (const { graphic } of movement.ghosts)
    paintGraphic(context, layOutGraphic(graphic, scene), scene, fill);
  context.restore();
}
