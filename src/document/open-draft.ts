// Finding a document's draft, and bringing it together with the source.
import { loadedOverlay, markLoaded, markSaved } from '../editor/baselines.js';
import { zoomToOverlay } from '../editor/commands/view-commands.js';
import type { Editor } from '../editor/editor.js';
import { noticesOf } from '../editor/notices.js';
import { goToOpeningTime } from '../editor/time/opening-time.js';
import { outlinePositions } from '../model/outline.js';
import { changedRecords, overlayOf, sameRecords } from '../model/record-sets.js';
import { recordsOf, type AllRecords } from '../model/records.js';
import type { DraftDatabase } from '../storage/draft-database.js';
import { chooseDraft } from '../storage/draft-directory.js';
import type { DraftLog } from '../storage/draft-log.js';
import type { Draft } from '../storage/draft.js';
import { fingerprintOf } from '../storage/fingerprint.js';
import { hasEdits, type Comparison, type Work } from './compare-with-source.js';
import type { OpenDocument } from './identity.js';
import { shareAGraphic } from './match-ids.js';
import { mergeRecords } from './merge-records.js';
import { draftRestored, draftWithoutSource, storedCopyShown, showNotice } from './notices.js';
import { showRecords, tellOfMerge } from './take-source.js';
import { versionsOf } from './versions.js';

export const workIn = (draft: Draft): Work => ({
  records: draft.all(),
  base: draft.base,
  baseFingerprint: draft.log.baseFingerprint,
});

/** The database of a document's draft. If the source has moved, its old draft is not used, but is offered for download. */
export async function findDatabase(
  editor: Editor,
  first: DraftDatabase,
  document: OpenDocument,
  key: string,
): Promise<DraftDatabase> {
  const source = document.source?.hasFailed === false ? recordsOf(loadedOverlay(editor)) : undefined;
  const isOfThisSource = ({ base, baseFingerprint, records }: DraftLog): boolean =>
    source !== undefined &&
    (fingerprintOf(source.values()) === baseFingerprint ||
      [base?.records, records].some((known) => known && shareAGraphic(known, source)));
  const { database, passedOver } = await chooseDraft(first, { ...document, key, isOfThisSource });
  for (const { records } of passedOver.filter((log) => log.records.size > 0 && hasEdits(log))) {
    const other = { overlay: overlayOf(records), contents: new Map(), document: {} };
    versionsOf(editor).keep(other, { cause: 'other-address', isOffered: true });
  }
  return database;
}

/**
 * Shows the draft, or what came of comparing it with a source, and brings the draft up to date. Edits that were made
 * since the map held `shown` are kept.
 */
export function showDraft(
  editor: Editor,
  draft: Draft,
  { work, comparison, shown }: { work: Work; comparison: Comparison | undefined; shown: AllRecords },
  { hasFailed, isOpening }: { hasFailed: boolean; isOpening: boolean },
): void {
  const rename = comparison?.rename ?? ((records: AllRecords) => records);
  const present = rename(recordsOf(editor.state));
  const { records } = mergeRecords(rename(shown), present, comparison?.records ?? work.records);
  showRecords(editor, records, new Map([...(comparison?.source ?? []), ...work.records]));
  for (const [key, record] of changedRecords(draft.all(), recordsOf(editor.state))) draft.set(key, record);

  // Without a source, the base is the best that is known of it.
  const base = draft.base?.records ?? (hasEdits(work) ? undefined : work.records);
  const original = comparison?.source ?? (hasFailed ? base : undefined);
  const saved = base ?? original;
  if (original) markLoaded(editor, overlayOf(original));
  if (saved) markSaved(editor, overlayOf(saved));

  const isRestored = isOpening && comparison?.outcome !== 'source' && !sameRecords(present, records);
  if (isRestored) goToOpeningTime(editor);
  // The page chose its view for its own overlay. Work that lies wholly elsewhere would look lost.
  for (const camera of isRestored ? editor.cameras : [])
    if (!camera.isPinned || camera.showsNoneOf([...editor.state.graphics].flatMap(outlinePositions)))
      zoomToOverlay(camera, editor.state);
  if (comparison && tellOfMerge(editor, comparison)) return;
  const summary = !hasFailed ? draftRestored : hasEdits(work) ? draftWithoutSource : storedCopyShown;
  if (isRestored) showNotice(editor, { severity: 'info', summary, details: [], actions: ['start-over'] });
  else noticesOf(editor).withdraw((notice) => notice.summary === draftRestored);
}
