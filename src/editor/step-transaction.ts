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
  let transaction!: Transaction;
  const breaksTree = (some: readonly Change[]): boolean => {
    transaction = new Transaction(store, activeLayer);
    // A change outside the history, such as a live feed's, may have removed what one of these concerned.
    for (const change of some) isRefused(() => transaction.stage(change));
    return isRefused(() => transaction.keepHierarchy(false));
  };
  if (!breaksTree(changes)) return { transaction };
  const rest = changes.map(withoutMove);
  // A unit that comes back may close a cycle by itself, and must not stay deleted for that.
  if (breaksTree(rest)) transaction.keepHierarchy(true);
  const message =
    'Not every unit could be put back, because someone has rearranged the same formation since.';
  return { transaction, warning: problem('move-outdated', message) };
}
