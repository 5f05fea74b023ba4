import type { Change } from '../model/change.js';
import { withoutLink } from '../model/link.js';
import type { OverlayStore } from '../model/overlay-store.js';
import { Transaction } from '../model/transaction.js';
import { problem, ProblemError, type Problem } from '../problems/problem.js';

function isRefused(work: () => void): boolean {
  try {
    work();
    return false;
  } catch (error) {
    if (error instanceof ProblemError) return true;
    throw error;
  }
}

/** A change outside the history, such as a live feed's, may have removed what one of these concerned. That one is skipped. */
function transactionOf(store: OverlayStore, activeLayer: string, changes: readonly Change[]): Transaction {
  const transaction = new Transaction(store, activeLayer);
  for (const change of changes) isRefused(() => transaction.stage(change));
  return transaction;
}

const breaksTree = (transaction: Transaction): boolean => isRefused(() => transaction.keepHierarchy(false));

/** A higher-formation label that was changed with a move must not go back without it. */
function withoutMove(change: Change): Change {
  if (change.type !== 'update') return change;
  const { labels, ...fields } = withoutLink(change.fields);
  return { ...change, fields: { ...fields, labels: labels && { ...labels, higherFormation: undefined } } };
}

/**
 * The transaction that takes a step of the history. If its moves no longer fit the order of battle, the rest is taken
 * without them.
 */
export function stepTransaction(
  store: OverlayStore,
  activeLayer: string,
  changes: readonly Change[],
): { transaction: Transaction; warning?: Problem } {
  const whole = transactionOf(store, activeLayer, changes);
  if (!breaksTree(whole)) return { transaction: whole };
  const rest = transactionOf(store, activeLayer, changes.map(withoutMove));
  // A unit that comes back may close a cycle by itself, and must not stay deleted for that.
  if (breaksTree(rest)) rest.keepHierarchy(true);
  const message =
    'Not every unit could be put back, because someone has rearranged the same formation since.';
  return { transaction: rest, warning: problem('move-outdated', message) };
}
