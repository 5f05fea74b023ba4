import type { Editor } from '../editor/editor.js';
import type { OperationControl } from '../editor/operation.js';
import { handoverOf } from '../handover/choice.js';
import type { Handover } from '../handover/handover.js';
import { shownBasemap } from '../map/basemap/basemap.js';
import { paintGrids } from '../map/grids/paint-grids.js';
import { tracePaths, type PaintContext } from '../map/paint/canvas.js';
import { paperPalette } from '../map/palette.js';
import type { Scene } from '../map/scene.js';
import { loadTacticalFigures } from '../map/tactical/tactical-figure.js';
import type { Graphic } from '../model/graphic.js';
import { problem, type Problem } from '../problems/problem.js';
import { inMonochrome, type Page } from './display-list.js';
import { MILLIMETRE } from './layout.js';
import { registrationMarksOf, paintRegistrationMark } from './parts/registration-marks.js';
import { paintGraphic } from './parts/graphics.js';
import { PageBackground } from './parts/background.js';
import { legendSymbols, paintLegend } from './parts/legend.js';
import { cornersOf, paintMargins } from './parts/margins.js';
import { planPage, type PagePlan } from './plan.js';
import { createRecorder } from './recorder.js';
import type { PageFormat, PageSettings } from './settings.js';
import type { PagePhrases } from './page-phrases.js';

type Writer = (page: Page, progress: OperationControl['progress']) => Promise<Blob>;

const writers: Record<PageFormat, () => Promise<{ write: Writer }>> = {
  pdf: () => import('./writers/pdf.js'),
  png: () => import('./writers/png.js'),
  svg: () => import('./writers/svg.js'),
};

/** The share of the progress bar that drawing the overlay takes. */
const DRAWING_SHARE = 0.25;

/** Paints what lies inside the map's frame, and returns the graphics that are on the page. */
async function paintMap(
  context: PaintContext,
  plan: PagePlan,
  scene: Scene,
  unitFill: string | undefined,
  operation: OperationControl,
): Promise<Graphic[]> {
  const { layout, frame, settings, graphics } = plan;
  const opacities = new Map(plan.layers.map(({ id, opacity }) => [id, opacity]));
  const marks = settings.crosses ? registrationMarksOf(frame) : [];
  const shown: Graphic[] = [];
  context.save();
  context.beginPath();
  tracePaths(context, [cornersOf(layout.map)], true);
  context.clip();
  context.translate(layout.map[0], layout.map[1]);
  // Grid labels always need a halo colour, but a transparent page must not show one.
  const gridPalette = { ...scene.palette, halo: scene.palette.halo ?? 'transparent' };
  paintGrids(context, frame, gridPalette, {
    mgrsGrid: settings.mgrsGrid,
    covered: marks.map(({ box }) => box),
  });
  for (const [index, graphic] of graphics.entries()) {
    context.save();
    context.globalAlpha = opacities.get(graphic.layer) ?? 1;
    if (paintGraphic(context, graphic, scene, unitFill)) shown.push(graphic);
    context.restore();
    await operation.progress((DRAWING_SHARE * index) / graphics.length);
  }
  for (const mark of marks) paintRegistrationMark(context, mark, scene.palette.halo);
  context.restore();
  return shown;
}

/** Makes the file of one page. Neither the editor nor its maps are changed. */
export async function exportPage(
  editor: Editor,
  given: PageSettings,
  { format, phrases, operation }: { format: PageFormat; phrases: PagePhrases; operation: OperationControl },
): Promise<{ file: Blob; problems: Problem[]; handover: Handover }> {
  const [camera] = editor.cameras;
  const settings = {
    ...given,
    transparent: given.transparent && format !== 'pdf',
    basemap: given.basemap && !given.transparent,
  };
  const handover = handoverOf(editor, settings);
  const plan = await planPage(handover.overlay, settings, camera);
  const { layout, frame, layers, symbolRotation } = plan;
  const basemap = settings.basemap && camera ? shownBasemap(editor, camera) : undefined;
  const background = new PageBackground(plan, basemap, operation.signal);
  try {
    await Promise.all([background.load(editor), loadTacticalFigures(plan.graphics)]);
    const { context, items } = createRecorder();
    const palette = { ...paperPalette, land: '#ffffff', halo: settings.transparent ? undefined : '#ffffff' };
    const scene = {
      frame,
      palette,
      layers,
      symbolRotation,
      symbolStandard: handover.overlay.settings.symbolStandard,
      symbolSize: settings.symbolMillimetres * MILLIMETRE,
    };
    const unitFill = settings.monochrome ? 'white' : undefined;
    const shown = await paintMap(context, plan, scene, unitFill, operation);
    const credits = [basemap?.credit?.text, ...layers.map(({ source }) => source?.attribution)].filter(
      (credit) => typeof credit === 'string',
    );
    paintMargins(context, plan, { ...palette, halo: 'transparent' }, phrases, [...new Set(credits)]);
    const unlisted = layout.legend
      ? await paintLegend(
          context,
          layout.legend,
          legendSymbols(shown),
          phrases,
          unitFill,
          scene.symbolStandard,
        )
      : 0;

    const { dpi, title, transparent, monochrome } = settings;
    const page = {
      ...layout,
      dpi,
      title,
      transparent,
      background: background.strips,
      items: monochrome ? items.map(inMonochrome) : items,
    };
    const { write } = await writers[format]();
    const file = await write(page, (fraction) =>
      operation.progress(DRAWING_SHARE + (1 - DRAWING_SHARE) * fraction),
    );
    const legendFull = problem(
      'print-legend-full',
      `The legend has no room for ${unlisted} kinds of symbol. A larger paper has more.`,
      { count: unlisted },
    );
    return { file, problems: [...background.problems, ...(unlisted > 0 ? [legendFull] : [])], handover };
  } finally {
    background.dispose();
  }
}
