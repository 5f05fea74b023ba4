import { openDB, type DBSchema, type IDBPDatabase } from 'idb';
import { NewerDraft } from './entries.js';

/** The files of one layer. The stamp tells one tab that another has replaced them. */
export interface StoredFiles {
  readonly stamp: string;
  readonly files: readonly File[];
}

interface Schema extends DBSchema {
  entries: { key: number; value: unknown };
  /** Each is a whole log, as it was when damage was found in it. */
  aside: { key: number; value: unknown[] };
  files: { key: string; value: unknown };
}

export type Connection = IDBPDatabase<Schema>;

/** Raised only when the stores change. Entries have a version of their own. */
const LAYOUT_VERSION = 1;

/** A commit waits for the disk, so that what is called stored survives a power cut too. */
const DURABLE = { durability: 'strict' } as const;

export const databaseName = (key: string): string => `force-elements/${key}`;

/** Awaits the requests of a transaction and its end together, so that a failure is thrown once. */
export async function completed<Result>(done: Promise<void>, work: () => Promise<Result>): Promise<Result> {
  return (await Promise.all([work(), done]))[0];
}

/** One key's database, which every tab that uses the key appends to. */
export class DraftDatabase {
  #connection: Promise<Connection> | undefined;
  /** The number of the last entry read or written. It goes with a connection, as the next may find a new log. */
  readonly #lastSeen = new WeakMap<Connection, number>();

  constructor(private readonly key: string) {}

  async connect(): Promise<Connection> {
    const connection = await this.#connected();
    if (connection.version > LAYOUT_VERSION) throw new NewerDraft();
    return connection;
  }

  /** The next use connects again, and reads the log from its start. */
  close(): void {
    this.#connection?.then((connection) => connection.close()).catch(() => undefined);
    this.#connection = undefined;
  }

  /** Appends an entry, and gives the unseen ones before it. If the log is empty, `first` begins it. */
  async exchange(own: string | undefined, first: () => string): Promise<unknown[]> {
    const connection = await this.connect();
    const { store, done } = connection.transaction('entries', 'readwrite', DURABLE);
    const unseen = this.#unseen(connection);
    const [theirs, last] = await completed(done, async () => {
      const isEmpty = !this.#lastSeen.has(connection) && (await store.count()) === 0;
      // Asked all at once, so that the transaction can finish even if the page is closing.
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

  /** Puts one entry in place of the log, unless another tab has added to that. Returns whether it did. */
  async rewrite(whole: string, keepsOldLog: boolean): Promise<boolean> {
    const connection = await this.connect();
    const transaction = connection.transaction(['entries', 'aside'], 'readwrite', DURABLE);
    const entries = transaction.objectStore('entries');
    const added = await completed(transaction.done, async () => {
      if ((await entries.count(this.#unseen(connection))) > 0) return undefined;
      if (keepsOldLog) await transaction.objectStore('aside').add(await entries.getAll());
      const number = await entries.add(whole);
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

  /** The contents of every store but that of the files, whatever editor wrote them. */
  async dump(): Promise<Record<string, unknown[]>> {
    const connection = await this.#connected();
    const names = [...connection.objectStoreNames].filter((name) => name !== 'files');
    return Object.fromEntries(
      await Promise.all(names.map(async (name) => [name, await connection.getAll(name)] as const)),
    );
  }

  #unseen(connection: Connection): IDBKeyRange {
    return IDBKeyRange.lowerBound(this.#lastSeen.get(connection) ?? 0, true);
  }

  #connected(): Promise<Connection> {
    return (this.#connection ??= this.#open().catch((error: unknown) => {
      this.#connection = undefined;
      throw error;
    }));
  }

  async #open(): Promise<Connection> {
    // Asking for no version opens whatever is there, so that even a newer editor's data can be offered.
    return openDB<Schema>(databaseName(this.key), undefined, {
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
