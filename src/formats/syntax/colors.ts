import { colord, extend } from 'colord';
import names from 'colord/plugins/names';

extend([names]);

function parseColor(color: unknown) {
  const parsed = typeof color === 'string' ? colord(color.toLowerCase()) : undefined;
  return parsed?.isValid() ? parsed : undefined;
}

/** A CSS colour as `#rrggbb`, without its opacity. Undefined if it is no colour, or is wholly transparent. */
export function hexColor(color: unknown): string | undefined {
  const parsed = parseColor(color);
  return parsed && parsed.alpha() > 0 ? parsed.toHex().slice(0, 7) : undefined;
}

/** From 0 to 1. Undefined if it is no colour. */
export const opacityOf = (color: unknown): number | undefined => parseColor(color)?.alpha();

/** A hex colour with an opacity from 0 to 1, which has two more digits unless it is opaque. */
export const withOpacity = (hex: string, opacity: number): string => colord(hex).alpha(opacity).toHex();

/** Whether `hexColor` gives all of this colour. */
export const isOpaqueColor = (color: unknown): boolean => parseColor(color)?.alpha() === 1;

/** KML and MilX put blue first. Takes and gives six hex digits. */
export const swapRedAndBlue = (digits: string): string =>
  digits.slice(4, 6) + digits.slice(2, 4) + digits.slice(0, 2);
