import { loadedOverlay, markLoaded, markSaved } from '../editor/baselines.js';
import type { Editor } from '../editor/editor.js';
import type { ChangeDetail, EditorState } from '../editor/state.js';
import type { Graphic } from '../model/graphic.js';
import type { Overlay } from '../model/overlay.js';
import { reconcile } from '../model/reconcile.js';
import { overlayOf, withRecords } from '../model/record-sets.js';
import {
  changedRecordKey,
  layerKey,
  recordAt,
  recordsOf,
  type AllRecords,
  type RecordKey,
} from '../model/records.js';
import { CoalescedTask } from '../storage/coalesced-task.js';
import { DraftDatabase } from '../storage/draft-database.js';
import type { Base } from '../storage/draft-log.js';
import { Draft, type Received } from '../storage/draft.js';
import { NewerDraftError } from '../storage/entries.js';
import { fingerprintOf } from '../storage/fingerprint.js';
import { LayerFiles } from '../storage/layer-files.js';
import { announceWriteTo, OtherTabs } from '../storage/other-tabs.js';
import { VersionStore } from '../storage/version-store.js';
import { isStorageFull } from '../storage/version.js';
import { AutosaveStatus } from './autosave-status.js';
import { compareWithSource, type Comparison } from './compare-with-source.js';
import type { OpenDocument, Source } from './identity.js';
import { findDatabase, showDraft, workIn } from './open-draft.js';
import { mendedUnits } from './received-links.js';
import { keepBothSides } from './take-source.js';
import { UnreadableDraft } from './unreadable-draft.js';
import { versionsOf } from './versions.js';

/** Storage may wait without end, as behind a frozen tab. Saving must not wait with it. */
const NO_ANSWER_MS = 5000;

export interface AutosaveOptions {
  readonly document: OpenDocument;
  readonly key: string;
  /** Resolves when the drafts that this editor has left are written, since one of them may be this one. */
  readonly after: Promise<unknown>;
  /** Called when the map shows the draft, or storing has failed. */
  settled(): void;
}

interface Stores {
  readonly draft: Draft;
  readonly files: LayerFiles;
  readonly versions: VersionStore;
}

/** A comparison of the draft with the source that is still to be made. Until then, edits stay out of the draft. */
interface Arrival {
  readonly source: Base | undefined;
  /** What the map held before those edits. */
  readonly shown: AllRecords;
  readonly isOpening: boolean;
}

