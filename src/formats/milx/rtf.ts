import { textDecoder } from '../../text/decode-text.js';

const TOKEN = /\\([a-z]+)(-?\d+)? ?|\\'([\da-f]{2})|\\([^])|([{}])|([^\\{}\r\n]+)/gi;
const NOT_TEXT = /^(fonttbl|colortbl|stylesheet|info|pict|generator)$/;
const characters = new Map(
  Object.entries({
    par: '\n',
    line: '\n',
    tab: '\t',
    emdash: '—',
    endash: '–',
    bullet: '•',
    lquote: '‘',
    rquote: '’',
    ldblquote: '“',
    rdblquote: '”',
  }),
);
const PIXELS_PER_HALF_POINT = 2 / 3;

export interface RichText {
  readonly text: string;
  readonly textSize?: number;
  readonly bold?: boolean;
  readonly italic?: boolean;
}

/** The plain text of an RTF document, with the size and emphasis of its first character. */
export function readRtf(rtf: string): RichText {
  if (!rtf.trimStart().startsWith('{\\rtf')) return { text: rtf };
  const decode = textDecoder(`windows-${/\\ansicpg(\d+)/.exec(rtf)?.[1] ?? 1252}`);
  const style: { textSize?: number; bold?: boolean; italic?: boolean } = {};
  let [text, depth, hiddenFrom, fallbackLength, toSkip] = ['', 0, Infinity, 1, 0];
  for (const [, word, number, byte, symbol, brace, run] of rtf.matchAll(TOKEN)) {
    if (brace) depth += brace === '{' ? 1 : -1;
    if (depth < hiddenFrom) hiddenFrom = symbol === '*' || NOT_TEXT.test(word ?? '') ? depth : Infinity;
    if (depth >= hiddenFrom || depth < 1) continue;
    if (word === 'uc') fallbackLength = Number(number ?? 1);
    if (text === '' && word === 'fs' && Number(number) >= 2)
      style.textSize = Math.min(1000, Math.round(Number(number) * PIXELS_PER_HALF_POINT));
    if (text === '' && (word === 'b' || word === 'i'))
      style[word === 'b' ? 'bold' : 'italic'] = number !== '0' || undefined;
    // Each Unicode character is followed by fallback characters for older readers, which are skipped.
    const plain = byte
      ? decode(Uint8Array.of(parseInt(byte, 16)))
      : (run ?? symbol?.replace('~', '\u00a0') ?? characters.get(word ?? '') ?? '');
    text += word === 'u' ? String.fromCharCode(Number(number) & 0xffff) : plain.slice(toSkip);
    toSkip = word === 'u' ? fallbackLength : Math.max(0, toSkip - plain.length);
  }
  return { text: text.replace(/\n$/, ''), ...style };
}

export function writeRtf({ text, textSize, bold, italic }: RichText): string {
  const words = text
    .replace(/[\\{}]/g, '\\$&')
    .replaceAll('\n', '\\par ')
    .replace(/[^ -~]/g, (unit) => `\\u${(unit.charCodeAt(0) << 16) >> 16}?`);
  const size = textSize === undefined ? '' : `\\fs${Math.round(textSize / PIXELS_PER_HALF_POINT)}`;
  return `{\\rtf1\\deff0{\\fonttbl{\\f0 Arial;}}\\pard\\plain\\qc{${size}${bold ? '\\b' : ''}${italic ? '\\i' : ''}\\cf0 ${words}}\\par}`;
}
