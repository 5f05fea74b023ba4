import { lazy } from '../async/lazy.js';
import {
  bringsOverlay,
  loadedOverlay,
  markLoaded,
  markSaved,
  pageOverlay,
  snapshotOf,
} from '../editor/baselines.js';
import type { Editor } from '../editor/editor.js';
import { documentControlOf } from '../editor/internals.js';
import { cancelQueuedOperations, holdOperations } from '../editor/operation.js';
import { findPageService, supplyPageServices, type Replacement } from '../editor/page.js';
import type { Slot } from '../editor/slot.js';
import type { ChangeDetail } from '../editor/state.js';
import type { Graphic } from '../model/graphic.js';
import { defaultLayer, defaultSettings, type Overlay } from '../model/overlay.js';
import { replacementChanges } from '../model/replacement.js';
import { messageOf, problem, ProblemError, problemOf, type Problem } from '../problems/problem.js';
import type { Autosave } from './autosave.js';
import { presentDocument, type DocumentId, type DocumentNames, type Source } from './identity.js';
import { loadSource, type LoadedSource } from './load-source.js';
import { showSource } from './show-source.js';
import { versionCode, VersionTriggers } from './version-triggers.js';

/**
 * - `drawing`: the source is on its way to an empty map, and what is drawn meanwhile will be added to it.
 * - `waiting`: the source is on its way, and the map still shows something else, so edits are refused.
 * - `restoring`: the source has come or failed, and the draft is being read and compared with it.
 * - `open`: the map shows the document.
 */
type Stage = 'drawing' | 'waiting' | 'restoring' | 'open';

const autosaveCode = lazy(() => import('./autosave.js'));
const mergeCode = lazy(() => import('./take-source.js'));

const BLANK: Overlay = { graphics: [], layers: [defaultLayer], settings: defaultSettings };
const STILL_LOADING = 'still-loading';

const stageSlot: Slot<Stage> = { initial: () => 'open' };

/**
 * The life of an editor's document: which one it is, how far it has been loaded, and what may be stored or posted as it.
 * The page names a document by `src` and `autosave`. When either changes from one value to another, it is another document.
 */
export class DocumentLife {
  #names: DocumentNames = {};
  /** Set while the map shows the document that was left. */
  #showsPrevious = false;
  #followsOtherSource = false;
  #hasFailed = false;
  /** When the source was asked for. */
  #sourceTime = 0;
  #upload: Source | undefined;
  #autosave: Autosave | undefined;
  /** Resolves when the drafts that were left have been written. */
  #draftsLeft: Promise<unknown> = Promise.resolve();
  #unconfirmedDrafts = 0;
  /** Replaced at each start of a load or of autosave, so that an earlier one can tell that it is no longer wanted. */
  #attempt = {};
  #release: (() => void) | undefined;
  #pageLoadTimer: ReturnType<typeof setTimeout> | undefined;
  readonly #pages = new Set<object>();
  readonly #snapshots = new WeakMap<Overlay, DocumentId>();
  readonly #triggers: VersionTriggers;

  constructor(private readonly editor: Editor) {
    this.#triggers = new VersionTriggers(editor);
    editor.guard((detail) => {
      if (this.#stage === 'waiting')
        throw new ProblemError(STILL_LOADING, 'The overlay is still loading. Try again when it has arrived.');
      this.#triggers.beforeChange(detail);
      return true;
    });
    editor.subscribe((update) => update.type === 'change' && this.#changed(update));
    supplyPageServices(editor, { document: this });
  }

  get #document(): DocumentId {
    return this.editor.readSlot(presentDocument);
  }

  get #stage(): Stage {
    return this.editor.readSlot(stageSlot);
  }

