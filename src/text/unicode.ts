/** The encoding that a byte order mark declares, if the bytes start with one. */
export function markedEncodingOf([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xff && second === 0xfe) return 'UTF-16LE';
  if (first === 0xfe && second === 0xff) return 'UTF-16BE';
  return first === 0xef && second === 0xbb && third === 0xbf ? 'UTF-8' : undefined;
}

/** For text of which only the digits and English words matter, and which is needed at once. */
export const decodeUnicode = (bytes: Uint8Array): string =>
  new TextDecoder(markedEncodingOf(bytes)).decode(bytes);
