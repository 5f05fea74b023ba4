import { pixelsOf, type Pixel } from '../../editor/map-view.js';
import { extentOf } from '../../geometry/extent.js';
import { pointBetween } from '../../geometry/lines.js';
import { fullStyleOf } from '../../model/full-style.js';
import type { Graphic } from '../../model/graphic.js';
import { outlineOf, type Outline } from '../../model/outline.js';
import type { MapFrame } from '../map-frame.js';
import type { Figure, PathPart } from '../paint/figure.js';
import type { Scene } from '../scene.js';
import { dot, strokeOf } from './strokes.js';
import { textStyleOf, paragraph } from './text.js';

const NAME_SIZE = 12;

/** Above a point, above the middle of a line, or in the middle of an area. */
function namePixel({ points, lines: [line], areas }: Outline, frame: MapFrame): Pixel | undefined {
  const ring = areas[0]?.[0];
  if (ring) {
    const [left, top, right, bottom] = extentOf(pixelsOf(frame, ring));
    return [(left + right) / 2, (top + bottom) / 2];
  }
  const middle = line && [line[(line.length - 1) >> 1]!, line[line.length >> 1]!];
  const [from, to = from] = pixelsOf(frame, middle ?? points.slice(0, 1));
  const [x, y] = from && to ? pointBetween(from, to, 0.5) : [];
  return x === undefined || y === undefined ? undefined : [x, y - NAME_SIZE - 1];
}

/** Points, lines and areas, drawn plainly, with the name that a file gave them. */
export function shapeFigure(graphic: Graphic, scene: Scene): Figure {
  const { frame } = scene;
  const outline = outlineOf(graphic);
  const stroke = strokeOf(graphic, scene);
  const { fill: color = stroke.color, fillOpacity } = fullStyleOf(graphic);
  const parts: PathPart[] = [
    ...outline.areas.map((rings): PathPart => ({
      type: 'path',
      paths: rings.flatMap((ring) => frame.toPixelPaths(ring, true)),
      closed: true,
      stroke,
      fill: { color, opacity: fillOpacity },
    })),
    {
      type: 'path',
      paths: outline.lines.flatMap((line) => frame.toPixelPaths(line, false)),
      closed: false,
      stroke,
    },
    ...pixelsOf(frame, outline.points).map((pixel) => ({
      ...dot(pixel, 2 + stroke.width / 2, color),
      stroke: { ...stroke, dash: [] },
    })),
  ];
  const shown = parts.filter(({ paths }) => paths.length > 0);
  const name = graphic.labels?.uniqueDesignation;
  const pixel = name && shown.length > 0 ? namePixel(outline, frame) : undefined;
  return name && pixel
    ? [
        ...shown,
        ...paragraph(name, pixel, {
          ...textStyleOf(graphic, scene),
          size: graphic.style?.textSize ?? NAME_SIZE,
        }),
      ]
    : shown;
}
