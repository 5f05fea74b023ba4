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

interface Job {
  readonly controller: AbortController;
  readonly isBackground?: boolean;
  /** Undefined for a hold, which the user neither sees nor cancels. */
  shown?: Operation;
}

/** The jobs that are running or waiting, oldest first. A job leaves when its controller aborts, also at its end. */
const jobs: Slot<Set<Job>> = { initial: () => new Set() };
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

function shownJob(editor: Editor): Job | undefined {
  const visible = [...editor.readSlot(jobs)].filter(({ shown }) => shown);
  return visible.find(({ isBackground }) => !isBackground) ?? visible[0];
}

function showOperation(editor: Editor): void {
  const operation = shownJob(editor)?.shown;
  if (operation !== editor.state.operation) documentControlOf(editor).set({ operation });
}

function addJob(editor: Editor, job: Job): void {
  editor.readSlot(jobs).add(job);
  job.controller.signal.addEventListener('abort', () => {
    editor.readSlot(jobs).delete(job);
    showOperation(editor);
  });
  showOperation(editor);
}

const queuedJobs = (editor: Editor): Job[] =>
  [...editor.readSlot(jobs)].filter(({ isBackground }) => !isBackground);

const endOf = ({ controller: { signal } }: Job): Promise<unknown> =>
  new Promise((resolve) => signal.addEventListener('abort', resolve));

/** Cancels the running operation and those that wait for it, but no background work. */
export function cancelQueuedOperations(editor: Editor): void {
  for (const { shown, controller } of queuedJobs(editor).reverse()) if (shown) controller.abort();
}

/** Cancels what the user sees. */
export function cancelOperation(editor: Editor): void {
  const job = shownJob(editor);
  if (job?.isBackground) job.controller.abort();
  else cancelQueuedOperations(editor);
}

/** Makes later operations wait, until the returned function is called. */
export function holdOperations(editor: Editor): () => void {
  const controller = new AbortController();
  addJob(editor, { controller });
  return () => controller.abort();
}

export const operationFailure = (cause: string): ProblemError =>
  new ProblemError('operation-failed', `That did not work: ${cause}`, { cause });

/**
 * Does long work once the operations before it have ended, so `work` should read the overlay itself. It takes the
 * place of one with the very same `description`. Gives undefined if it was cancelled. Background work neither waits
 * nor is waited for, and is shown only while there is no other.
 *
 * Files and networks fail in many ways that are no fault of the command, so every failure is a `ProblemError`.
 */
export async function runOperation<Result>(
  editor: Editor,
  description: Problem,
  work: (control: OperationControl) => Promise<Result>,
  { isBackground = false } = {},
): Promise<Result | undefined> {
  for (const { shown, controller } of queuedJobs(editor))
    if (shown?.description === description) controller.abort();
  const earlier = isBackground ? [] : queuedJobs(editor);
  const job: Job = { controller: new AbortController(), isBackground, shown: { description } };
  const { signal } = job.controller;
  addJob(editor, job);
  const progress = progressInSlices(signal, (fraction) => {
    job.shown = { description, progress: fraction };
    showOperation(editor);
  });
  try {
    if (earlier.length > 0) {
      await Promise.race([Promise.all(earlier.map(endOf)), endOf(job)]);
      // The callers of the earlier operations need a turn to apply their results.
      await new Promise((resolve) => setTimeout(resolve));
    }
    const result = signal.aborted ? undefined : await work({ signal, progress });
    return signal.aborted ? undefined : result;
  } catch (error) {
    if (signal.aborted) return undefined;
    if (error instanceof ProblemError || !(error instanceof Error)) throw error;
    throw operationFailure(error.message);
  } finally {
    job.controller.abort();
  }
}
