// A page may use one key for several sources. Each then gets a database of its own, so that their work never mixes.
import { isList } from '../model/json.js';
import { awaitTransaction, DraftDatabase } from './draft-database.js';
import { DraftLog } from './draft-log.js';
import { readEntry } from './entries.js';
import { hashOf } from './fingerprint.js';

/** One draft under the key. URLs are kept as hashes, since they may hold passwords. */
interface Listing {
  /** Added to the key to name its database. It is empty for the first draft. */
  readonly suffix: string;
  readonly url: number;
  /** The URL without its query. Drafts of which this is equal may be of one source, as when URLs are signed. */
  readonly path: number;
}

export interface DraftRequest {
  readonly key: string;
  /** The URL of the source, if there is one. */
  readonly src?: string;
  /** Set if the page had another source under this key a moment ago. */
  readonly followsOtherSource: boolean;
  /** Asked of drafts whose URL does not say whether they are of this source. */
  readonly isOfThisSource: (log: DraftLog) => boolean;
}

const DIRECTORY_KEY = ['drafts'];
const MOST_CANDIDATES = 5;

async function readLog(database: DraftDatabase): Promise<DraftLog> {
  const log = new DraftLog();
  try {
    for (const text of await (await database.connect()).getAll('entries')) log.apply(readEntry(text));
  } finally {
    database.close();
  }
  return log;
}

/** Finds the database for a source. When the source is new under the key, `passedOver` has the other drafts. */
export async function chooseDraft(
  first: DraftDatabase,
  { key, src, followsOtherSource, isOfThisSource }: DraftRequest,
): Promise<{ database: DraftDatabase; passedOver: DraftLog[] }> {
  const passedOver: DraftLog[] = [];
  const chosen = (suffix: string) => ({
    database: suffix ? new DraftDatabase(key + suffix) : first,
    passedOver,
  });
  if (src === undefined) return chosen('');
  // Such a URL is new at each visit, so only the key can say which source it is.
  const isTemporary = /^(blob|data):/.test(src);
  const url = hashOf(src.replace(/#.*/, ''));
  const path = hashOf(isTemporary ? '' : src.replace(/[?#].*/, ''));
  const listingsIn = (value: unknown) => (isList(value) ? (value as Listing[]) : []);

  const listings = listingsIn(await (await first.connect()).get('files', DIRECTORY_KEY));
  const exact = listings.find((listing) => listing.url === url);
  if (exact || (isTemporary && !followsOtherSource)) return chosen(exact?.suffix ?? '');

  const isFirstListed = (all: Listing[]): boolean => all.some(({ suffix }) => suffix === '');
  const unlisted = followsOtherSource && !isFirstListed(listings) ? [{ suffix: '', path }] : [];
  let found: string | undefined;
  for (const other of [...unlisted, ...listings].slice(0, MOST_CANDIDATES)) {
    if (found !== undefined || (followsOtherSource && other.path !== path)) continue;
    const log = await readLog(new DraftDatabase(key + other.suffix));
    const isUnused = unlisted.includes(other) && log.records.size === 0;
    if (other.path === path && (isUnused || isOfThisSource(log))) found = other.suffix;
    else passedOver.push(log);
  }
  if (found !== undefined || followsOtherSource) passedOver.length = 0;

  const { store, done } = await first.fileTransaction();
  return awaitTransaction(done, async () => {
    // Another tab may have listed a draft since the first reading.
    const all = listingsIn(await store.get(DIRECTORY_KEY));
    const own = followsOtherSource || isFirstListed(all) ? `#${(url >>> 0).toString(36)}` : '';
    const isTaken = found === '' && unlisted.length > 0 && isFirstListed(all);
    const suffix = all.find((listing) => listing.url === url)?.suffix ?? (isTaken ? own : (found ?? own));
    await store.put(
      [{ suffix, url, path }, ...all.filter((other) => other.suffix !== suffix)],
      DIRECTORY_KEY,
    );
    return chosen(suffix);
  });
}
