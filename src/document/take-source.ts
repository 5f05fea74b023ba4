// Carries out a comparison of the user's work with its source.
import type { Editor } from '../editor/editor.js';
import type { Layer } from '../model/overlay.js';
import { reconcile } from '../model/reconcile.js';
import { changedRecords, overlayOf, sameRecords } from '../model/record-sets.js';
import { layerKey, recordsOf, type AllRecords } from '../model/records.js';
import { fingerprintOf } from '../storage/fingerprint.js';
import type { Comparison, Work } from './compare-with-source.js';
import { currentDocument } from './identity.js';
import { conflictProblem, sourceMerged, sourceNotMerged, showNotice } from './notices.js';
import { versionsOf } from './versions.js';

/** Makes the editor hold these records, with no step to undo. `former` has the layers that they may lack. */
export function showRecords(editor: Editor, records: AllRecords, former: AllRecords): void {
  const changed = changedRecords(recordsOf(editor.state), records);
  const { changes } = reconcile(editor.state, changed, (id) => former.get(layerKey(id)) as Layer | undefined);
  editor.apply(changes, { origin: 'restore' });
}

/** Keeps whatever the comparison does not show whole. */
export function keepBothSides(editor: Editor, work: Work, comparison: Comparison): void {
  const { outcome, source, conflicts } = comparison;
  const [versions, { contents }] = [versionsOf(editor), editor.state];
  const mine = { overlay: overlayOf(work.records), contents, document: editor.readSlot(currentDocument) };
  const { base, records } = work;
  // The page may have stored the work somewhere else than its source, or someone may have put the old file back.
  const isOldFile = base?.lastLoaded === fingerprintOf(source.values()) && !sameRecords(base.records, source);
  const lacksSaved = isOldFile || comparison.wasPosted === 'partly';
  if (outcome === 'merged' || outcome === 'unmerged') {
    const theirs = { ...mine, overlay: overlayOf(source) };
    versions.keep(theirs, { cause: 'merged-source', conflicts: conflicts.map(conflictProblem) });
  }
  if (lacksSaved && !sameRecords(records, comparison.records))
    versions.keep(mine, { cause: 'upload-not-found', isOffered: true });
  else if (outcome === 'merged') versions.keep(mine, { cause: 'merge' });
  else if ((base?.isUpload || comparison.wasPosted) && !sameRecords(records, comparison.records))
    versions.keep(mine, { cause: 'newer-source' });
}

/** Says so if both sides had changed, and returns whether they had. */
export function tellOfMerge(editor: Editor, { outcome, conflicts }: Comparison): boolean {
  if (outcome !== 'merged' && outcome !== 'unmerged') return false;
  showNotice(editor, {
    severity: 'warning',
    summary: outcome === 'merged' ? sourceMerged(conflicts.length) : sourceNotMerged,
    details: conflicts.map(conflictProblem),
    actions: ['show-versions', 'start-over'],
  });
  return true;
}
