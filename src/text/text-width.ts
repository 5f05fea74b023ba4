// Text widths for code that has no canvas, or that must give the same result in Node as in a browser.

type Widths = readonly [regular: number, bold: number];

/** Typical advance widths of Arial, in ems. The first class that holds a character counts. */
const CHARACTER_CLASSES: readonly (readonly [RegExp, Widths])[] = [
  [/[ Iijl.,:;'|!/()′-]/, [0.28, 0.3]],
  [/[frt°″]/, [0.31, 0.36]],
  [/[MWmw@%]/, [0.85, 0.89]],
  [/\p{Lu}/u, [0.69, 0.71]],
  // East Asian scripts and emoji fill a whole em.
  [/[\u2e80-\u{10ffff}]/u, [1, 1]],
];
const OTHER_CHARACTERS: Widths = [0.55, 0.57];

/** In ems of Arial. For words and phrases in Latin or Cyrillic letters it is within about a tenth of the real width. */
export function estimatedWidth(text: string, bold = false): number {
  let width = 0;
  for (const character of text) {
    const widths = CHARACTER_CLASSES.find(([pattern]) => pattern.test(character))?.[1] ?? OTHER_CHARACTERS;
    width += widths[bold ? 1 : 0];
  }
  return width;
}

/** The ems to keep clear for a label, bold or not. It errs on the wide side, so that nothing touches the label. */
export const reservedWidth = (text: string): number => 1.07 * estimatedWidth(text, true);