/** Keeps one document's overlay in IndexedDB, and in step with other tabs that have it open. */
export class Autosave {
  #database: DraftDatabase;
  #stores: Stores | undefined;
  #arrival: Arrival | 'expected' | undefined = 'expected';
  // Files have their own task, so that a file that is slow to store or too large never delays an edit.
  readonly #recordTask = new CoalescedTask(
    () => this.#syncRecords(),
    () => this.#updateStatus(),
  );
  readonly #fileTask = new CoalescedTask(
    () => this.#write((stores) => stores.files.sync()),
    () => this.#updateStatus(),
  );
  readonly #status: AutosaveStatus;
  readonly #unreadable: UnreadableDraft;
  readonly #unsubscribe: () => void;
  readonly #noAnswerTimer = setTimeout(() => {
    this.#noAnswer = { error: new Error('its storage does not answer') };
    this.#updateStatus();
  }, NO_ANSWER_MS);
  #noAnswer: { readonly error: unknown } | undefined;
  #lastSeen: Pick<EditorState, 'layers' | 'contents'> | undefined;
  #tabs: OtherTabs | undefined;
  #isConnected = false;
  #isStopped = false;
  #isApplyingDraft = false;

  constructor(
    private readonly editor: Editor,
    private readonly options: AutosaveOptions,
  ) {
    this.#database = new DraftDatabase(options.key);
    this.#status = new AutosaveStatus(editor);
    this.#unreadable = new UnreadableDraft(
      editor,
      () => this.#database,
      () => this.#isFromNewerEditor,
    );
    this.#unsubscribe = editor.subscribe(() => this.#followFiles());
    this.#recordTask.request();
  }

  /** Whether the draft has been read. */
  get isOpen(): boolean {
    return this.#stores !== undefined;
  }

  /** Whether each edit goes into the draft as it is made. */
  get isFollowing(): boolean {
    return this.#arrival === undefined;
  }

  get hasOtherTabs(): boolean {
    return this.#tabs?.exist ?? false;
  }

  /** Listens to other tabs, and catches up with them. That keeps the editor in memory until `disconnect`. */
  connect(): void {
    this.#isConnected = true;
    this.#joinTabs();
    this.#catchUp();
  }

  /** Stops listening to other tabs. Changes are still stored. */
  disconnect(): void {
    const finished = Promise.all([this.#recordTask.finished, this.#fileTask.finished]);
    void this.#tabs?.leave(finished);
    [this.#tabs, this.#isConnected] = [undefined, false];
    this.#status.stopRetrying();
    void finished.then(() => this.#isConnected || this.#database.close());
  }

  /** Finishes storing, and leaves the editor alone from now on. Gives the overlay if some of it could not be stored. */
  async stop(): Promise<Overlay<Graphic[]> | undefined> {
    this.#isStopped = true;
    this.#unsubscribe();
    this.#unreadable.withdraw();
    this.#stores?.files.stop();
    versionsOf(this.editor).setStore(undefined);
    this.#recordTask.request();
    this.disconnect();
    const draft = this.#stores?.draft;
    if (!draft) return undefined;
    await this.#recordTask.finished;
    return draft.hasUnsentEdits ? overlayOf(draft.all()) : undefined;
  }

  /** Copies a change of the editor into the draft. */
  follow({ changes, origin }: ChangeDetail): void {
    const draft = this.#stores?.draft;
    // A shared document answers a restored change with its own version, which two tabs would echo forever if
    // it were stored.
    if (this.#isApplyingDraft && (origin === 'restore' || origin === 'remote')) return;
    const keys = changes.map(changedRecordKey);
    if (draft && this.isFollowing) {
      this.#copyToDraft(draft, keys);
      const { base } = draft;
      // A layer that the page adds, such as terrain, is no edit of the user's.
      if (origin === 'load' && base)
        draft.base = {
          ...base,
          records: withRecords(base.records, new Map(keys.map((key) => [key, draft.get(key)]))),
        };
      if (origin === 'start-over' && !base) draft.base = this.#loadedSource();
    }
    this.#requestSync();
  }

  /** Has other tabs told that the next change replaces the overlay. */
  noteReplacement(): void {
    this.#stores?.draft.markReplaced();
  }

  /** An upload may end after `stop`, and still counts. */
  noteUpload({ overlay, time }: Source): void {
    const draft = this.#stores?.draft;
    if (!draft) return;
    const { base } = draft;
    const lastLoaded = base && (base.lastLoaded ?? fingerprintOf(base.records.values()));
    // The latest base wins among tabs, also if the clock has been set back.
    draft.base = {
      records: recordsOf(overlay),
      time: Math.max(time, (base?.time ?? 0) + 1),
      isUpload: true,
      lastLoaded,
    };
    this.#requestSync();
    if (this.#isStopped) this.disconnect();
  }

  notePost(): void {
    const draft = this.#stores?.draft;
    // What the source shows of a first post would pass for proof of a second, so only the first counts.
    if (!draft?.base || draft.base.posted || !this.isFollowing) return;
    draft.base = { ...draft.base, posted: draft.all() };
    // The status stays as it is, since the page may be about to close and must not be asked whether to.
    this.#recordTask.request();
  }

  /** Keeps edits out of the draft until `takeLoaded`, because the page is putting its own overlay on the map. */
  pause(): void {
    this.#arrival = 'expected';
    this.#updateStatus();
  }

  /** Compares the draft with the overlay that has been loaded, which the map shows in its place. */
  takeLoaded(): void {
    if (!this.#stores) return this.#updateStatus();
    const source = this.#loadedSource();
    const hasArrived = this.options.document.source?.hasFailed === false;
    this.#arrival = { source: hasArrived ? source : undefined, shown: source.records, isOpening: true };
    this.#requestSync();
  }

  /** Compares the draft with a new reading of the source, which the map has not been given. */
  takeReloaded(source: Base): void {
    const shown = typeof this.#arrival === 'object' ? this.#arrival.shown : recordsOf(this.editor.state);
    this.#arrival = { source, shown, isOpening: false };
    this.#requestSync();
  }

  /** The source as it is best known. */
  #loadedSource(): Base {
    const { upload, source } = this.options.document;
    return {
      records: recordsOf(upload?.overlay ?? loadedOverlay(this.editor)),
      time: (upload ?? source)?.time ?? 0,
    };
  }

  get #isFromNewerEditor(): boolean {
    return this.#recordTask.failure?.error instanceof NewerDraftError;
  }

  #joinTabs(): void {
    if (this.#stores && this.#isConnected) this.#tabs ??= new OtherTabs(this.#database.name, this.#catchUp);
  }

  #requestSync(): void {
    this.#recordTask.request();
    this.#updateStatus();
  }

  readonly #catchUp = (): void => {
    this.#recordTask.request();
    if (!this.#stores) return;
    this.#fileTask.request();
    versionsOf(this.editor).refresh({ retries: false });
  };

  #followFiles(): void {
    const { layers, contents } = this.editor.state;
    if (!this.isFollowing || (layers === this.#lastSeen?.layers && contents === this.#lastSeen.contents))
      return;
    this.#lastSeen = { layers, contents };
    this.#fileTask.request();
    this.#updateStatus();
  }

  #copyToDraft(draft: Draft, keys: Iterable<RecordKey>): void {
    for (const key of keys) draft.set(key, recordAt(this.editor.state, key));
  }

  #applyingDraft(work: () => void): void {
    this.#isApplyingDraft = true;
    try {
      work();
    } finally {
      this.#isApplyingDraft = false;
    }
  }

  async #open(): Promise<void> {
    const { editor, options } = this;
    await options.after;
    const database = await findDatabase(editor, this.#database, options.document, options.key);
    if (database !== this.#database) this.#database.close();
    this.#database = database;
    const draft = new Draft(database);
    const versions = new VersionStore(
      database,
      (id) => draft.get(layerKey(id)) !== undefined,
      // A version that waited for room may be stored long after this tab has left the document.
      () => (this.#tabs ? this.#tabs.announceWrite() : announceWriteTo(database.name)),
    );
    if (this.#isStopped) return;
    // A new draft starts with the source alone. What was drawn before it existed follows as edits.
    const first = this.#loadedSource();
    await this.#withRoom(versions, () => draft.read(first));
    if (this.#isStopped) return;
    this.#stores = { draft, versions, files: new LayerFiles(editor, database) };
    this.takeLoaded();
    versionsOf(editor).setStore(versions);
    this.#joinTabs();
  }

  async #syncRecords(): Promise<void> {
    if (this.#isFromNewerEditor) throw new NewerDraftError();
    const wasOpening = !this.#stores;
    try {
      if (wasOpening && !this.#isStopped) await this.#open();
    } finally {
      clearTimeout(this.#noAnswerTimer);
      this.#noAnswer = undefined;
    }
    const draft = this.#stores?.draft;
    if (!draft) return;
    // Work that an edit replaces must be safe before that edit is stored.
    await versionsOf(this.editor).finished;
    const details = [...draft.log.damage];
    try {
      await this.#sync();
      details.push(...draft.log.damage.slice(details.length));
    } finally {
      if (typeof this.#arrival === 'object') await this.#compare(draft, this.#arrival);
    }
    if (draft.needsRewrite) await this.#write(() => draft.rewrite());
    // Another tab has written in between.
    if (draft.hasUnsentBase || draft.log.damage.length > 0) this.#recordTask.request();
    if (this.#recordTask.failure) versionsOf(this.editor).refresh();
    const isRepaired = details.length > 0 && draft.log.damage.length === 0;
    const isDamaged = isRepaired || (wasOpening && (await this.#database.hasDamagedLog()));
    if (isDamaged && !this.#isStopped) this.#unreadable.reportDamage(details);
  }

  #sync(): Promise<void> {
    return this.#write(({ draft }) => draft.sync((news) => this.#receive(draft, news)));
  }

  /** Makes the comparison and stores its result, again if another tab has written meanwhile, and then shows it. */
  async #compare(draft: Draft, arrival: Arrival): Promise<void> {
    const { editor, options } = this;
    const isWanted = () => !this.#isStopped && this.#arrival === arrival;
    let work = workIn(draft);
    let comparison: Comparison | undefined;
    try {
      for (; arrival.source && isWanted(); work = workIn(draft)) {
        comparison = compareWithSource(work, arrival.source);
        keepBothSides(editor, work, comparison);
        await versionsOf(editor).finished;
        const { records, base } = comparison;
        let isStored = !base;
        if (base) await this.#write(async () => (isStored = await draft.rewrite({ records, base })));
        if (isStored) break;
        await this.#sync();
      }
    } catch (error) {
      if (comparison?.base && isWanted()) draft.base = comparison.base;
      throw error;
    } finally {
      if (isWanted()) {
        const context = {
          hasFailed: options.document.source?.hasFailed ?? false,
          isOpening: arrival.isOpening,
        };
        this.#applyingDraft(() =>
          showDraft(editor, draft, { work, comparison, shown: arrival.shown }, context),
        );
        if (arrival.isOpening) versionsOf(editor).offer.show();
        if (this.#arrival === arrival) this.#arrival = undefined;
        this.#recordTask.request();
        this.#fileTask.request();
        options.settled();
      }
    }
  }

  #receive(draft: Draft, { keys, base, replaced, overwritten }: Received): void {
    const { editor, options } = this;
    for (const records of [overwritten, replaced]) {
      if (!records || (this.#isStopped && records === replaced)) continue;
      const work = {
        overlay: overlayOf(records),
        contents: editor.state.contents,
        document: options.document,
      };
      versionsOf(editor).keep(work, { cause: 'other-tab', isOffered: true }, this.#stores?.versions);
    }
    if (this.#isStopped || !this.isFollowing) return;
    if (keys.size > 0) {
      const mended = mendedUnits(editor.state.stored, draft, keys);
      for (const [key, unit] of mended) draft.set(key, unit);
      const records = new Map([...keys, ...mended.keys()].map((key) => [key, draft.get(key)]));
      const { changes, restoredLayers } = reconcile(editor.state, records, draft.log.removedLayer);
      this.#applyingDraft(() => editor.apply(changes, { origin: 'restore' }));
      this.#copyToDraft(
        draft,
        restoredLayers.map(({ id }) => layerKey(id)),
      );
      if (restoredLayers.length + mended.size > 0) this.#recordTask.request();
    }
    if (!base) return;
    if (!base.isUpload && options.document.source) markLoaded(editor, overlayOf(base.records));
    markSaved(editor, overlayOf(base.records));
  }

  /** Does work on the stores that returns whether it wrote, and tells other tabs if it did. */
  async #write(work: (stores: Stores) => Promise<boolean>): Promise<void> {
    const stores = this.#stores;
    if (stores && (await this.#withRoom(stores.versions, () => work(stores)))) this.#tabs?.announceWrite();
  }

  /** When storage is full, earlier versions give way to the draft, one at a time. */
  async #withRoom<Result>(store: VersionStore, work: () => Promise<Result>): Promise<Result> {
    for (;;) {
      try {
        return await work();
      } catch (error) {
        const versions = versionsOf(this.editor);
        if (!isStorageFull(error) || !(await versions.giveWay(store, this.options.document))) throw error;
      }
    }
  }

  #updateStatus(): void {
    if (this.#isStopped) return;
    const failure = this.#recordTask.failure ?? this.#fileTask.failure ?? this.#noAnswer;
    const isBusy = this.#recordTask.isBusy || this.#fileTask.isBusy || !this.isFollowing;
    this.#status.show(isBusy, failure, this.#isConnected ? this.#catchUp : undefined);
    if (failure && (!this.#stores || this.#isFromNewerEditor)) this.options.settled();
  }
}
