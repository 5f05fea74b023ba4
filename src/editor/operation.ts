import { ProblemError, type Problem } from '../problems/problem.js';
import type { EditorInternals } from './editor.js';

export interface OperationControl {
  readonly signal: AbortSignal;
  /** Notes how far the work is, lets the page breathe now and then, and throws once it is cancelled. */
  progress(fraction: number): Promise<void>;
}

const running = new WeakMap<EditorInternals, AbortController>();
const SLICE_MS = 30;

/** Gives the function through which work tells its progress, which is passed to `show` once in each slice. */
export function inSlices(
  signal: AbortSignal,
  show: (fraction: number) => void,
): OperationControl['progress'] {
  let sliceStart = performance.now();
  return async (fraction) => {
    if (performance.now() - sliceStart > SLICE_MS && !signal.aborted) {
      show(fraction);
      await new Promise((resolve) => setTimeout(resolve));
      sliceStart = performance.now();
    }
    signal.throwIfAborted();
  };
}

export const cancelOperation = (editor: EditorInternals): void => running.get(editor)?.abort();

/**
 * Does long work as the editor's one operation, in place of any other. Gives undefined if it was cancelled.
 * Files and networks fail in many ways that are no fault of the command, so every failure is a `ProblemError`.
 */
export async function runOperation<Result>(
  editor: EditorInternals,
  description: Problem,
  work: (control: OperationControl) => Promise<Result>,
): Promise<Result | undefined> {
  cancelOperation(editor);
  const controller = new AbortController();
  const { signal } = controller;
  running.set(editor, controller);
  editor.set({ operation: { description } });
  const progress = inSlices(signal, (fraction) =>
    editor.set({ operation: { description, progress: fraction } }),
  );
  try {
    const result = await work({ signal, progress });
    return signal.aborted ? undefined : result;
  } catch (error) {
    if (signal.aborted) return undefined;
    if (error instanceof ProblemError || !(error instanceof Error)) throw error;
    throw new ProblemError('operation-failed', `That did not work: ${error.message}`, {
      cause: error.message,
    });
  } finally {
    if (running.get(editor) === controller) editor.set({ operation: undefined });
  }
}
