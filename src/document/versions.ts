import type { Editor } from '../editor/editor.js';
import type { Slot } from '../editor/slot.js';
import { randomId } from '../model/graphic.js';
import type { Overlay } from '../model/overlay.js';
import { sameRecords } from '../model/record-sets.js';
import { recordsOf } from '../model/records.js';
import { CoalescedTask } from '../storage/coalesced-task.js';
import type { VersionStore } from '../storage/version-store.js';
import {
  isRedundant,
  isStorageFull,
  newestFirst,
  surplusVersions,
  type Version,
} from '../storage/version.js';
import { isSameDocument, currentDocument, sourceName, type DocumentNames } from './identity.js';
import { decodeVersion, encodeVersion, fingerprintInSlices, type Snapshot } from './version-content.js';
import { VersionOffer } from './version-offer.js';

/** A version in this page's memory: one that is about to be stored, or that cannot be. */
interface Held {
  version: Version;
  readonly snapshot: Snapshot;
  readonly document: DocumentNames;
  store: VersionStore | undefined;
  /** Set once storing it has failed, until there may be room again. */
  hasFailed?: boolean;
  /** Set while it holds work that the user did not give up, and has neither restored nor downloaded. */
  isAtRisk?: boolean;
}

export interface ListedVersion extends Version {
  /** Whether it outlasts this page. */
  readonly isStored: boolean;
  /** The name of its source, which may be empty, if it is of another document. It can then only be downloaded. */
  readonly otherDocument?: string;
}

export type Reason = Pick<Version, 'cause' | 'name' | 'conflicts' | 'isOffered'>;

/** The order in which stored versions give way: timed ones first and offered ones last, and of each the oldest. */
function leastNeeded(versions: readonly Version[]): Version | undefined {
  const oldestFirst = versions.toReversed();
  return (
    oldestFirst.find(({ cause }) => cause === 'editing') ??
    oldestFirst.find(({ isOffered }) => !isOffered) ??
    oldestFirst[0]
  );
}

