/** Tells UTF-16 from UTF-8 by the byte order mark, or by a zero byte in the first character. */
export function unicodeEncodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be';
  return 'utf-8';
}

/** Some versions of Node decode Windows-1252 as Latin-1, which has control characters in these 32 places. */
const WINDOWS_1252 = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ';

function legacyDecoder(encoding: string | undefined): TextDecoder {
  try {
    return new TextDecoder(encoding && !/^utf/i.test(encoding) ? encoding : 'windows-1252');
  } catch {
    return new TextDecoder('windows-1252');
  }
}

/** Decodes UTF-8, or else the older encoding that a file names, or else Windows-1252. */
export function textDecoder(named?: string, unicode = 'utf-8'): (bytes: Uint8Array) => string {
  const [strict, legacy] = [new TextDecoder(unicode, { fatal: unicode === 'utf-8' }), legacyDecoder(named)];
  return (bytes) => {
    try {
      return strict.decode(bytes);
    } catch {
      const text = legacy.decode(bytes);
      return text.replace(/[\u0080-\u009f]/g, (control) => WINDOWS_1252.charAt(control.charCodeAt(0) - 0x80));
    }
  };
}

/** Decodes a text file, and removes its byte order mark and any DOS end-of-file character. */
export function decodeText(bytes: Uint8Array): string {
  const start = String.fromCharCode(...bytes.subarray(0, 100));
  const declared = /<\?xml[^>]* encoding=["']([\w-]+)/.exec(start)?.[1];
  const unicode = unicodeEncodingOf(bytes);
  const content = unicode === 'utf-8' && bytes.at(-1) === 0x1a ? bytes.subarray(0, -1) : bytes;
  return textDecoder(declared, unicode)(content).replace(/^(\ufeff|ï»¿)+/, '');
}
