import { estimatedWidth } from './text-width.js';

/**
 * A line may break after spaces and hyphens, and after any East Asian character. A very long word is cut. A no-break
 * space holds, and so does a hyphen before a digit, which may be a minus sign.
 */
const PIECE =
  /[\u2e80-\ud7af]\p{P}*\s*|(?:(?:[^\s\u2e80-\ud7af-]|[\u00a0\u202f]|-(?=\d))\p{M}*){1,32}-*\s*|./gu;

/** The text with line breaks added, so that no line is much wider than so many ems. */
export function wrapped(text: string, ems: number, bold = false): string {
  const lines = text.split(/\r?\n/).flatMap((paragraph) => {
    const filled = [''];
    for (const piece of paragraph.match(PIECE) ?? []) {
      const line = filled.pop()!;
      const fits = !line || estimatedWidth((line + piece).trimEnd(), bold) <= ems;
      filled.push(...(fits ? [line + piece] : [line.trimEnd(), piece]));
    }
    return filled;
  });
  return lines.join('\n');
}
