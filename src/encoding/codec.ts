import { lazy } from '../async/lazy.js';
import { ProblemError } from '../problems/problem.js';

/** Turns the bytes of one encoding into text. A byte that the encoding does not have becomes U+FFFD. */
export interface Codec {
  readonly name: string;
  /** For bytes that come in pieces, which may end within a letter. */
  decoder(): { write(bytes: Uint8Array): string; end(): string | undefined };
  decode(bytes: Uint8Array): string;
}

/** Small, so that progress is smooth, and a piece's elements are garbage before the collector has moved them. */
const PIECE_BYTES = 65_536;

const wholeUtf8 = new TextDecoder();

/** The platform's own, so that a file in UTF-8 waits for no download. */
export const utf8: Codec = {
  name: 'UTF-8',
  decoder() {
    const decoder = new TextDecoder();
    return { write: (bytes) => decoder.decode(bytes, { stream: true }), end: () => decoder.decode() };
  },
  decode: (bytes) => wholeUtf8.decode(bytes),
};

/** iconv-lite also converts these, which are not encodings of text. */
const NOT_TEXT = /^(hex|base-?64|binary)$/i;

/** Gives the codec with a name or the number of a code page, if there is one. */
export const codecs = lazy(async () => {
  const { default: iconv } = await import('iconv-lite/web');
  return {
    named(label: string): Codec | undefined {
      if (!iconv.encodingExists(label) || NOT_TEXT.test(label)) return undefined;
      return {
        name: label.replace(/^(?=125\d$)/, 'Windows-').replace(/^(?=\d+$)/, 'CP'),
        decoder: () => iconv.getDecoder(label),
        decode: (bytes) => iconv.decode(bytes, label),
      };
    },
  };
});

export const codecNamed = async (name: string): Promise<Codec | undefined> =>
  /^(utf-?8|(cp)?65001)$/i.test(name) ? utf8 : (await codecs.load()).named(name);

export async function requireCodec(encoding: string): Promise<Codec> {
  const codec = await codecNamed(encoding.trim());
  if (codec) return codec;
  const message = `The encoding “${encoding.slice(0, 40)}” is unknown. Give a name such as UTF-8 or Windows-1251.`;
  throw new ProblemError('unknown-encoding', message, { encoding });
}

export function* bytePiecesOf(bytes: Uint8Array): Generator<Uint8Array> {
  for (let start = 0; start < bytes.length; start += PIECE_BYTES)
    yield bytes.subarray(start, start + PIECE_BYTES);
}

/** The text a piece at a time, each with the fraction of the bytes that came before it. */
export function* piecesOf(bytes: Uint8Array, codec: Codec): Generator<[text: string, fraction: number]> {
  const decoder = codec.decoder();
  for (const piece of bytePiecesOf(bytes))
    yield [decoder.write(piece), (piece.byteOffset - bytes.byteOffset) / bytes.length];
  yield [decoder.end() ?? '', 1];
}
