import { pixelDistance, pixelsOf, type Pixel } from '../../editor/map-view.js';
import {
  expandExtent,
  extentContains,
  extentOf,
  extentsIntersect,
  holds,
  type Extent,
} from '../../geometry/extent.js';
import { distanceToLine, pointBetween } from '../../geometry/lines.js';
import { mapPairs, minBy } from '../../geometry/lists.js';
import { clamp, RADIANS } from '../../geometry/numbers.js';
import { cross, leftNormal, minus, plus, times, unit } from '../../geometry/vector.js';
import { measuredPath } from '../../map/figures/text.js';
import type { MapFrame } from '../../map/map-frame.js';
import { textCorners, type Figure, type TextPart } from '../../map/paint/figure.js';
import { textWidth } from '../../map/paint/text.js';
import type { Graphic } from '../../model/graphic.js';
import { isKind } from '../../model/kinds.js';
import { outlineOf } from '../../model/outline.js';
import { trimmedTo, upright } from '../../tactical/boxes.js';
import { controlMeasureOf } from '../../tactical/control-measure.js';
import { BOUNDARY } from '../../tactical/kinds.js';
import { cornersOf } from '../layout.js';

type Line = readonly Pixel[];

/** A name keeps this many pixels from the frame, and slides along its line by this many to find room. */
const [INSET, STEP] = [4, 8];
/** Longer than the largest paper. It limits the search along a line that was not cut near the page. */
const MAX_SLIDE = 5000;
/** A name is not repeated within this many pixels. */
const MIN_SPACING = 200;

export const textBox = (part: TextPart): Extent => extentOf(textCorners(part));

export const strokedLinesOf = (figure: Figure): Line[] =>
  figure.flatMap((part) =>
    part.type === 'path' && part.stroke
      ? part.paths.map((path) => (part.closed ? [...path, ...path.slice(0, 1)] : path))
      : [],
  );

/** The texts of a figure that say which graphic it is: one for most, and one for each side of a boundary. */
function namesOf(graphic: Graphic, figure: Figure): TextPart[] {
  const texts = figure.filter((part) => part.type === 'text');
  const { uniqueDesignation, uniqueDesignation1 } = graphic.labels ?? {};
  const named = [uniqueDesignation, uniqueDesignation1].flatMap((designation) => {
    const name = designation?.trim().split(/\r?\n/)[0];
    if (!name) return [];
    return (
      texts.find(({ text }) => text.trim() === name) ??
      texts.find(({ text }) => text.includes(name)) ??
      // A typed caption is left out where the kind writes its own, which may be on another line.
      texts.find(({ text }) => name.replace(/[:-]/, ' ').endsWith(` ${text.trim()}`)) ??
      []
    );
  });
  if (named.length > 0) return [...new Set(named)];
  // A FEBA or an objective without a designation still has its own letters. Those of a fan belong to single rings.
  const hasLetters = isKind(graphic, 'control-measure') && graphic.geometry?.type !== 'Point';
  return hasLetters ? texts.filter(({ text }) => /\p{L}{2}/u.test(text)).slice(0, 1) : [];
}

/** The lines that names follow. A graphic's own line is smoother than its drawing, which may have teeth or waves. */
function linesOf(graphic: Graphic, figure: Figure, frame: MapFrame): Line[] {
  const form = controlMeasureOf(graphic)?.kind.form.type;
  if (form && form !== 'line' && form !== 'area') return strokedLinesOf(figure);
  const { lines, areas } = outlineOf(graphic);
  return [...lines, ...areas.flat()].flatMap((line) => frame.toPixelPaths(line, false));
}

/** The parts of a line that run into a box, each from where it meets the box's edge. */
function runsInto(line: Line, box: Extent): { readonly run: Line; readonly isReversed: boolean }[] {
  const isInside = (pixel: Pixel): boolean => extentContains(box, ...pixel);
  return [line, line.toReversed()].flatMap((pixels, direction) =>
    pixels.flatMap((from, index) => {
      const edge = isInside(from) ? [] : trimmedTo(pixels.slice(index, index + 2), cornersOf(box));
      if (edge.length === 0) return [];
      let end = index + 1;
      while (end < pixels.length && isInside(pixels[end]!)) end += 1;
      return [{ run: [edge[0]!, ...pixels.slice(index + 1, end + 1)], isReversed: direction === 1 }];
    }),
  );
}

/** 1 or -1 for the side of a line on which a pixel lies, and 0 if it is on the line or straight on from its end. */
function sideOf(line: Line, pixel: Pixel): number {
  const edges = mapPairs(line, (from, to) => [from, to] as const);
  const [from, to] = minBy(edges, (edge) => distanceToLine(...edge, pixel)) ?? [pixel, pixel];
  const offset = cross(unit(minus(to, from)), minus(pixel, from));
  return Math.abs(offset) > INSET ? Math.sign(offset) : 0;
}

