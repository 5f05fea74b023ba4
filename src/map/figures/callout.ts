import { pixelsOf, type Pixel } from '../../editor/map-view.js';
import { pointBetween } from '../../geometry/lines.js';
import { fullStyleOf } from '../../model/full-style.js';
import { positionsOf } from '../../model/geometry.js';
import type { Graphic } from '../../model/graphic.js';
import { textOf } from '../../model/kinds.js';
import { LINE_HEIGHT } from '../../model/style.js';
import { wrapped } from '../../text/wrap.js';
import type { Figure } from '../paint/figure.js';
import { textWidth } from '../paint/text.js';
import type { Scene } from '../scene.js';
import { dot, strokeOf } from './strokes.js';
import { paragraph, textStyleOf } from './text.js';

/** The width at which the text wraps, which is about 40 characters. */
const MAX_EMS = 20;

/** Text in a box, with a line from the edge of the box to the place that it points at. */
export function calloutFigure(graphic: Graphic, scene: Scene): Figure {
  const [anchor, middle] = pixelsOf(scene.frame, positionsOf(graphic.geometry));
  if (!anchor || !middle) return [];
  const { fill, fillOpacity, textColor } = fullStyleOf(graphic);
  // The theme's text colour may not show on a fill that the user chose, so the text is then black.
  const textStyle = {
    ...textStyleOf(graphic, scene),
    ...(fill && !textColor && { color: 'black' }),
    halo: false,
  };
  const lines = paragraph(wrapped(textOf(graphic), MAX_EMS, textStyle.bold), middle, textStyle);
  const across =
    textStyle.size * (Math.max(...lines.map(({ text }) => textWidth(text, textStyle.bold))) / 2 + 0.55);
  const down = textStyle.size * ((lines.length * LINE_HEIGHT) / 2 + 0.3);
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
      paths: reach > 1 ? [[pointBetween(middle, anchor, 1 / reach), anchor]] : [],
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
