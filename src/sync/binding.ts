import type { Doc } from 'yjs';
import { zoomToOverlay } from '../editor/commands/view-commands.js';
import type { Editor } from '../editor/editor.js';
import { findPageService } from '../editor/page.js';
import type { ChangeDetail } from '../editor/state.js';
import { goToOpeningTime } from '../editor/time/opening-time.js';
import { graphicIdOf, type Change } from '../model/change.js';
import { parentIdOf } from '../model/hierarchy.js';
import {
  changedRecordKey,
  invalidRecord,
  parseRecordKey,
  recordsOf,
  type RecordKey,
} from '../model/records.js';
import { problem } from '../problems/problem.js';
import { DocumentReader, isLayerKey, type Catchup } from './document-reader.js';
import { DEFAULT_LAYER, DocumentWriter } from './document-writer.js';
import { affectsLinks } from './link-mender.js';
import { tellOfMends } from './mend-notice.js';
import { labelsFollowing } from './mended-labels.js';
import { SHARED_VERSION, SharedEntries } from './shared-entries.js';
import { isOwnLink } from './shared-links.js';

/** Whether it changes a layer, or which graphics are on one. */
const affectsLayers = (change: Change): boolean =>
  change.type === 'update' ? 'layer' in change.fields : change.type !== 'update-settings';

/** Keeps an editor and a Yjs document equal. Where they disagree, the document is right. */
export class Binding {
  readonly #entries: SharedEntries;
  readonly #reader: DocumentReader;
  readonly #writer: DocumentWriter;
  #hasHadGraphics = false;
  /**
   * Set from when the document's changes are applied until the editor tells of them. A change of its own that it
   * tells of meanwhile was made first, and may have been overwritten on screen.
   */
  #isApplying = false;

  constructor(
    private readonly editor: Editor,
    doc: Doc,
  ) {
    this.#entries = new SharedEntries(doc);
    this.#reader = new DocumentReader(editor.state.stored, this.#entries);
    this.#writer = new DocumentWriter(editor.state, this.#entries, this.#reader.links.mended);
  }

