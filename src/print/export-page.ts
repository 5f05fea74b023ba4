import type { Editor } from '../editor/editor.js';
import type { OperationControl } from '../editor/operation.js';
import { handoverOf } from '../handover/choice.js';
import type { Handover } from '../handover/handover.js';
import { shownBasemap, type Basemap } from '../map/basemap/basemap.js';
import { problem, type Problem } from '../problems/problem.js';
import type { PageInTurn } from './display-list.js';
import type { Progress } from './footprints.js';
import { MILLIMETRE } from './layout.js';
import { pageMovement, printedOf } from './page-movement.js';
import type { PagePhrases } from './page-phrases.js';
import { SCALE_FACTOR_TOLERANCE } from './page-system.js';
import { paintSheet, type PaintedSheet } from './paint-sheet.js';
import { PageBackground } from './parts/background.js';
import { planPage, type PagePlan } from './plan.js';
import { pageRollUp } from './rolled-up.js';
import type { PageFormat, PageSettings } from './settings.js';
import { writeFile } from './write-file.js';

type Shortfall = Omit<PaintedSheet, 'items'>;

/** The shares of the progress bar that planning takes, and of each sheet's part that painting it takes. */
const [PLANNING_SHARE, PAINTING_SHARE] = [0.1, 0.2];

export const partOf =
  (progress: Progress, from: number, to: number): Progress =>
  (fraction) =>
    progress(from + fraction * (to - from));

/** By how many percent the true scale of a sheet differs at most from the one that is printed on it. */
function scaleErrorOf({ sheets, scale }: PagePlan): number {
  const errors = sheets.map(({ frame }) => Math.abs((frame.metresPerPixel * 1000 * MILLIMETRE) / scale - 1));
  const most = Math.max(...errors);
  return sheets.length > 1 && most > SCALE_FACTOR_TOLERANCE ? Number((100 * most).toFixed(1)) : 0;
}

export function creditsOf({ layers }: PagePlan, basemap: Basemap | undefined): string[] {
  const sources = [basemap?.credit?.text, ...layers.map(({ source }) => source?.attribution)];
  return [...new Set(sources)].filter((credit) => typeof credit === 'string');
}

export function problemsOf(plan: PagePlan, shortfalls: readonly Shortfall[]): Problem[] {
  const { offCount } = plan;
  const unlisted = Math.max(...shortfalls.map(({ unlistedSymbols }) => unlistedSymbols));
  const percent = scaleErrorOf(plan);
  return [
    offCount > 0 &&
      problem(
        'print-off-page',
        `${offCount} ${offCount === 1 ? 'graphic is' : 'graphics are'} off the page.`,
        {
          count: offCount,
        },
      ),
    unlisted > 0 &&
      problem(
        'print-legend-full',
        `The legend has no room for ${unlisted} kinds of symbol. A larger paper has more.`,
        {
          count: unlisted,
        },
      ),
    shortfalls.some(({ lacksCross }) => lacksCross) &&
      problem(
        'print-cross-missing',
        'A registration cross is left out, since it found no clear grid crossing.',
      ),
    percent > 0 &&
      problem(
        'print-scale-varies',
        `The sheets lie so far apart that the true scale of some differs by up to ${percent}% from the one printed.`,
        { percent },
      ),
  ].filter((found) => found !== false);
}

interface PageJob {
  readonly format: PageFormat;
  readonly phrases: PagePhrases;
  readonly operation: OperationControl;
  readonly handover?: Handover;
}

/** Makes the file of a page or a series of sheets. Neither the editor nor its maps are changed. */
export async function exportPage(
  editor: Editor,
  given: PageSettings,
  { format, phrases, operation, handover = handoverOf(editor, given) }: PageJob,
): Promise<{ file: Blob; problems: Problem[] }> {
  const [camera] = editor.cameras;
  const settings = {
    ...given,
    transparent: given.transparent && format !== 'pdf',
    basemap: given.basemap && !given.transparent,
  };
  const report: Progress = (fraction) => operation.progress(fraction);
  const { viewOptions } = editor.state;
  const plan = await planPage(
    printedOf(handover, settings, viewOptions),
    settings,
    camera,
    partOf(report, 0, PLANNING_SHARE),
    pageRollUp(settings, viewOptions),
  );
  const movement = await pageMovement(handover, plan, viewOptions);
  const basemap = settings.basemap && camera ? shownBasemap(editor, camera) : undefined;
  const credits = creditsOf(plan, basemap);
  const background = new PageBackground(plan, basemap, operation.signal);
  const shortfalls: Shortfall[] = [];

  async function* pages(): AsyncGenerator<PageInTurn> {
    const { dpi, title, transparent } = settings;
    const { sheets, layout } = plan;
    for (const [index, sheet] of sheets.entries()) {
      const ofSheet = partOf(
        partOf(report, PLANNING_SHARE, 1),
        index / sheets.length,
        (index + 1) / sheets.length,
      );
      const progress = partOf(ofSheet, 0, PAINTING_SHARE);
      const { items, ...shortfall } = await paintSheet(plan, sheet, { phrases, credits, progress, movement });
      shortfalls.push(shortfall);
      yield {
        page: { ...layout, dpi, title, transparent, items, background: background.stripsOf(sheet.frame) },
        progress: partOf(ofSheet, PAINTING_SHARE, 1),
      };
    }
  }

  try {
    await background.load(editor);
    const file = await writeFile(pages(), format);
    return { file, problems: [...background.problems, ...problemsOf(plan, shortfalls)] };
  } finally {
    background.dispose();
  }
}
