import type { Pixel } from '../../editor/map-view.js';
import type { Graphic } from '../../model/graphic.js';
import { figureOf } from '../figures/figure-of.js';
import { scratchContext, tracePaths } from '../paint/canvas.js';
import { figureExtent, paintFigure, textCorners, type Figure } from '../paint/figure.js';
import type { Scene } from '../scene.js';
import type { LabelPainter } from './label-painter.js';
import { DIRECT, MISS, NEAR, type Hit, type Mark } from './mark.js';

/** Any graphic that is drawn as paths and text. */
export class FigureMark implements Mark {
  left = NaN;
  top = NaN;
  right = NaN;
  bottom = NaN;
  #figure: Figure = [];

  constructor(
    readonly graphic: Graphic,
    readonly highlighted: boolean,
  ) {}

  layOut(scene: Scene): void {
    this.#figure = figureOf(this.graphic, scene);
    const [left, top, right, bottom] = figureExtent(this.#figure);
    const { ratio } = scene.frame;
    [this.left, this.top, this.right, this.bottom] = [
      left * ratio,
      top * ratio,
      right * ratio,
      bottom * ratio,
    ];
  }

  cull(): boolean {
    return true;
  }

  paint({ context }: LabelPainter, { frame, palette }: Scene): void {
    context.save();
    context.scale(frame.ratio, frame.ratio);
    paintFigure(context, this.#figure, palette, this.highlighted);
    context.restore();
  }

  /** The inside of an area is only a near hit, so that whatever stands in it can still be picked. */
  hit([x, y]: Pixel, tolerance: number): Hit {
    const context = scratchContext();
    let hit: Hit = MISS;
    for (const part of this.#figure) {
      const isText = part.type === 'text';
      context.beginPath();
      tracePaths(context, isText ? [textCorners(part)] : part.paths, isText || part.closed);
      context.lineJoin = context.lineCap = 'round';
      context.lineWidth = 2 * tolerance + (isText ? 0 : (part.stroke?.width ?? 0));
      const isInside = (isText || part.fill !== undefined) && context.isPointInPath(x, y, 'evenodd');
      if (context.isPointInStroke(x, y) || (isInside && isText)) return DIRECT;
      if (isInside) hit = NEAR;
    }
    return hit;
  }
}