  /** Work such as saving and importing waits until the document is open. */
  set #stage(stage: Stage) {
    const release = this.#release;
    this.#release = stage === 'open' ? undefined : (release ?? holdOperations(this.editor));
    this.editor.writeSlot(stageSlot, stage);
    if (stage === 'open') release?.();
  }

  get isLoading(): boolean {
    return this.#stage !== 'open';
  }

  get isFetching(): boolean {
    return this.#stage === 'drawing' || this.#stage === 'waiting';
  }

  /** Whether the source failed and the user has made nothing in its place, so that the overlay must not be posted. */
  get isMissing(): boolean {
    return this.#hasFailed && !this.editor.state.unsaved;
  }

  get canReload(): boolean {
    return this.#names.src !== undefined && !this.isLoading;
  }

  /** Whether this page alone holds unsaved work that the map no longer shows. */
  get hasWorkSetAside(): boolean {
    return this.#unconfirmedDrafts > 0 || (versionCode.value?.versionsOf(this.editor).isAnyAtRisk ?? false);
  }

  get names(): DocumentNames {
    return this.#names;
  }

  /** Turns to the document that these name. */
  open(names: DocumentNames): void {
    const [before, known] = [this.#names, this.#document];
    const { src, key } = names;
    if (src === before.src && key === before.key) return;
    this.#names = names;
    const isOther = (src ?? known.src) !== (known.src ?? src) || (key ?? known.key) !== (known.key ?? key);
    const loads = src !== undefined && (isOther || src !== before.src);
    // A draft that was shown before `src` was named may be of another source, so it is left too, and read again.
    if (isOther || (loads && this.#autosave?.isOpen)) {
      this.#followsOtherSource = known.src !== undefined && known.src !== src && known.key === key;
      this.#leave(loads);
      this.editor.writeSlot(presentDocument, { ...names });
    } else {
      if (loads || key !== before.key) void this.#stopAutosave();
      Object.assign(known, { src: src ?? known.src, key: key ?? known.key });
    }
    if (!this.#autosave)
      documentControlOf(this.editor).set({ autosave: key === undefined ? 'off' : 'storing' });
    if (loads) void this.#load(src);
    else if (isOther) this.#startWithoutSource();
    else if (key !== before.key && (this.#stage === 'open' || this.#stage === 'restoring'))
      void this.#restore();
  }

  /** Call it when an element with this document enters a page. Other tabs are listened to only while there is one. */
  connect(page: object): void {
    this.#pages.add(page);
    this.#autosave?.connect();
  }

  disconnect(page: object): void {
    this.#pages.delete(page);
    if (this.#pages.size > 0) return;
    this.#autosave?.disconnect();
    this.#triggers.stopTimer();
  }

  /** Resolves when the document is open, with whether there is an overlay that may be stored as it. */
  async ready(): Promise<boolean> {
    while (this.isLoading) {
      await new Promise<void>((resolve) => {
        const stop = this.editor.subscribe(() => (stop(), resolve()));
      });
    }
    return !this.isMissing;
  }

  /** Undefined while the map still shows the document that was left. */
  snapshot(): Overlay<Graphic[]> | undefined {
    if (this.#showsPrevious) return undefined;
    const overlay = snapshotOf(this.editor.state);
    this.#snapshots.set(overlay, this.#document);
    return overlay;
  }

  noteUpload(overlay: Overlay): boolean {
    if (this.isFetching || (this.#snapshots.get(overlay) ?? this.#document) !== this.#document) return false;
    if (this.#names.src === undefined && this.#names.key === undefined) return true;
    this.#upload = { overlay: snapshotOf(overlay), time: Date.now() };
    this.#autosave?.noteUpload(this.#upload);
    return true;
  }

  replace(replacement: Replacement, apply: () => void): void | Promise<void> {
    const [{ editor }, document] = [this, this.#document];
    const confirm = findPageService(editor, 'confirmReplacement');
    if (!confirm || !this.#autosave?.hasOtherTabs || !loadedOverlay(editor).differs)
      return this.#triggers.replace(replacement, apply);
    return confirm(replacement).then((isAgreed) => {
      if (isAgreed && document === this.#document) this.#triggers.replace(replacement, apply);
    });
  }

  keepVersion(): Promise<void> {
    return this.#triggers.keep({ cause: 'by-hand' });
  }

  /** Reads the source again, and merges it with the work. Editing goes on meanwhile. */
  async reload(): Promise<void> {
    const [{ editor }, attempt] = [this, this.#attempt];
    const [source, { mergeWithoutDraft }] = await Promise.all([
      loadSource(editor, this.#names.src!).catch((error: unknown) => this.#reportFailure(problemOf(error))),
      mergeCode.load(),
      versionCode.load(),
    ]);
    if (!source || attempt !== this.#attempt) return;
    if (this.#hasFailed) editor.set({ notice: undefined });
    const base = this.#upload
      ? { ...this.#upload, isUpload: true }
      : { overlay: loadedOverlay(editor), time: 0 };
    [this.#hasFailed, this.#sourceTime] = [false, source.time];
    editor.readSlot(pageOverlay).isGiven = true;
    if (this.#autosave?.isOpen) return this.#autosave.takeSource(source, 'beside');
    if (base.time <= source.time) this.#upload = undefined;
    mergeWithoutDraft(editor, base, source);
  }

  /** Nothing of the present document may reach the next, and none of its unsaved work may be lost. */
  #leave(loads: boolean): void {
    const [{ editor }, document] = [this, this.#document];
    const { unsaved, contents } = editor.state;
    // A page that loads an overlay itself and changes the key at the same moment means it for the new key.
    const isNextShown = this.#pageLoadTimer !== undefined && !loads;
    const setAside = (overlay: Overlay<Graphic[]>) =>
      this.#triggers.keep({ cause: 'left', isOffered: true }, { overlay, contents }, document);
    const work =
      unsaved && !this.#autosave?.isFollowing && !isNextShown ? snapshotOf(editor.state) : undefined;
    this.#unconfirmedDrafts += 1;
    void this.#stopAutosave()
      .then((unstored) => work ?? (unsaved || isNextShown ? unstored : undefined))
      .then((overlay) => overlay && setAside(overlay))
      .finally(() => (this.#unconfirmedDrafts -= 1));
    this.#triggers.stopTimer();
    versionCode.value?.versionsOf(editor).postponeOffer();
    cancelQueuedOperations(editor);
    documentControlOf(editor).clearHistory();
    documentControlOf(editor).set({
      notice: undefined,
      contents: new Map([...contents].filter(([, { live }]) => live)),
    });
    [this.#showsPrevious, this.#hasFailed, this.#upload] = [!isNextShown, false, undefined];
    editor.readSlot(pageOverlay).isGiven = isNextShown;
    if (isNextShown) markLoaded(editor, editor.state);
    markSaved(editor, editor.state);
  }

  /** Gives the draft's overlay if some of it could not be stored. */
  #stopAutosave(): Promise<Overlay<Graphic[]> | undefined> {
    const stopped = this.#autosave?.stop() ?? Promise.resolve(undefined);
    clearTimeout(this.#pageLoadTimer);
    [this.#autosave, this.#pageLoadTimer] = [undefined, undefined];
    this.#draftsLeft = Promise.all([this.#draftsLeft, stopped]).then(() => undefined);
    return stopped;
  }

  #startWithoutSource(): void {
    this.#clearPrevious();
    void this.#restore();
  }

  #clearPrevious(): void {
    const { editor } = this;
    if (!this.#showsPrevious) return;
    this.#show(() => {
      markLoaded(editor, BLANK);
      editor.apply(replacementChanges(editor.state, BLANK), { origin: 'load' });
    });
    editor.readSlot(pageOverlay).isGiven = false;
  }

  #show(apply: () => void): void {
    const { editor } = this;
    if (editor.state.notice?.summary.code === STILL_LOADING) editor.set({ notice: undefined });
    documentControlOf(editor).clearHistory();
    this.#showsPrevious = false;
    // A host that hears of the change may edit at once.
    this.#stage = 'restoring';
    apply();
  }

  async #load(src: string): Promise<void> {
    const { editor } = this;
    const attempt = (this.#attempt = {});
    const keepsDrawn = !this.#showsPrevious && editor.state.graphics.size === 0;
    cancelQueuedOperations(editor);
    // The load must not wait behind the hold that makes other work wait for it.
    this.#release?.();
    this.#release = undefined;
    const loading = loadSource(editor, src);
    this.#stage = keepsDrawn ? 'drawing' : 'waiting';
    if (this.#names.key !== undefined) autosaveCode.load().catch(() => undefined);
    let source: LoadedSource | undefined;
    let failure: Problem = problem('load-cancelled', 'Loading was cancelled, so the overlay is not shown.');
    try {
      source = await loading;
    } catch (error) {
      failure = problemOf(error);
    }
    if (attempt !== this.#attempt) return;
    this.#hasFailed = !source;
    if (source) {
      const isLost = !keepsDrawn && !this.#showsPrevious && editor.state.unsaved;
      if (isLost) void this.#triggers.keep({ cause: 'left', isOffered: true });
      this.#sourceTime = source.time;
      this.#show(() => showSource(editor, source, keepsDrawn));
    } else {
      this.#clearPrevious();
      this.#reportFailure(failure);
    }
    if (attempt === this.#attempt) await this.#restore();
  }

  #reportFailure(failure: Problem): undefined {
    this.editor.report(failure, { actions: ['reload-source'] });
  }

  /** Starts autosave if there is a key. The document is open once its draft has been read, or cannot be. */
  async #restore(): Promise<void> {
    const [{ editor }, { key }, document] = [this, this.#names, this.#document];
    const attempt = (this.#attempt = {});
    this.#stage = key === undefined ? 'open' : 'restoring';
    if (key === undefined) return versionCode.value?.versionsOf(editor).offer();
    try {
      const [{ Autosave }] = await Promise.all([autosaveCode.load(), versionCode.load(), this.#draftsLeft]);
      if (attempt !== this.#attempt) return;
      this.#autosave = new Autosave(editor, {
        document,
        key,
        followsOtherSource: this.#followsOtherSource,
        source: () => ({ hasFailed: this.#hasFailed, time: this.#sourceTime }),
        settled: () => this.#pageLoadTimer === undefined && (this.#stage = 'open'),
      });
      if (this.#pages.size > 0) this.#autosave.connect();
    } catch (error) {
      if (attempt !== this.#attempt) return;
      const cause = messageOf(error);
      this.#stage = 'open';
      documentControlOf(editor).set({ autosave: 'failed' });
      editor.report(problem('store-unavailable', `Your changes are not being stored: ${cause}`, { cause }));
    }
  }

  #changed(detail: ChangeDetail): void {
    const isOwn = !['load', 'restore', 'remote'].includes(detail.origin);
    const isReplacement = isOwn && this.#triggers.afterChange(detail, this.#pages.size > 0);
    if (bringsOverlay(detail)) this.#pageLoaded();
    else this.#autosave?.follow(detail, isReplacement);
  }

  /** The draft is compared a moment later, since the page may be about to change the key. */
  #pageLoaded(): void {
    const autosave = this.#autosave;
    if (!autosave && this.isLoading) return;
    [this.#hasFailed, this.#sourceTime, this.#upload] = [false, Date.now(), undefined];
    if (!autosave?.isOpen) return;
    this.#stage = 'restoring';
    autosave.pause();
    this.#pageLoadTimer ??= setTimeout(() => {
      this.#pageLoadTimer = undefined;
      autosave.takeSource({ overlay: loadedOverlay(this.editor), time: this.#sourceTime }, 'shown');
    });
  }
}

const life: Slot<DocumentLife> = { initial: (editor) => new DocumentLife(editor) };

/** Only providers start one, so that an editor on a server keeps no versions. */
export const lifeOf = (editor: Editor): DocumentLife => editor.readSlot(life);
