// What the commands that take in a file do, apart from them so that it loads with the first file.
import {
  argumentType,
  crs as system,
  flag,
  listOf,
  nullable,
  oneOf,
  optional,
  readArguments,
  record,
  text,
} from '../editor/arguments.js';
import { zoomToGraphics, zoomToOverlay } from '../editor/commands/view-commands.js';
import type { Editor } from '../editor/editor.js';
import type { Progress, ReadChoices } from '../editor/format.js';
import { runOperation } from '../editor/operation.js';
import { findPageService } from '../editor/page.js';
import { replaceWork } from '../editor/page.js';
import { goToOpeningTime } from '../editor/time/opening-time.js';
import type { NewChange } from '../model/change.js';
import type { Graphic } from '../model/graphic.js';
import { because } from '../problems/because.js';
import { problem } from '../problems/problem.js';
import { UNNAMED } from '../problems/unnamed-file.js';
import { tallyOf } from './reading/tally.js';
import { withMarkings } from './added-markings.js';
import { echelonNamings } from '../vocabulary/traits.js';
import { notifyOpened, opening } from './file-commands.js';
import { importChanges, importModes, newSource, type ImportMode } from './import-changes.js';
import { standardChanges } from './import-standard.js';
import { ImportedTimes } from './import-times.js';
import type { ReadResult } from './index.js';
import { countAbsent, pastedElsewhere, pastedInTime } from './pasted-times.js';
import { stage } from './progress.js';
import { forgetReading, readFor, type Reading } from './read-for-editor.js';
import { UndecidedError } from './reading/undecided.js';
import { PASTED_NAME } from './updating/file-names.js';
import { readWithRememberedChoices } from './updating/remembered-choices.js';
import { updateNotice } from './updating/update-notice.js';
import { comparedOverlay } from './updating/compared-overlay.js';
import { linksInTheWay } from './updating/updated-links.js';
import { planUpdate, updateChanges, type UpdateChoices } from './updating/update.js';

/** The command that an `<fe-import>` adds, through which files that need a decision go. */
const REVIEW = 'show-import';

export interface ImportRequest extends ReadChoices, UpdateChoices {
  readonly file: File;
  readonly mode: ImportMode;
  readonly keepUnplaced?: boolean;
  readonly timeline?: boolean;
  /** Whether the dialog may propose an update in place of `mode`. It may unless a mode was given. */
  readonly proposeUpdate?: boolean;
}

const fileContent = argumentType<Blob | Uint8Array<ArrayBuffer> | ArrayBuffer | string>(
  'a file, bytes or text',
  (value) =>
    value instanceof Blob ||
    value instanceof Uint8Array ||
    value instanceof ArrayBuffer ||
    text.accepts(value),
);

export function requestOf(args: unknown, usualMode: ImportMode): ImportRequest {
  const {
    file,
    name,
    mode,
    proposeUpdate = mode === undefined,
    ...choices
  } = readArguments(args, {
    file: fileContent,
    name: optional(text),
    mode: optional(oneOf(importModes)),
    crs: optional(system),
    swapAxes: optional(flag),
    columns: optional(record),
    answers: optional(record),
    part: optional(text),
    moment: optional(text),
    encoding: optional(text),
    words: optional(record),
    echelonNames: optional(oneOf(echelonNamings)),
    keepUnplaced: optional(flag),
    timeline: optional(flag),
    source: optional(nullable(text)),
    matchBy: optional(listOf(text)),
    missing: optional(oneOf(['keep', 'remove'] as const)),
    edited: optional(oneOf(['keep', 'overwrite'] as const)),
    deleted: optional(oneOf(['skip', 'add'] as const)),
    unclear: optional(oneOf(['skip', 'add'] as const)),
    proposeUpdate: optional(flag),
  });
  const named =
    file instanceof File && (name ?? file.name) === file.name ? file : new File([file], name ?? UNNAMED);
  return {
    ...choices,
    file: named,
    mode: mode ?? usualMode,
    columns: choices.columns as ReadChoices['columns'],
    answers: choices.answers as ReadChoices['answers'],
    words: choices.words as ReadChoices['words'],
    proposeUpdate,
  };
}

/**
 * Reads a file and prepares its changes as one operation, so that no other work comes between them. Undefined if that
 * was cancelled, or the file has gone to the dialog.
 */
async function readOrReview<Prepared>(
  editor: Editor,
  request: ImportRequest,
  mayReview: (format?: string) => boolean,
  prepare: (reading: Reading, progress: Progress) => Prepared | Promise<Prepared>,
): Promise<Prepared | undefined> {
  const canReview = (format?: string): boolean => mayReview(format) && editor.can(REVIEW);
  try {
    const outcome = await runOperation(editor, opening(request.file.name), async (operation) => {
      const progress: Progress = { onProgress: (fraction) => operation.progress(fraction) };
      const whileReading = stage(progress, 0, 0.8);
      const reading =
        request.mode === 'update'
          ? (await readWithRememberedChoices(editor, request, whileReading)).reading
          : await readFor(editor, request, whileReading);
      if (reading.decisions.needReview && canReview(reading.format)) return 'review';
      return { prepared: await prepare(reading, stage(progress, 0.8, 1)) };
    });
    if (outcome !== 'review') return outcome?.prepared;
  } catch (error) {
    if (!(error instanceof UndecidedError) || !canReview()) throw error;
  }
  await editor.run(REVIEW, request);
  return undefined;
}

