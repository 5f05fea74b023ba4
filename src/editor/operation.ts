import { TimeSlicer } from '../async/time-slicer.js';
import { ProblemError, type Problem } from '../problems/problem.js';
import type { Editor } from './editor.js';
import { documentControlOf } from './internals.js';
import type { Slot } from './slot.js';
import type { Operation } from './state.js';

export interface OperationControl {
  readonly signal: AbortSignal;
  /** Notes how far the work is, gives the page a turn now and then, and throws once the work is cancelled. */
  progress(fraction: number): Promise<void>;
}

const running: Slot<{ controller?: AbortController }> = { initial: () => ({}) };
/** Longer than the usual slice, since showing the progress makes every element render. */
const SLICE_MS = 30;

/** Gives the function through which work tells its progress, which is passed to `show` once in each slice. */
export function progressInSlices(
  signal: AbortSignal,
  show: (fraction: number) => void,
): OperationControl['progress'] {
  const slicer = new TimeSlicer(SLICE_MS);
  return async (fraction) => {
    if (slicer.isSliceOver && !signal.aborted) {
      show(fraction);
      await slicer.nextSlice();
    }
    signal.throwIfAborted();
  };
}

export const cancelOperation = (editor: Editor): void => editor.readSlot(running).controller?.abort();

export const operationFailure = (cause: string): ProblemError =>
  new ProblemError('operation-failed', `That did not work: ${cause}`, { cause });

/**
 * Does long work as the editor's one operation, in place of any other. Gives undefined if it was cancelled.
 * Files and networks fail in many ways that are no fault of the command, so every failure is a `ProblemError`.
 */
export async function runOperation<Result>(
  editor: Editor,
  description: Problem,
  work: (control: OperationControl) => Promise<Result>,
): Promise<Result | undefined> {
  cancelOperation(editor);
  const controller = new AbortController();
  const { signal } = controller;
  const current = editor.readSlot(running);
  const show = (operation: Operation | undefined): void => documentControlOf(editor).set({ operation });
  current.controller = controller;
  show({ description });
  const progress = progressInSlices(signal, (fraction) => show({ description, progress: fraction }));
  try {
    const result = await work({ signal, progress });
    return signal.aborted ? undefined : result;
  } catch (error) {
    if (signal.aborted) return undefined;
    if (error instanceof ProblemError || !(error instanceof Error)) throw error;
    throw operationFailure(error.message);
  } finally {
    if (current.controller === controller) show(undefined);
  }
}
