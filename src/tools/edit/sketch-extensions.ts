import { courseBetween, destination, positionAlong } from '../../crs/geodesy.js';
import { lengthText } from '../../editor/readings.js';
import type { Handle, SketchExtension } from '../../editor/sketch/sketch-extension.js';
import type { Position } from '../../geometry/position.js';
import { pointAt, positionsOf } from '../../model/geometry.js';
import type { Graphic } from '../../model/graphic.js';
import { ellipseOf } from '../../model/kinds.js';
import { bearingBetween, metresBetween } from '../../model/measure.js';
import { possibleRadius } from '../../model/radius.js';
import { inOrder, offsetOf } from '../draw/shapes.js';

const noVertices = () => ({ insert: false, move: false, delete: false });
const fixedCount = () => ({ insert: false, delete: false });

const centerHandle = (center: Position): Handle => ({
  position: center,
  drag: ([x, y]) => ({ geometry: pointAt([x, y, ...center.slice(2)]) }),
});

function radiusHandle(
  center: Position,
  azimuth: number,
  metres: number,
  drag: (radius: number, to: Position) => Graphic['parameters'],
): Handle {
  const radiusAt = (to: Position): number => possibleRadius(metresBetween(center, to));
  return {
    position: destination(center, azimuth, metres),
    shape: 'round',
    origin: center,
    drag: (to) => ({ parameters: drag(radiusAt(to), to) }),
    tip: (to) => lengthText(radiusAt(to)),
  };
}

const isPair = (graphic: Graphic, kind: string): boolean =>
  graphic.kind === kind &&
  graphic.geometry?.type === 'LineString' &&
  graphic.geometry.coordinates.length === 2;

export const sketchExtensions: readonly SketchExtension[] = [
  {
    type: 'sketch-extension',
    id: 'circle',
    applies: (graphic) => graphic.kind === 'circle' && ellipseOf(graphic) !== undefined,
    vertices: noVertices,
    handles(graphic) {
      const { center, semiMajor } = ellipseOf(graphic)!;
      return [centerHandle(center), radiusHandle(center, 90, semiMajor, (radius) => ({ radius }))];
    },
  },
  {
    type: 'sketch-extension',
    id: 'ellipse',
    applies: (graphic) => graphic.kind === 'ellipse' && ellipseOf(graphic) !== undefined,
    vertices: noVertices,
    envelope: true,
    handles(graphic) {
      const { center, semiMajor, semiMinor, azimuth } = ellipseOf(graphic)!;
      return [
        centerHandle(center),
        radiusHandle(center, azimuth, semiMajor, (radius, to) =>
          inOrder(radius, semiMinor, bearingBetween(center, to)),
        ),
        radiusHandle(center, azimuth + 90, semiMinor, (radius) => inOrder(semiMajor, radius, azimuth)),
      ];
    },
  },
  {
    type: 'sketch-extension',
    id: 'callout',
    applies: (graphic) => isPair(graphic, 'callout'),
    vertices: noVertices,
    handles({ geometry }) {
      const ends = positionsOf(geometry);
      return ends.map((position, index) => ({
        position,
        body: index === 1,
        shape: 'round',
        drag: (to) => ({ geometry: { type: 'LineString', coordinates: ends.with(index, to) } }),
      }));
    },
  },
  {
    type: 'sketch-extension',
    id: 'dimension',
    applies: (graphic) => isPair(graphic, 'dimension'),
    vertices: fixedCount,
    handles({ geometry, parameters }) {
      const [from, to] = positionsOf(geometry) as [Position, Position];
      const middle = positionAlong(from, to, 0.5);
      const position = destination(
        middle,
        courseBetween(middle, to).azimuth + 90,
        Number(parameters?.offset ?? 0),
      );
      return [
        {
          position,
          shape: 'round',
          drag: (place) => ({ parameters: { offset: offsetOf(from, to, place) } }),
        },
      ];
    },
  },
];
