import type { Change, NewChange } from '../model/change.js';
import { isList } from '../model/json.js';
import type { OverlayStore } from '../model/overlay-store.js';
import { checkNewRings } from '../model/ring-limits.js';
import { checkNewStates } from '../model/time/check-states.js';
import { Transaction } from '../model/transaction.js';
import { messageOf, problem, ProblemError, problemOf, type Problem } from '../problems/problem.js';
import { changesRefusal } from '../shown/editability.js';
import type { ApplyOptions, Editor } from './editor.js';
import { History } from './history.js';
import { noticesOf, UNTIL_NEXT_ACTION } from './notices.js';
import { notifySkipped } from './selection/skipped-notice.js';
import { isExternal, type ChangeDetail, type Origin } from './state.js';
import { stepTransaction } from './step-transaction.js';
import { storedChanges } from './stored-changes.js';
import type { Subscribers } from './subscribers.js';
import { showingEdit } from './time/showing-edit.js';
import { bringTimeToRest, recordingRefusal } from './time/recording.js';

/** The only code that writes an editor's store: it checks each transaction, asks the guards and keeps the history. */
export class WritePath {
  readonly history = new History();
  readonly guards = new Set<(detail: ChangeDetail) => boolean>();
  /** Called for each transaction just before it is made. */
  readonly listeners: ((detail: ChangeDetail) => void)[] = [];
  #askingGuards = false;

  constructor(
    private readonly editor: Editor,
    private readonly store: OverlayStore,
    private readonly subscribers: Subscribers,
    private readonly committed: (detail: ChangeDetail) => void,
  ) {}

  apply(changes: readonly NewChange[], options: ApplyOptions): readonly Change[] | null {
    if (!isList(changes)) throw new ProblemError('invalid-change', '“apply” takes a list of changes.');
    const { origin = 'api', group, undoable = !isExternal(origin) } = options;
    if (origin === 'user') bringTimeToRest(this.editor);
    const transaction = new Transaction(this.store, this.editor.state.activeLayer);
    const stored = storedChanges(this.editor, changes, options);
    for (const change of stored.changes) transaction.stage(change);
    if (origin === 'api') {
      checkNewRings(changes, this.store.graphics);
      checkNewStates(changes, this.store.graphics, (id) => transaction.current(id));
    }
    // This comes before `keepHierarchy`, so that even a locked member moves up when its parent is removed.
    const refusal =
      origin === 'user' && !options.reachesHidden
        ? (changesRefusal(this.editor.state, transaction.changes) ??
          (options.timeless ? undefined : recordingRefusal(this.editor.state, transaction.changes)))
        : undefined;
    transaction.keepHierarchy(isExternal(origin));
    transaction.check();
    const { selection, viewOptions } = this.editor.state;
    return this.subscribers.batch(() => {
      if (!this.#commit(transaction, origin, refusal)) return null;
      const { inverse } = transaction;
      if (!undoable) this.history.noteExternalChanges(transaction.changes);
      else if (inverse.length > 0) this.history.record({ changes: inverse, selection, viewOptions }, group);
      notifySkipped(this.editor, stored.leftBehind);
      return [...inverse];
    });
  }

  /** With `forget`, the step cannot be redone and the selection stays, as if it had never been made. */
  stepHistory(direction: 'undo' | 'redo', forget: boolean): void {
    const step = this.history.next(direction, this.editor.state, forget);
    if (!step) return this.subscribers.notify({ type: 'workspace' });
    const { selection, activeLayer } = this.editor.state;
    let transaction: Transaction, warning: Problem | undefined;
    try {
      ({ transaction, warning } = stepTransaction(this.store, activeLayer, step.changes));
      transaction.check();
    } catch (error) {
      this.history.markTaken(direction, { ...step, changes: [] });
      throw error;
    }
    const showEdit = showingEdit(this.editor, transaction.changes, step.viewOptions);
    this.subscribers.batch(() => {
      if (!this.#commit(transaction, direction)) return;
      if (forget) this.history.forgetLast();
      else {
        this.history.markTaken(direction, { ...step, changes: transaction.inverse, selection });
        showEdit();
        this.editor.set({ selection: step.selection });
      }
      noticesOf(this.editor).undoneTo(this.history.undoCount);
      if (warning) this.editor.report(warning, { severity: 'warning', ...UNTIL_NEXT_ACTION });
      this.subscribers.notify({ type: 'workspace' });
    });
  }

  #commit(transaction: Transaction, origin: Origin, refusal?: Problem): boolean {
    if (this.#askingGuards) {
      throw new ProblemError(
        'change-in-guard',
        'The overlay cannot be changed while a change awaits approval.',
      );
    }
    const detail = { changes: Object.freeze(transaction.changes), origin };
    if (detail.changes.length === 0) return true;
    if (refusal) {
      this.editor.report(refusal, UNTIL_NEXT_ACTION);
      return false;
    }
    if (!isExternal(origin) && (this.editor.state.readonly || !this.#guardsAllow(detail))) return false;
    for (const listener of this.listeners) listener(detail);
    transaction.commit(this.store);
    this.committed(detail);
    if (origin === 'user') noticesOf(this.editor).edited();
    return true;
  }

  #guardsAllow(detail: ChangeDetail): boolean {
    this.#askingGuards = true;
    try {
      return [...this.guards].every((allows) => allows(detail));
    } catch (error) {
      // Thrown further, this would be taken for a fault of the command or tool that asked.
      const cause = messageOf(error);
      const fault = problem('guard-failed', `The change could not be approved: ${cause}`, { cause });
      this.editor.report(error instanceof ProblemError ? problemOf(error) : fault, UNTIL_NEXT_ACTION);
      return false;
    } finally {
      this.#askingGuards = false;
    }
  }
}
