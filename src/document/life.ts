import { lazy } from '../async/lazy.js';
import { loadedOverlay, markLoaded, markSaved, snapshotOf } from '../editor/baselines.js';
import type { Editor } from '../editor/editor.js';
import { noticesOf } from '../editor/notices.js';
import { documentControlOf } from '../editor/internals.js';
import { cancelQueuedOperations, holdOperations } from '../editor/operation.js';
import { findPageService, supplyPageServices, type Replacement } from '../editor/page.js';
import { isShared } from '../editor/sharing.js';
import type { Slot } from '../editor/slot.js';
import type { ChangeDetail } from '../editor/state.js';
import type { Graphic } from '../model/graphic.js';
import { defaultLayer, defaultSettings, type Overlay } from '../model/overlay.js';
import { replacementChanges } from '../model/replacement.js';
import { messageOf, problem, ProblemError } from '../problems/problem.js';
import type { Autosave } from './autosave.js';
import {
  changeOfNames,
  currentDocument,
  isSameDocument,
  type DocumentNames,
  type OpenDocument,
} from './identity.js';
import { failedSource, loadSource, reportLoadFailure } from './load-source.js';
import { showSource, tellOfMissingFiles } from './show-source.js';
import { versionCode, VersionTriggers } from './version-triggers.js';

/**
 * - `drawing`: the source is on its way to an empty map, and what is drawn meanwhile will be added to it.
 * - `waiting`: the source is on its way to a map that is not empty, so edits are refused.
 * - `leaving`: the same, and what the map shows is the previous document.
 * - `page-loaded`: the page has just loaded an overlay itself, and may be about to change the key for it.
 * - `restoring`: the source has come or failed, and the draft is being read and compared with it.
 * - `open`: the map shows the document.
 */
type Stage = 'drawing' | 'waiting' | 'leaving' | 'page-loaded' | 'restoring' | 'open';

/** An element in a page that provides the editor. */
export interface Provider {
  readonly names: DocumentNames;
  /** Passes on names that have been set since it last did. */
  catchUp(): void;
}

const autosaveCode = lazy(() => import('./autosave.js'));
const reloadCode = lazy(() => import('./reload-source.js'));

const BLANK: Overlay = { graphics: [], layers: [defaultLayer], settings: defaultSettings };
const STILL_LOADING = 'still-loading';

const stageSlot: Slot<Stage> = { initial: () => 'open' };

/**
 * Whether a transaction is the page's loading of an overlay: its first, or one that takes the place of all graphics.
 * Any other with the origin `load`, such as a layer of terrain, only amends the source.
 */
function bringsOverlay({ changes, origin }: ChangeDetail, graphicCount: number, hasSource: boolean): boolean {
  if (origin !== 'load') return false;
  const countOf = (type: string): number => changes.filter((change) => change.type === type).length;
  const hasContent = countOf('add') > 0 || (countOf('remove-layer') > 0 && changes.length > 1);
  return hasContent && (!hasSource || countOf('remove') === graphicCount);
}

/** The life of an editor's document: which one it is, how far it has been loaded, and what may be stored or posted as it. */
export class DocumentLife {
  readonly providers = new Set<Provider>();
  #names: DocumentNames = {};
  #autosave: Autosave | undefined;
  /** Resolves when the drafts that were left have been written. */
  #draftsLeft: Promise<unknown> = Promise.resolve();
  /** The number of those of which it is not yet known whether they hold all their work. */
  #unconfirmedDrafts = 0;
  /** Replaced at each start of a load or of autosave, so that an earlier one can tell that it is no longer wanted. */
  #attempt = {};
  #releaseOperations: (() => void) | undefined;
  #isShowingSource = false;
  readonly #snapshots = new WeakMap<Overlay, { document: OpenDocument; autosave: Autosave | undefined }>();
  readonly #triggers: VersionTriggers;