/** A file of which nothing could be used must not take the place of the overlay. */
function isUsable(editor: Editor, name: string, { overlay, problems }: ReadResult, matched = 0): boolean {
  const [first] = problems;
  if (overlay.graphics.length + matched > 0 || !first) return true;
  const summary = problem('nothing-placed', `Nothing in ${name} could be placed. ${first.message}`, {
    name,
    ...because(first),
  });
  editor.report(summary, { details: problems, until: 'next-action' });
  return false;
}

async function applyUpdate(editor: Editor, request: ImportRequest, mayReview: boolean): Promise<void> {
  const comparison = await readOrReview(
    editor,
    request,
    () => mayReview,
    (reading, progress) => planUpdate(editor.state, reading, request, progress),
  );
  if (!comparison) return;
  const { changed, edited, unchanged, refused } = comparison;
  const matched = changed.length + edited.length + unchanged.length + refused.length;
  if (!isUsable(editor, request.file.name, comparison.reading, matched)) return;
  forgetReading(request.file);
  const { changes, reading } = withMarkings(editor.state, comparison.reading);
  const updates = updateChanges(editor.state, comparison, request);
  const compared = comparedOverlay(editor.state, reading);
  const cuts = linksInTheWay(compared, updates);
  const told = {
    ...comparison,
    reading: {
      ...reading,
      problems: [...(comparison.times?.problems ?? []), ...reading.problems, ...cuts.problems],
    },
  };
  const options = { origin: 'user', asStored: true, timeless: compared === editor.state.stored };
  if (editor.apply([...updates, ...cuts.changes, ...changes], options))
    editor.set({ selection: new Set(), notice: updateNotice(told, request) });
}

async function applyFile(editor: Editor, request: ImportRequest, mayReview: boolean): Promise<void> {
  const { file, mode } = request;
  if (mode === 'update') return applyUpdate(editor, request, mayReview);
  const read = await readOrReview(
    editor,
    request,
    () => mayReview,
    async (result, progress) => ({
      result,
      source: await newSource(result, request.source ?? file.name, mode, progress),
    }),
  );
  if (!read || !isUsable(editor, file.name, read.result)) return;
  const { result, source } = read;
  forgetReading(file);
  const apply = (): void => {
    const { changes, reading } =
      mode === 'add' ? withMarkings(editor.state, result) : { changes: [], reading: result };
    const times = mode === 'add' ? ImportedTimes.of(editor.state, result.overlay) : undefined;
    if (
      !editor.apply([...importChanges(editor.state, result, mode, source, times), ...changes], {
        origin: 'user',
        asStored: true,
        // A file without time is added as if it were drawn now. One with time says when each thing appears.
        timeless: mode !== 'add' || times !== undefined,
      })
    )
      return;
    editor.set({ selection: new Set() });
    if (mode === 'replace') {
      void editor.run('go-to-step', { id: null });
      void editor.run('set-view-options', { course: null, compare: null });
      goToOpeningTime(editor);
    }
    for (const camera of editor.cameras)
      if (mode === 'replace') zoomToOverlay(camera, editor.state);
      else zoomToGraphics(camera, result.overlay.graphics, false);
    notifyOpened(editor, file.name, {
      ...reading,
      problems: [...(times?.problems ?? []), ...reading.problems],
    });
  };
  await (mode === 'replace' ? replaceWork(editor, { cause: 'open', name: file.name }, apply) : apply());
}

export const openFile = (editor: Editor, args: unknown): Promise<void> =>
  applyFile(editor, requestOf(args, 'replace'), true);

export const importFile = (editor: Editor, args: unknown): Promise<void> =>
  applyFile(editor, requestOf(args, 'add'), false);

export const pastedFile = (pasted: string): File => new File([pasted], PASTED_NAME);

/** Graphics copied in another tab, cells copied in a spreadsheet, or a list of units, which goes under `parent`. */
export async function pasteText(
  editor: Editor,
  pasted: string,
  parent: string | null | undefined,
  place: (graphics: readonly Graphic[], settings: readonly NewChange[]) => boolean,
): Promise<void> {
  const file = pastedFile(pasted);
  const request = { file, mode: 'add', proposeUpdate: true } as const;
  const preview = findPageService(editor, 'previewIndentedText');
  const isPreviewed = (format?: string): boolean => preview !== undefined && format === 'indented-text';
  const result = await readOrReview(
    editor,
    request,
    (format) => !isPreviewed(format),
    (reading) => reading,
  );
  if (isPreviewed(result?.format)) return preview!(pasted, parent);
  if (!result || !isUsable(editor, file.name, result)) return;
  // The file's layers are not pasted, and each graphic has the markings of its own.
  const { changes, reading } = withMarkings(editor.state, result, []);
  const { graphics, times } = pastedInTime(editor.state, result.overlay);
  const settings = [...standardChanges(editor.state, result), ...(times?.changes(() => undefined) ?? [])];
  const absentBefore = countAbsent(editor.state);
  if (!place(graphics, [...settings, ...changes])) return;
  const problems = [
    ...pastedElsewhere(countAbsent(editor.state) - absentBefore),
    ...(times?.problems ?? []),
    // Units are often copied without their parent, and then go under it if the overlay has it.
    ...reading.problems.filter(({ code }) => code !== 'missing-parent' || reading.format !== 'geojson'),
  ];
  const tally = { ...reading.tally, attention: tallyOf([], problems).attention };
  // If nothing appears on the map, the notice says where the units are.
  if (problems.length > 0 || tally.placed === 0)
    notifyOpened(editor, file.name, { ...reading, problems, tally });
}
