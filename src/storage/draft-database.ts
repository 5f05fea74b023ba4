import { openDB, type DBSchema, type IDBPDatabase, type IDBPObjectStore } from 'idb';
import { isList, isRecord } from '../model/json.js';
import { NewerDraftError } from './entries.js';

/** The files of one layer. The stamp changes with each write, so a tab can tell that another has replaced them. */
export interface StoredFiles {
  readonly stamp: string;
  readonly files: readonly File[];
}

export const isStoredFiles = (value: unknown): value is StoredFiles =>
  isRecord(value) &&
  typeof value.stamp === 'string' &&
  isList(value.files) &&
  value.files.every((file) => file instanceof File);

interface Schema extends DBSchema {
  entries: { key: number; value: unknown };
  /** Backups of damaged logs, each as it was when the damage was found. */
  aside: { key: number; value: unknown[] };
  /** Layers' files by the layer's id. Keys that are lists hold earlier versions and the directory of drafts. */
  files: { key: string | string[]; value: unknown };
}

type Connection = IDBPDatabase<Schema>;
export type FileStore = IDBPObjectStore<Schema, ['files'], 'files', 'readwrite'>;

/** Increase this only when the object stores change. Entries have a version of their own. */
const SCHEMA_VERSION = 1;

/** A commit waits for the disk, so that work reported as stored survives a power cut. */
const DURABLE = { durability: 'strict' } as const;

/** Awaits the requests of a transaction and its end together, so that a failure is thrown once. */
export async function awaitTransaction<Result>(
  done: Promise<void>,
  work: () => Promise<Result>,
): Promise<Result> {
  const [result, end] = await Promise.allSettled([work(), done]);
  // A failed request aborts its transaction, and a failed transaction its requests. The cause is in the other error.
  if (result.status === 'rejected')
    throw end.status === 'rejected' && (result.reason as Error).name === 'AbortError'
      ? end.reason
      : result.reason;
  if (end.status === 'rejected') throw end.reason;
  return result.value;
}

/** One key's database, which every tab that uses the key appends to. */
export class DraftDatabase {
  #connection: Promise<Connection> | undefined;
  /** The key of the last entry read or written. It is kept per connection, because a new one may find a new log. */
  readonly #lastSeen = new WeakMap<Connection, number>();

  readonly name: string;

  constructor(key: string) {
    this.name = `force-elements/${key}`;
  }

  async connect(): Promise<Connection> {
    const connection = await this.#ensureOpen();
    if (connection.version > SCHEMA_VERSION) throw new NewerDraftError();
    return connection;
  }

  async fileTransaction(): Promise<{ store: FileStore; done: Promise<void> }> {
    const { store, done } = (await this.connect()).transaction('files', 'readwrite', DURABLE);
    return { store, done };
  }

  /** The next use connects again, and reads the log from its start. */
  close(): void {
    this.#connection?.then((connection) => connection.close()).catch(() => undefined);
    this.#connection = undefined;
  }

  /** Appends an entry, and returns the earlier ones that this tab has not read. An empty log starts with `first`. */
  async appendAndRead(own: string | undefined, first: () => string): Promise<unknown[]> {
    const connection = await this.connect();
    const { store, done } = connection.transaction('entries', 'readwrite', DURABLE);
    const unseen = this.#unseenRange(connection);
    const [theirs, last] = await awaitTransaction(done, async () => {
      const isEmpty = !this.#lastSeen.has(connection) && (await store.count()) === 0;
      // The requests are made together, so that the transaction can finish even if the page is closing.
      const [texts, numbers, ...added] = await Promise.all([
        store.getAll(unseen),
        store.getAllKeys(unseen),
        ...[isEmpty ? first() : undefined, own].flatMap((text) =>
          text === undefined ? [] : store.add(text),
        ),
      ]);
      return [texts, added.at(-1) ?? numbers.at(-1)] as const;
    });
    if (last !== undefined) this.#lastSeen.set(connection, last);
    return theirs;
  }

  /** Replaces the log with one entry, unless it has entries that this tab has not read. Returns whether it did. */
  async rewrite(snapshot: string, keepsOldLog: boolean): Promise<boolean> {
    const connection = await this.connect();
    const transaction = connection.transaction(['entries', 'aside'], 'readwrite', DURABLE);
    const entries = transaction.objectStore('entries');
    const added = await awaitTransaction(transaction.done, async () => {
      if ((await entries.count(this.#unseenRange(connection))) > 0) return undefined;
      if (keepsOldLog) await transaction.objectStore('aside').add(await entries.getAll());
      const number = await entries.add(snapshot);
      await entries.delete(IDBKeyRange.upperBound(number, true));
      return number;
    });
    if (added !== undefined) this.#lastSeen.set(connection, added);
    return added !== undefined;
  }

  async hasDamagedLog(): Promise<boolean> {
    return (await (await this.connect()).count('aside')) > 0;
  }

  async clearDamagedLogs(): Promise<void> {
    await (await this.connect()).clear('aside');
  }

  /** The contents of every store except `files`, whichever version of the editor wrote them. */
  async dump(): Promise<Record<string, unknown[]>> {
    const connection = await this.#ensureOpen();
    const names = [...connection.objectStoreNames].filter((name) => name !== 'files');
    return Object.fromEntries(
      await Promise.all(names.map(async (name) => [name, await connection.getAll(name)] as const)),
    );
  }

  #unseenRange(connection: Connection): IDBKeyRange {
    return IDBKeyRange.lowerBound(this.#lastSeen.get(connection) ?? 0, true);
  }

  #ensureOpen(): Promise<Connection> {
    return (this.#connection ??= this.#open().catch((error: unknown) => {
      this.#connection = undefined;
      throw error;
    }));
  }

  async #open(): Promise<Connection> {
    // Without a version, any existing database opens, so that even a newer editor's data can be exported.
    return openDB<Schema>(this.name, undefined, {
      upgrade(connection) {
        connection.createObjectStore('entries', { autoIncrement: true });
        connection.createObjectStore('aside', { autoIncrement: true });
        connection.createObjectStore('files');
      },
      blocking: () => this.close(),
      terminated: () => this.close(),
    });
  }
}
