import type { Graphic } from '../../model/graphic.js';
import { entryForKind, type KindTable } from '../../model/kinds.js';
import type { Figure } from '../paint/figure.js';
import type { Scene } from '../scene.js';
import { tacticalFigure } from '../tactical/tactical-figure.js';
import { calloutFigure } from './callout.js';
import { dimensionFigure } from './dimension.js';
import { shapeFigure } from './shape.js';
import { textFigure } from './text.js';

type FigureMaker = (graphic: Graphic, scene: Scene) => Figure;

/** The graphic's own geometry, or its tactical drawing if it has a symbol code. */
const defaultFigure: FigureMaker = (graphic, scene) =>
  graphic.sidc === undefined ? shapeFigure(graphic, scene) : tacticalFigure(graphic, scene);

const figureMakers: KindTable<FigureMaker> = {
  unit: defaultFigure,
  'control-measure': defaultFigure,
  shape: defaultFigure,
  circle: defaultFigure,
  ellipse: defaultFigure,
  text: textFigure,
  callout: calloutFigure,
  dimension: dimensionFigure,
};

/** The paths and text that draw a graphic in one view. A unit's own symbol is not among them. */
export function figureOf(graphic: Graphic, scene: Scene): Figure {
  return (entryForKind(figureMakers, graphic.kind) ?? defaultFigure)(graphic, scene);
}
