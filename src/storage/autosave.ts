import { loadedOverlay, markLoaded, markSaved } from '../editor/baselines.js';
import { zoomToGraphics } from '../editor/commands/view-commands.js';
import type { Editor } from '../editor/editor.js';
import { documentControlOf } from '../editor/internals.js';
import { supplyPageServices } from '../editor/page.js';
import type { ChangeDetail, EditorState, EditorUpdate, Notice } from '../editor/state.js';
import type { Change } from '../model/change.js';
import { reconcile } from '../model/reconcile.js';
import {
  changedRecordKey,
  layerKey,
  parseRecordKey,
  recordAt,
  recordsOf,
  type RecordKey,
} from '../model/records.js';
import { ProblemError, type Problem } from '../problems/problem.js';
import { CoalescedTask } from './coalesced-task.js';
import { databaseName, DraftDatabase } from './draft-database.js';
import { draftDamaged, draftRestored, sourceChanged, storeFailure } from './draft-notices.js';
import { Draft } from './draft.js';
import { NewerDraftError } from './entries.js';
import { fingerprintOf } from './fingerprint.js';
import { LayerFiles } from './layer-files.js';

const RETRY_MS = 10_000;

/** Keeps an editor's overlay in IndexedDB under a key, and in step with other tabs that use the key. */
export class Autosave {
  readonly #database: DraftDatabase;
  readonly #draft: Draft;
  readonly #files: LayerFiles;
  // Files have their own task, so that a file that is slow to store or too large never delays an edit.
  readonly #recordTask = new CoalescedTask(
    () => this.#syncRecords(),
    () => this.#updateStatus(),
  );
  readonly #fileTask = new CoalescedTask(
    async () => this.#notifyOtherTabs(await this.#files.sync()),
    () => this.#updateStatus(),
  );
  readonly #disposers: (() => void)[];
  #lastSeen: Pick<EditorState, 'layers' | 'contents'> | undefined;
  #channel: BroadcastChannel | undefined;
  #retryTimer: number | undefined;
  #reportedFailure: string | undefined;
  #stage: 'opening' | 'open' | 'stopped' = 'opening';
  #isApplyingDraft = false;
  #hasDamagedLog = false;

  constructor(
    private readonly editor: Editor,
    private readonly key: string,
  ) {
    this.#database = new DraftDatabase(key);
    this.#draft = new Draft(this.#database, recordsOf(editor.state), this.#loadedFingerprint());
    this.#files = new LayerFiles(editor, this.#database);
    const reportingFailure = <Result>(work: Promise<Result>): Promise<Result> =>
      work.catch((error: unknown) => {
        const { code, message, params } = storeFailure(error);
        throw new ProblemError(code, message, params);
      });
    this.#disposers = [
      editor.subscribe((update) => this.#editorUpdated(update)),
      supplyPageServices(editor, {
        unreadableDraft: {
          canExport: () => this.#hasDamagedLog || this.#isFromNewerEditor,
          canDiscard: () => this.#hasDamagedLog,
          dump: () => reportingFailure(this.#database.dump().then((all) => JSON.stringify(all))),
          discard: () =>
            reportingFailure(
              this.#database.clearDamagedLogs().then(() => void (this.#hasDamagedLog = false)),
            ),
        },
      }),
    ];
    this.#recordTask.request();
  }

  /** Listens to other tabs. The listeners keep the editor in memory, so call `disconnect` when it leaves the page. */
  connect(): void {
    if (this.#channel) return;
    this.#channel = new BroadcastChannel(databaseName(this.key));
    this.#channel.onmessage = this.#requestSync;
    // A tab that was frozen has missed messages.
    document.addEventListener('visibilitychange', this.#requestSync);
    this.#requestSync();
  }

  /** Stops listening to other tabs. Changes are still stored. */
  disconnect(): void {
    const channel = this.#channel;
    this.#channel = undefined;
    clearTimeout(this.#retryTimer);
    document.removeEventListener('visibilitychange', this.#requestSync);
    if (channel) channel.onmessage = null;
    void Promise.all([this.#recordTask.finished, this.#fileTask.finished]).then(() => {
      channel?.postMessage(null);
      channel?.close();
      if (!this.#channel) this.#database.close();
    });
  }

  /** Finishes storing what has been done so far, and leaves the editor alone from now on. */
  stop(): void {
    this.#stage = 'stopped';
    this.#disposers.forEach((stop) => stop());
    this.#files.stop();
    this.#recordTask.request();
    this.disconnect();
  }

  get #isFromNewerEditor(): boolean {
    return this.#recordTask.failure?.error instanceof NewerDraftError;
  }

  readonly #requestSync = (): void => {
    this.#recordTask.request();
    if (this.#stage === 'open') this.#fileTask.request();
  };

  #loadedFingerprint(): string {
    return fingerprintOf(recordsOf(loadedOverlay(this.editor)).values());
  }

  #editorUpdated(update: EditorUpdate): void {
    if (update.type === 'change') this.#recordChange(update);
    const { layers, contents } = this.editor.state;
    if (this.#stage !== 'open' || (layers === this.#lastSeen?.layers && contents === this.#lastSeen.contents))
      return;
    this.#lastSeen = { layers, contents };
    this.#fileTask.request();
    this.#updateStatus();
  }

  #recordChange({ changes, origin }: ChangeDetail): void {
    // A shared document answers a restored change with its own version, which two tabs would echo forever if
    // it were stored.
    if (this.#isApplyingDraft && (origin === 'restore' || origin === 'remote')) return;
    if (origin !== 'load') this.#copyToDraft(changes.map(changedRecordKey));
    else if (this.#stage === 'open') this.#chooseDraftOrLoaded();
    if (origin === 'start-over') this.#draft.source = this.#loadedFingerprint();
  }

  #copyToDraft(keys: Iterable<RecordKey>): void {
    for (const key of keys) this.#draft.set(key, recordAt(this.editor.state, key));
    this.#recordTask.request();
    this.#updateStatus();
  }

  /** Changes these records in the editor to match the draft. */
  #copyToEditor(keys: Iterable<RecordKey>): readonly Change[] {
    const draft = this.#draft;
    const records = new Map(Array.from(keys, (key) => [key, draft.get(key)]));
    const { changes, restoredLayers } = reconcile(this.editor.state, records, draft.removedLayer);
    this.#isApplyingDraft = true;
    try {
      this.editor.apply(changes, { origin: 'restore' });
    } finally {
      this.#isApplyingDraft = false;
    }
    if (restoredLayers.length > 0) this.#copyToDraft(restoredLayers.map(({ id }) => layerKey(id)));
    return changes;
  }

  /** Chooses between the draft and the overlay that the page loaded. A draft is replaced only if it has no edits. */
  #chooseDraftOrLoaded(): void {
    const [draft, { editor }] = [this.#draft, this];
    const [drafted, current, loaded] = [draft.all(), recordsOf(editor.state), loadedOverlay(editor)];
    const keys = new Set([...drafted.keys(), ...current.keys()]);
    const loadedRecords = recordsOf(loaded);
    const source = fingerprintOf(loadedRecords.values());
    const hasOriginal = loaded.graphics.length > 0 || loaded.layers.some((layer) => layer.source);
    const isOutdated = hasOriginal && source !== draft.source;
    const isUntouched = fingerprintOf(drafted.values()) === draft.source;
    if (isUntouched && (isOutdated || loaded.differs)) {
      draft.source = source;
      return this.#copyToDraft(keys);
    }
    // Graphics that were added before the draft could be read belong to it too.
    this.#copyToDraft(
      [...current.keys()].filter(
        (key) => parseRecordKey(key).type === 'graphic' && !drafted.has(key) && !loadedRecords.has(key),
      ),
    );
    if (this.#copyToEditor(keys).length === 0) {
      draft.source = source;
    } else if (isUntouched && hasOriginal) {
      // Only the ids changed, to those that the other tabs use, so the overlay counts as unmodified.
      markLoaded(editor, editor.state);
      markSaved(editor, editor.state);
    } else {
      for (const camera of editor.cameras)
        if (!camera.isPinned) zoomToGraphics(camera, editor.state.graphics, false);
      this.#showRestoredNotice(isOutdated ? 'warning' : 'info', isOutdated ? sourceChanged : draftRestored);
    }
  }

  /** An earlier warning or error, such as why `src` failed, is kept in the new notice's details. */
  #showRestoredNotice(severity: Notice['severity'], summary: Problem): void {
    const { notice } = this.editor.state;
    const isOwn = notice?.summary === draftRestored || notice?.summary === sourceChanged;
    const details = notice && notice.severity !== 'info' && !isOwn ? [notice.summary, ...notice.details] : [];
    this.editor.set({
      notice: {
        severity: details.length > 0 ? 'warning' : severity,
        summary,
        details,
        actions: ['start-over'],
      },
    });
  }

  async #syncRecords(): Promise<void> {
    const draft = this.#draft;
    if (this.#isFromNewerEditor) throw new NewerDraftError();
    const wasOpening = this.#stage === 'opening';
    this.#notifyOtherTabs(await draft.sync((keys) => this.#receive(keys)));
    const details = [...draft.damage];
    const isRewritten = await draft.compact();
    if (!((isRewritten && details.length > 0) || (wasOpening && (await this.#database.hasDamagedLog()))))
      return;
    this.#hasDamagedLog = true;
    const actions = ['export-draft', 'discard-damaged-draft'];
    if (this.#stage !== 'stopped')
      this.editor.report(draftDamaged, { severity: 'warning', details, actions });
  }

  #receive(keys: ReadonlySet<RecordKey>): void {
    if (this.#stage === 'opening') {
      this.#stage = 'open';
      this.#chooseDraftOrLoaded();
      this.#fileTask.request();
    } else if (this.#stage === 'open' && keys.size > 0) {
      this.#copyToEditor(keys);
    }
  }

  #notifyOtherTabs({ wrote }: { wrote: boolean }): void {
    if (wrote) this.#channel?.postMessage(null);
  }

  #updateStatus(): void {
    if (this.#stage === 'stopped') return;
    const { editor } = this;
    const tasks = [this.#recordTask, this.#fileTask];
    const failure = this.#recordTask.failure ?? this.#fileTask.failure;
    const autosave = failure ? 'failed' : tasks.some(({ isBusy }) => isBusy) ? 'storing' : 'stored';
    if (autosave !== editor.state.autosave) documentControlOf(editor).set({ autosave });
    const summary = failure && storeFailure(failure.error);
    const reported = this.#reportedFailure;
    this.#reportedFailure = summary?.code;
    clearTimeout(this.#retryTimer);
    if (summary && this.#channel) this.#retryTimer = window.setTimeout(this.#requestSync, RETRY_MS);
    if (summary?.code === reported) return;
    if (summary) editor.report(summary, { severity: 'warning', actions: ['save', 'export-draft'] });
    else if (editor.state.notice?.summary.code === reported) editor.set({ notice: undefined });
  }
}
