import type { Pixel } from '../../editor/map-view.js';
import type { Graphic } from '../../model/graphic.js';
import { graphicStroke } from '../../tactical/stroke.js';
import type { PathPart } from '../paint/figure.js';
import type { Scene } from '../scene.js';

export function strokeOf(graphic: Graphic, { palette }: Scene): NonNullable<PathPart['stroke']> {
  return graphicStroke(palette.ink, graphic);
}

export function dot([x, y]: Pixel, radius: number, color: string): PathPart {
  const SIDES = 16;
  const ring = Array.from({ length: SIDES }, (_, side): Pixel => {
    const angle = (2 * Math.PI * side) / SIDES;
    return [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
  });
  return { type: 'path', paths: [ring], closed: true, fill: { color, opacity: 1 } };
}
