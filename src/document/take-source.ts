// Carries out a comparison of the user's work with its source.
import { markLoaded, markSaved } from '../editor/baselines.js';
import type { Editor } from '../editor/editor.js';
import type { Layer, Overlay } from '../model/overlay.js';
import { reconcile } from '../model/reconcile.js';
import { changedRecords, overlayOf, sameRecords } from '../model/record-sets.js';
import { layerKey, recordsOf, type AllRecords } from '../model/records.js';
import { compareWithSource, type Comparison, type Work } from './compare-with-source.js';
import { presentDocument, type Source } from './identity.js';
import { conflictProblem, sourceMerged, sourceNotMerged, tell } from './notices.js';
import { versionsOf } from './versions.js';

/** Makes the editor hold these records, with no step to undo. Returns whether that changed anything. */
export function showRecords(editor: Editor, records: AllRecords, former: AllRecords): boolean {
  const changed = changedRecords(recordsOf(editor.state), records);
  const { changes } = reconcile(editor.state, changed, (id) => former.get(layerKey(id)) as Layer | undefined);
  editor.apply(changes, { origin: 'restore' });
  return changes.length > 0;
}

/** Keeps whatever the comparison does not show whole. */
export function keepBothSides(editor: Editor, work: Work, comparison: Comparison): void {
  const { outcome, source, conflicts } = comparison;
  const [versions, { contents }] = [versionsOf(editor), editor.state];
  const mine = { overlay: overlayOf(work.records), contents, document: editor.readSlot(presentDocument) };
  if (outcome === 'merged' || outcome === 'unmerged') {
    const theirs = { ...mine, overlay: overlayOf(source) };
    versions.keep(theirs, { cause: 'merged-source', conflicts: conflicts.map(conflictProblem) });
    if (outcome === 'merged') versions.keep(mine, { cause: 'merge' });
  } else if (work.base?.isUpload && !sameRecords(work.records, comparison.records)) {
    versions.keep(mine, { cause: 'newer-source' });
  }
}

/** Says so if both sides had changed, and returns whether they had. */
export function tellOfMerge(editor: Editor, { outcome, conflicts }: Comparison): boolean {
  if (outcome !== 'merged' && outcome !== 'unmerged') return false;
  tell(editor, {
    severity: 'warning',
    summary: outcome === 'merged' ? sourceMerged(conflicts.length) : sourceNotMerged,
    details: conflicts.map(conflictProblem),
    actions: ['show-versions', 'start-over'],
  });
  return true;
}

/** Merges a new reading of the source into an overlay that has no draft. */
export function mergeWithoutDraft(
  editor: Editor,
  base: Source & { readonly isUpload?: boolean },
  arrived: Source,
): void {
  const asRecords = <Given extends { overlay: Overlay }>(given: Given) => ({
    ...given,
    records: recordsOf(given.overlay),
  });
  const work = { records: recordsOf(editor.state), base: asRecords(base) };
  const comparison = compareWithSource(work, asRecords(arrived));
  keepBothSides(editor, work, comparison);
  showRecords(editor, comparison.records, comparison.source);
  markLoaded(editor, overlayOf(comparison.source));
  markSaved(editor, overlayOf(comparison.source));
  tellOfMerge(editor, comparison);
}
