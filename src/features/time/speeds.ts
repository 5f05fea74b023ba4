import type { Editor } from '../../editor/editor.js';
import { playback } from './playback.js';

const SECONDS = {
  second: 1,
  minute: 60,
  hour: 3600,
  day: 86_400,
  week: 604_800,
  month: 2_629_800,
  year: 31_557_600,
};

/** So much of the overlay's time passes in one second. */
export interface Speed {
  readonly count: number;
  readonly unit: keyof typeof SECONDS;
  readonly speed: number;
}

const COUNTS: Record<Speed['unit'], number[]> = {
  second: [1, 2, 5, 10, 30],
  minute: [1, 2, 5, 10, 30],
  hour: [1, 3, 6, 12],
  day: [1, 3],
  week: [1, 2],
  month: [1, 3, 6],
  year: [1, 2, 5, 10, 25, 100],
};

const SPEEDS: readonly Speed[] = (Object.keys(COUNTS) as Speed['unit'][]).flatMap((unit) =>
  COUNTS[unit].map((count) => ({ count, unit, speed: count * SECONDS[unit] })),
);

/** How long the whole of an overlay takes at its usual speed, roughly. */
const USUAL_MILLISECONDS = 30_000;

function usualIndex({ state }: Editor): number {
  const [first = 0, last = 0] = state.present.span ?? [];
  const wanted = Math.max(1, (last - first) / USUAL_MILLISECONDS);
  const misses = SPEEDS.map(({ speed }) => Math.abs(Math.log(speed / wanted)));
  return misses.indexOf(Math.min(...misses));
}

export const speedOf = (editor: Editor): number =>
  editor.readSlot(playback.slot)?.speed ?? SPEEDS[usualIndex(editor)]!.speed;

/** The speeds around the usual one, and a few down to real time for a closer look. Slowest first. */
export function speedChoices(editor: Editor): Speed[] {
  const usual = usualIndex(editor);
  return SPEEDS.filter(({ count }, index) => index <= usual + 3 && (count === 1 || index >= usual - 3));
}

/** Any speed in the largest unit of which it is a whole number, or else in seconds. */
export function describeSpeed(speed: number): Speed {
  const units = Object.keys(SECONDS) as Speed['unit'][];
  const unit = units.findLast((one) => speed % SECONDS[one] === 0) ?? 'second';
  return { count: speed / SECONDS[unit], unit, speed };
}
