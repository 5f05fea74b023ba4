import { expandExtent, extentsIntersect, type Extent } from '../../geometry/extent.js';
import { RADIANS } from '../../geometry/numbers.js';
import { clipPath } from '../../map/clip.js';
import { figureBesideSymbol, symbolBox, symbolPixel } from '../../map/drawn-extent.js';
import type { PaintContext } from '../../map/paint/canvas.js';
import { HALO_WIDTH, paintFigure, type Figure } from '../../map/paint/figure.js';
import { standaloneSymbol } from '../../map/paint/standalone-symbol.js';
import type { Scene } from '../../map/scene.js';
import { isUnit, type Graphic, type Unit } from '../../model/graphic.js';
import { directionOf } from '../../symbols/label-fields.js';
import { symbolDrawing } from '../../symbols/symbol-drawing.js';

/** A graphic in the pixels of one sheet. */
export interface LaidOutGraphic {
  readonly graphic: Graphic;
  readonly figure: Figure;
  readonly symbolBox: Extent | undefined;
}

/** Lines are cut this many pixels outside the frame, where the cut cannot show. */
const CUT_MARGIN = 200;

/** Solid lines are cut to keep the file small. Dashed ones are not, since their dashes would start anew at the cut. */
export function layOutGraphic(graphic: Graphic, scene: Scene): LaidOutGraphic {
  const box = expandExtent([0, 0, scene.frame.width, scene.frame.height], CUT_MARGIN);
  const figure = figureBesideSymbol(graphic, scene).map((part) =>
    part.type === 'text' || part.stroke?.dash?.length
      ? part
      : { ...part, paths: part.paths.map((path) => clipPath(path, box, part.closed)) },
  );
  return { graphic, figure, symbolBox: symbolBox(graphic, scene) };
}

function paintUnit(context: PaintContext, unit: Unit, scene: Scene, fill: string | undefined): void {
  const { frame, palette, symbolSize } = scene;
  const { coordinates } = unit.geometry;
  const [x = NaN, y = NaN] = symbolPixel(unit, scene) ?? [];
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
}

/** Draws a graphic from vectors: its figure, and a unit's symbol. `fill` replaces a unit's colour. */
export function paintGraphic(
  context: PaintContext,
  { graphic, figure, symbolBox: box }: LaidOutGraphic,
  scene: Scene,
  fill: string | undefined,
): void {
  const { width, height } = scene.frame;
  paintFigure(context, figure, scene.palette, false);
  if (isUnit(graphic) && box && extentsIntersect(box, [0, 0, width, height]))
    paintUnit(context, graphic, scene, fill);
}
