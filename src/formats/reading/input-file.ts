import type { InputFile, Progress } from '../../editor/format.js';
import type { Encoding } from '../../encoding/detect.js';
import { textFile, type TextFile } from '../../encoding/text-file.js';
import { sumBy } from '../../geometry/lists.js';
import { checkLimit } from './limits.js';

export interface OpenFile extends InputFile {
  /** Absent for a zip, and for a file that was given as text. */
  readonly encoding?: Encoding;
  readonly isZip: boolean;
}

export interface OpenOptions extends Progress {
  readonly encoding?: string;
  /** The bytes that have been unzipped, which the zips inside a zip add to, because they share one limit. */
  readonly unzipped: { bytes: number };
}

const HEAD_LENGTH = 16_384;
const PICTURE = /\.(png|jpe?g|gif|bmp|tiff?|svg|emf)$/i;
const ROOT =
  /^\s*(?:<\?(?:(?!\?>)[^])*\?>\s*|<!--(?:(?!-->)[^])*-->\s*|<!DOCTYPE[^>[]*(?:\[[^\]]*\]\s*)?>\s*)*<(?:[\w.-]+:)?([\w.-]+)[\s/>]/i;
/** Text copied from a chat or a wiki comes between two lines of backticks. */
const CODE_FENCE = /^\s*```\w*\r?\n/;

function stripCodeFence(text: string): string {
  const opening = CODE_FENCE.exec(text)?.[0];
  return opening && text.trimEnd().endsWith('```') ? text.trimEnd().slice(opening.length, -3) : text;
}

function fileOfText(name: string, given: string, bytes?: Uint8Array): OpenFile {
  const text = stripCodeFence(given.replace(/^\ufeff+/, ''));
  return {
    name,
    get bytes() {
      return bytes ?? new TextEncoder().encode(given);
    },
    text,
    ...startOf(text),
    entries: new Map(),
    isZip: false,
  };
}

function startOf(text: string): Pick<InputFile, 'head' | 'root'> {
  const head = text.slice(0, HEAD_LENGTH);
  return { head, root: ROOT.exec(head)?.[1] ?? (/^\s*<\?xml/.test(head) ? '?' : undefined) };
}

function fileOfBytes(name: string, bytes: Uint8Array, decoded: TextFile): OpenFile {
  const [[start] = ['']] = decoded.pieces();
  const { encoding } = decoded;
  if (CODE_FENCE.test(start)) return { ...fileOfText(name, decoded.text, bytes), encoding };
  return {
    name,
    bytes,
    get text() {
      return decoded.text;
    },
    pieces: decoded.pieces,
    ...startOf(start),
    entries: new Map(),
    encoding,
    isZip: false,
  };
}

export const isZip = ([first, second, third = 9]: Uint8Array): boolean =>
  first === 0x50 && second === 0x4b && third < 9;

export async function inputFile(
  name: string,
  content: Uint8Array | string,
  { encoding, unzipped, onProgress }: OpenOptions,
): Promise<OpenFile> {
  if (typeof content === 'string') return fileOfText(name, content);
  if (!isZip(content)) return fileOfBytes(name, content, await textFile(content, encoding));
  const { unzip } = await import('../../archive/unpack.js');
  const checkSize = (bytes: number): void => checkLimit('unzipped-too-large', unzipped.bytes + bytes);
  const entries = await unzip(content, { onProgress, checkSize, skip: PICTURE });
  unzipped.bytes += sumBy([...entries.values()], ({ length }) => length);
  return { ...fileOfText(name, '', content), entries, isZip: true };
}
