import { clamp } from '../../../geometry/numbers.js';

export type Rgb = readonly [red: number, green: number, blue: number];

/**
 * Terrain lies behind the symbols, so its colours are about as light as the basemap's land, and much less saturated
 * than the standard's blue, red, green and yellow.
 */
export interface Theme {
  /** From the lowest ground to the highest, evenly spaced. */
  readonly tints: readonly Rgb[];
  readonly shadow: Rgb;
  readonly shadowOpacity: number;
  readonly sunlight: Rgb;
  readonly sunlightOpacity: number;
  /** From the gentlest class to the steepest. */
  readonly slopes: readonly Rgb[];
  readonly contour: string;
  readonly indexContour: string;
  readonly label: string;
  readonly mesh: string;
  readonly breakline: string;
  readonly seen: Rgb;
  readonly hidden: Rgb;
  /** Lines of sight and the rim of what is seen. */
  readonly clear: string;
  readonly blocked: string;
}

const light: Theme = {
  tints: [
    [208, 226, 200],
    [225, 233, 205],
    [240, 237, 212],
    [241, 229, 200],
    [236, 217, 190],
    [243, 231, 218],
  ],
  shadow: [62, 74, 96],
  shadowOpacity: 0.5,
  sunlight: [255, 253, 244],
  sunlightOpacity: 0.85,
  slopes: [
    [240, 243, 232],
    [250, 240, 186],
    [250, 212, 152],
    [238, 170, 140],
    [196, 132, 172],
  ],
  contour: 'rgb(140 98 56 / 30%)',
  indexContour: 'rgb(128 86 46 / 56%)',
  label: 'rgb(110 72 36)',
  mesh: 'rgb(50 62 80 / 42%)',
  breakline: '#8a2fb0',
  seen: [60, 205, 110],
  hidden: [40, 36, 64],
  clear: '#0b7a3b',
  blocked: '#c4281c',
};

const dark: Theme = {
  tints: [
    [33, 47, 50],
    [40, 53, 53],
    [50, 58, 55],
    [60, 62, 56],
    [69, 65, 58],
    [80, 75, 70],
  ],
  shadow: [5, 9, 18],
  shadowOpacity: 0.85,
  sunlight: [200, 208, 210],
  sunlightOpacity: 0.24,
  slopes: [
    [40, 48, 54],
    [78, 80, 48],
    [116, 88, 44],
    [134, 66, 50],
    [122, 56, 116],
  ],
  contour: 'rgb(214 184 140 / 17%)',
  indexContour: 'rgb(220 190 146 / 36%)',
  label: 'rgb(208 186 150)',
  mesh: 'rgb(200 214 230 / 32%)',
  breakline: '#dc9bf7',
  seen: [56, 200, 120],
  hidden: [0, 0, 6],
  clear: '#5fe39a',
  blocked: '#ff8478',
};

export const themeOf = (isDark: boolean): Theme => (isDark ? dark : light);

/** The colour at a share of the way along evenly spaced stops. */
export function colorAlong(stops: readonly Rgb[], share: number): Rgb {
  const place = clamp(share, 0, 1) * (stops.length - 1);
  const [from, to] = [stops[Math.floor(place)]!, stops[Math.ceil(place)]!];
  const part = (index: 0 | 1 | 2): number =>
    Math.round(from[index] + (place % 1) * (to[index] - from[index]));
  return [part(0), part(1), part(2)];
}

/** One colour for each class, which is one more than there are breaks. */
export const slopeColors = ({ slopes }: Theme, breaks: readonly number[]): Rgb[] =>
  [0, ...breaks].map((_, index) => colorAlong(slopes, index / breaks.length));

export const cssColor = (color: Rgb): string => `rgb(${color.join(' ')})`;
