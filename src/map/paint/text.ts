import { scratchContext } from './canvas.js';

export const fontOf = (size: number, bold = false): string =>
  `${bold ? 'bold ' : ''}${size}px Arial, sans-serif`;

const MEASURING_SIZE = 100;
const advances = [new Map<number, number>(), new Map<number, number>()] as const;

/** A text's width in ems, as the sum of its characters'. Kerning and ligatures only make the real one less. */
export function textWidth(text: string, bold = false): number {
  const known = advances[bold ? 1 : 0];
  let width = 0;
  for (let index = 0; index < text.length; index += 1) {
    const character = text.codePointAt(index)!;
    if (character > 0xffff) index += 1;
    let advance = known.get(character);
    if (advance === undefined) {
      const context = scratchContext();
      context.font = fontOf(MEASURING_SIZE, bold);
      advance = context.measureText(String.fromCodePoint(character)).width / MEASURING_SIZE;
      known.set(character, advance);
    }
    width += advance;
  }
  return width;
}
