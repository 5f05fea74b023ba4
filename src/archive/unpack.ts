import { Gunzip, Inflate } from 'fflate';
import { utf8 } from '../encoding/codec.js';
import { encodingOf } from '../encoding/detect.js';
import { concatenate, sumBy } from '../geometry/lists.js';
import { messageOf, ProblemError } from '../problems/problem.js';
import { zipDirectory, type ZipEntry } from './zip-directory.js';

export interface UnpackOptions {
  /** Throws if this many unpacked bytes are too many. It is called before the memory is taken. */
  readonly checkSize: (bytes: number) => void;
  /** The paths of files that need not be unpacked. */
  readonly skip?: RegExp;
  /** Awaited with a fraction. If it throws, the work stops with that error. */
  readonly onProgress?: (fraction: number) => void | Promise<void>;
}

/** Small, because one chunk can unpack to a thousand times its size before that is noticed. */
const CHUNK_BYTES = 16_384;
/** Deflate cannot pack anything more tightly than this. */
const HIGHEST_RATIO = 1032;
const [STORED, DEFLATED] = [0, 8];
const MAC_METADATA_OR_FOLDER = /(^|\/)(__MACOSX\/|\._)|\/$/;
const DOS_ENCODINGS = ['CP850', 'CP852', 'CP857', 'CP866', 'CP874', 'CP932', 'CP949', 'GB18030', 'Big5'];
const LINE_END = Uint8Array.of(0x0a);

type NamedEntry = ZipEntry & { readonly path: string };

const damaged = (cause: string): ProblemError =>
  new ProblemError('damaged-zip', `The zip is damaged or cut short (${cause}).`, { cause });

function orDamaged<Result>(step: () => Result): Result {
  try {
    return step();
  } catch (error) {
    throw error instanceof ProblemError ? error : damaged(messageOf(error));
  }
}

/** macOS writes names in UTF-8 without saying so, and Windows in the DOS code page of its language. */
async function withPaths(entries: readonly ZipEntry[]): Promise<NamedEntry[]> {
  const unmarked = entries.flatMap(({ name, isUnicode }) => (isUnicode ? [] : [name, LINE_END]));
  const { codec } = await encodingOf(concatenate(Uint8Array, unmarked), { among: DOS_ENCODINGS });
  return entries.map((entry) => ({
    ...entry,
    path: (entry.isUnicode ? utf8 : codec).decode(entry.name).replaceAll('\\', '/').normalize(),
  }));
}

async function feed(
  packed: Uint8Array,
  stream: { push(chunk: Uint8Array, isLast: boolean): void },
  onChunk?: (bytes: number) => void | Promise<void>,
): Promise<void> {
  for (let start = 0; start < packed.length; start += CHUNK_BYTES) {
    const chunk = packed.subarray(start, start + CHUNK_BYTES);
    orDamaged(() => stream.push(chunk, start + CHUNK_BYTES >= packed.length));
    await onChunk?.(chunk.length);
  }
}

async function unpackEntry(
  { path, isEncrypted, method, size, packed }: NamedEntry,
  onChunk: (bytes: number) => void | Promise<void>,
): Promise<Uint8Array> {
  if (isEncrypted)
    throw new ProblemError('encrypted-file', 'The zip is protected by a password. Zip it again without one.');
  if (method !== STORED && method !== DEFLATED) throw damaged(`unknown compression type ${method}`);
  const bytes = new Uint8Array(size);
  let filled = 0;
  const push = (chunk: Uint8Array): void => {
    if (filled + chunk.length > size) throw damaged(`${path} is larger than it says`);
    bytes.set(chunk, filled);
    filled += chunk.length;
  };
  await feed(packed, method === STORED ? { push } : new Inflate(push), onChunk);
  if (filled < size) throw damaged('a file in it is incomplete');
  return bytes;
}

/** The files of a zip, by path. None may unpack to more than the zip's directory declares. */
export async function unzip(
  zip: Uint8Array,
  { checkSize, skip, onProgress }: UnpackOptions,
): Promise<Map<string, Uint8Array>> {
  const listed = orDamaged(() => zipDirectory(zip));
  checkSize(sumBy(listed, ({ size }) => size));
  const wanted = (await withPaths(listed)).filter(
    ({ path }) => !MAC_METADATA_OR_FOLDER.test(path) && !skip?.test(path),
  );
  // Entries that share their data could keep us busy for hours without ever passing the limit.
  if (sumBy(wanted, ({ packed }) => packed.length) > zip.length) throw damaged('its files overlap');
  const files = new Map<string, Uint8Array>();
  let done = 0;
  for (const entry of wanted)
    files.set(entry.path, await unpackEntry(entry, (bytes) => onProgress?.((done += bytes) / zip.length)));
  return files;
}

/** The content of a gzip file, which may be several joined end to end. */
export async function gunzip(gzip: Uint8Array, { checkSize }: UnpackOptions): Promise<Uint8Array> {
  // The last four bytes declare the size, but in a file that is cut short they can be anything.
  const declared = orDamaged(() =>
    new DataView(gzip.buffer, gzip.byteOffset).getUint32(gzip.length - 4, true),
  );
  if (declared > HIGHEST_RATIO * gzip.length) throw damaged('its end is missing');
  try {
    checkSize(declared);
  } catch (error) {
    if (!(error instanceof ProblemError)) throw error;
    throw new ProblemError(error.code, `${error.message} If it should not be, it is cut short.`, {
      ...error.params,
      outcome: 'maybe-cut-short',
    });
  }
  const chunks: Uint8Array[] = [];
  let size = 0;
  const stream = new Gunzip((chunk) => {
    checkSize((size += chunk.length));
    chunks.push(chunk);
  });
  await feed(gzip, stream);
  return concatenate(Uint8Array, chunks);
}
