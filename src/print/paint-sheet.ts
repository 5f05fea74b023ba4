import { paintGrids } from '../map/grids/paint-grids.js';
import { tracePaths, type PaintContext } from '../map/paint/canvas.js';
import { paintFigure } from '../map/paint/figure.js';
import { paperPalette } from '../map/palette.js';
import type { Scene } from '../map/scene.js';
import type { Graphic } from '../model/graphic.js';
import type { Movement } from '../shown/movement/movement.js';
import { inMonochrome, type DisplayItem } from './display-list.js';
import type { Progress } from './footprints.js';
import { cornersOf, MILLIMETRE } from './layout.js';
import type { PagePhrases } from './page-phrases.js';
import { edgeNamesOf, strokedLinesOf, textBox, withNamesOffSymbols } from './parts/edge-names.js';
import { layOutGraphic, paintGraphic, type LaidOutGraphic } from './parts/graphics.js';
import { legendSymbols, paintLegend } from './parts/legend.js';
import { paintMargins } from './parts/margins.js';
import { paintMovement } from './parts/movement.js';
import { paintRegistrationMark, registrationMarksOf } from './parts/registration-marks.js';
import type { PagePlan, Sheet } from './plan.js';
import { createRecorder } from './recorder.js';

/** The vectors of one sheet, and what it had no room for. */
export interface PaintedSheet {
  readonly items: readonly DisplayItem[];
  readonly unlistedSymbols: number;
  readonly lacksCross: boolean;
}

const unitFillOf = ({ settings }: PagePlan): string | undefined =>
  settings.monochrome ? 'white' : undefined;

/** Paints what lies inside the map's frame, and returns the number of registration crosses that found room. */
async function paintMap(
  context: PaintContext,
  plan: PagePlan,
  graphics: readonly Graphic[],
  scene: Scene,
  progress: Progress,
  movement: Movement | undefined,
): Promise<number> {
  const { layout, settings } = plan;
  const { frame, palette } = scene;
  const asDrawn: LaidOutGraphic[] = [];
  for (const graphic of graphics) {
    asDrawn.push(layOutGraphic(graphic, scene));
    await progress(asDrawn.length / graphics.length / 2);
  }
  const symbols = asDrawn.map(({ symbolBox }) => symbolBox).filter((box) => !!box);
  const texts = asDrawn.flatMap(({ figure }) => figure.filter((part) => part.type === 'text'));
  const taken = [...symbols, ...texts.map(textBox)];
  const laidOut = asDrawn.map((each) => ({
    ...each,
    figure: withNamesOffSymbols(each.graphic, each.figure, frame, symbols, taken),
  }));
  const names = laidOut.map(({ graphic, figure }) => edgeNamesOf(graphic, figure, frame, taken));
  const lines = laidOut.flatMap(({ figure }) => strokedLinesOf(figure));
  const marks = settings.crosses ? registrationMarksOf(frame, taken, lines) : [];

  context.save();
  context.beginPath();
  tracePaths(context, [cornersOf(layout.map)], true);
  context.clip();
  context.translate(layout.map[0], layout.map[1]);
  // Grid labels always need a halo colour, but a transparent page must not show one.
  paintGrids(
    context,
    frame,
    { ...palette, halo: palette.halo ?? 'transparent' },
    { mgrsGrid: settings.mgrsGrid, covered: [...marks.map(({ box }) => box), ...taken] },
  );
  if (movement) paintMovement(context, movement, scene, unitFillOf(plan));
  const opacities = new Map(plan.layers.map(({ id, opacity }) => [id, opacity]));
  const paintInLayer = ({ layer }: Graphic, paint: () => void): void => {
    context.save();
    context.globalAlpha = opacities.get(layer) ?? 1;
    paint();
    context.restore();
  };
  for (const [index, each] of laidOut.entries()) {
    paintInLayer(each.graphic, () => paintGraphic(context, each, scene, unitFillOf(plan)));
    await progress(0.5 + index / laidOut.length / 2);
  }
  graphics.forEach((graphic, index) =>
    paintInLayer(graphic, () => paintFigure(context, names[index]!, palette, false)),
  );
  for (const mark of marks) paintRegistrationMark(context, mark, palette.halo);
  context.restore();
  return marks.length;
}

export async function paintSheet(
  plan: PagePlan,
  sheet: Sheet,
  {
    phrases,
    credits,
    progress,
    movement,
  }: { phrases: PagePhrases; credits: readonly string[]; progress: Progress; movement?: Movement },
): Promise<PaintedSheet> {
  const { settings, layout, layers, symbolRotation, symbolStandard } = plan;
  const { frame, graphics } = sheet;
  const { context, items } = createRecorder();
  const palette = { ...paperPalette, land: '#ffffff', halo: settings.transparent ? undefined : '#ffffff' };
  const scene = {
    frame,
    palette,
    layers,
    symbolRotation,
    symbolStandard,
    symbolSize: settings.symbolMillimetres * MILLIMETRE,
  };
  const crosses = await paintMap(context, plan, graphics, scene, progress, movement);
  paintMargins(context, plan, sheet, { ...palette, halo: 'transparent' }, phrases, credits);
  const unlistedSymbols = layout.legend
    ? await paintLegend(
        context,
        layout.legend,
        legendSymbols(graphics),
        phrases,
        unitFillOf(plan),
        symbolStandard,
      )
    : 0;
  return {
    items: settings.monochrome ? items.map(inMonochrome) : items,
    unlistedSymbols,
    lacksCross: settings.crosses && crosses < 2,
  };
}
