import { lazy } from '../async/lazy.js';
import { loadedOverlay, snapshotOf } from '../editor/baselines.js';
import type { Editor } from '../editor/editor.js';
import type { Replacement } from '../editor/page.js';
import type { ChangeDetail } from '../editor/state.js';
import { problemOf } from '../problems/problem.js';
import { presentDocument } from './identity.js';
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
  // A host's feed may renew all its graphics every second.
  if (origin !== 'user') return hasLayerRemoval && removals > 0 && removals === graphicCount;
  return removals >= MANY_GRAPHICS || (removals > 1 && removals === graphicCount);
}

/** Decides when an earlier version is kept. It is in the first load, since it must copy the overlay before a change. */
export class VersionTriggers {
  #replacement: Replacement | undefined;
  /** The overlay as it was before each transaction that may replace it. Another guard may still refuse one. */
  readonly #before = new WeakMap<ChangeDetail['changes'], { snapshot?: Snapshot; reason: Reason }>();
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly editor: Editor) {}

  snapshot(): Snapshot {
    const { state } = this.editor;
    return { overlay: snapshotOf(state), contents: state.contents };
  }

  keep(
    reason: Reason,
    snapshot = this.snapshot(),
    document = this.editor.readSlot(presentDocument),
  ): Promise<void> {
    const kept = versionCode.use(({ versionsOf }) =>
      versionsOf(this.editor).keep({ ...snapshot, document }, reason),
    );
    return Promise.resolve(kept).catch((error: unknown) => this.editor.report(problemOf(error)));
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

  beforeChange(detail: ChangeDetail): void {
    const { editor } = this;
    if (!this.#replacement && !removesMuch(detail, editor.state.graphics.size)) return;
    // The source as it was loaded needs no version, since “Start over” brings it back.
    const snapshot = loadedOverlay(editor).differs ? this.snapshot() : undefined;
    this.#before.set(detail.changes, { snapshot, reason: this.#replacement ?? { cause: 'removal' } });
  }

  /** Call it after each change of this user's. Returns whether it replaced or removed much of the overlay. */
  afterChange({ changes }: ChangeDetail, isTimed: boolean): boolean {
    const before = this.#before.get(changes);
    if (before?.snapshot) void this.keep(before.reason, before.snapshot);
    if (isTimed) this.#timer ??= setTimeout(this.#keepTimed, EDITING_MS);
    return before !== undefined;
  }

  readonly #keepTimed = (): void => {
    this.#timer = undefined;
    void this.keep({ cause: 'editing' });
  };

  stopTimer(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }
}
