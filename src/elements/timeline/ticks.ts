import {
  clockAt,
  intervalFor,
  roundAround,
  roundBetween,
  type Interval,
  type Reckoning,
} from '../../features/time/round-times.js';
import type { AxisScale } from './axis-scale.js';

export interface Tick {
  readonly pixel: number;
  /** The small ticks between have none. */
  readonly label?: string;
}

/** The least number of pixels between two labels. */
const SPACING = 68;

/** Into how many equal parts the small ticks divide an interval, by its count. */
const PARTS: Readonly<Record<number, number>> = { 1: 4, 2: 4, 3: 3, 6: 6, 12: 4, 15: 3, 30: 3 };

/** The weeks of a month, and months, are not all of one length. */
const partsOf = ({ count, unit }: Interval): number =>
  unit === 'month' || (unit === 'day' && [7, 15].includes(count)) ? 1 : (PARTS[count] ?? 5);

/** Names the largest unit that begins at the moment, so that midnight has its day and January its year. */
function dateLabel(moment: number, { unit }: Interval, zone: string, language: string): string {
  const clock = clockAt(moment, zone);
  const locale = language === 'en' ? 'en-GB' : language;
  const isTimeOfDay =
    !['day', 'month', 'year'].includes(unit) && clock.hour + clock.minute + clock.second > 0;
  if (isTimeOfDay) return clock.toPlainTime().toString({ smallestUnit: unit === 'second' ? unit : 'minute' });
  if (clock.dayOfYear === 1) return String(clock.year);
  return clock.toLocaleString(locale, { month: 'short', day: unit === 'month' ? undefined : 'numeric' });
}

/** `relative` writes a moment as H+2, for an axis that counts from H-hour. */
export function ticksOf(
  scale: AxisScale,
  reckoning: Reckoning,
  language: string,
  relative: (moment: number) => string,
): Tick[] {
  const interval = intervalFor(SPACING * scale.perPixel, reckoning);
  const [first] = roundAround(scale.from, interval, reckoning);
  const [, last] = roundAround(scale.to, interval, reckoning);
  const moments = roundBetween(first, last, interval, reckoning);
  const parts = partsOf(interval);
  const ticks = moments.slice(0, -1).flatMap((moment, index): Tick[] => {
    const [pixel, next] = [scale.pixelOf(moment), scale.pixelOf(moments[index + 1]!)];
    const label =
      'zone' in reckoning ? dateLabel(moment, interval, reckoning.zone, language) : relative(moment);
    const small = Array.from({ length: parts - 1 }, (_, at) => ({
      pixel: pixel + ((next - pixel) * (at + 1)) / parts,
    }));
    return [{ pixel, label }, ...small];
  });
  return ticks.filter(({ pixel }) => pixel >= 0 && pixel <= scale.width);
}