  constructor(private readonly editor: Editor) {
    this.#triggers = new VersionTriggers(editor);
    // A host may have loaded an overlay into its editor before giving that to an element.
    if (loadedOverlay(editor).graphics.length > 0)
      this.#document.source = { hasFailed: false, time: Date.now() };
    editor.guard(() => {
      if (this.#stage !== 'waiting' && this.#stage !== 'leaving') return true;
      throw new ProblemError(STILL_LOADING, 'The overlay is still loading. Try again when it has arrived.');
    });
    documentControlOf(editor).beforeCommit((detail) => this.#beforeChange(detail));
    editor.subscribe((update) => update.type === 'change' && this.#autosave?.follow(update));
    supplyPageServices(editor, { document: this });
  }

  get #document(): OpenDocument {
    return this.editor.readSlot(currentDocument);
  }

  get #stage(): Stage {
    return this.editor.readSlot(stageSlot);
  }

  /** Work such as saving and importing waits until the document is open. */
  set #stage(stage: Stage) {
    const release = this.#releaseOperations;
    this.#releaseOperations = stage === 'open' ? undefined : (release ?? holdOperations(this.editor));
    this.editor.writeSlot(stageSlot, stage);
    if (stage === 'open') release?.();
  }

  get names(): DocumentNames {
    return this.#names;
  }

  get isLoading(): boolean {
    return this.#stage !== 'open';
  }

