import type { Editor } from '../../editor/editor.js';
import type { Progress } from '../../editor/format.js';
import type { ImportRequest } from '../../formats/importing.js';
import { stage } from '../../formats/progress.js';
import type { Reading } from '../../formats/read-for-editor.js';
import { UndecidedError } from '../../formats/reading/undecided.js';
import { findCandidates, type Candidate, type Candidates } from '../../formats/updating/candidates.js';
import { bestCandidates, chooseSource, isSourceOf } from '../../formats/updating/choose-source.js';
import { compare, type Comparison } from '../../formats/updating/compare.js';
import { readWithRememberedChoices } from '../../formats/updating/remembered-choices.js';

/** All that the dialog knows of a file. */
export interface Review {
  /** As it was asked for, with any remembered choices, and turned into an update if that is proposed. */
  readonly request: ImportRequest;
  readonly reading: Reading;
  /** The source whose answers, system or axis order were taken over. */
  readonly rememberedFrom?: string;
  readonly candidates: Candidates;
  /** What an update would update: nothing if the file is new, and several if the user has to choose. */
  readonly chosen: readonly Candidate[];
  /** Whether the file may or may not be a new version of something, so that no mode can be proposed. */
  readonly isUncertain?: boolean;
  /** Only of an update for which there is nothing left to choose. */
  readonly comparison?: Comparison;
}

async function reviewAsAsked(editor: Editor, asked: ImportRequest, progress: Progress): Promise<Review> {
  const { state } = editor;
  const { reading, choices, rememberedFrom } = await readWithRememberedChoices(
    editor,
    asked,
    stage(progress, 0, 0.5),
  );
  const candidates = await findCandidates(state, reading, asked, stage(progress, 0.5, 0.7));
  const { source } = asked;
  const chosen =
    source === undefined
      ? bestCandidates(candidates.all)
      : chooseSource(candidates.all, source, reading.name);
  const isProposed = asked.proposeUpdate && chosen[0]?.isCertain;
  const request: ImportRequest = { ...asked, ...choices, mode: isProposed ? 'update' : asked.mode };
  const found = { request, reading, rememberedFrom, candidates, chosen };
  if (request.mode !== 'update') {
    const isUncertain = candidates.all.some(({ fit, samePlace }) => fit !== 'none' || samePlace > 0);
    return { ...found, isUncertain };
  }
  if (chosen.length > 1) return found;
  // The import will name its source, and so get that one's datum and units. The preview has to have them too.
  const [only] = chosen;
  if (source === undefined && only?.nameLikeness === 0 && (only.record?.crs ?? only.record?.answers)) {
    const named = await reviewAsAsked(
      editor,
      { ...asked, mode: 'update', source: only.source },
      stage(progress, 0.7, 1),
    );
    return { ...named, request: { ...named.request, source } };
  }
  const update = { candidate: chosen[0], asSource: isSourceOf(chosen[0], candidates, true) };
  const comparison = await compare(state, reading, update, stage(progress, 0.7, 1));
  return { ...found, comparison };
}

/** A sheet without positions can only be an update, so it is taken for one if its rows match anything. */
export async function review(editor: Editor, request: ImportRequest, progress: Progress): Promise<Review> {
  try {
    return await reviewAsAsked(editor, request, progress);
  } catch (error) {
    const mayUpdate = request.proposeUpdate && request.mode !== 'update' && editor.state.graphics.size > 0;
    if (!mayUpdate || !(error instanceof UndecidedError) || error.code !== 'no-position-column') throw error;
    const update = await reviewAsAsked(editor, { ...request, mode: 'update' }, progress);
    if (update.chosen.length === 0) throw error;
    return update;
  }
}

export const needsMode = ({ isUncertain }: Review, { proposeUpdate }: ImportRequest): boolean =>
  Boolean(isUncertain && proposeUpdate);

/** Whether there is anything to import, and nothing left to choose. */
export function canImport(result: Review, request: ImportRequest): boolean {
  const { reading, comparison } = result;
  const hasGraphics = reading.overlay.graphics.length > 0;
  if (request.mode !== 'update') return hasGraphics && !needsMode(result, request);
  return (
    comparison !== undefined &&
    (hasGraphics || comparison.changed.length + comparison.edited.length + comparison.unchanged.length > 0)
  );
}

/** The arguments of `import` that do just what was shown. */
export function importArguments({ chosen: [candidate] }: Review, request: ImportRequest): ImportRequest {
  if (request.mode !== 'update') return request;
  return candidate ? { ...request, source: candidate.source } : { ...request, mode: 'add' };
}
