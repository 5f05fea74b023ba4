import { randomId } from '../model/graphic.js';
import { isList, isRecord } from '../model/json.js';
import { awaitTransaction, isStoredFiles, type DraftDatabase, type FileStore } from './draft-database.js';
import { isRedundant, newestFirst, surplusVersions, type Version } from './version.js';

export interface VersionContent<Entry = unknown> {
  /** Its records, as entries of a draft's log. */
  readonly entries: readonly Entry[];
  /** By the id of their layer. */
  readonly files: ReadonlyMap<string, readonly File[]>;
}

// Versions share the store of layers' files, since a new store would lock out editors of earlier releases.
const listingKey = (id: string) => ['version', id];
const recordsKey = (id: string) => ['version-records', id];

const isVersion = (value: unknown): value is Version =>
  isRecord(value) &&
  typeof value.id === 'string' &&
  typeof value.time === 'number' &&
  isList(value.layersWithFiles);

export async function versionsIn(store: FileStore): Promise<Version[]> {
  const listed = await store.getAll(IDBKeyRange.bound(['version'], ['version', []]));
  return listed.filter(isVersion).sort(newestFirst);
}

/** The earlier versions in one draft's database. */
export class VersionStore {
  constructor(
    private readonly database: DraftDatabase,
    /** Whether the draft has this layer now, so that its files must stay. */
    private readonly hasLayer: (id: string) => boolean,
    /** Called when a version has been added or removed. */
    private readonly onWritten: () => void,
  ) {}

  list(): Promise<Version[]> {
    return this.#inTransaction(versionsIn);
  }

  /** Stores a version, and removes any other with the same content and those that are then past the limits. */
  async add(version: Version, { entries, files }: VersionContent): Promise<void> {
    await this.#inTransaction(async (store) => {
      const earlier = await versionsIn(store);
      const same = earlier.filter(({ fingerprint }) => fingerprint === version.fingerprint);
      if (same.some((other) => isRedundant(version, other))) return;
      const isOffered = [version, ...same].some((each) => each.isOffered);
      await store.put({ ...version, isOffered }, listingKey(version.id));
      await store.put(entries, recordsKey(version.id));
      for (const [layer, own] of files)
        if (!(await store.count(layer))) await store.put({ stamp: randomId(), files: own }, layer);
      const distinct = [version, ...earlier.filter((other) => !same.includes(other))].sort(newestFirst);
      await this.#remove(store, [...same, ...surplusVersions(distinct)]);
    });
    this.onWritten();
  }

  /** It has no entries if another tab has removed the version. */
  contentOf({ id, layersWithFiles }: Version): Promise<VersionContent> {
    return this.#inTransaction(async (store) => {
      const entries = await store.get(recordsKey(id));
      const files = new Map<string, readonly File[]>();
      for (const layer of layersWithFiles) {
        const stored = await store.get(layer);
        if (isStoredFiles(stored)) files.set(layer, stored.files);
      }
      return { entries: isList(entries) ? entries : [], files };
    });
  }

  async remove(version: Version): Promise<void> {
    await this.#inTransaction((store) => this.#remove(store, [version]));
    this.onWritten();
  }

  withdrawOffer(id: string): Promise<void> {
    return this.#inTransaction(async (store) => {
      const version = await store.get(listingKey(id));
      if (isVersion(version)) await store.put({ ...version, isOffered: false }, listingKey(id));
    });
  }

  async #remove(store: FileStore, versions: readonly Version[]): Promise<void> {
    for (const { id } of versions)
      await Promise.all([store.delete(listingKey(id)), store.delete(recordsKey(id))]);
    const needed = new Set((await versionsIn(store)).flatMap(({ layersWithFiles }) => layersWithFiles));
    for (const layer of versions.flatMap(({ layersWithFiles }) => layersWithFiles))
      if (!needed.has(layer) && !this.hasLayer(layer)) await store.delete(layer);
  }

  async #inTransaction<Result>(work: (store: FileStore) => Promise<Result>): Promise<Result> {
    const { store, done } = await this.database.fileTransaction();
    return awaitTransaction(done, () => work(store));
  }
}
