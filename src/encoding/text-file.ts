import { piecesOf } from './codec.js';
import { encodingOfFile, type Encoding } from './detect.js';

/** A file's text, which is decoded only when it is asked for. */
export interface TextFile {
  readonly encoding: Encoding;
  readonly text: string;
  /** The text a piece at a time, each with the fraction that came before it, so that it is never whole in memory. */
  readonly pieces: () => Iterable<readonly [text: string, fraction: number]>;
}

const DOS_END_OF_FILE = 0x1a;
/** Joining files can leave several byte order marks. */
const MARKS = /^\ufeff+/;

export async function textFile(bytes: Uint8Array, givenEncoding?: string): Promise<TextFile> {
  const encoding = await encodingOfFile(bytes, givenEncoding);
  const { codec } = encoding;
  const hasEnd = bytes.at(-1) === DOS_END_OF_FILE && !/^utf-?(16|32)/i.test(codec.name);
  const content = hasEnd ? bytes.subarray(0, -1) : bytes;
  let text: string | undefined;
  return {
    encoding,
    get text() {
      return (text ??= codec.decode(content).replace(MARKS, ''));
    },
    *pieces() {
      for (const [piece, fraction] of piecesOf(content, codec))
        yield [fraction === 0 ? piece.replace(MARKS, '') : piece, fraction];
    },
  };
}

export const decodeText = async (bytes: Uint8Array): Promise<string> => (await textFile(bytes)).text;
