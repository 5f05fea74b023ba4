import { lazy } from '../async/lazy.js';
import { loadedOverlay, snapshotOf } from '../editor/baselines.js';
import type { Editor } from '../editor/editor.js';
import type { Replacement } from '../editor/page.js';
import { isShared } from '../editor/sharing.js';
import type { ChangeDetail } from '../editor/state.js';
import { problemOf } from '../problems/problem.js';
import { currentDocument } from './identity.js';
import type { Snapshot } from './version-content.js';
import type { Reason } from './versions.js';

export const versionCode = lazy(() => import('./version-actions.js'));

const EDITING_MS = 3 * 60_000;
const MANY_GRAPHICS = 10;

/** Whether a transaction takes away so much that the overlay before it is worth keeping. */
function removesMuch({ changes, origin }: ChangeDetail, graphicCount: number): boolean {
  let [removals, hasLayerRemoval] = [0, false];
  for (const { type } of changes) {
    if (type === 'remove') removals += 1;
    else if (type === 'remove-layer') hasLayerRemoval = true;
  }
  if (origin === 'remote') return removals > 1 && removals > graphicCount / 2;
  if (origin === 'user') return removals >= MANY_GRAPHICS || (removals > 1 && removals === graphicCount);
  // A host's feed may renew all its graphics every second, but leaves the layers alone.
  return hasLayerRemoval && removals > 0 && removals === graphicCount;
}

/** Decides when an earlier version is kept. It is in the first load, since it must copy the overlay before a change. */
export class VersionTriggers {
  #replacement: Replacement | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly editor: Editor) {}

  keep(
    reason: Reason,
    snapshot: Snapshot = { overlay: snapshotOf(this.editor.state), contents: this.editor.state.contents },
    document = this.editor.readSlot(currentDocument),
  ): Promise<void> {
    const { editor } = this;
    const kept = versionCode.use(({ versionsOf }) =>
      versionsOf(editor).keep({ ...snapshot, document }, reason),
    );
    return Promise.resolve(kept).catch((error: unknown) => editor.report(problemOf(error)));
  }

  /** Names the cause of the transaction that `apply` makes. */
  replace(replacement: Replacement, apply: () => void): void {
    this.#replacement = replacement;
    try {
      apply();
    } finally {
      this.#replacement = undefined;
    }
  }

  /** Returns whether the change replaces or removes much of the overlay. */
  beforeOwnChange(detail: ChangeDetail, hasDraft: boolean): boolean {
    const { editor } = this;
    const replacement: Reason | undefined =
      this.#replacement ??
      (removesMuch(detail, editor.state.graphics.size) ? { cause: 'removal' } : undefined);
    // What the change's listeners do is no part of the replacement.
    this.#replacement = undefined;
    // The first edit of a visit keeps the draft as the last visit left it.
    const isFirst = hasDraft && !editor.readSlot(currentDocument).hasOwnEdits;
    // The source as it was loaded needs no version, since “Start over” brings it back.
    if ((replacement ?? isFirst) && loadedOverlay(editor).differs)
      void this.keep(replacement ?? { cause: 'editing' });
    return replacement !== undefined;
  }

  beforeRemoteChange(detail: ChangeDetail): void {
    const { editor } = this;
    const hasWork = editor.readSlot(isShared) && editor.readSlot(currentDocument).hasOwnEdits;
    if (hasWork && removesMuch(detail, editor.state.graphics.size))
      void this.keep({ cause: 'other-person', isOffered: true });
  }

  startTimer(): void {
    this.#timer ??= setTimeout(() => {
      this.#timer = undefined;
      void this.keep({ cause: 'editing' });
    }, EDITING_MS);
  }

  stopTimer(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }
}