/** The sides of its line that a name may take, the one that it is drawn on first. Only a boundary's must stay there. */
function sidesFor(graphic: Graphic, name: TextPart, frame: MapFrame): number[] {
  // A name that is far from the page needs the whole line to tell its side, and not the pieces that are cut near it.
  const side = sideOf(pixelsOf(frame, outlineOf(graphic).lines[0] ?? []), name.pixel);
  if (side === 0) return [-1, 1];
  return controlMeasureOf(graphic)?.kind.entity === BOUNDARY ? [side] : [side, -side];
}

/** The places for a name beside a run, nearest to the run's start first. */
function* placesAlong(run: Line, name: TextPart, sides: readonly number[]): Generator<TextPart> {
  const { length, at } = measuredPath(run);
  const width = name.size * textWidth(name.text, name.bold);
  for (let distance = 0; distance <= Math.min(MAX_SLIDE, length); distance += STEP) {
    const [from, to] = [at(distance), at(distance + width)];
    if (pixelDistance(from, to) === 0) continue;
    const along = unit(minus(to, from));
    const rotation = Math.atan2(along[1], along[0]) / RADIANS;
    for (const side of sides) {
      const pixel = plus(pointBetween(from, to, 0.5), times(leftNormal(along), side * name.size));
      yield upright({ ...name, pixel, rotation, align: 'center' });
    }
  }
}

const pageOf = ({ width, height }: MapFrame): Extent => [0, 0, width, height];

const fitsOn = (page: Extent, place: TextPart): boolean => holds(expandExtent(page, -INSET), textBox(place));

function isClearOf(boxes: readonly Extent[], place: TextPart): boolean {
  const own = textBox(place);
  return !boxes.some((box) => extentsIntersect(box, own));
}

/** The same name, moved as little as it takes to be whole on the page. */
function movedOnto([, , width, height]: Extent, place: TextPart): TextPart {
  const [left, top, right, bottom] = expandExtent(textBox(place), INSET);
  const shift: Pixel = [clamp(0, -left, width - right), clamp(0, -top, height - bottom)];
  return { ...place, pixel: plus(place.pixel, shift) };
}

/**
 * The figure of a line with each name that lies on one of the `symbols` moved along the line, to the nearest place that
 * is clear of the boxes in `taken`. Those places are added to them.
 */
export function withNamesOffSymbols(
  graphic: Graphic,
  figure: Figure,
  frame: MapFrame,
  symbols: readonly Extent[],
  taken: Extent[],
): Figure {
  if (controlMeasureOf(graphic)?.kind.form.type !== 'line') return figure;
  const page = pageOf(frame);
  const names = namesOf(graphic, figure).map(({ text }) => text);
  return figure.map((part) => {
    const isName = part.type === 'text' && names.includes(part.text);
    if (!isName || !extentsIntersect(page, textBox(part)) || isClearOf(symbols, part)) return part;
    const sides = sidesFor(graphic, part, frame);
    const place = linesOf(graphic, figure, frame)
      .map((line) => trimmedTo(line, cornersOf(page)))
      .flatMap((run) => (run.length > 0 ? [...placesAlong(run, part, sides)] : []))
      .sort((a, b) => pixelDistance(a.pixel, part.pixel) - pixelDistance(b.pixel, part.pixel))
      .find((one) => fitsOn(page, one) && isClearOf(taken, one));
    if (place) taken.push(textBox(place));
    return place ?? part;
  });
}

/**
 * Names a line or an area where it meets the frame, if its own labels are off the page. The names keep clear of the
 * boxes in `taken` where they can, and are added to them.
 */
export function edgeNamesOf(graphic: Graphic, figure: Figure, frame: MapFrame, taken: Extent[]): TextPart[] {
  if (isKind(graphic, 'text') || isKind(graphic, 'callout')) return [];
  const page = pageOf(frame);
  const isOnPage = ({ text }: TextPart): boolean =>
    figure.some((part) => part.type === 'text' && part.text === text && holds(page, textBox(part)));
  const missing = namesOf(graphic, figure).filter((name) => !isOnPage(name));
  if (missing.length === 0) return [];

  const runs = linesOf(graphic, figure, frame).flatMap((line) => runsInto(line, page));
  // A line that weaves along the frame meets it many times, and two names are enough.
  const ends = new Set([runs.at(0), runs.findLast(({ isReversed }) => isReversed)]);
  const placed: TextPart[] = [];
  for (const { run, isReversed } of [...ends].filter((end) => !!end)) {
    for (const name of missing) {
      const sides = sidesFor(graphic, name, frame).map((side) => (isReversed ? -side : side));
      const beside = [...placesAlong(run, name, sides)];
      let places = beside.filter((place) => fitsOn(page, place));
      // A line that only cuts a corner has no room beside it. A name that is pushed in from there may cross the line.
      if (places.length === 0 && sides.length > 1)
        places = beside.slice(0, 2).map((place) => movedOnto(page, place));
      const place = places.find((one) => isClearOf(taken, one)) ?? places[0];
      const isRepeated = (other: TextPart): boolean =>
        other.text === name.text && pixelDistance(other.pixel, place!.pixel) < MIN_SPACING;
      if (place && !placed.some(isRepeated)) placed.push(place);
    }
    // The names of one place lie side by side, and their upright boxes would overlap on a slanting line.
    taken.push(...placed.slice(-missing.length).map(textBox));
  }
  return placed;
}
