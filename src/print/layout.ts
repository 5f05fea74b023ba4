import type { Pixel } from '../editor/map-view.js';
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
const CAPTION_HEIGHT = 5.5 * MILLIMETRE;
const FOOTER_HEIGHT = 13 * MILLIMETRE;

export const LEGEND_CELL = [48 * MILLIMETRE, 5.5 * MILLIMETRE] as const;
export const LEGEND_HEADING = 5 * MILLIMETRE;
const INDEX_SIZE = [LEGEND_CELL[0], 38 * MILLIMETRE] as const;

/** Where each part of the page goes, from its top left corner. */
export interface Layout {
  readonly width: number;
  readonly height: number;
  readonly map: Extent;
  readonly markings: readonly Extent[];
  readonly heading: Extent | undefined;
  readonly caption?: Extent;
  readonly footer: Extent | undefined;
  readonly legend: Extent | undefined;
  /** The number of a sheet, and the diagram of its series. */
  readonly index: Extent | undefined;
}

export const sizeOf = ([left, top, right, bottom]: Extent): [number, number] => [right - left, bottom - top];

export const cornersOf = ([left, top, right, bottom]: Extent): Pixel[] => [
  [left, top],
  [right, top],
  [right, bottom],
  [left, bottom],
];

/** The size of a page, and the part of it that is there for the map and all that goes with it. */
export interface Room {
  readonly size: Pixel;
  readonly box: Extent;
}

export function roomOn({ paper, orientation }: Pick<PageSettings, 'paper' | 'orientation'>): Room {
  const [short, long] = papers[paper];
  const [across, down] = orientation === 'landscape' ? [long, short] : [short, long];
  const [width, height] = [across * MILLIMETRE, down * MILLIMETRE];
  return { size: [width, height], box: [MARGIN, MARGIN, width - MARGIN, height - MARGIN] };
}

/** The legend and the index go beside the map in landscape and below it in portrait, in at most a third of the space. */
export function layOut(
  settings: PageSettings,
  legendEntries: number,
  { hasIndex = false, room = roomOn(settings) } = {},
): Layout {
  const isWide = settings.orientation === 'landscape';
  const [[width, height], [left]] = [room.size, room.box];
  let [, top, right, bottom] = room.box;
  const fromTop = (size: number): Extent => [left, top, right, (top += size)];
  const fromBottom = (size: number): Extent => [left, (bottom -= size), right, bottom + size];

  const markings = settings.marking ? [fromTop(MARKING_HEIGHT), fromBottom(MARKING_HEIGHT)] : [];
  const heading = settings.title || settings.date ? fromTop(HEADING_HEIGHT) : undefined;
  const caption = settings.caption ? fromTop(CAPTION_HEIGHT) : undefined;
  const footer =
    settings.scaleBar || settings.northArrow || settings.attribution ? fromBottom(FOOTER_HEIGHT) : undefined;
  const entries = settings.legend ? legendEntries : 0;
  const [indexWidth, indexHeight] = hasIndex ? INDEX_SIZE : [0, 0];
  const indexGap = hasIndex ? GAP : 0;
  const lines = (along: number, room: number): number =>
    clamp(Math.ceil(entries / Math.floor(along)), 1, Math.floor(room / 3));
  const columnsIn = (size: number): number => size / LEGEND_CELL[0];
  const rowsIn = (size: number): number => (size - LEGEND_HEADING) / LEGEND_CELL[1];
  let [legend, index]: (Extent | undefined)[] = [];
  if ((entries > 0 || hasIndex) && isWide) {
    const legendTop = top + indexHeight + indexGap;
    const start = right - lines(rowsIn(bottom - legendTop), columnsIn(right - left)) * LEGEND_CELL[0];
    index = [start, top, start + indexWidth, top + indexHeight];
    legend = [start, legendTop, right, bottom];
    right = start - GAP;
  } else if (entries > 0 || hasIndex) {
    const legendRight = right - indexWidth - indexGap;
    const rows = lines(columnsIn(legendRight - left), rowsIn(bottom - top));
    const start = bottom - Math.max(indexHeight + indexGap, LEGEND_HEADING + rows * LEGEND_CELL[1]);
    index = [right - indexWidth, start, right, start + indexHeight];
    legend = [left, start, legendRight, bottom];
    bottom = start - GAP;
  }
  return {
    width,
    height,
    markings,
    heading,
    caption,
    footer,
    map: [left, top, right, bottom],
    legend: entries > 0 ? legend : undefined,
    index: hasIndex ? index : undefined,
  };
}
