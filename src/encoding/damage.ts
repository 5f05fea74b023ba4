import { bytePiecesOf, piecesOf, utf8, type Codec } from './codec.js';

/** The letters that cannot be read, and the line of the first. */
export interface Damage {
  readonly count: number;
  readonly line: number;
}

const REPLACEMENT = '\ufffd';

const occurrences = (text: string, character: string): number => text.split(character).length - 1;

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

/** Two bytes of another encoding are often a letter of UTF-8 by chance, so most letters must be sound. */
export function isMostlyUtf8(bytes: Uint8Array): boolean {
  const letters = utf8.decode(bytes).replace(/[^\u0080-\uffff]/g, '');
  const bad = occurrences(letters, REPLACEMENT);
  return letters.length - bad >= 2 * bad - 1;
}

export function damageOf(bytes: Uint8Array, codec: Codec): Damage | undefined {
  // Sound UTF-8 may hold the replacement character itself.
  if (codec === utf8 && isValidUtf8(bytes)) return undefined;
  let [count, line] = [0, 1];
  for (const [text] of piecesOf(bytes, codec)) {
    if (count === 0) line += occurrences(text.split(REPLACEMENT, 1)[0]!, '\n');
    count += occurrences(text, REPLACEMENT);
  }
  return count > 0 ? { count, line } : undefined;
}
