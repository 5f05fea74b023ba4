// When a formation opens. Every result is a symbol size on the ground: the metres that the height of a frame covers.
import { wrapLongitude } from '../crs/geodesy.js';
import { RADIANS } from '../geometry/numbers.js';
import type { Position } from '../geometry/position.js';
import type { Graphic } from '../model/graphic.js';
import { labelsToDraw, STACK_DEPTH } from '../symbols/rolled-up-drawing.js';

/** Where a symbol is drawn. */
export interface Spot {
  /** These are not a position, because a frozen list of numbers is slow to read. */
  readonly longitude: number;
  readonly latitude: number;
  /** Of its latitude. */
  readonly cosine: number;
  /** As a multiple of the overlay's symbol size. */
  readonly scale: number;
  /** The unit whose symbol it is. */
  readonly unit: Graphic | undefined;
  /** Set if that symbol stands for members. */
  readonly count?: number;
  /** How far its labels reach on each row, in symbol sizes. They are measured when first needed. */
  labelWidths?: LabelWidths;
}

/** From the top row down. */
interface LabelWidths {
  readonly left: readonly number[];
  readonly right: readonly number[];
  readonly most: number;
}

/** When a formation opens. */
export interface Opening {
  /** The largest size at which it is open. */
  readonly size: number;
  /** The largest size at which all its symbols have room. */
  readonly roomySize: number;
}

/** The room that a symbol needs, in symbol sizes: its frame of 1.5 by 1, a short label and an echelon mark. */
const [ROOM_ACROSS, ROOM_DOWN] = [2.4, 1.8];
/** A frame with the gaps on both its sides, and the width of an average letter. */
const [FRAME_AND_GAPS, LETTER] = [1.9, 0.23];
/** How much further out the labels on the right of a stack of frames stand. */
const STACK = STACK_DEPTH / 100;
/** A longer label is a remark, which may be crowded out. */
const MOST_LETTERS = 20;
/** No symbol stands for a member further away than this many symbol sizes, or the map would look empty there. */
const MOST_REACH = 12;
/** From this reach on there is so much free map round a symbol that leaders are better than waiting. */
const WIDE_REACH = 8;
/** More symbols than this cannot have room within that reach, so their distances need not be compared. */
export const MOST_COMPARED = 128;
/** No zoom parts members on one spot, so they are shown from street level on. */
const STACKED_METRES = 60;
const LEAST_METRES = 5;
const METRES_PER_DEGREE = 111_200;

/** Whether a zoom from one size to the other takes symbols past this limit, in either direction. */
export const passesLimit = (from: number, to: number, limit: number): boolean =>
  Math.min(from, to) <= limit && limit < Math.max(from, to);

/** These are in metres, and exact enough wherever symbols are near one another. */
export const eastOf = (a: Spot, b: Spot): number =>
  (wrapLongitude(a.longitude - b.longitude) * (a.cosine + b.cosine) * METRES_PER_DEGREE) / 2;
export const northOf = (a: Spot, b: Spot): number => (a.latitude - b.latitude) * METRES_PER_DEGREE;
export const distanceBetween = (a: Spot, b: Spot): number =>
  Math.sqrt(eastOf(a, b) ** 2 + northOf(a, b) ** 2);

export const spotAt = (position: Position, unit: Graphic | undefined): Spot => ({
  longitude: position[0],
  latitude: position[1],
  cosine: Math.cos(position[1] * RADIANS),
  scale: unit?.style?.scale ?? 1,
  unit,
  labelWidths: undefined,
});

/** Only the usual labels of a land unit count. */
function measureLabels({ unit, count, scale }: Spot): LabelWidths {
  const labels = labelsToDraw({ labels: unit?.labels, rolledUp: count }) ?? {};
  const width = (text = ''): number => scale * LETTER * Math.min(text.length, MOST_LETTERS);
  const left = [
    width(labels.dtg),
    width(labels.location),
    width(labels.type),
    width(labels.uniqueDesignation),
  ];
  const right = [
    width(labels.reinforcedReduced),
    width(labels.staffComments),
    width(labels.additionalInformation),
    width(labels.higherFormation),
  ].map((reach) => (reach > 0 && count ? reach + scale * STACK : reach));
  return { left, right, most: Math.max(Math.max(...left), Math.max(...right)) };
}

