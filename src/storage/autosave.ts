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
import { damaged, restored, sourceChanged, storeFailure } from './draft-notices.js';
import { Draft } from './draft.js';
import { NewerDraft } from './entries.js';
import { fingerprintOf } from './fingerprint.js';
import { LayerFiles } from './layer-files.js';

const RETRY_MS = 10_000;

/** Keeps an editor's overlay in IndexedDB under a key, and in step with other tabs that use the key. */
export class Autosave {
  readonly #database: DraftDatabase;
  readonly #draft: Draft;
  readonly #files: LayerFiles;
  // Files have a chore of their own, so that one which is slow or does not fit never holds up an edit.
  readonly #recordChore = new CoalescedTask(
    () => this.#exchangeRecords(),
    () => this.#showStatus(),
  );
  readonly #fileChore = new CoalescedTask(
    async () => this.#tellOtherTabs(await this.#files.exchange()),
    () => this.#showStatus(),
  );
  readonly #stops: (() => void)[];
  #followed: Pick<EditorState, 'layers' | 'contents'> | undefined;
  #channel: BroadcastChannel | undefined;
  #retry: number | undefined;
  #reportedFailure: string | undefined;
  #stage: 'opening' | 'open' | 'stopped' = 'opening';
  #isShowing = false;
  #hasAside = false;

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
    this.#stops = [
      editor.subscribe((update) => this.#follow(update)),
      supplyPageServices(editor, {
        unreadableDraft: {
          canExport: () => this.#hasAside || this.#isNewer,
          canDiscard: () => this.#hasAside,
          dump: () => reportingFailure(this.#database.dump().then((all) => JSON.stringify(all))),
          discard: () =>
            reportingFailure(this.#database.clearDamagedLogs().then(() => void (this.#hasAside = false))),
        },
      }),
    ];
    this.#recordChore.request();
  }

  /** Follows other tabs. That keeps the editor in memory, so it is for while the editor is in a page. */
  connect(): void {
    if (this.#channel) return;
    this.#channel = new BroadcastChannel(databaseName(this.key));
    this.#channel.onmessage = this.#catchUp;
    // A tab that was frozen has missed messages.
    document.addEventListener('visibilitychange', this.#catchUp);
    this.#catchUp();
  }

  /** Lets go of the page. Changes are still stored. */
  disconnect(): void {
    const channel = this.#channel;
    this.#channel = undefined;
    clearTimeout(this.#retry);
    document.removeEventListener('visibilitychange', this.#catchUp);
    if (channel) channel.onmessage = null;
    void Promise.all([this.#recordChore.finished, this.#fileChore.finished]).then(() => {
      channel?.postMessage(null);
      channel?.close();
      if (!this.#channel) this.#database.close();
    });
  }

  /** Finishes storing what has been done so far, and leaves the editor alone from now on. */
  stop(): void {
    this.#stage = 'stopped';
    this.#stops.forEach((stop) => stop());
    this.#files.stop();
    this.#recordChore.request();
    this.disconnect();
  }

  get #isNewer(): boolean {
    return this.#recordChore.failure?.error instanceof NewerDraft;
  }

  readonly #catchUp = (): void => {
    this.#recordChore.request();
    if (this.#stage === 'open') this.#fileChore.request();
  };

  #loadedFingerprint(): string {
    return fingerprintOf(recordsOf(loadedOverlay(this.editor)).values());
  }

  #follow(update: EditorUpdate): void {
    if (update.type === 'change') this.#note(update);
    const { layers, contents } = this.editor.state;
    if (this.#stage !== 'open' || (layers === this.#followed?.layers && contents === this.#followed.contents))
      return;
    this.#followed = { layers, contents };
    this.#fileChore.request();
    this.#showStatus();
  }

  #note({ changes, origin }: ChangeDetail): void {
    // A shared document answers a restored change with its own version, which two tabs would pass to and fro.
    if (this.#isShowing && (origin === 'restore' || origin === 'remote')) return;
    if (origin !== 'load') this.#keep(changes.map(changedRecordKey));
    else if (this.#stage === 'open') this.#settle();
    if (origin === 'start-over') this.#draft.source = this.#loadedFingerprint();
  }

  #keep(keys: Iterable<RecordKey>): void {
    for (const key of keys) this.#draft.set(key, recordAt(this.editor.state, key));
    this.#recordChore.request();
    this.#showStatus();
  }

  /** Makes these records of the editor the draft's. */
  #show(keys: Iterable<RecordKey>): readonly Change[] {
    const draft = this.#draft;
    const records = new Map(Array.from(keys, (key) => [key, draft.get(key)]));
    const { changes, restoredLayers: revived } = reconcile(this.editor.state, records, draft.formerLayer);
    this.#isShowing = true;
    try {
      this.editor.apply(changes, { origin: 'restore' });
    } finally {
      this.#isShowing = false;
    }
    if (revived.length > 0) this.#keep(revived.map(({ id }) => layerKey(id)));
    return changes;
  }

  /** Decides between the draft and what the page has loaded. A draft gives way only if it holds nobody's work. */
  #settle(): void {
    const [draft, { editor }] = [this.#draft, this];
    const [drafted, shown, loaded] = [draft.all(), recordsOf(editor.state), loadedOverlay(editor)];
    const keys = new Set([...drafted.keys(), ...shown.keys()]);
    const loadedRecords = recordsOf(loaded);
    const source = fingerprintOf(loadedRecords.values());
    const hasOriginal = loaded.graphics.length > 0 || loaded.layers.some((layer) => layer.source);
    const isOutdated = hasOriginal && source !== draft.source;
    const isUntouched = fingerprintOf(drafted.values()) === draft.source;
    if (isUntouched && (isOutdated || loaded.differs)) {
      draft.source = source;
      return this.#keep(keys);
    }
    // Graphics that were added before the draft could be read belong to it too.
    this.#keep(
      [...shown.keys()].filter(
        (key) => parseRecordKey(key).type === 'graphic' && !drafted.has(key) && !loadedRecords.has(key),
      ),
    );
    if (this.#show(keys).length === 0) {
      draft.source = source;
    } else if (isUntouched && hasOriginal) {
      // The same overlay under the ids that the other tabs know.
      markLoaded(editor, editor.state);
      markSaved(editor, editor.state);
    } else {
      for (const camera of editor.cameras)
        if (!camera.isPinned) zoomToGraphics(camera, editor.state.graphics, false);
      this.#announce(isOutdated ? 'warning' : 'info', isOutdated ? sourceChanged : restored);
    }
  }

  /** Whatever the notice before it had to say, such as why `src` failed, stays within reach. */
  #announce(severity: Notice['severity'], summary: Problem): void {
    const { notice } = this.editor.state;
    const isOwn = notice?.summary === restored || notice?.summary === sourceChanged;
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

  async #exchangeRecords(): Promise<void> {
    const draft = this.#draft;
    if (this.#isNewer) throw new NewerDraft();
    const wasOpening = this.#stage === 'opening';
    this.#tellOtherTabs(await draft.exchange((keys) => this.#receive(keys)));
    const details = [...draft.damage];
    const isRewritten = await draft.compact();
    if (!((isRewritten && details.length > 0) || (wasOpening && (await this.#database.hasDamagedLog()))))
      return;
    this.#hasAside = true;
    const actions = ['export-draft', 'discard-damaged-draft'];
    if (this.#stage !== 'stopped') this.editor.report(damaged, { severity: 'warning', details, actions });
  }

  #receive(keys: ReadonlySet<RecordKey>): void {
    if (this.#stage === 'opening') {
      this.#stage = 'open';
      this.#settle();
      this.#fileChore.request();
    } else if (this.#stage === 'open' && keys.size > 0) {
      this.#show(keys);
    }
  }

  #tellOtherTabs({ wrote }: { wrote: boolean }): void {
    if (wrote) this.#channel?.postMessage(null);
  }

  #showStatus(): void {
    if (this.#stage === 'stopped') return;
    const { editor } = this;
    const chores = [this.#recordChore, this.#fileChore];
    const failure = this.#recordChore.failure ?? this.#fileChore.failure;
    const autosave = failure ? 'failed' : chores.some(({ isBusy }) => isBusy) ? 'storing' : 'stored';
    if (autosave !== editor.state.autosave) documentControlOf(editor).set({ autosave });
    const summary = failure && storeFailure(failure.error);
    const reported = this.#reportedFailure;
    this.#reportedFailure = summary?.code;
    clearTimeout(this.#retry);
    if (summary && this.#channel) this.#retry = window.setTimeout(this.#catchUp, RETRY_MS);
    if (summary?.code === reported) return;
    if (summary) editor.report(summary, { severity: 'warning', actions: ['save', 'export-draft'] });
    else if (editor.state.notice?.summary.code === reported) editor.set({ notice: undefined });
  }
}
