// What the commands that take in a file do, apart from them so that it loads with the first file.
import {
  argumentType,
  crs as system,
  flag,
  oneOf,
  optional,
  readArguments,
  record,
  text,
} from '../editor/arguments.js';
import { zoomToGraphics } from '../editor/commands/view-commands.js';
import type { Editor } from '../editor/editor.js';
import type { Format, Progress, ReadChoices } from '../editor/format.js';
import { runOperation } from '../editor/operation.js';
import { replaceWork } from '../editor/page.js';
import type { Graphic } from '../model/graphic.js';
import { problem } from '../problems/problem.js';
import { notifyOpened, opening } from './file-commands.js';
import { importChanges, importModes, type ImportMode } from './import-changes.js';
import { readOverlay, type ReadResult } from './index.js';
import { UndecidedError } from './reading/undecided.js';

/** The command that an `<fe-import>` adds, through which files that need a decision go. */
const REVIEW = 'show-import';

export interface ImportRequest extends ReadChoices {
  readonly file: File;
  readonly mode: ImportMode;
  readonly keepUnplaced?: boolean;
}

const source = argumentType<Blob | Uint8Array<ArrayBuffer> | ArrayBuffer | string>(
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
    mode = usualMode,
    crs,
    swapAxes,
    columns,
    part,
    moment,
    keepUnplaced,
  } = readArguments(args, {
    file: source,
    name: optional(text),
    mode: optional(oneOf(importModes)),
    crs: optional(system),
    swapAxes: optional(flag),
    columns: optional(record),
    part: optional(text),
    moment: optional(text),
    keepUnplaced: optional(flag),
  });
  const named =
    file instanceof File && (name ?? file.name) === file.name ? file : new File([file], name ?? 'The file');
  return {
    file: named,
    mode,
    crs,
    swapAxes,
    columns: columns as ReadChoices['columns'],
    part,
    moment,
    keepUnplaced,
  };
}

/** A file goes from `open` to the dialog and on to `import`, and a large one should be read only once. */
const lastReadings = new WeakMap<File, { choices: string; result: ReadResult }>();

export async function readFor(
  editor: Editor,
  request: ImportRequest,
  { onProgress }: Progress,
): Promise<ReadResult> {
  const { file, mode, ...chosen } = request;
  const choices = JSON.stringify(
    Object.entries(chosen)
      .filter(([, value]) => value !== undefined)
      .sort(([a], [b]) => (a < b ? -1 : 1)),
  );
  const updating = mode === 'update' ? editor.state.graphics : undefined;
  const last = lastReadings.get(file);
  if (last?.choices === choices && !updating) return last.result;
  // A host's format that throws at the sight of a file is switched off, and the others still get their turn.
  const formats = editor.extensions('format').map((format): Format => ({
    ...format,
    recognizes: (given) => editor.callExtension(format, () => format.recognizes?.(given)) ?? false,
    read: format.read?.bind(format),
  }));
  const result = await readOverlay(file, {
    ...chosen,
    name: file.name,
    formats,
    updating,
    onProgress,
  });
  if (!updating) lastReadings.set(file, { choices, result });
  return result;
}

/** Undefined if the reading was cancelled, or has gone to the dialog. */
async function readOrReview(
  editor: Editor,
  request: ImportRequest,
  mayReview: boolean,
): Promise<ReadResult | undefined> {
  try {
    const result = await runOperation(editor, opening(request.file.name), (operation) =>
      readFor(editor, request, { onProgress: (fraction) => operation.progress(fraction) }),
    );
    if (!mayReview || !result?.decisions.needReview || !editor.can(REVIEW)) return result;
  } catch (error) {
    if (!mayReview || !(error instanceof UndecidedError) || !editor.can(REVIEW)) throw error;
  }
  await editor.run(REVIEW, request);
  return undefined;
}

/** A file of which nothing could be used must not take the place of the overlay. */
function isUsable(editor: Editor, name: string, { overlay, problems }: ReadResult): boolean {
  const [first] = problems;
  if (overlay.graphics.length > 0 || !first) return true;
  const summary = problem('nothing-placed', `Nothing in ${name} could be placed. ${first.message}`, { name });
  editor.report(summary);
  editor.set({ notice: { severity: 'error', summary, details: problems } });
  return false;
}

async function applyFile(editor: Editor, request: ImportRequest, mayReview: boolean): Promise<void> {
  const { file, mode } = request;
  const result = await readOrReview(editor, request, mayReview);
  if (!result || !isUsable(editor, file.name, result)) return;
  lastReadings.delete(file);
  const apply = (): void => {
    if (!editor.apply(importChanges(editor.state, result, mode, file.name), { origin: 'user' })) return;
    editor.set({ selection: new Set() });
    if (mode !== 'update')
      for (const camera of editor.cameras) zoomToGraphics(camera, result.overlay.graphics, false);
    notifyOpened(editor, file.name, result);
  };
  await (mode === 'replace' ? replaceWork(editor, { cause: 'open', name: file.name }, apply) : apply());
}

export const openFile = (editor: Editor, args: unknown): Promise<void> =>
  applyFile(editor, requestOf(args, 'replace'), true);

export const importFile = (editor: Editor, args: unknown): Promise<void> =>
  applyFile(editor, requestOf(args, 'add'), false);

export const pastedFile = (pasted: string): File => new File([pasted], 'Pasted text');

/** Graphics copied in another tab, or cells copied in a spreadsheet. */
export async function pasteText(
  editor: Editor,
  pasted: string,
  place: (graphics: readonly Graphic[]) => boolean,
): Promise<void> {
  const file = pastedFile(pasted);
  const result = await readOrReview(editor, { file, mode: 'add' }, true);
  if (!result || !isUsable(editor, file.name, result) || !place(result.overlay.graphics)) return;
  if (result.problems.length > 0) notifyOpened(editor, file.name, result);
}