  get isFetching(): boolean {
    return ['drawing', 'waiting', 'leaving'].includes(this.#stage);
  }

  get isMissing(): boolean {
    return this.#document.source?.hasFailed === true && !loadedOverlay(this.editor).differs;
  }

  get lacksSource(): boolean {
    const { source } = this.#document;
    return source?.hasFailed === true && !source.isAbsent;
  }

  /** In a shared overlay the shared document decides, and a source only fills a blank one. */
  get canReload(): boolean {
    return this.#names.src !== undefined && !this.isLoading && !this.editor.readSlot(isShared);
  }

  /** Whether this page alone holds unsaved work that the map no longer shows. */
  get hasWorkSetAside(): boolean {
    return this.#unconfirmedDrafts > 0 || (versionCode.value?.versionsOf(this.editor).isAnyAtRisk ?? false);
  }

  showsPrevious(): boolean {
    for (const provider of this.providers) provider.catchUp();
    return this.#stage === 'leaving';
  }

  /** Turns to the document that these name. */
  open(names: DocumentNames, baseUrl?: string): void {
    const [{ editor }, known] = [this, this.#document];
    const { src, key } = names;
    const change = changeOfNames(known, this.#names, names);
    this.#names = names;
    if (change === 'none') return;
    // A draft that was shown before `src` was named may be of another source, so it is left too, and read again.
    const leaves = change === 'other-document' || (change === 'source-named' && this.#autosave?.isOpen);
    const isNextShown = this.#stage === 'page-loaded' && src === undefined;
    if (leaves) {
      const previousSrc = known.key === key && this.#autosave?.isOpen ? known.src : undefined;
      this.#leave(isNextShown);
      editor.writeSlot(currentDocument, {
        src,
        key,
        baseUrl,
        previousSrc,
        source: isNextShown ? known.source : undefined,
      });
    } else {
      void this.#stopAutosave();
      Object.assign(known, {
        src: src ?? known.src,
        key: key ?? known.key,
        baseUrl: baseUrl ?? known.baseUrl,
      });
    }
    documentControlOf(editor).set({ autosave: key === undefined ? 'off' : 'storing' });
    if (src !== undefined && change !== 'key-added-or-removed') return void this.#load(src);
    // Without `src`, the next document starts from what the page itself has loaded.
    if (this.#stage === 'leaving')
      this.#showInstead(known.src === undefined ? snapshotOf(loadedOverlay(editor)) : BLANK);
    if (!this.isFetching) void this.#restore();
  }

  /** Other tabs are listened to, and versions kept as time passes, only while a provider is in a page. */
  connect(provider: Provider): void {
    this.providers.add(provider);
    this.#autosave?.connect();
  }

  disconnect(provider: Provider): void {
    this.providers.delete(provider);
    if (this.providers.size > 0) return;
    this.#autosave?.disconnect();
    this.#triggers.stopTimer();
  }

  /** Resolves when the document is open, with whether the overlay may take its source's place. */
  async ready(): Promise<boolean> {
    const document = this.#document;
    while (this.isLoading && document === this.#document) {
      await new Promise<void>((resolve) => {
        const stop = this.editor.subscribe(() => (stop(), resolve()));
      });
    }
    return document === this.#document && !this.isMissing && !this.lacksSource;
  }

  /** Undefined while the map still shows the document that was left. */
  snapshot(): Overlay<Graphic[]> | undefined {
    if (this.showsPrevious()) return undefined;
    const overlay = snapshotOf(this.editor.state);
    this.#snapshots.set(overlay, { document: this.#document, autosave: this.#autosave });
    return overlay;
  }

  /** What a form may post: nothing that is shown only because the source has not arrived. */
  formOverlay(): Overlay | undefined {
    return this.showsPrevious() || this.isLoading || this.isMissing ? undefined : this.editor.state;
  }

  /** Notes that a form has been given the overlay. Whether the server then took it is not known. */
  notePost(): void {
    this.#autosave?.notePost();
  }

  noteUpload(overlay: Overlay): boolean {
    const [document, taken] = [this.#document, this.#snapshots.get(overlay)];
    const isCurrent = !this.isFetching && isSameDocument(taken?.document ?? document, document);
    // Without a source or a draft, nothing will be compared with it.
    if (isCurrent && document.src === undefined && document.key === undefined) return true;
    const upload = { overlay: snapshotOf(overlay), time: Date.now() };
    if (isCurrent) {
      document.upload = upload;
      if (document.source?.hasFailed) document.source = { hasFailed: false, time: upload.time };
      // Starting over would now take back what has been saved, and a failed load no longer matters.
      noticesOf(this.editor).withdraw(({ actions }) =>
        actions?.some((id) => id === 'start-over' || id === 'reload-source'),
      );
    }
    if (!isCurrent && taken) versionCode.value?.versionsOf(this.editor).markUploaded(taken.document, overlay);
    (isCurrent ? this.#autosave : taken?.autosave)?.noteUpload(upload);
    return isCurrent;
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
    const [{ editor }, document] = [this, this.#document];
    const wasAbsent = document.source?.isAbsent;
    const [{ source, failure }, { takeReloaded }] = await Promise.all([
      loadSource(editor, document.src!),
      reloadCode.load(),
      versionCode.load(),
    ]);
    if (document !== this.#document) return;
    if (!source) {
      document.source = failedSource(failure);
      // An overlay that has not been saved yet is still not there, which is no news.
      return wasAbsent && document.source.isAbsent ? undefined : reportLoadFailure(editor, failure);
    }
    if (this.#autosave?.isOpen) this.#stage = 'restoring';
    takeReloaded(editor, source, this.#autosave);
    await this.ready();
  }

  /** Nothing of the current document may reach the next, and none of its unsaved work may be lost. */
  #leave(isNextShown: boolean): void {
    const [{ editor }, document] = [this, this.#document];
    // Text that has been typed on the map, but not yet entered, is work too.
    if (!isNextShown && editor.can('finish-sketch')) void editor.run('finish-sketch');
    const { unsaved, contents } = editor.state;
    const shown =
      unsaved && !this.#autosave?.isFollowing && !isNextShown ? snapshotOf(editor.state) : undefined;
    this.#unconfirmedDrafts += 1;
    void this.#stopAutosave()
      .then((unstored) => shown ?? (unsaved || isNextShown ? unstored : undefined))
      .then(
        (overlay) =>
          overlay && this.#triggers.keep({ cause: 'left', isOffered: true }, { overlay, contents }, document),
      )
      .finally(() => (this.#unconfirmedDrafts -= 1));
    this.#stage = isNextShown ? 'restoring' : 'leaving';
    this.#triggers.stopTimer();
    versionCode.value?.versionsOf(editor).offer.postpone();
    cancelQueuedOperations(editor);
    documentControlOf(editor).clearHistory();
    documentControlOf(editor).set({
      notice: undefined,
      contents: new Map([...contents].filter(([, { live }]) => live)),
    });
    markSaved(editor, editor.state);
  }

  /** Gives the draft's overlay if some of it could not be stored. */
  #stopAutosave(): Promise<Overlay<Graphic[]> | undefined> {
    const stopped = this.#autosave?.stop() ?? Promise.resolve(undefined);
    this.#autosave = undefined;
    this.#draftsLeft = Promise.all([this.#draftsLeft, stopped]).then(() => undefined);
    return stopped;
  }

  /** Takes the previous document off the map. */
  #showInstead(overlay: Overlay): void {
    const { editor } = this;
    this.#show(() => {
      markLoaded(editor, overlay);
      editor.apply(replacementChanges(editor.state, overlay), { origin: 'load' });
    });
  }

  #show(apply: () => void): void {
    const { editor } = this;
    noticesOf(editor).withdraw(({ summary }) => summary.code === STILL_LOADING);
    documentControlOf(editor).clearHistory();
    // A host that hears of the change may edit at once.
    this.#stage = 'restoring';
    this.#isShowingSource = true;
    try {
      apply();
    } finally {
      this.#isShowingSource = false;
    }
  }

  async #load(src: string): Promise<void> {
    const [{ editor }, document] = [this, this.#document];
    const attempt = (this.#attempt = {});
    const stage =
      this.#stage === 'leaving' ? 'leaving' : editor.state.graphics.size > 0 ? 'waiting' : 'drawing';
    cancelQueuedOperations(editor);
    // The load must not wait behind the hold that makes other work wait for it.
    this.#releaseOperations?.();
    this.#releaseOperations = undefined;
    const loading = loadSource(editor, src);
    this.#stage = stage;
    if (this.#names.key !== undefined) autosaveCode.load().catch(() => undefined);
    const { source, failure } = await loading;
    if (attempt !== this.#attempt) return;
    document.source = source ? { hasFailed: false, time: source.time } : failedSource(failure);
    document.upload = undefined;
    if (source) {
      if (stage === 'waiting') this.#setAsideUnsaved();
      this.#show(() => showSource(editor, source, stage === 'drawing'));
    } else {
      if (stage === 'leaving') this.#showInstead(BLANK);
      reportLoadFailure(editor, failure);
    }
    if (attempt !== this.#attempt) return;
    await this.#restore();
    if (source) tellOfMissingFiles(editor, source, () => document === this.#document);
  }

  #setAsideUnsaved(): void {
    const { editor } = this;
    if (editor.state.unsaved && !editor.readSlot(isShared))
      void this.#triggers.keep({ cause: 'left', isOffered: true });
  }

  /** Starts autosave if there is a key. The document is open once its draft has been read, or cannot be. */
  async #restore(): Promise<void> {
    const [{ editor }, { key }, document] = [this, this.#names, this.#document];
    const attempt = (this.#attempt = {});
    this.#stage = key === undefined ? 'open' : 'restoring';
    if (key === undefined) return versionCode.value?.versionsOf(editor).offer.show();
    try {
      const [{ Autosave }] = await Promise.all([autosaveCode.load(), versionCode.load()]);
      if (attempt !== this.#attempt) return;
      const settled = (): void => void (this.#stage === 'restoring' && (this.#stage = 'open'));
      this.#autosave = new Autosave(editor, { document, key, after: this.#draftsLeft, settled });
      if (this.providers.size > 0) this.#autosave.connect();
    } catch (error) {
      if (attempt !== this.#attempt) return;
      const cause = messageOf(error);
      this.#stage = 'open';
      documentControlOf(editor).set({ autosave: 'failed' });
      editor.report(problem('store-unavailable', `Your changes are not being stored: ${cause}`, { cause }));
    }
  }

  #beforeChange(detail: ChangeDetail): void {
    const { origin } = detail;
    if (origin === 'remote') return this.#triggers.beforeRemoteChange(detail);
    const mayBeOfPage = !this.#isShowingSource && !this.isFetching;
    if (
      mayBeOfPage &&
      bringsOverlay(detail, this.editor.state.graphics.size, this.#document.source?.hasFailed === false)
    )
      return this.#beforePageLoad(detail);
    if (origin === 'load' || origin === 'restore') return;
    const isReplacement = this.#triggers.beforeOwnChange(detail, this.#autosave?.isFollowing ?? false);
    this.#document.hasOwnEdits = true;
    if (this.providers.size > 0) this.#triggers.startTimer();
    if (!isReplacement) return;
    this.#document.hasUndoableReplacement = true;
    this.#autosave?.noteReplacement();
  }

  #beforePageLoad({ changes }: ChangeDetail): void {
    const [document, autosave] = [this.#document, this.#autosave];
    if (!autosave?.isOpen && changes.some(({ type }) => type === 'remove')) this.#setAsideUnsaved();
    [document.source, document.upload] = [{ hasFailed: false, time: Date.now() }, undefined];
    if (this.#names.key === undefined || this.#stage === 'page-loaded') return;
    const stage = this.#stage;
    this.#stage = 'page-loaded';
    autosave?.pause();
    setTimeout(() => {
      if (document !== this.#document || this.#stage !== 'page-loaded') return;
      this.#stage = this.#autosave ? 'restoring' : stage;
      this.#autosave?.takeLoaded();
    });
  }
}

const life: Slot<DocumentLife> = { initial: (editor) => new DocumentLife(editor) };

/** Only providers start one, so that an editor on a server keeps no versions. */
export const lifeOf = (editor: Editor): DocumentLife => editor.readSlot(life);
