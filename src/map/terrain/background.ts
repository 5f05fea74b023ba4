import type { Editor } from '../../editor/editor.js';
import { runOperation, type OperationControl } from '../../editor/operation.js';
import type { Problem } from '../../problems/problem.js';
import { Workshop } from './worker/workshop.js';

const SHOWN_AFTER_MS = 400;

/**
 * Does work in a workshop of its own, until it ends or `controller` aborts. Work that lasts is shown as the
 * editor's operation whenever there is no other, so it can be cancelled, yet neither stops another nor is stopped by one.
 */
export async function inBackground<Result>(
  editor: Editor,
  description: Problem,
  controller: AbortController,
  work: (workshop: Workshop, onProgress: (fraction: number) => void) => Promise<Result>,
): Promise<Result> {
  const over = new AbortController();
  let shown: OperationControl | undefined;
  const done = work(new Workshop(AbortSignal.any([controller.signal, over.signal])), (fraction) => {
    shown?.progress(fraction).catch(() => undefined);
  });
  const show = (control: OperationControl): Promise<unknown> => {
    shown = control;
    // An operation that takes this one's place aborts it first, and announces itself straight after.
    control.signal.addEventListener('abort', () =>
      queueMicrotask(() => editor.state.operation?.description === description && controller.abort()),
    );
    return done.catch(() => undefined);
  };
  const timer = setInterval(() => {
    if (!editor.state.operation) void runOperation(editor, description, show);
  }, SHOWN_AFTER_MS);
  try {
    return await done;
  } finally {
    clearInterval(timer);
    over.abort();
  }
}
