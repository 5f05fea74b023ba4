import { hexColor, swapRedAndBlue } from '../syntax/colors.js';

/** The drawing shapes of the format's vendor, which have a 9 in third place and are not in any standard. */
export const POLYLINE = 'GF9PLP---------';
export const CIRCLE = 'GF9PAC---------';
export const TEXT = 'GF9PT----------';

/** Field F has letters for the standard's signs. */
export const reinforcements = new Map([
  ['R', '(+)'],
  ['D', '(-)'],
  ['RD', '(±)'],
]);

/** `$00BBGGRR`, or a name such as `clRed`. */
export function colorIn(text = ''): string | undefined {
  const digits = /^\$(?:[\da-f]{2})?([\da-f]{6})$/i.exec(text.trim())?.[1];
  return hexColor(digits ? `#${swapRedAndBlue(digits)}` : text.replace(/^cl/, ''));
}

export function colorText(color: string | undefined): string | undefined {
  const hex = hexColor(color);
  return hex && `$00${swapRedAndBlue(hex.slice(1)).toUpperCase()}`;
}
