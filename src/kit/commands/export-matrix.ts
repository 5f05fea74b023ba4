// The work of the `export-matrix` command, apart from it so that it loads on first use.
import { flag, optional, readArguments, text } from '../../editor/arguments.js';
import type { Editor } from '../../editor/editor.js';
import { pageService } from '../../editor/page.js';
import { matrixColumns, matrixRows, unitAtStart } from '../../features/time/courses/matrix.js';
import { taskStateAt } from '../../features/time/courses/tasks.js';
import { SIDE_NAMES } from '../../formats/indented-text/unit-lines.js';
import { codeCell, csvBytes, escapeFormula } from '../../formats/spreadsheet/csv-cells.js';
import { nameInSheet } from '../../formats/spreadsheet/write-task-organization.js';
import { Losses } from '../../formats/writing/losses.js';
import { handoverOf } from '../../handover/choice.js';
import { handoverArguments } from '../../handover/dimensions.js';
import { checkLayersExist, handoverName, type Handover } from '../../handover/handover.js';
import type { Graphic } from '../../model/graphic.js';
import { coursesOf } from '../../model/time/steps.js';
import { hHourOf } from '../../model/time/times.js';
import { statesOf } from '../../model/time/track.js';
import { ProblemError } from '../../problems/problem.js';
import { formatHeadingTime } from '../../time-text/time-text.js';
import { loadVocabulary } from '../../vocabulary/vocabulary.js';
import { notifyExported } from './export-notice.js';
import { fileNameOf } from './file-name.js';

/** What the sheet of a course holds, and its name. Throws if there would be no sheet. */
export function planSheet(handover: Handover, course: string | undefined) {
  const { overlay } = handover;
  const { settings } = overlay;
  const courseName = coursesOf(settings).find(({ id }) => id === course)?.name;
  // The common matrix would otherwise pass for that of the course.
  if (course !== undefined && courseName === undefined)
    throw new ProblemError('matrix-course-left-out', 'The course of action of this matrix is left out.');
  const columns = matrixColumns(settings, course);
  const units = overlay.graphics.flatMap((graphic) => unitAtStart(graphic, settings, course) ?? []);
  if (columns.length === 0 || units.length === 0)
    throw new ProblemError('matrix-empty', 'A matrix needs a unit and a phase among what is chosen.');
  const name = [settings.name || 'overlay', courseName, 'matrix'].filter(Boolean).join(' ');
  const fileName = handoverName(handover, fileNameOf({ ...overlay, settings: { ...settings, name } }, 'csv'));
  return { columns, units, fileName };
}

export async function exportMatrix(editor: Editor, args: unknown): Promise<void> {
  const {
    name,
    protectCodes = true,
    ...wanted
  } = readArguments(args, {
    name: optional(text),
    protectCodes: optional(flag),
    ...handoverArguments,
  });
  const { viewOptions, present } = editor.state;
  checkLayersExist(editor.state, wanted);
  const handover = handoverOf(editor, wanted);
  const { settings } = handover.overlay;
  const course = wanted.course === undefined ? viewOptions.course : (wanted.course ?? undefined);
  const { columns, units, fileName } = planSheet(handover, course);
  const times = { settings, hasDates: present.hasDates, notation: viewOptions.timeNotation };
  const vocabulary = await loadVocabulary();
  const nameOf = (unit: Graphic): string =>
    nameInSheet(unit, ({ sidc = '' }) => vocabulary.nameOf(sidc, 'en', settings.symbolStandard) ?? '');
  const losses = new Losses();
  const headers = columns.map((column) => `${column.name} (${formatHeadingTime(column.moment, times)})`);
  const rows = matrixRows(units).map(({ unit, superiors, side }) => {
    const states = statesOf(unit, hHourOf(settings), course);
    const texts = [
      SIDE_NAMES[side === 'none' ? 'unknown' : side],
      superiors.map(nameOf).join(' > '),
      nameOf(unit),
      ...columns.map(({ moment }) => taskStateAt(states, moment)?.task ?? ''),
    ];
    return [...texts.map(escapeFormula), codeCell(unit, { protectCodes }, losses)];
  });
  const bytes = csvBytes([['Side', 'Formation', 'Unit', ...headers.map(escapeFormula), 'SIDC'], ...rows]);
  pageService(editor, 'download')(bytes, name ?? fileName, 'text/csv');
  notifyExported(editor, name ?? fileName, handover, losses.problems);
}
