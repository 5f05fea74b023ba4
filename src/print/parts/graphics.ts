import type { Extent } from '../../geometry/extent.js';
import { RADIANS } from '../../geometry/numbers.js';
import { figureOf } from '../../map/figures/figure-of.js';
import type { PaintContext } from '../../map/paint/canvas.js';
import { figureExtent, HALO_WIDTH, paintFigure } from '../../map/paint/figure.js';
import { standaloneSymbol } from '../../map/paint/standalone-symbol.js';
import type { Scene } from '../../map/scene.js';
import { isUnit, type Graphic, type Unit } from '../../model/graphic.js';
import { directionOf } from '../../symbols/label-fields.js';
import { symbolDrawing } from '../../symbols/symbol-drawing.js';
import { hasAttachments, leaderOf } from '../../tactical/unit-parameters.js';

const isInFrame = ([left, top, right, bottom]: Extent, { frame }: Scene): boolean =>
  right > 0 && bottom > 0 && left < frame.width && top < frame.height;

function paintUnit(context: PaintContext, unit: Unit, scene: Scene, fill: string | undefined): boolean {
  const { frame, palette, symbolSize } = scene;
  const { coordinates } = unit.geometry;
  const [right = 0, down = 0] = leaderOf(unit) ?? [];
  const [trueX = NaN, trueY = NaN] = frame.toPixel(coordinates) ?? [];
  const [x, y] = [trueX + right * symbolSize, trueY + down * symbolSize];
  const scale = (symbolSize * (unit.style?.scale ?? 1)) / 100;
  const degrees = scene.symbolRotation + (unit.style?.rotation ?? 0);
  const bearing = directionOf(unit.labels);
  // The arrow keeps its true bearing however the symbol and the grid are turned.
  const arrow =
    bearing === undefined ? {} : { direction: String(frame.screenAngle(coordinates, bearing) - degrees) };
  const symbol = standaloneSymbol(
    {
      ...unit,
      labels: { ...unit.labels, ...arrow },
      style: { fill: fill ?? unit.style?.fill },
    },
    scene.symbolStandard,
  );
  const { anchor } = symbolDrawing(unit.sidc, unit.labels, scene.symbolStandard);
  const radius = scale * Math.max(...symbol.extent.map((value, side) => Math.abs(value - anchor[side % 2]!)));
  if (!isInFrame([x - radius, y - radius, x + radius, y + radius], scene)) return false;
  context.save();
  context.translate(x, y);
  context.rotate(degrees * RADIANS);
  context.scale(scale, scale);
  context.translate(-anchor[0], -anchor[1]);
  symbol.paint(
    context,
    palette.ink,
    palette.halo ? { color: palette.halo, width: HALO_WIDTH / scale } : undefined,
  );
  context.restore();
  return true;
}

/** Draws a graphic from vectors, and says whether any of it is on the page. `fill` replaces a unit's colour. */
export function paintGraphic(
  context: PaintContext,
  graphic: Graphic,
  scene: Scene,
  fill: string | undefined,
): boolean {
  const figure = isUnit(graphic) && !hasAttachments(graphic) ? [] : figureOf(graphic, scene);
  const showsFigure = isInFrame(figureExtent(figure), scene);
  if (showsFigure) paintFigure(context, figure, scene.palette, false);
  return isUnit(graphic) ? paintUnit(context, graphic, scene, fill) : showsFigure;
}
