import { pixelDistance, pixelsOf, type Pixel } from '../../editor/map-view.js';
import { placeBetween } from '../../geometry/lines.js';
import { mapPairs, sumOf } from '../../geometry/lists.js';
import { RADIANS } from '../../geometry/numbers.js';
import { fullStyleOf } from '../../model/full-style.js';
import { positionsOf } from '../../model/geometry.js';
import type { Graphic } from '../../model/graphic.js';
import { textOf } from '../../model/kinds.js';
import { outlineOf } from '../../model/outline.js';
import { LINE_HEIGHT } from '../../model/style.js';
import type { Figure, TextPart } from '../paint/figure.js';
import { textWidth } from '../paint/text.js';
import type { Scene } from '../scene.js';
import { dot, strokeOf } from './strokes.js';

type Lettering = Omit<TextPart, 'text' | 'pixel'>;

export function letteringOf(graphic: Graphic, { palette }: Scene): Lettering {
  const { textSize, textColor = palette.ink, bold, italic } = fullStyleOf(graphic);
  return { type: 'text', align: 'center', size: textSize, color: textColor, bold, italic };
}

/** Lines of text, centred on a pixel. */
export function paragraph(text: string, [x, y]: Pixel, lettering: Lettering): TextPart[] {
  const radians = (lettering.rotation ?? 0) * RADIANS;
  return text.split(/\r?\n/).map((line, index, { length }) => {
    const down = (index - (length - 1) / 2) * lettering.size * LINE_HEIGHT;
    return { ...lettering, text: line, pixel: [x - down * Math.sin(radians), y + down * Math.cos(radians)] };
  });
}

/** Gives the pixel at a distance along a path, and straight on beyond its ends. */
function walkerOf(path: readonly Pixel[]): { length: number; at: (distance: number) => Pixel } {
  const edges = mapPairs(path, (from, to) => ({ from, to, length: pixelDistance(from, to) })).filter(
    ({ length }) => length > 0,
  );
  const at = (distance: number): Pixel => {
    for (const [index, { from, to, length }] of edges.entries()) {
      if (distance <= length || index === edges.length - 1) return placeBetween(from, to, distance / length);
      distance -= length;
    }
    return [path[0]![0] + distance, path[0]![1]];
  };
  return { length: sumOf(edges, ({ length }) => length), at };
}

/** Scripts whose letters join, or run from right to left, cannot be set one letter at a time. */
const SET_BY_WORD = /[\u0590-\u0dff\u0f00-\u109f\u1780-\u17ff]/;

function piecesOf(text: string): string[] {
  if (!SET_BY_WORD.test(text)) return text.match(/\P{M}(?:[\p{M}\p{Emoji_Modifier}]|\u200d\P{M})*/gu) ?? [];
  const words = text.split(/(\s)/);
  return /[\u0590-\u08ff]/.test(text) ? words.reverse() : words;
}

/** Centred on the path, and the right way up whichever way that was drawn. */
function textAlong(text: string, given: readonly Pixel[], lettering: Lettering): TextPart[] {
  const { length, at } = walkerOf(given[0]![0] > given.at(-1)![0] ? given.toReversed() : given);
  const line = text.replace(/\s+/g, ' ');
  let distance = (length - lettering.size * textWidth(line, lettering.bold)) / 2;
  return piecesOf(line).map((piece) => {
    const width = lettering.size * textWidth(piece, lettering.bold);
    const [from, to] = [at(distance), at((distance += width))];
    const rotation = Math.atan2(to[1] - from[1], to[0] - from[0]) / RADIANS;
    return { ...lettering, text: piece, pixel: placeBetween(from, to, 0.5), rotation };
  });
}

export function textFigure(graphic: Graphic, scene: Scene): Figure {
  const { points, lines } = outlineOf(graphic);
  const lettering = letteringOf(graphic, scene);
  const text = textOf(graphic);
  const paths = lines.map((line) => pixelsOf(scene.frame, line)).filter((path) => path.length > 1);
  return [
    ...pixelsOf(scene.frame, points).flatMap((pixel) =>
      paragraph(text, pixel, { ...lettering, rotation: graphic.style?.rotation }),
    ),
    // Unpainted, so that the curve can be picked, and shows when it is selected.
    ...paths.map((path) => ({ type: 'path', paths: [path], closed: false }) as const),
    ...paths.flatMap((path) => textAlong(text, path, lettering)),
  ];
}

export function calloutFigure(graphic: Graphic, scene: Scene): Figure {
  const [anchor, middle] = pixelsOf(scene.frame, positionsOf(graphic.geometry));
  if (!anchor || !middle) return [];
  const { fill, fillOpacity, textColor } = fullStyleOf(graphic);
  // On a fill of the user's own the theme's ink may not show, so the text is then black as on paper.
  const lettering = {
    ...letteringOf(graphic, scene),
    ...(fill && !textColor && { color: 'black' }),
    halo: false,
  };
  const lines = paragraph(textOf(graphic), middle, lettering);
  const across =
    lettering.size * (Math.max(...lines.map(({ text }) => textWidth(text, lettering.bold))) / 2 + 0.55);
  const down = lettering.size * ((lines.length * LINE_HEIGHT) / 2 + 0.3);
  const [x, y] = middle;
  const reach = Math.max(Math.abs(anchor[0] - x) / across, Math.abs(anchor[1] - y) / down);
  const stroke = strokeOf(graphic, scene);
  const box: Pixel[] = [
    [x - across, y - down],
    [x + across, y - down],
    [x + across, y + down],
    [x - across, y + down],
  ];
  return [
    {
      type: 'path',
      paths: reach > 1 ? [[placeBetween(middle, anchor, 1 / reach), anchor]] : [],
      closed: false,
      stroke,
    },
    dot(anchor, 1.5 + stroke.width, stroke.color),
    {
      type: 'path',
      paths: [box],
      closed: true,
      stroke,
      fill: { color: fill ?? scene.palette.land, opacity: fillOpacity },
    },
    ...lines,
  ];
}