const labelWidthsOf = (spot: Spot): LabelWidths => (spot.labelWidths ??= measureLabels(spot));

/** In symbol sizes. It stands on the left, and is the one label that is never left out. */
export const designationWidthOf = (spot: Spot): number => labelWidthsOf(spot).left.at(-1)!;

/** The symbol sizes that must lie between two symbols side by side, for the labels that face each other. */
function roomBetween(west: Spot, east: Spot, scale: number): number {
  const { right } = labelWidthsOf(west);
  const { left } = labelWidthsOf(east);
  let room = scale * ROOM_ACROSS;
  for (let row = 0; row < right.length; row += 1)
    room = Math.max(room, scale * FRAME_AND_GAPS + right[row]! + left[row]!);
  return room;
}

/** The largest size at which two symbols are clear of each other. A size above `enough` need not be exact. */
export function clearanceBetween(a: Spot, b: Spot, enough = Infinity): number {
  const scale = (a.scale + b.scale) / 2;
  const apartDown = Math.abs(northOf(a, b)) / (scale * ROOM_DOWN);
  if (apartDown > enough) return apartDown;
  const east = eastOf(a, b);
  const atLeast = Math.abs(east) / (scale * ROOM_ACROSS + labelWidthsOf(a).most + labelWidthsOf(b).most);
  if (atLeast > enough) return atLeast;
  return Math.max(
    apartDown,
    Math.abs(east) / (east > 0 ? roomBetween(b, a, scale) : roomBetween(a, b, scale)),
  );
}

/** The largest size at which a symbol's higher formation is clear of its eastern neighbour and that one's designation. */
export function nameClearance(west: Spot, east: Spot): number {
  const scale = (west.scale + east.scale) / 2;
  const room = scale * FRAME_AND_GAPS + labelWidthsOf(west).right.at(-1)! + labelWidthsOf(east).left.at(-1)!;
  return Math.max(Math.abs(northOf(west, east)) / scale, eastOf(east, west) / room);
}

/** For each symbol, the largest size at which it is clear of all the others. Two that are each other's nearest count once. */
function clearances(symbols: readonly Spot[], others: readonly Spot[]): number[] {
  const nearestOfEach: (Spot | undefined)[] = [];
  const sizes: number[] = [];
  // Its own formation comes first, where the nearest usually is, so that most of the others are soon ruled out.
  const inTurn = others === symbols ? symbols : symbols.concat(others);
  for (const symbol of symbols) {
    let nearest: Spot | undefined;
    let least = Infinity;
    for (const other of inTurn) {
      if (other === symbol) continue;
      const size = clearanceBetween(symbol, other, least);
      // The members are in no order, so the ids settle a tie.
      if (size > least || (size === least && other.unit!.id > nearest!.unit!.id)) continue;
      nearest = other;
      least = size;
    }
    if (nearestOfEach[symbols.indexOf(nearest!)] !== symbol) sizes.push(least);
    nearestOfEach.push(nearest);
  }
  return sizes;
}

/**
 * A formation waits until all its `symbols` have room among the `others`, which include them, but for no more than one
 * zoom level after half of them have. If its farthest member, `reach` metres away, is far out, it opens up to one level
 * before half of them have.
 */
export function openingOf(symbols: readonly Spot[], others: readonly Spot[], reach: number): Opening {
  if (symbols.length < 2) return { size: Infinity, roomySize: Infinity };
  const sizes = symbols.length > MOST_COMPARED ? [0] : clearances(symbols, others).sort((a, b) => a - b);
  const least = reach < 1 ? STACKED_METRES : LEAST_METRES;
  const [tightest, median] = [sizes[0]!, sizes[Math.floor(sizes.length / 2)]!];
  // A staff on one spot may be half of the symbols, and must not keep the others from opening early.
  const early = Math.min(2 * sizes[Math.floor((2 * sizes.length) / 3)]!, reach / WIDE_REACH);
  const size = Math.max(tightest, median / 2, early, reach / MOST_REACH, least);
  return { size, roomySize: tightest };
}
