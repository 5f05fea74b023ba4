import { lazy } from '../async/lazy.js';
import { ProblemError } from '../problems/problem.js';
import { markedEncodingOf } from '../text/unicode.js';
import { bytePiecesOf, codecNamed, isUtf8Name, piecesOf, utf8, type Codec } from './codec.js';

/** How some bytes are to be read. */
export interface Encoding {
  readonly codec: Codec;
  /** Whether the detector chose it, so that it may be wrong. */
  readonly isGuess?: boolean;
  /** Whether the bytes are no text at all, or are ASCII, so that their encoding is of no interest. */
  readonly isImmaterial?: boolean;
  /** The letters that cannot be read, and the line of the first. */
  readonly damage?: { readonly count: number; readonly line: number };
}

export interface EncodingOptions {
  /** The one that the user chose. It is refused if it is unknown. */
  readonly given?: string;
  /** The one that the file names. It counts as absent if it is unknown. */
  readonly declared?: string;
  /** Those from which the detector chooses. */
  readonly among?: readonly string[];
}

/** What Windows saves text in around the world. With rarer ones beside them, short texts are misread far more often. */
export const COMMON_ENCODINGS = [
  ...[1252, 1250, 1251, 1253, 1254, 1255, 1256, 1257].map((page) => `Windows-${page}`),
  ...['CP874', 'CP932', 'CP949', 'GB18030', 'Big5', 'EUC-JP', 'IBM866', 'KOI8-R'],
];

/** The detector looks at no more than this. */
const SAMPLE_BYTES = 16_384;
const CONTEXT_BYTES = 32;
const REPLACEMENT = '\ufffd';

/** It is 700 kB gzipped, and is fetched only for bytes that are not UTF-8 and do not say what they are. */
const detector = lazy(async () => (await import('jschardet')).chardet);

/** The bytes that are not ASCII, with those around them. The first of them may come late in a large file. */
export function sampleOf(bytes: Uint8Array): Uint8Array {
  const sample: number[] = [];
  for (let [at, taken] = [0, 0]; at < bytes.length && sample.length <= SAMPLE_BYTES; at += 1) {
    if (bytes[at]! < 0x80) continue;
    const end = Math.min(bytes.length, at + CONTEXT_BYTES + 1);
    for (taken = Math.max(taken, at - CONTEXT_BYTES); taken < end; taken += 1)
      sample.push(bytes[taken] || 0x20);
  }
  return Uint8Array.from(sample);
}

export function isValidUtf8(bytes: Uint8Array): boolean {
  const decoder = new TextDecoder('utf-8', { fatal: true });
  try {
    for (const piece of bytePiecesOf(bytes)) decoder.decode(piece, { stream: true });
    decoder.decode();
    return true;
  } catch {
    return false;
  }
}

const occurrences = (text: string, character: string): number => text.split(character).length - 1;

function withDamage(bytes: Uint8Array, codec: Codec): Encoding {
  if (codec === utf8 && isValidUtf8(bytes)) return { codec };
  let [count, line] = [0, 1];
  for (const [text] of piecesOf(bytes, codec)) {
    if (count === 0) line += occurrences(text.split(REPLACEMENT, 1)[0]!, '\n');
    count += occurrences(text, REPLACEMENT);
  }
  return count > 0 ? { codec, damage: { count, line } } : { codec };
}

/** The detector rules out UTF-8 for a single bad byte, which must spoil only its own letter. */
function isDamagedUtf8(sample: Uint8Array): boolean {
  const letters = utf8.decode(sample).replace(/[^\u0080-\uffff]/g, '');
  const bad = occurrences(letters, REPLACEMENT);
  // Two bytes of another encoding are often a letter of UTF-8 by chance, so most letters must be sound.
  return letters.length - bad >= 2 * bad - 1;
}

async function givenCodec(encoding: string): Promise<Codec> {
  const codec = await codecNamed(encoding.trim());
  if (codec) return codec;
  const message = `The encoding “${encoding.slice(0, 40)}” is unknown. Give a name such as UTF-8 or Windows-1251.`;
  throw new ProblemError('unknown-encoding', message, { encoding });
}

export const checkEncoding = async (name: string): Promise<void> => void (await givenCodec(name));

async function detected(bytes: Uint8Array, sample: Uint8Array, among: readonly string[]): Promise<Encoding> {
  const includeEncodings = [...among, 'utf-8', 'utf-16-le', 'utf-16-be', 'cp1252'];
  const { encoding } = (await detector.load()).detect(sample, { includeEncodings, maxBytes: SAMPLE_BYTES });
  // A host's format for binary files is promised their bytes as Windows-1252 in `InputFile.head`.
  if (encoding === null) return { codec: await givenCodec('Windows-1252'), isImmaterial: true };
  return { ...withDamage(bytes, await givenCodec(encoding)), isGuess: !/^utf/i.test(encoding) };
}

/** The encoding that is given, or else declared, or else UTF-8 if the bytes are that, or else the detector's. */
export async function encodingOf(
  bytes: Uint8Array,
  { given, declared, among = COMMON_ENCODINGS }: EncodingOptions = {},
): Promise<Encoding> {
  if (given !== undefined) return withDamage(bytes, await givenCodec(given));
  // Programs write "UTF-8" into every file, whatever it is saved as later, so it says no more than we presume.
  if (declared && !isUtf8Name(declared)) {
    const isAscii = sampleOf(bytes).length === 0 && !bytes.includes(0x1b);
    const codec = isAscii ? utf8 : await codecNamed(declared);
    if (codec) return isAscii ? { codec, isImmaterial: true } : withDamage(bytes, codec);
  }
  if (isValidUtf8(bytes)) return { codec: utf8 };
  const sample = sampleOf(bytes);
  return isDamagedUtf8(sample) ? withDamage(bytes, utf8) : detected(bytes, sample, among);
}

/** The same for a whole file, which may declare its encoding by a byte order mark or in XML's way. */
export async function encodingOfFile(bytes: Uint8Array, given?: string): Promise<Encoding> {
  const named = given ?? markedEncodingOf(bytes);
  if (named !== undefined) return encodingOf(bytes, { given: named });
  const start = bytes.subarray(0, 200);
  // UTF-16 would pass for UTF-8 with zeros between its letters.
  if (start.includes(0)) return detected(bytes, bytes, COMMON_ENCODINGS);
  // A declaration that can be read like this is not in UTF-16, though .NET often writes that it is.
  const declared = /^\s*<\?xml[^>]*\sencoding\s*=\s*["'](?!utf)([\w.:-]+)/i.exec(utf8.decode(start))?.[1];
  return encodingOf(bytes, { declared });
}
