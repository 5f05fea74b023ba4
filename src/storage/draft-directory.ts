// A page may use one key for several sources. Each then gets a database of its own, so that their work never mixes.
import { randomId } from '../model/graphic.js';
import { isList } from '../model/json.js';
import { awaitTransaction, DraftDatabase } from './draft-database.js';
import { DraftLog } from './draft-log.js';
import { readEntry } from './entries.js';
import { hashOf } from './fingerprint.js';

/** A source's URL as hashes, since it may hold a password. */
interface Address {
  /** Without the parameters that sign it or defeat caches. */
  readonly url: number;
  /** Without any query. */
  readonly path: number;
}

/** One draft under the key. */
interface Listing extends Address {
  /** Added to the key to name its database. It is empty for the first draft. */
  readonly suffix: string;
}

export interface DraftRequest {
  readonly key: string;
  readonly src?: string;
  readonly baseUrl?: string;
  /** The source that the page had under this key a moment ago. */
  readonly previousSrc?: string;
  /** Asked where a `blob:` or `data:` URL takes the place of another, since only their content can tell them apart. */
  readonly isOfThisSource: (log: DraftLog) => boolean;
}

const DIRECTORY_KEY = ['drafts'];
const MOST_READ = 5;
const TEMPORARY_PATH = 0;

/** The parameters of Amazon's and Google's signed URLs, and the usual tokens and cache breakers, such as a bare time. */
const VOLATILE_PARAMETER =
  /^(x-amz-.*|x-goog-.*|awsaccesskeyid|googleaccessid|key-pair-id|policy|signature|expires|(access_?)?token|[_tv]|ts|timestamp|cb|nocache|\d{10,})$/i;
/** Azure's names are so short that they count only beside its `sig`. */
const AZURE_PARAMETER = /^s(ig|[eprtv]|pr|k(oid|tid|[estv]))$/;

function addressOf(src: string, baseUrl = 'http://localhost/'): Address {
  if (/^(blob|data):/.test(src)) return { url: hashOf(src), path: TEMPORARY_PATH };
  const { origin, pathname, searchParams } = new URL(src, baseUrl);
  const isVolatile = (name: string) =>
    VOLATILE_PARAMETER.test(name) || (searchParams.has('sig') && AZURE_PARAMETER.test(name));
  const query = [...searchParams].filter(([name]) => !isVolatile(name)).sort();
  return { url: hashOf([origin, pathname, query]), path: hashOf([origin, pathname]) };
}

async function readLog(key: string): Promise<DraftLog> {
  const [database, log] = [new DraftDatabase(key), new DraftLog()];
  try {
    for (const text of await (await database.connect()).getAll('entries')) log.apply(readEntry(text));
  } finally {
    database.close();
  }
  return log;
}

const listingsIn = (value: unknown): Listing[] => (isList(value) ? (value as Listing[]) : []);
const hasFirst = (listings: readonly Listing[]): boolean => listings.some(({ suffix }) => suffix === '');

/**
 * Finds the database for a source. The first URL that is used with a key gets the key's own, and each later one
 * another. A page without a URL, or with a temporary one that is new at each visit, has only the key to go by, and
 * the content if the key has several drafts. When a
 * URL is new under the key, `passedOver` has the drafts that may have been meant.
 */
export async function chooseDraft(
  first: DraftDatabase,
  { key, src, baseUrl, previousSrc, isOfThisSource }: DraftRequest,
): Promise<{ database: DraftDatabase; passedOver: DraftLog[] }> {
  const chosen = (suffix: string, passedOver: DraftLog[] = []) => ({
    database: suffix ? new DraftDatabase(key + suffix) : first,
    passedOver,
  });
  if (src === undefined) return chosen('');
  const address = addressOf(src, baseUrl);
  const isTemporary = address.path === TEMPORARY_PATH;
  const withPrevious = (listed: Listing[]): Listing[] =>
    previousSrc === undefined || hasFirst(listed)
      ? listed
      : [{ ...addressOf(previousSrc, baseUrl), suffix: '' }, ...listed];

  const listings = withPrevious(listingsIn(await (await first.connect()).get('files', DIRECTORY_KEY)));
  const exact = listings.find(({ url }) => url === address.url);
  const isNewVisit = isTemporary && previousSrc === undefined;
  if (exact || (isNewVisit && listings.length <= 1)) return chosen(exact?.suffix ?? '');

  // A page that has just turned to another path means another document.
  const others = listings
    .filter(({ path }) => previousSrc === undefined || path === address.path)
    .slice(0, MOST_READ);
  const logs = await Promise.all(others.map(({ suffix }) => readLog(key + suffix)));
  const found = isTemporary ? others[logs.findIndex(isOfThisSource)]?.suffix : undefined;
  if (isNewVisit) return chosen(found ?? others[0]?.suffix ?? '');

  const { store, done } = await first.fileTransaction();
  return awaitTransaction(done, async () => {
    // Another tab may have listed a draft since the first reading.
    const all = withPrevious(listingsIn(await store.get(DIRECTORY_KEY)));
    // A random name keeps a draft out of reach once the page has deleted the first database.
    const suffix =
      all.find(({ url }) => url === address.url)?.suffix ?? found ?? (hasFirst(all) ? `#${randomId()}` : '');
    await store.put(
      [{ ...address, suffix }, ...all.filter((other) => other.suffix !== suffix)],
      DIRECTORY_KEY,
    );
    return chosen(suffix, isTemporary ? [] : logs);
  });
}
