import type { Editor } from '../../editor/editor.js';
import type { OperationControl } from '../../editor/operation.js';
import { shownBasemap } from '../../map/basemap/basemap.js';
import type { Problem } from '../../problems/problem.js';
import { ILLEGAL_XML_CHARACTERS } from '../../text/xml-text.js';
import { inMonochrome, type PageInTurn } from '../display-list.js';
import { creditsOf, partOf, problemsOf } from '../export-page.js';
import type { Progress } from '../footprints.js';
import { roomOn, sizeOf, type Room } from '../layout.js';
import type { PagePhrases } from '../page-phrases.js';
import { paintSheet } from '../paint-sheet.js';
import { PageBackground } from '../parts/background.js';
import { pageRollUp } from '../rolled-up.js';
import type { PageSettings } from '../settings.js';
import { writeFile } from '../write-file.js';
import { wordsOnPaper } from './paper-pages.js';
import type { SlideInTurn } from './powerpoint.js';
import { layOutSlides, wideScreen, type SlideLayout, type SlideText } from './slide-layout.js';
import { planScenes, type Printed, type Scene } from './slide-maps.js';

export const briefingFormats = ['pdf', 'pptx'] as const;
export type BriefingFormat = (typeof briefingFormats)[number];

export interface BriefingPage extends Scene {
  readonly text: SlideText;
  /** Of the map, for those who cannot see it. */
  readonly description: string;
}

export interface BriefingJob {
  readonly format: BriefingFormat;
  /** What has been handed over. Nothing else gets into the file. */
  readonly overlay: Printed;
  readonly pages: readonly BriefingPage[];
  readonly settings: PageSettings;
  /** Whether arrows show the moves into each step. */
  readonly hasMoves: boolean;
  readonly phrases: PagePhrases & Record<'continuedOverleaf' | 'continuedInNotes', string>;
}

const [PLANNING_SHARE, PAINTING_SHARE] = [0.1, 0.3];

/** Text as a page can hold it. Word processors put vertical tabs and form feeds where lines and pages break. */
const printable = (text: string): string =>
  text
    .replace(/[\v\f\u0085\u2028\u2029]/g, '\n')
    .replace(/\t/g, '    ')
    .replace(ILLEGAL_XML_CHARACTERS, '\ufffd');

const oneLine = (text: string): string => printable(text).replace(/\s*[\r\n]\s*/g, ' ');

const printableText = ({ title, time, course, number, notes }: SlideText): SlideText => ({
  title: oneLine(title),
  course: oneLine(course),
  notes: printable(notes),
  time,
  number,
});

/** A slide's picture is the map's box alone, less the room for half the line of its frame. */
const pictureRoom = ([width, height]: Room['size']): Room => ({
  size: [width, height],
  box: [1, 1, width - 1, height - 1],
});

/** Makes the file of a briefing. Neither the editor nor its maps are changed. */
export async function writeBriefing(
  editor: Editor,
  { format, overlay, pages, settings: given, hasMoves, phrases }: BriefingJob,
  operation: OperationControl,
): Promise<{ file: Blob; problems: Problem[] }> {
  const [camera] = editor.cameras;
  const [title, marking] = [oneLine(given.title), oneLine(given.marking)];
  const settings = { ...given, title: '', date: '', marking: '' };
  const layoutOf = ({ view }: Scene): SlideLayout =>
    layOutSlides(format === 'pdf' ? roomOn(settings) : wideScreen, {
      hasMarking: marking !== '',
      // The maps that share one extent have one size too.
      hasNotes: pages.some((other) => other.notes && String(other.view) === String(view)),
    });
  const roomOf = (scene: Scene): Room => {
    const { size, map } = layoutOf(scene);
    return format === 'pdf' ? { size, box: map } : pictureRoom(sizeOf(map));
  };
  const report: Progress = (fraction) => operation.progress(fraction);
  const planOf = await planScenes(overlay, pages, {
    settings,
    hasMoves,
    camera,
    roomOf,
    rollUp: pageRollUp(settings, editor.state.viewOptions),
    progress: partOf(report, 0, PLANNING_SHARE),
  });
  const basemap = settings.basemap && camera ? shownBasemap(editor, camera) : undefined;
  const problems = new Map<string, Problem>();

  async function* slides(): AsyncGenerator<SlideInTurn> {
    for (const [index, page] of pages.entries()) {
      const ofPage = partOf(
        partOf(report, PLANNING_SHARE, 1),
        index / pages.length,
        (index + 1) / pages.length,
      );
      const { plan, movement } = await planOf(page, partOf(ofPage, 0, PLANNING_SHARE));
      const [sheet] = plan.sheets;
      const { items, ...shortfall } = await paintSheet(plan, sheet, {
        phrases,
        movement,
        credits: creditsOf(plan, basemap),
        progress: partOf(ofPage, PLANNING_SHARE, PAINTING_SHARE),
      });
      const background = new PageBackground(plan, basemap, operation.signal);
      try {
        await background.load(editor);
        yield {
          page: {
            ...plan.layout,
            dpi: settings.dpi,
            title,
            transparent: false,
            items,
            background: background.stripsOf(sheet.frame),
          },
          progress: partOf(ofPage, PAINTING_SHARE, 1),
          layout: layoutOf(page),
          text: printableText(page.text),
          description: oneLine(page.description),
        };
      } finally {
        background.dispose();
      }
      // A step's view leaves out the rest on purpose.
      for (const found of [
        ...background.problems,
        ...problemsOf({ ...plan, offCount: page.view ? 0 : plan.offCount }, [shortfall]),
      ])
        problems.set(found.message, found);
    }
  }

  async function* onPaper(): AsyncGenerator<PageInTurn> {
    for await (const { page, progress, layout, text } of slides()) {
      let isFirst = true;
      for (const own of wordsOnPaper(layout, text, { marking, continued: phrases.continuedOverleaf })) {
        const words = settings.monochrome ? own.map(inMonochrome) : own;
        if (isFirst) yield { page: { ...page, items: [...page.items, ...words] }, progress };
        else yield { page: { ...page, items: words, background: [] }, progress: () => progress(1) };
        isFirst = false;
      }
    }
  }

  const deck = {
    title,
    marking,
    language: phrases.symbolLanguage,
    continued: phrases.continuedInNotes,
  };
  const file =
    format === 'pdf'
      ? await writeFile(onPaper(), 'pdf')
      : await (await import('./powerpoint.js')).write(slides(), deck);
  return { file, problems: [...problems.values()] };
}
