import type { Pixel } from '../editor/map-view.js';
import { expandExtent, union, type Extent } from '../geometry/extent.js';
import { RADIANS } from '../geometry/numbers.js';
import { isUnit, type Graphic, type Unit } from '../model/graphic.js';
import { directionOf } from '../symbols/label-fields.js';
import { footprintOf } from '../tactical/footprint.js';
import { hasAttachments, leaderOf } from '../tactical/unit-parameters.js';
import { figureOf } from './figures/figure-of.js';
import { figureExtent, type Figure } from './paint/figure.js';
import type { Scene } from './scene.js';

/** In symbol sizes: how far a direction arrow reaches, and how far below the anchor it may start. */
const ARROW = { length: 1, drop: 1.5 };

/** Like `figureOf`, but without asking the tactical code about a unit that is only a symbol. */
export const figureBesideSymbol = (graphic: Graphic, scene: Scene): Figure =>
  isUnit(graphic) && !hasAttachments(graphic) ? [] : figureOf(graphic, scene);

/** Where a unit's symbol stands, which is at the end of its leader if it has one. */
export function symbolPixel(unit: Unit, { frame, symbolSize }: Scene): Pixel | undefined {
  const [right = 0, down = 0] = leaderOf(unit) ?? [];
  const pixel = frame.toPixel(unit.geometry.coordinates);
  return pixel && [pixel[0] + right * symbolSize, pixel[1] + down * symbolSize];
}

/** The box round a unit's symbol, labels and direction arrow. Undefined for any other graphic. */
export function symbolBox(graphic: Graphic, scene: Scene): Extent | undefined {
  const pixel = isUnit(graphic) && symbolPixel(graphic, scene);
  if (!pixel) return undefined;
  let box = footprintOf(graphic, scene.symbolRotation, scene.symbolStandard);
  const bearing = directionOf(graphic.labels);
  if (bearing !== undefined) {
    const [x, y] = [Math.sin(bearing * RADIANS), -Math.cos(bearing * RADIANS)].map(
      (part) => part * ARROW.length,
    );
    box = union(box, expandExtent([x!, y!, x!, y! + ARROW.drop], 0.1));
  }
  return box.map((sizes, side) => pixel[side % 2]! + sizes * scene.symbolSize) as [...Extent];
}

/** The box round all that is drawn of a graphic in or near a view. */
export function drawnExtent(graphic: Graphic, scene: Scene): Extent {
  const [extent, symbol] = [figureExtent(figureBesideSymbol(graphic, scene)), symbolBox(graphic, scene)];
  return symbol ? union(extent, symbol) : extent;
}
