import { geodesicBetween, destination, positionAlong } from '../../crs/geodesy.js';
import { lengthText } from '../../editor/measurement-text.js';
import type { Handle, SketchExtension } from '../../editor/sketch/sketch-extension.js';
import type { Position } from '../../geometry/position.js';
import { pointAt, positionsOf } from '../../model/geometry.js';
import type { Graphic } from '../../model/graphic.js';
import { ellipseOf, type KindTable } from '../../model/kinds.js';
import { dimensionOffset } from '../../model/kinds/dimension.js';
import { ellipseParameters } from '../../model/kinds/ellipse.js';
import { bearingBetween, metresBetween } from '../../model/measure.js';
import { numberParameter } from '../../model/parameters.js';
import { clampRadius } from '../../model/radius.js';

const noVertices = () => ({ insert: false, move: false, delete: false });
const moveVerticesOnly = () => ({ insert: false, delete: false });

const centerHandle = (center: Position): Handle => ({
  position: center,
  drag: (to) => ({ geometry: pointAt(to) }),
});

function radiusHandle(
  center: Position,
  azimuth: number,
  metres: number,
  drag: (radius: number, to: Position) => Graphic['parameters'],
): Handle {
  const radiusAt = (to: Position): number => clampRadius(metresBetween(center, to));
  return {
    position: destination(center, azimuth, metres),
    shape: 'round',
    origin: center,
    drag: (to) => ({ parameters: drag(radiusAt(to), to) }),
    tip: (to) => lengthText(radiusAt(to)),
  };
}

/** `applies` is asked only about graphics of the kind, and tests that the geometry is what the kind expects. */
type KindEditing = Omit<SketchExtension, 'type' | 'id'>;

const isEllipse = (graphic: Graphic): boolean => ellipseOf(graphic) !== undefined;

const isTwoPointLine = ({ geometry }: Graphic): boolean =>
  geometry?.type === 'LineString' && geometry.coordinates.length === 2;

/** Null for a kind that is edited by its vertices and box alone, or whose handles are in `tools/tactical`. */
const editingByKind: KindTable<KindEditing | null> = {
  unit: null,
  'control-measure': null,
  shape: null,
  text: null,
  circle: {
    applies: isEllipse,
    vertices: noVertices,
    handles(graphic) {
      const { center, semiMajor } = ellipseOf(graphic)!;
      return [centerHandle(center), radiusHandle(center, 90, semiMajor, (radius) => ({ radius }))];
    },
  },
  ellipse: {
    applies: isEllipse,
    vertices: noVertices,
    envelope: true,
    handles(graphic) {
      const { center, semiMajor, semiMinor, azimuth } = ellipseOf(graphic)!;
      return [
        centerHandle(center),
        radiusHandle(center, azimuth, semiMajor, (radius, to) =>
          ellipseParameters(radius, semiMinor, bearingBetween(center, to)),
        ),
        radiusHandle(center, azimuth + 90, semiMinor, (radius) =>
          ellipseParameters(semiMajor, radius, azimuth),
        ),
      ];
    },
  },
  callout: {
    applies: isTwoPointLine,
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
  dimension: {
    applies: isTwoPointLine,
    vertices: moveVerticesOnly,
    handles(graphic) {
      const [from, to] = positionsOf(graphic.geometry) as [Position, Position];
      const middle = positionAlong(from, to, 0.5);
      const position = destination(
        middle,
        geodesicBetween(middle, to).azimuth + 90,
        numberParameter(graphic, 'offset'),
      );
      return [
        {
          position,
          shape: 'round',
          drag: (place) => ({ parameters: { offset: dimensionOffset(from, to, place) } }),
        },
      ];
    },
  },
};

export const sketchExtensions = Object.entries(editingByKind).flatMap(
  ([kind, editing]): SketchExtension[] => {
    if (!editing) return [];
    const applies = (graphic: Graphic): boolean => graphic.kind === kind && editing.applies(graphic);
    return [{ type: 'sketch-extension', id: kind, ...editing, applies }];
  },
);
