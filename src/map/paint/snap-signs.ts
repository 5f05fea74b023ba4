const SNAP_COLOR = '#e5199c';
const Z_COLOR = '#0a8f6a';

/** For a host's agent that names no known type. */
const defaultSign = 'M0 -8L7 -4V4L0 8L-7 4V-4z';

/** Each type of snap has its own sign, as path data around the snapped place. `<fe-snap-settings>` shows them too. */
const signs = new Map(
  Object.entries({
    point: 'M-7 0a7 7 0 1 0 14 0a7 7 0 1 0 -14 0M-1 0h2',
    intersection: 'M-6 -6L6 6M6 -6L-6 6',
    endpoint: 'M-6 -6H6V6H-6z',
    vertex: 'M0 -8L8 0L0 8L-8 0z',
    midpoint: 'M0 -8L7.5 5H-7.5z',
    tangent: 'M-5.5 0a5.5 5.5 0 1 0 11 0a5.5 5.5 0 1 0 -11 0M-8 -6.5H8',
    edge: 'M-6 -6H6L-6 6H6z',
    'sketch-vertex': 'M-7 -3V-7H-3M3 -7H7V-3M7 3V7H3M-3 7H-7V3',
    'sketch-edge': 'M-8 0H8M-4 -5V5M4 -5V5',
    perpendicular: 'M-7 -7V7H7M-7 0H0V7',
    parallel: 'M-7 6L0 -6M0 6L7 -6',
    extension: 'M-8 0H-5M-1 0H1M3 -5L8 0L3 5',
    grid: 'M-3 -8V8M3 -8V8M-8 -3H8M-8 3H8',
  }),
);

const zSign = 'M11 -15H17L11 -8H17';

export const snapSignOf = (type: string): string => signs.get(type) ?? defaultSign;

/** Paints at the context's origin. A snap that gives a Z has another colour, and the letter beside it. */
export function paintSnapSign(context: CanvasRenderingContext2D, type: string, hasZ: boolean): void {
  const sign = new Path2D(snapSignOf(type) + (hasZ ? zSign : ''));
  for (const [color, width] of [
    ['white', 5],
    [hasZ ? Z_COLOR : SNAP_COLOR, 2],
  ] as const) {
    context.strokeStyle = color;
    context.lineWidth = width;
    context.stroke(sign);
  }
}
