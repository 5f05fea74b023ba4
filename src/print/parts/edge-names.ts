import { pixelDistance, type Pixel } from '../../editor/map-view.js';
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
import { RADIANS } from '../../geometry/numbers.js';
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
import { cornersOf } from '../layout.js';

type Line = readonly Pixel[];

/** A name keeps this many pixels from the frame, and slides along its line by this many to find room. */
const [INSET, STEP] = [4, 8];
const MAX_SLIDE = 400;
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
    return (
      (name &&
        (texts.find(({ text }) => text.trim() === name) ?? texts.find(({ text }) => text.includes(name)))) ||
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

/**
 * Names a line or an area where it meets the frame, if its own labels are off the page. The names keep clear of the
 * boxes in `taken` where they can, and are added to them.
 */
export function edgeNamesOf(graphic: Graphic, figure: Figure, frame: MapFrame, taken: Extent[]): TextPart[] {
  if (isKind(graphic, 'text') || isKind(graphic, 'callout')) return [];
  const page: Extent = [0, 0, frame.width, frame.height];
  const isOnPage = ({ text }: TextPart): boolean =>
    figure.some((part) => part.type === 'text' && part.text === text && holds(page, textBox(part)));
  const missing = namesOf(graphic, figure).filter((name) => !isOnPage(name));
  if (missing.length === 0) return [];

  const lines = linesOf(graphic, figure, frame);
  const runs = lines.flatMap((line) => runsInto(line, page));
  // A line that weaves along the frame meets it many times, and two names are enough.
  const ends = new Set([runs.at(0), runs.findLast(({ isReversed }) => isReversed)]);
  // The pieces above are cut near the page, and a name that is far from it needs the whole line to tell its side.
  const whole = outlineOf(graphic)
    .lines[0]?.map((position) => frame.toPixel(position))
    .filter((pixel) => !!pixel);
  const placed: TextPart[] = [];
  for (const { run, isReversed } of [...ends].filter((end) => !!end)) {
    for (const name of missing) {
      // The side can mean something, as it does for the units of a boundary.
      const side = whole && sideOf(whole, name.pixel);
      const sides = side ? [isReversed ? -side : side] : [-1, 1];
      const places = [...placesAlong(run, name, sides)].filter((place) =>
        holds(expandExtent(page, -INSET), textBox(place)),
      );
      const isFree = (place: TextPart): boolean =>
        !taken.some((box) => extentsIntersect(box, textBox(place)));
      const place = places.find(isFree) ?? places[0];
      const isRepeated = (other: TextPart): boolean =>
        other.text === name.text && pixelDistance(other.pixel, place!.pixel) < MIN_SPACING;
      if (place && !placed.some(isRepeated)) placed.push(place);
    }
    // The names of one place lie side by side, and their upright boxes would overlap on a slanting line.
    taken.push(...placed.slice(-missing.length).map(textBox));
  }
  return placed;
}
