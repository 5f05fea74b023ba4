import type { Editor } from '../editor/editor.js';
import type { Decisions, Format, Progress, ReadChoices } from '../editor/format.js';
import { builtInFormats } from './built-in-formats.js';
import { withStandardProblem } from './import-standard.js';
import { readOverlay, type ReadResult } from './index.js';
import { corrections, knownWords, usualEchelonNames, wordsAmong } from './known-words.js';
import type { ReadContent } from './reading/complete-overlay.js';
import { isAboutWord } from './spreadsheet/questions.js';
import { sheetOf, type Sheet, type SheetOptions } from './spreadsheet/sheet.js';

export interface ReadRequest extends ReadChoices {
  readonly file: File;
  readonly mode: string;
  readonly keepUnplaced?: boolean;
  /** An editor keeps an order of battle whole unless this is false. */
  readonly timeline?: boolean;
  readonly matchBy?: readonly string[];
}

/** A file as it was read for an editor. */
export interface Reading extends ReadResult {
  readonly name: string;
  /** The id that the file gives each graphic, which may be missing or used twice. */
  readonly givenIds: readonly (string | undefined)[];
  /** What each graphic names as its parent, by index, in a file that does not simply give an id. */
  readonly links?: ReadContent['links'];
  /** Whether an editor saved it, so that it has a place for everything. */
  readonly isSavedFile: boolean;
  readonly sheet?: Sheet;
  /** Whether any column was given its role, in place of the one that its header suggests. */
  readonly hasChosenColumns: boolean;
  /** The other choices that a source remembers. */
  readonly chosen: Pick<ReadChoices, 'answers' | 'crs' | 'swapAxes' | 'encoding' | 'words' | 'echelonNames'>;
}

/** A file goes from `open` to the dialog and on to `import`, and a large one should be read only once. */
const lastReadings = new WeakMap<File, { choices: string; isUpdate: boolean; reading: Reading }>();

export const forgetReading = (file: File): void => void lastReadings.delete(file);

const isBuiltIn = (format: string): boolean => builtInFormats.some(({ id }) => id === format);

/**
 * The answers that were given, and those that were assumed and accepted by importing. Hidden rows, an open decimal mark,
 * missing sides and unknown words are asked about again whenever a file has them, so no guess at those is kept.
 */
function answersUsed(given: ReadChoices['answers'], { questions = [] }: Decisions): ReadChoices['answers'] {
  const assumed = questions
    .filter(
      ({ isAssumed, kind }) => isAssumed && !['hidden-rows', 'decimal-mark', 'missing-side'].includes(kind),
    )
    .filter((question) => !isAboutWord(question))
    .map(({ id, answer }) => [id, answer] as const);
  return assumed.length > 0 ? { ...given, ...Object.fromEntries(assumed) } : given;
}

export async function readFor(editor: Editor, request: ReadRequest, progress: Progress): Promise<Reading> {
  const { file, mode, crs, swapAxes, columns, answers, part, moment, encoding, keepUnplaced } = request;
  const words = knownWords(editor, request.words);
  const echelonNames = request.echelonNames ?? usualEchelonNames(editor);
  const chosen = {
    crs,
    swapAxes,
    columns,
    answers,
    part,
    moment,
    encoding,
    words,
    echelonNames,
    keepUnplaced,
    timeline: request.timeline ?? true,
  };
  const usualZone = editor.state.settings.timeZone;
  const [choices, isUpdate] = [JSON.stringify([chosen, usualZone]), mode === 'update'];
  const last = lastReadings.get(file);
  // A host's reader may look at the graphics that it updates, and a sheet that updates need not have positions.
  if (last?.choices === choices && (isUpdate ? isBuiltIn(last.reading.format) : !last.isUpdate))
    return withStandardProblem(editor.state, last.reading, mode);
  let content: ReadContent = { graphics: [] };
  const formats = editor.extensions('format').map((format): Format => {
    const updates: SheetOptions | { updating: Editor['state']['graphics'] } = builtInFormats.includes(format)
      ? { isUpdate, hasKeyColumns: Boolean(request.matchBy?.length) }
      : { updating: editor.state.graphics };
    const sheetOptions: SheetOptions = builtInFormats.includes(format) ? { usualZone } : {};
    return {
      ...format,
      // A host's format that throws at the sight of a file is switched off, and the others still get their turn.
      recognizes: (given) => editor.callExtension(format, () => format.recognizes?.(given)) ?? false,
      read:
        format.read &&
        (async (given, options) =>
          (content = await format.read!(given, { ...options, ...sheetOptions, ...(isUpdate && updates) }))),
    };
  });
  const result = await readOverlay(file, { ...chosen, ...progress, name: file.name, formats });
  const { decisions } = result;
  const types = decisions.words?.map(({ text }) => text) ?? [];
  const reading = {
    ...result,
    name: file.name,
    givenIds: content.graphics.map(({ id }) => id),
    links: content.links,
    isSavedFile: result.format === 'geojson' && content.graphics.some(({ order }) => order !== undefined),
    sheet: sheetOf(content),
    hasChosenColumns: Object.keys(columns ?? {}).length > 0,
    chosen: {
      answers: answersUsed(answers, decisions),
      crs,
      swapAxes,
      encoding,
      words: wordsAmong(corrections(editor, request.words), types),
      echelonNames: decisions.echelonNames,
    },
  };
  lastReadings.set(file, { choices, isUpdate, reading });
  return withStandardProblem(editor.state, reading, mode);
}
