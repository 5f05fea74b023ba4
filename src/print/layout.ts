import type { Extent } from '../geometry/extent.js';
import { clamp } from '../geometry/numbers.js';
import { papers, type PageSettings } from './settings.js';

/** A page is laid out in CSS pixels, so that lines and text are as large on paper as they are on a screen. */
export const PIXELS_PER_INCH = 96;
export const MILLIMETRE = PIXELS_PER_INCH / 25.4;

/** Most printers cannot reach the outer 6 mm. */
const MARGIN = 9 * MILLIMETRE;
const GAP = 3 * MILLIMETRE;
const MARKING_HEIGHT = 5 * MILLIMETRE;
const HEADING_HEIGHT = 8 * MILLIMETRE;
const FOOTER_HEIGHT = 13 * MILLIMETRE;

export const LEGEND_CELL = [48 * MILLIMETRE, 5.5 * MILLIMETRE] as const;
export const LEGEND_HEADING = 5 * MILLIMETRE;

/** Where each part of the page goes, from its top left corner. */
export interface Layout {
  readonly width: number;
  readonly height: number;
  readonly map: Extent;
  readonly markings: readonly Extent[];
  readonly heading: Extent | undefined;
  readonly footer: Extent | undefined;
  readonly legend: Extent | undefined;
}

export const sizeOf = ([left, top, right, bottom]: Extent): [number, number] => [right - left, bottom - top];

/** The legend goes beside the map in landscape and below it in portrait, and takes at most a third of the space. */
export function layOut(settings: PageSettings, legendEntries: number): Layout {
  const [short, long] = papers[settings.paper];
  const isWide = settings.orientation === 'landscape';
  const [width, height] = isWide
    ? [long * MILLIMETRE, short * MILLIMETRE]
    : [short * MILLIMETRE, long * MILLIMETRE];
  const left = MARGIN;
  let [top, right, bottom] = [MARGIN, width - MARGIN, height - MARGIN];
  const fromTop = (size: number): Extent => [left, top, right, (top += size)];
  const fromBottom = (size: number): Extent => [left, (bottom -= size), right, bottom + size];

  const markings = settings.marking ? [fromTop(MARKING_HEIGHT), fromBottom(MARKING_HEIGHT)] : [];
  const heading = settings.title || settings.date ? fromTop(HEADING_HEIGHT) : undefined;
  const footer =
    settings.scaleBar || settings.northArrow || settings.attribution ? fromBottom(FOOTER_HEIGHT) : undefined;
  let legend: Extent | undefined;
  if (settings.legend && legendEntries > 0) {
    const [across, down] = [
      (right - left) / LEGEND_CELL[0],
      (bottom - top - LEGEND_HEADING) / LEGEND_CELL[1],
    ];
    const lines = (along: number, room: number): number =>
      clamp(Math.ceil(legendEntries / Math.floor(along)), 1, Math.floor(room / 3));
    if (isWide) {
      const size = lines(down, across) * LEGEND_CELL[0];
      legend = [right - size, top, right, bottom];
      right -= size + GAP;
    } else {
      legend = fromBottom(LEGEND_HEADING + lines(across, down) * LEGEND_CELL[1]);
      bottom -= GAP;
    }
  }
  return { width, height, map: [left, top, right, bottom], markings, heading, footer, legend };
}
