import type { InputFile, Progress } from '../../editor/format.js';
import { decodeText } from '../../text/decode-text.js';
import { checkLimit } from './limits.js';

const HEAD_LENGTH = 16_384;
const PICTURE = /\.(png|jpe?g|gif|bmp|tiff?|svg|emf)$/i;
const ROOT =
  /^\s*(?:<\?(?:(?!\?>)[^])*\?>\s*|<!--(?:(?!-->)[^])*-->\s*|<!DOCTYPE[^>[]*(?:\[[^\]]*\]\s*)?>\s*)*<(?:[\w.-]+:)?([\w.-]+)[\s/>]/i;

/** Text copied from a chat or a wiki comes between two lines of backticks. */
function stripCodeFence(text: string): string {
  const opening = /^\s*```\w*\r?\n/.exec(text)?.[0];
  return opening && text.trimEnd().endsWith('```') ? text.trimEnd().slice(opening.length, -3) : text;
}

export function plainFile(name: string, content: Uint8Array | string): InputFile {
  const isText = typeof content === 'string';
  const text = stripCodeFence(isText ? content.replace(/^\ufeff+/, '') : decodeText(content));
  const head = text.slice(0, HEAD_LENGTH);
  return {
    name,
    get bytes() {
      return isText ? new TextEncoder().encode(content) : content;
    },
    text,
    head,
    root: ROOT.exec(head)?.[1] ?? (/^\s*<\?xml/.test(head) ? '?' : undefined),
    entries: new Map(),
  };
}

export async function inputFile(
  name: string,
  content: Uint8Array | string,
  progress: Progress,
): Promise<InputFile> {
  const isZip = typeof content !== 'string' && content[0] === 0x50 && content[1] === 0x4b && content[2]! < 9;
  if (!isZip) return plainFile(name, content);
  const { unzip } = await import('../../archive/unpack.js');
  const checkSize = (bytes: number): void => checkLimit('unzipped-too-large', bytes);
  const entries = await unzip(content, { ...progress, checkSize, skip: PICTURE });
  return { ...plainFile(name, ''), bytes: content, entries };
}
