import { estimatedWidth } from '../../text/text-width.js';
import type { Extent } from '../../geometry/extent.js';
import { wrapped } from '../../text/wrap.js';
import { MILLIMETRE, sizeOf, type Room } from '../layout.js';

/** Where the parts of a briefing's page go. */
export interface SlideLayout {
  readonly size: Room['size'];
  readonly markings: readonly Extent[];
  readonly title: Extent;
  /** The time, the course and the page's number. */
  readonly facts: Extent;
  /** All that lies below the heading. */
  readonly body: Extent;
  /** With its scale bar and legend. */
  readonly map: Extent;
  readonly notes: Extent | undefined;
}

/** The words of one page. */
export interface SlideText {
  readonly title: string;
  readonly time: string;
  readonly course: string;
  readonly number: string;
  readonly notes: string;
}

/** 16:9, at the size that PowerPoint gives a new presentation. */
export const wideScreen: Room = { size: [1280, 720], box: [36, 18, 1244, 708] };

export const LINE_HEIGHT = 1.3;
export const ACCENT = '#1263c4';
export const MUTED = '#5a6574';

const [MARKING_HEIGHT, TITLE_HEIGHT, FACTS_HEIGHT, GAP] = [5 * MILLIMETRE, 44, 28, 5 * MILLIMETRE];
const NOTES_SHARE = 0.27;

export function layOutSlides(
  { size, box }: Room,
  { hasMarking, hasNotes }: { hasMarking: boolean; hasNotes: boolean },
): SlideLayout {
  const [left, , right] = box;
  let [, top, , bottom] = box;
  const fromTop = (height: number): Extent => [left, top, right, (top += height)];
  const markings: Extent[] = hasMarking
    ? [fromTop(MARKING_HEIGHT), [left, (bottom -= MARKING_HEIGHT), right, bottom + MARKING_HEIGHT]]
    : [];
  const [title, facts] = [fromTop(TITLE_HEIGHT), fromTop(FACTS_HEIGHT)];
  const notesLeft = right - NOTES_SHARE * (right - left);
  return {
    size,
    markings,
    title,
    facts,
    body: [left, top, right, bottom],
    map: [left, top, hasNotes ? notesLeft - GAP : right, bottom],
    notes: hasNotes ? [notesLeft, top, right, bottom] : undefined,
  };
}

/** Widths are estimated, and another program may lay the text out, so a line is given less than its box. */
const SAFE_SHARE = 0.93;

export const linesOf = (text: string, box: Extent, size: number, bold = false): string[] =>
  wrapped(text, (SAFE_SHARE * sizeOf(box)[0]) / size, bold).split('\n');

export const linesIn = (box: Extent, size: number): number =>
  Math.floor(sizeOf(box)[1] / (LINE_HEIGHT * size));

/** The first of the sizes at which all of a text fits a box, or else the last. */
export const sizeFor = (text: string, box: Extent, sizes: readonly number[], bold = false): number =>
  sizes.find((size) => linesOf(text, box, size, bold).length <= linesIn(box, size)) ?? sizes.at(-1)!;

/** A title is never cut, however small it has to be. */
export const titleSizeFor = (title: string, { title: box }: SlideLayout): number =>
  sizeFor(title, box, [30, 26, 22, 19, 16, 14, 11, 8, 6, 4], true);

/** The size at which one line fits its box. */
export const lineSizeFor = (text: string, box: Extent, most: number): number =>
  Math.min(most, (SAFE_SHARE * sizeOf(box)[0]) / estimatedWidth(text, true));

/** A line's text and the page's number share the row of facts. */
export function splitFacts({
  facts: [left, top, right, bottom],
}: SlideLayout): [facts: Extent, number: Extent] {
  const middle = right - 90;
  return [
    [left, top, middle, bottom],
    [middle, top, right, bottom],
  ];
}

export const factsOf = ({ time, course }: SlideText): string => [time, course].filter(Boolean).join('  ·  ');
