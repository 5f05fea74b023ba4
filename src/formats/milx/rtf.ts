import { codecs, type Codec } from '../../encoding/codec.js';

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
/** A font's character set takes the place of the document's code page. */
const codePagesByCharset = new Map(
  Object.entries({
    77: 10000,
    128: 932,
    129: 949,
    134: 936,
    136: 950,
    161: 1253,
    162: 1254,
    163: 1258,
    177: 1255,
    178: 1256,
    186: 1257,
    204: 1251,
    222: 874,
    238: 1250,
  }),
);
const PIXELS_PER_HALF_POINT = 2 / 3;

export interface RichText {
  readonly text: string;
  readonly textSize?: number;
  readonly bold?: boolean;
  readonly italic?: boolean;
}

/** Loads what `readRtf` needs for RTF with bytes in it, escaped as XML or not. Undefined if there is nothing to wait for. */
export const prepareRtf = (rtf: string): Promise<unknown> | undefined =>
  !codecs.value && /\\['&]/.test(rtf) ? codecs.load() : undefined;

function codecOf(rtf: string, font: string | undefined): Codec {
  const charset = new RegExp(`\\\\f${font}\\b[^;{}]{0,80}?\\\\fcharset(\\d+)`).exec(rtf)?.[1];
  const codePage = codePagesByCharset.get(charset ?? '') ?? /\\ansicpg(\d+)/.exec(rtf)?.[1];
  return codecs.value!.named(String(codePage)) ?? codecs.value!.named('1252')!;
}

/** The plain text of an RTF document, with the size and emphasis of its first character. */
export function readRtf(rtf: string): RichText {
  if (!rtf.trimStart().startsWith('{\\rtf')) return { text: rtf };
  const style: { textSize?: number; bold?: boolean; italic?: boolean } = {};
  let [text, depth, hiddenFrom, fallbackLength, toSkip] = ['', 0, Infinity, 1, 0];
  /** The font of each open group. */
  const fonts: (string | undefined)[] = [];
  /** Open from a byte to the next control word, because the second byte of a letter may be written as ASCII. */
  let decoder: ReturnType<Codec['decoder']> | undefined;
  for (const [, word, number, byte, symbol, brace, run] of rtf.matchAll(TOKEN)) {
    if (brace) depth += brace === '{' ? 1 : -1;
    if (brace === '{') fonts[depth] = fonts[depth - 1];
    if (word ?? brace) [text, decoder] = [text + (decoder?.end() ?? ''), undefined];
    if (depth < hiddenFrom) hiddenFrom = symbol === '*' || NOT_TEXT.test(word ?? '') ? depth : Infinity;
    if (depth >= hiddenFrom || depth < 1) continue;
    if (word === 'uc') fallbackLength = Number(number ?? 1);
    if (word === 'f' || word === 'deff') fonts[depth] = number;
    if (text === '' && word === 'fs' && Number(number) >= 2)
      style.textSize = Math.min(1000, Math.round(Number(number) * PIXELS_PER_HALF_POINT));
    if (text === '' && (word === 'b' || word === 'i'))
      style[word === 'b' ? 'bold' : 'italic'] = number !== '0' || undefined;
    const written = byte
      ? String.fromCharCode(parseInt(byte, 16))
      : (run ?? symbol?.replace('~', '\u00a0') ?? characters.get(word ?? '') ?? '');
    // Each Unicode character is followed by fallback characters for older readers, which are skipped.
    const plain = word === 'u' ? String.fromCharCode(Number(number) & 0xffff) : written.slice(toSkip);
    toSkip = word === 'u' ? fallbackLength : Math.max(0, toSkip - written.length);
    if (byte && plain) decoder ??= codecOf(rtf, fonts[depth]).decoder();
    const isBytes = decoder && (byte ?? /^[ -~]*$/.test(plain));
    text += isBytes ? decoder!.write(Uint8Array.from(plain, (unit) => unit.charCodeAt(0))) : plain;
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