  /** Returns the function that stops. */
  start(): () => void {
    const { editor } = this;
    // A page that changes its source and its room together must not bring the last room's overlay into the next.
    const bringsOwn = !findPageService(editor, 'document')?.showsPrevious();
    const stops = [
      this.#entries.observe((keys) => this.#readFromDocument(keys)),
      editor.subscribe((update) => update.type === 'change' && this.#writeToDocument(update)),
      editor.guard(() => !this.#isNewer),
    ];
    const keys = [...recordsOf(editor.state).keys(), DEFAULT_LAYER];
    if (bringsOwn && !this.#isNewer) this.#entries.transact(() => this.#writer.addMissing(keys));
    this.#readFromDocument([...keys, ...this.#entries.keys()]);
    return () => stops.forEach((stop) => stop());
  }

  get #isNewer(): boolean {
    return this.#entries.version > SHARED_VERSION;
  }

  #reportNewer(): void {
    if (this.editor.state.notice?.summary.code === 'newer-shared-overlay') return;
    const { version } = this.#entries;
    const message = 'Someone has edited this overlay with a newer editor. Reload the page to go on.';
    this.editor.report(problem('newer-shared-overlay', message, { version, known: SHARED_VERSION }));
  }

  #writeToDocument({ changes, origin }: ChangeDetail): void {
    if (origin === 'remote') this.#isApplying = false;
    if (origin === 'remote' || this.#isNewer) return;
    const [entries, writer] = [this.#entries, this.#writer];
    let keys: RecordKey[] = [];
    if (origin === 'load' || origin === 'restore') {
      keys = changes.map(changedRecordKey);
      // A page's starting point must not undo what people have done since.
      if (origin === 'restore' || entries.isBlank) entries.transact(() => writer.addMissing(keys));
    } else if (origin === 'undo') {
      entries.transact(() => (keys = writer.undo(changes)));
      if (this.#isApplying || this.#reader.faults.size > 0) keys = changes.map(changedRecordKey);
    } else return this.#writeEdits(changes);
    this.#readFromDocument([...keys, ...this.#reader.standIns]);
  }

  #writeEdits(changes: readonly Change[]): void {
    const { faults, standIns, links } = this.#reader;
    const areMendsAtStake = links.mended.size > 0 && changes.some(affectsLinks);
    const standInsAtStake = standIns.size > 0 && changes.some(affectsLayers) ? [...standIns] : [];
    this.#entries.transact(() => {
      this.#writer.write(changes, standIns);
      this.#writer.keepLayers(standInsAtStake);
      // An edit must do just what its author saw, and not bring back a move that a mend has undone.
      if (areMendsAtStake && !links.isCurrent) this.#writer.keepMends();
    });
    const loose = this.#looseLinks(changes);
    const isCertain = !this.#isApplying && faults.size === 0 && !areMendsAtStake;
    if (isCertain && standInsAtStake.length === 0 && loose.length === 0) return;
    const doubtful = changes
      .map(changedRecordKey)
      .filter((key) => this.#isApplying || faults.has(key) || isLayerKey(key));
    this.#readFromDocument([...doubtful, ...standInsAtStake, ...loose]);
  }

  /** The changed graphics that name a missing parent or are one. The document may know that parent as deleted. */
  #looseLinks(changes: readonly Change[]): RecordKey[] {
    const { graphics, hierarchy } = this.editor.state.stored;
    if (hierarchy.isFlat) return [];
    const isLoose = (id = ''): boolean =>
      graphics.get(id)
        ? !graphics.get(parentIdOf(graphics.get(id)) ?? id)
        : hierarchy.memberIdsOf(id).size > 0;
    return changes.filter((change) => isLoose(graphicIdOf(change))).map(changedRecordKey);
  }

  #readFromDocument(touched: readonly RecordKey[]): void {
    if (this.#isNewer) return this.#reportNewer();
    const { mended } = this.#reader.links;
    const wereMended = [...mended.keys()];
    const { changes, faults, mends } = this.#reader.read(touched);
    const ownMoves = [...wereMended, ...mended.keys()].filter((key) => isOwnLink(key, this.#entries));
    const labelChanges = labelsFollowing(
      this.editor.state.stored,
      ownMoves.map((key) => parseRecordKey(key).id),
    );
    if (changes.length > 0) this.#apply(changes);
    // Labels followed the move, so its author puts them right when a mend undoes it, or ends.
    if (changes.length > 0 && ownMoves.length > 0) this.editor.apply(labelChanges(), { undoable: false });
    tellOfMends(this.editor, this.#entries, mends);
    this.#report(faults);
    this.#entries.repairVersion();
  }

  #apply(changes: readonly Change[]): void {
    const { editor } = this;
    const { graphics } = editor.state;
    this.#hasHadGraphics ||= graphics.size > 0;
    this.#isApplying = true;
    editor.apply(changes, { origin: 'remote' });
    // The map is fitted to the first graphics that arrive, and never moved by other people's edits after that.
    if (this.#hasHadGraphics || graphics.size === 0) return;
    goToOpeningTime(editor);
    for (const camera of editor.cameras) if (!camera.isPinned) zoomToOverlay(camera, editor.state);
  }

  #report(faults: Catchup['faults']): void {
    const details = faults.map(([key, fault]) => invalidRecord(key, fault));
    const [first, count] = [details[0], details.length];
    if (!first) return;
    const [key, fault] = faults[0]!;
    const message =
      count === 1
        ? `Something in the shared overlay is invalid and was set aside. ${first.message}`
        : `${count} records in the shared overlay are invalid and were set aside.`;
    const summary = problem('invalid-shared-records', message, { key, fault, count });
    this.editor.report(summary, { severity: 'warning', details: count === 1 ? [] : details });
  }
}
