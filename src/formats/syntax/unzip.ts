import { Unzip, UnzipInflate, unzipSync } from 'fflate';
import type { Progress } from '../../editor/format.js';
import { messageOf, ProblemError } from '../../problems/problem.js';
import { checkLimit } from '../reading/limits.js';

/** Small, because one piece can unpack to a thousand times its size before that is noticed. */
const PIECE = 16_384;
const UNWANTED = /(^|\/)(__MACOSX\/|\._)|\/$|\.(png|jpe?g|gif|bmp|tiff?|svg|emf)$/i;

const damaged = (cause: string): ProblemError =>
  new ProblemError('damaged-zip', `The zip is damaged or cut short (${cause}).`, { cause });

function guarded(step: () => void): void {
  try {
    step();
  } catch (error) {
    throw error instanceof ProblemError ? error : damaged(messageOf(error));
  }
}

function declaredSizes(zip: Uint8Array): Map<string, number> {
  const sizes = new Map<string, number>();
  let total = 0;
  unzipSync(zip, {
    filter({ name, originalSize }) {
      checkLimit('unzipped-too-large', (total += originalSize));
      if (!UNWANTED.test(name)) sizes.set(name, originalSize);
      return false;
    },
  });
  return sizes;
}

/** The files of a zip, but for pictures. None may unpack to more than the zip's directory declares. */
export async function unzip(zip: Uint8Array, { onProgress }: Progress): Promise<Map<string, Uint8Array>> {
  if (zip[2] === 3 && (zip[6] ?? 0) & 1)
    throw new ProblemError('encrypted-file', 'The zip is protected by a password. Zip it again without one.');
  let awaited = new Map<string, number>();
  guarded(() => (awaited = declaredSizes(zip)));
  const count = awaited.size;
  const entries = new Map<string, Uint8Array>();
  const stream = new Unzip((file) => {
    const size = awaited.get(file.name);
    if (size === undefined) return;
    awaited.delete(file.name);
    const bytes = new Uint8Array(size);
    let filled = 0;
    file.ondata = (error, piece, isLast) => {
      if (error) throw error;
      if (filled + piece.length > size) throw damaged(`${file.name} is larger than it says`);
      bytes.set(piece, filled);
      filled += piece.length;
      if (isLast && filled === size) entries.set(file.name.replaceAll('\\', '/'), bytes);
    };
    file.start();
  });
  stream.register(UnzipInflate);
  for (let start = 0; start < zip.length; start += PIECE) {
    guarded(() => stream.push(zip.subarray(start, start + PIECE), start + PIECE >= zip.length));
    await onProgress?.(start / zip.length);
  }
  if (entries.size < count) throw damaged('a file in it is incomplete');
  return entries;
}
