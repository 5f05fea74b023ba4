const NAMED: Readonly<Record<string, string>> = {
  black: '000000',
  silver: 'c0c0c0',
  gray: '808080',
  grey: '808080',
  white: 'ffffff',
  maroon: '800000',
  red: 'ff0000',
  purple: '800080',
  fuchsia: 'ff00ff',
  magenta: 'ff00ff',
  green: '008000',
  lime: '00ff00',
  olive: '808000',
  yellow: 'ffff00',
  navy: '000080',
  blue: '0000ff',
  teal: '008080',
  aqua: '00ffff',
  cyan: '00ffff',
  orange: 'ffa500',
};

/** A CSS colour as `#rrggbb`, if it is given in hex, in `rgb()` or by a basic name. */
export function hexColor(color: unknown): string | undefined {
  const text = typeof color === 'string' ? color.trim().toLowerCase() : '';
  if (Object.hasOwn(NAMED, text)) return `#${NAMED[text]}`;
  if (/^#[\da-f]{6}([\da-f]{2})?$/.test(text)) return text.slice(0, 7);
  if (/^#[\da-f]{3,4}$/.test(text)) return text.slice(0, 4).replace(/\w/g, '$&$&');
  const channels = /^rgba?\( *(\d+)[, ]+(\d+)[, ]+(\d+)/.exec(text)?.slice(1);
  return (
    channels && `#${channels.map((value) => Math.min(+value, 255).toString(16).padStart(2, '0')).join('')}`
  );
}

/** KML and MilX put blue first. Takes and gives six hex digits. */
export const swapRedAndBlue = (digits: string): string =>
  digits.slice(4, 6) + digits.slice(2, 4) + digits.slice(0, 2);
