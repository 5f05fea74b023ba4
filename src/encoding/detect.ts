import { lazy } from '../async/lazy.js';
import { markedEncodingOf } from '../text/unicode.js';
import { codecNamed, requireCodec, utf8, type Codec } from './codec.js';
import { damageOf, isMostlyUtf8, isValidUtf8, type Damage } from './damage.js';

/** How some bytes are to be read. */
export interface Encoding {
  readonly codec: Codec;
  /** Whether the detector chose it, so that it may be wrong. */
  readonly isGuess?: boolean;
  /** Whether the bytes are no text at all, so that their encoding is of no interest. */
  readonly isBinary?: boolean;
  readonly damage?: Damage;
}

export interface EncodingOptions {
  /** The one that the user chose. It is refused if it is unknown. */
  readonly given?: string;
  /** The one that the file names. It counts as absent if it is unknown. */
  readonly declared?: string;
  /** Those from which the detector chooses. */
  readonly among?: readonly string[];
}

/** What Windows saves text in around the world. With rarer ones beside them, short texts are misread more often. */
export const COMMON_ENCODINGS = [
  ...[1252, 1250, 1251, 1253, 1254, 1255, 1256, 1257].map((page) => `Windows-${page}`),
  ...['CP874', 'CP932', 'CP949', 'GB18030', 'Big5', 'EUC-JP', 'IBM866', 'KOI8-R'],
];

/** The detector looks at no more than this. */
const SAMPLE_BYTES = 16_384;
const CONTEXT_BYTES = 32;
/** The detector knows prose, so it is shown a space for the zeros, commas and semicolons between cells. */
const SEPARATORS = [0, 0x2c, 0x3b];
/** One that can be read as ASCII is not in UTF-16, though .NET often writes that it is. */
const XML_DECLARATION = /^\s*<\?xml[^>]*\sencoding\s*=\s*["'](?!utf-?16)([\w.:-]+)/i;

/** It is 700 kB gzipped, and is fetched only for bytes that are not UTF-8 and do not say what they are. */
const detector = lazy(async () => (await import('jschardet')).chardet);

/** The bytes that are not ASCII, with those around them. The first of them may come late in a large file. */
export function sampleOf(bytes: Uint8Array): Uint8Array {
  const sample: number[] = [];
  for (let [at, taken] = [0, 0]; at < bytes.length && sample.length <= SAMPLE_BYTES; at += 1) {
    if (bytes[at]! < 0x80) continue;
    const end = Math.min(bytes.length, at + CONTEXT_BYTES + 1);
    for (taken = Math.max(taken, at - CONTEXT_BYTES); taken < end; taken += 1)
      sample.push(SEPARATORS.includes(bytes[taken]!) ? 0x20 : bytes[taken]!);
  }
  return Uint8Array.from(sample);
}

const readAs = (bytes: Uint8Array, codec: Codec): Encoding => ({ codec, damage: damageOf(bytes, codec) });

async function detected(bytes: Uint8Array, sample: Uint8Array, among: readonly string[]): Promise<Encoding> {
  const includeEncodings = [...among, 'utf-8', 'utf-16-le', 'utf-16-be', 'cp1252'];
  const { encoding } = (await detector.load()).detect(sample, { includeEncodings, maxBytes: SAMPLE_BYTES });
  // A host's format for binary files is promised their bytes as Windows-1252 in `InputFile.head`.
  if (encoding === null) return { codec: await requireCodec('Windows-1252'), isBinary: true };
  return { ...readAs(bytes, await requireCodec(encoding)), isGuess: !/^utf/i.test(encoding) };
}

/** The encoding that is given, or else declared, or else UTF-8, or else the detector's. */
export async function encodingOf(
  bytes: Uint8Array,
  { given, declared, among = COMMON_ENCODINGS }: EncodingOptions = {},
): Promise<Encoding> {
  const codec = given === undefined ? declared && (await codecNamed(declared)) : await requireCodec(given);
  if (codec) return readAs(bytes, codec);
  if (isValidUtf8(bytes)) return { codec: utf8 };
  // The detector would rule out UTF-8 for a single bad byte, which must spoil only its own letter.
  const sample = sampleOf(bytes);
  return isMostlyUtf8(sample) ? readAs(bytes, utf8) : detected(bytes, sample, among);
}

/** The same for a whole file, which may declare its encoding by a byte order mark or in XML's way. */
export async function encodingOfFile(bytes: Uint8Array, given?: string): Promise<Encoding> {
  const start = bytes.subarray(0, 200);
  const declared = markedEncodingOf(bytes) ?? XML_DECLARATION.exec(utf8.decode(start))?.[1];
  // UTF-16 would pass for UTF-8 with zeros between its letters.
  if (!given && !declared && start.includes(0)) return detected(bytes, bytes, COMMON_ENCODINGS);
  return encodingOf(bytes, { given, declared });
}
