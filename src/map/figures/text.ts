import { pixelDistance, pixelsOf, type Pixel } from '../../editor/map-view.js';
import { pointBetween } from '../../geometry/lines.js';
import { mapPairs, sumBy } from '../../geometry/lists.js';
import { RADIANS } from '../../geometry/numbers.js';
import { fullStyleOf } from '../../model/full-style.js';
import type { Graphic } from '../../model/graphic.js';
import { textOf } from '../../model/kinds.js';
import { outlineOf } from '../../model/outline.js';
import { LINE_HEIGHT } from '../../model/style.js';
import type { Figure, TextPart } from '../paint/figure.js';
import { textWidth } from '../paint/text.js';
import type { Scene } from '../scene.js';

type TextStyle = Omit<TextPart, 'text' | 'pixel'>;

export function textStyleOf(graphic: Graphic, { palette }: Scene): TextStyle {
  const { textSize, textColor = palette.ink, bold, italic } = fullStyleOf(graphic);
  return { type: 'text', align: 'center', size: textSize, color: textColor, bold, italic };
}

/** Lines of text, centred on a pixel. */
export function paragraph(text: string, [x, y]: Pixel, textStyle: TextStyle): TextPart[] {
  const radians = (textStyle.rotation ?? 0) * RADIANS;
  return text.split(/\r?\n/).map((line, index, { length }) => {
    const down = (index - (length - 1) / 2) * textStyle.size * LINE_HEIGHT;
    return { ...textStyle, text: line, pixel: [x - down * Math.sin(radians), y + down * Math.cos(radians)] };
  });
}

/** Gives the pixel at a distance along a path, and straight on beyond its ends. */
export function measuredPath(path: readonly Pixel[]): { length: number; at: (distance: number) => Pixel } {
  const edges = mapPairs(path, (from, to) => ({ from, to, length: pixelDistance(from, to) })).filter(
    ({ length }) => length > 0,
  );
  const at = (distance: number): Pixel => {
    for (const [index, { from, to, length }] of edges.entries()) {
      if (distance <= length || index === edges.length - 1) return pointBetween(from, to, distance / length);
      distance -= length;
    }
    return [path[0]![0] + distance, path[0]![1]];
  };
  return { length: sumBy(edges, ({ length }) => length), at };
}

/** Scripts whose letters join, or run from right to left, cannot be set one letter at a time. */
const SET_BY_WORD = /[\u0590-\u0dff\u0f00-\u109f\u1780-\u17ff]/;

function textRunsOf(text: string): string[] {
  if (!SET_BY_WORD.test(text)) return text.match(/\P{M}(?:[\p{M}\p{Emoji_Modifier}]|\u200d\P{M})*/gu) ?? [];
  const words = text.split(/(\s)/);
  return /[\u0590-\u08ff]/.test(text) ? words.reverse() : words;
}

/** Text that follows a path. It is centred, and upright whichever way the path was drawn. */
function textAlong(text: string, given: readonly Pixel[], textStyle: TextStyle): TextPart[] {
  const { length, at } = measuredPath(given[0]![0] > given.at(-1)![0] ? given.toReversed() : given);
  const line = text.replace(/\s+/g, ' ');
  let distance = (length - textStyle.size * textWidth(line, textStyle.bold)) / 2;
  return textRunsOf(line).map((piece) => {
    const width = textStyle.size * textWidth(piece, textStyle.bold);
    const [from, to] = [at(distance), at((distance += width))];
    const rotation = Math.atan2(to[1] - from[1], to[0] - from[0]) / RADIANS;
    return { ...textStyle, text: piece, pixel: pointBetween(from, to, 0.5), rotation };
  });
}

export function textFigure(graphic: Graphic, scene: Scene): Figure {
  const { points, lines } = outlineOf(graphic);
  const textStyle = textStyleOf(graphic, scene);
  const text = textOf(graphic);
  const paths = lines.map((line) => pixelsOf(scene.frame, line)).filter((path) => path.length > 1);
  return [
    ...pixelsOf(scene.frame, points).flatMap((pixel) =>
      paragraph(text, pixel, { ...textStyle, rotation: graphic.style?.rotation }),
    ),
    // Unpainted, so that the curve can be picked, and shows when it is selected.
    ...paths.map((path) => ({ type: 'path', paths: [path], closed: false }) as const),
    ...paths.flatMap((path) => textAlong(text, path, textStyle)),
  ];
}
