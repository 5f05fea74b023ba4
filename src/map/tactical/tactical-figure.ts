import { lazy } from '../../async/lazy.js';
import { isUnit, type Graphic } from '../../model/graphic.js';
import { isKind } from '../../model/kinds.js';
import { shapeFigure } from '../figures/shape.js';
import type { Figure } from '../paint/figure.js';
import type { Scene } from '../scene.js';

const figures = lazy(() => import('./figures.js'));

/** A control measure, or a unit's range rings and leader. Until this code has loaded, a measure is a plain shape. */
export function tacticalFigure(graphic: Graphic, scene: Scene): Figure {
  if (figures.value) return figures.value.figureOf(graphic, scene);
  if (!figures.hasFailed) scene.repaintAfter?.(figures.load());
  return isUnit(graphic) ? [] : shapeFigure(graphic, scene);
}

/** Loads all that these graphics need. Printing awaits this, since its scene cannot repaint later. */
export async function loadTacticalFigures(graphics: Iterable<Graphic>): Promise<void> {
  const { renderer } = await figures.load();
  if ([...graphics].some((graphic) => isKind(graphic, 'control-measure'))) await renderer.load();
}
