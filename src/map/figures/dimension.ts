import { geodesicBetween, densify, destination, positionAlong } from '../../crs/geodesy.js';
import { pixelsOf, type Pixel } from '../../editor/map-view.js';
import { lengthText } from '../../editor/measurement-text.js';
import { RADIANS } from '../../geometry/numbers.js';
import { positionsOf } from '../../model/geometry.js';
import type { Graphic } from '../../model/graphic.js';
import { numberParameter } from '../../model/parameters.js';
import type { Figure, PathPart } from '../paint/figure.js';
import type { Scene } from '../scene.js';
import { strokeOf } from './strokes.js';
import { textStyleOf } from './text.js';

function arrowhead([x, y]: Pixel, degrees: number, size: number): Pixel[] {
  const barb = (turn: number): Pixel => [
    x + size * Math.sin((degrees + turn) * RADIANS),
    y - size * Math.cos((degrees + turn) * RADIANS),
  ];
  return [[x, y], barb(18), barb(-18)];
}

/** A line with an arrowhead at each end and the distance on it, tied to the two places that it measures. */
export function dimensionFigure(graphic: Graphic, scene: Scene): Figure {
  const { frame } = scene;
  const [from, to] = positionsOf(graphic.geometry);
  if (!from || !to) return [];
  const { metres, azimuth, finalAzimuth } = geodesicBetween(from, to);
  const offset = numberParameter(graphic, 'offset');
  const [start, end] = [destination(from, azimuth + 90, offset), destination(to, finalAzimuth + 90, offset)];
  const middle = positionAlong(start, end, 0.5);
  const [startPixel, endPixel, middlePixel] = pixelsOf(frame, [start, end, middle]);
  if (!startPixel || !endPixel || !middlePixel) return [];
  const stroke = strokeOf(graphic, scene);
  const size = 7 + 2 * stroke.width;
  const heads = [
    arrowhead(startPixel, frame.screenAngle(start, azimuth), size),
    arrowhead(endPixel, frame.screenAngle(end, finalAzimuth + 180), size),
  ];
  const paths = [
    [from, start],
    [start, end],
    [to, end],
  ].flatMap((line) => frame.toPixelPaths(densify(line), false));
  const textStyle = textStyleOf(graphic, scene);
  const rotation = ((frame.screenAngle(middle, geodesicBetween(middle, end).azimuth) + 360) % 180) - 90;
  const lift = 0.75 * textStyle.size + stroke.width;
  const pixel: Pixel = [
    middlePixel[0] + lift * Math.sin(rotation * RADIANS),
    middlePixel[1] - lift * Math.cos(rotation * RADIANS),
  ];
  const tips: PathPart = {
    type: 'path',
    paths: heads,
    closed: true,
    fill: { color: stroke.color, opacity: 1 },
  };
  return [
    { type: 'path', paths, closed: false, stroke },
    tips,
    { ...textStyle, text: lengthText(metres), pixel, rotation },
  ];
}
