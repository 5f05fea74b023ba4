import type { Editor } from '../editor/editor.js';
import { noticesOf } from '../editor/notices.js';
import { documentControlOf } from '../editor/internals.js';
import { storeFailure } from './notices.js';

const RETRY_MS = 10_000;

/** Shows how storing is going, tells of each failure once, and has it tried again. */
export class AutosaveStatus {
  #reportedFailure: string | undefined;
  #retryTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly editor: Editor) {}

  show(
    isBusy: boolean,
    failure: { readonly error: unknown } | undefined,
    retry: (() => void) | undefined,
  ): void {
    const { editor } = this;
    const autosave = failure ? 'failed' : isBusy ? 'storing' : 'stored';
    const [summary, reported] = [failure && storeFailure(failure.error), this.#reportedFailure];
    this.#reportedFailure = summary?.code;
    this.stopRetrying();
    if (summary && retry) this.#retryTimer = setTimeout(retry, RETRY_MS);
    if (autosave !== editor.state.autosave) documentControlOf(editor).set({ autosave });
    if (summary?.code === reported) return;
    if (summary) editor.report(summary, { severity: 'warning', actions: ['save', 'export-draft'] });
    else noticesOf(editor).withdraw((notice) => notice.summary.code === reported);
  }

  stopRetrying(): void {
    clearTimeout(this.#retryTimer);
  }
}