/** An editor's earlier versions: those in the present draft's database, and those held in memory. */
class Versions {
  #store: VersionStore | undefined;
  #stored: readonly Version[] = [];
  #held: Held[] = [];
  #lastTime = 0;
  /** The ids of versions whose offer has been answered, until the store knows that. */
  readonly #answered = new Set<string>();
  readonly offer: VersionOffer;
  readonly #task = new CoalescedTask(
    () => this.#storeHeld(),
    () => this.#publish(),
  );

  constructor(private readonly editor: Editor) {
    const offered = () => this.list.find(({ isOffered }) => isOffered);
    this.offer = new VersionOffer(editor, offered, ({ id, cause }) => {
      // A draft at another address is still in the browser, whereas other work that is held here has no other copy.
      if (cause === 'other-address') this.markUsed(id);
      else this.#withdrawOffer(id);
    });
  }

  get #document(): DocumentNames {
    return this.editor.readSlot(currentDocument);
  }

  /** Newest first. */
  get list(): ListedVersion[] {
    const held = this.#held.map(({ version, document, store, hasFailed }) => ({
      ...version,
      isStored: store !== undefined && !hasFailed,
      otherDocument: isSameDocument(document, this.#document) ? undefined : sourceName(document.src ?? ''),
    }));
    const stored = this.#stored.filter(({ id }) => !held.some((version) => version.id === id));
    return [...held, ...stored.map((version) => ({ ...version, isStored: true }))].sort(newestFirst);
  }

  /** Whether versions of the present document are stored in the browser. */
  get hasStore(): boolean {
    return this.#store !== undefined;
  }

  /** Whether closing the page would lose a version that the user has not given up. */
  get isAnyAtRisk(): boolean {
    return this.#held.some(({ isAtRisk }) => isAtRisk);
  }

  /** Resolves when every version that can be stored has been. */
  get finished(): Promise<void> {
    return this.#task.finished;
  }

  /** Turns to the store of the present document's draft, or to none. */
  setStore(store?: VersionStore): void {
    [this.#store, this.#stored] = [store, []];
    for (const held of this.#held)
      if (store && isSameDocument(held.document, this.#document)) held.store = store;
    this.refresh();
  }

  /** Reads what other tabs have kept, and tries again to store what did not fit. */
  refresh({ retries = true } = {}): void {
    if (retries) for (const held of this.#held) held.hasFailed = false;
    this.#task.request();
  }

  /** `store` is needed only for a document that has just been left. */
  keep(
    { document, ...snapshot }: Snapshot & { readonly document: DocumentNames },
    reason: Reason,
    store = isSameDocument(document, this.#document) ? this.#store : undefined,
  ): void {
    const { graphics, layers } = snapshot.overlay;
    if (graphics.length === 0 && layers.length <= 1 && reason.cause !== 'merged-source') return;
    const version: Version = {
      ...reason,
      id: randomId(),
      // Versions that are kept together still have an order.
      time: (this.#lastTime = Math.max(Date.now(), this.#lastTime + 1)),
      graphicCount: graphics.length,
      layersWithFiles: layers.flatMap(({ id, source }) => (source ? [id] : [])),
      fingerprint: '',
      characters: 0,
    };
    const isAtRisk = reason.isOffered && reason.cause !== 'upload-not-found';
    this.#held.unshift({ version, snapshot, document, store, isAtRisk });
    this.#task.request();
    this.#publish();
    if (reason.isOffered) this.offer.show();
  }

  /** The version that `restore-version` and `download-version` mean if they are given no id. */
  get suggested(): ListedVersion | undefined {
    const { list } = this;
    return list.find(({ isOffered }) => isOffered) ?? list[0];
  }

  /** Notes that the user has restored or downloaded a version. */
  markUsed(id: string): void {
    if (this.suggested?.id === id) this.offer.postpone();
    for (const held of this.#held) if (held.version.id === id) held.isAtRisk = false;
    this.#withdrawOffer(id);
  }

  /** Work that was set aside needs no offer once the page has stored just that. */
  markUploaded(document: DocumentNames, overlay: Overlay): void {
    for (const held of this.#held) {
      if (
        isSameDocument(held.document, document) &&
        sameRecords(recordsOf(held.snapshot.overlay), recordsOf(overlay))
      )
        this.markUsed(held.version.id);
    }
  }

  #withdrawOffer(id: string): void {
    this.#answered.add(id);
    for (const held of this.#held) held.version = this.#withAnswer(held.version);
    this.#stored = this.#stored.map((version) => this.#withAnswer(version));
    this.#task.request();
  }

  async read(version: Version, progress?: (fraction: number) => Promise<void>): Promise<Snapshot> {
    const held = this.#held.find((each) => each.version.id === version.id);
    const content = held ? undefined : await this.#store?.contentOf(version);
    return held?.snapshot ?? decodeVersion(content ?? { entries: [], files: new Map() }, progress);
  }

  /** Moves the least needed stored version into memory, to make room in the browser. Returns whether there was one. */
  async giveWay(store: VersionStore, document: DocumentNames, toVersion?: Version): Promise<boolean> {
    const yields = ({ cause, time }: Version) => !toVersion || (cause === 'editing' && time < toVersion.time);
    const version = leastNeeded((await store.list()).filter(yields));
    if (!version) return false;
    const snapshot = await decodeVersion(await store.contentOf(version)).catch(() => undefined);
    await store.remove(version);
    const isAtRisk = version.isOffered;
    if (snapshot) this.#held.push({ version, snapshot, document, store, hasFailed: true, isAtRisk });
    this.refresh({ retries: false });
    return true;
  }

  async #storeHeld(): Promise<void> {
    for (const held of this.#held.toReversed()) {
      if (!held.version.fingerprint) {
        const fingerprint = await fingerprintInSlices(held.snapshot.overlay);
        held.version = { ...held.version, fingerprint };
        this.#dropDuplicateOf(held);
      }
      if (held.store && !held.hasFailed && this.#held.includes(held)) await this.#storeOne(held, held.store);
    }
    const surplus = surplusVersions(this.#held.map(({ version }) => version).sort(newestFirst));
    this.#held = this.#held.filter(({ version, isAtRisk }) => isAtRisk || !surplus.includes(version));
    const store = this.#store;
    if (!store) return this.#answered.clear();
    // A full storage refuses even this, and the answer then waits for the next round.
    for (const id of this.#answered)
      await store.withdrawOffer(id).then(
        () => this.#answered.delete(id),
        () => undefined,
      );
    const stored = await store.list();
    if (store === this.#store) this.#stored = stored.map((version) => this.#withAnswer(version));
  }

  #withAnswer(version: Version): Version {
    return this.#answered.has(version.id) ? { ...version, isOffered: false } : version;
  }

  #dropDuplicateOf(held: Held): void {
    const same = this.#held.find(
      (other) =>
        other !== held &&
        other.version.fingerprint === held.version.fingerprint &&
        isSameDocument(other.document, held.document),
    );
    const dropped = same && (isRedundant(held.version, same.version) || same.isAtRisk) ? held : same;
    this.#held = this.#held.filter((other) => other !== dropped);
  }

  async #storeOne(held: Held, store: VersionStore): Promise<void> {
    const content = await encodeVersion(held.snapshot);
    const characters = content.entries.reduce((sum, text) => sum + text.length, 0);
    for (;;) {
      try {
        const version = { ...held.version, characters };
        await store.add(version, content);
        if (store === this.#store) this.#stored = [version, ...this.#stored];
        this.#held = this.#held.filter((other) => other !== held);
        return;
      } catch (error) {
        const hasRoom =
          isStorageFull(error) && (await this.giveWay(store, held.document, held.version).catch(() => false));
        if (!hasRoom) return void (held.hasFailed = true);
      }
    }
  }

  #publish(): void {
    this.editor.writeSlot(changeCount, this.editor.readSlot(changeCount) + 1);
  }
}

/** Writing it makes the elements render. */
const changeCount: Slot<number> = { initial: () => 0 };
const versions: Slot<Versions> = { initial: (editor) => new Versions(editor) };

export const versionsOf = (editor: Editor): Versions => editor.readSlot(versions);
