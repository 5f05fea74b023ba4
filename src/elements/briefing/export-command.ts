import { between, flag, oneOf, optional, readArguments, text } from '../../editor/arguments.js';
import type { Editor } from '../../editor/editor.js';
import { noticesOf } from '../../editor/notices.js';
import { runOperation } from '../../editor/operation.js';
import { findPageService } from '../../editor/page.js';
import { handoverOf } from '../../handover/choice.js';
import { handoverArguments } from '../../handover/dimensions.js';
import { checkLayersExist, handoverName } from '../../handover/handover.js';
import { fileNameOf } from '../../kit/commands/file-name.js';
import { briefingFormats, writeBriefing } from '../../print/briefing/briefing-file.js';
import { papers, readPageSettings, type Paper } from '../../print/settings.js';
import { problem } from '../../problems/problem.js';
import { allPhrases } from '../phrases/all-phrases.js';
import { phrasesOf } from '../phrases/language-controller.js';
import { pagePhrasesOf } from '../print/export-command.js';
import { download } from '../shared/files.js';
import { pagesOf } from './pages.js';

/** What differs from a printed page. A slide has twice the dots of a screen, and is seen from further away. */
const USUAL = { mgrsGrid: false, crosses: false, legend: false };
const BY_FORMAT = { pdf: { dpi: 200, symbolMillimetres: 6 }, pptx: { dpi: 192, symbolMillimetres: 7 } };

/** The work of the `export-briefing` command. */
export async function exportBriefing(editor: Editor, args: unknown): Promise<void> {
  const {
    format = 'pdf',
    name: given,
    allCourses,
    start,
    mapView,
    moves: hasMoves = true,
    ...asked
  } = readArguments(args, {
    format: optional(oneOf(briefingFormats)),
    name: optional(text),
    allCourses: optional(flag),
    start: optional(flag),
    mapView: optional(flag),
    moves: optional(flag),
    paper: optional(oneOf(Object.keys(papers) as Paper[])),
    dpi: optional(between(36, 600)),
    symbolMillimetres: optional(between(1, 100)),
    marking: optional(text),
    basemap: optional(flag),
    mgrsGrid: optional(flag),
    legend: optional(flag),
    monochrome: optional(flag),
    ...handoverArguments,
  });
  noticesOf(editor).withdraw(({ summary }) => summary.code.startsWith('print-'));
  const made = await runOperation(
    editor,
    problem('making-briefing', 'Making the briefing…'),
    async (operation) => {
      checkLayersExist(editor.state, asked);
      const [handover, phrases] = [handoverOf(editor, asked), allPhrases(phrasesOf(editor))];
      const { overlay } = handover;
      const settings = readPageSettings({
        ...USUAL,
        ...BY_FORMAT[format],
        title: overlay.settings.name ?? '',
        marking: findPageService(editor, 'print')?.marking() ?? '',
        ...Object.fromEntries(Object.entries(asked).filter(([, value]) => value !== undefined)),
        ...{ orientation: 'landscape', scale: 'fit', series: false, transparent: false },
      });
      const pages = pagesOf({ editor, phrases }, handover, {
        course: asked.course,
        allCourses,
        start,
        mapView,
      });
      const job = {
        format,
        overlay,
        pages,
        settings,
        hasMoves,
        phrases: { ...pagePhrasesOf(phrases), ...phrases.briefing.drawn },
      };
      const name = given ?? handoverName(handover, fileNameOf(overlay, format));
      const { file, problems } = await writeBriefing(editor, job, operation);
      const lostNotes = handover.losses.filter(
        ({ code }) => code === 'loses-notes' && asked.withNotes !== false,
      );
      return { file, name, problems: [...problems, ...lostNotes] };
    },
  );
  if (!made) return;
  const { file, problems, name } = made;
  download(file, name, file.type);
  const summary = problem('print-incomplete', `${name} was made, but not all is on it.`, { name });
  if (problems.length > 0) editor.set({ notice: { severity: 'warning', summary, details: problems } });
}
