import { lazy } from '../../async/lazy.js';
import { isUnit, type Graphic } from '../../model/graphic.js';
import { isKind } from '../../model/kinds.js';
import { shapeFigure } from '../figures/shape.js';
import type { Figure } from '../paint/figure.js';
import type { Scene } from '../scene.js';

const figures = lazy(() => import('./figures.js'));

/** A coded line or area, or what goes with a unit. Its plain shape stands in until the code for it has come. */
export function tacticalFigure(graphic: Graphic, scene: Scene): Figure {
  if (figures.value) return figures.value.figureOf(graphic, scene);
  if (!figures.hasFailed) scene.repaintAfter?.(figures.load());
  return isUnit(graphic) ? [] : shapeFigure(graphic, scene);
}

/** After this, the figures of these graphics are final in any scene that has no `repaintAfter`. */
export async function figuresReady(graphics: Iterable<Graphic>): Promise<void> {
  const { renderer } = await figures.load();
  if ([...graphics].some((graphic) => isKind(graphic, 'control-measure'))) await renderer.load();
}
