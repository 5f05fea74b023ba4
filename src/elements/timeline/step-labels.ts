// Lays the names of steps along an axis so that none covers another, however many there are.
import type { AxisScale } from './axis-scale.js';
import type { Stop } from './stops.js';

export interface StepLabel {
  /** Several, where they are too close for a label each. */
  readonly stops: readonly Stop[];
  readonly text: string;
  readonly left: number;
  readonly width: number;
}

/** In pixels: between two labels, around a label's text, and the least from a label's end to its step. */
const [GAP, PADDING, INSET] = [3, 18, 10];

const numbersOf = (stops: readonly Stop[]): string =>
  stops.length === 1 ? String(stops[0]!.number) : `${stops[0]!.number}–${stops.at(-1)!.number}`;

function shortened(name: string, fits: (text: string) => boolean): string {
  if (fits(name)) return name;
  const letters = Array.from(new Intl.Segmenter().segment(name.slice(0, 120)), ({ segment }) => segment);
  while (letters.length > 1 && !fits(`${letters.join('').trimEnd()}…`)) letters.pop();
  return `${letters.join('').trimEnd()}…`;
}

export function stepLabels(
  stops: readonly Stop[],
  scale: AxisScale,
  measure: (text: string) => number,
): StepLabel[] {
  const widthOf = (text: string): number => Math.max(24, Math.ceil(measure(text)) + PADDING);
  const most = stops.at(-1)?.number ?? 0;
  const least = widthOf(`${most}–${most}`) + GAP;
  const groups: { pixel: number; stops: Stop[] }[] = [];
  for (const stop of stops.filter(({ moment }) => scale.shows(moment))) {
    const pixel = Math.min(Math.max(scale.pixelOf(stop.moment), least / 2), scale.width - least / 2);
    const last = groups.at(-1);
    if (last && pixel - last.pixel < least) last.stops.push(stop);
    else groups.push({ pixel, stops: [stop] });
  }
  const wantedText = (own: Stop[]): string => (own.length === 1 ? own[0]!.name : numbersOf(own));
  const ends = groups.map(({ pixel }, index) => {
    const next = groups[index + 1];
    return next
      ? next.pixel - (Math.min(widthOf(wantedText(next.stops)), next.pixel - pixel) + GAP) / 2
      : scale.width;
  });
  let free = 0;
  return groups.map(({ pixel, stops: own }, index) => {
    const [next, wanted] = [groups[index + 1], wantedText(own)];
    // The next label moves aside as far as it can without losing any of its text.
    const spare = next
      ? Math.min(next.pixel - INSET, ends[index + 1]! - widthOf(wantedText(next.stops))) - GAP
      : 0;
    const end = Math.max(ends[index]!, Math.min(spare, free + widthOf(wanted)));
    const room = Math.min(end - free, 260);
    const fits = (text: string): boolean => widthOf(text) <= room;
    const short = shortened(wanted, fits);
    // A step without a name is told from the others only by its number.
    const isNamed = own.length === 1 && own[0]!.step?.name.trim() !== '';
    const text = short === wanted || (isNamed && fits(short)) ? short : numbersOf(own);
    const width = widthOf(text);
    const left = Math.max(free, Math.min(pixel - width / 2, end - width));
    free = left + width + GAP;
    return { stops: own, text, left, width };
  });
}
