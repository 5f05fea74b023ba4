import { geodesicBetween, positionAlong } from '../../crs/geodesy.js';
import { pixelDistance, type MapView } from '../../editor/map-view.js';
import { bearingText, lengthText, type AngleUnit } from '../../editor/measurement-text.js';
import type { Handle, VertexRights } from '../../editor/sketch/sketch-extension.js';
import type { Position } from '../../geometry/position.js';
import type { GraphicPatch } from '../../model/change.js';
import type { Path } from '../../model/geometry.js';
import type { Graphic } from '../../model/graphic.js';
import { axisLayout, axisOf, fullHeadOf } from '../../tactical/axis.js';
import { controlMeasureOf, type ControlMeasure } from '../../tactical/control-measure.js';
import { patchForLayout } from '../../tactical/refit.js';
import { sizesOf, type MeasureSize } from '../../tactical/sizes.js';

/** A leg needs this many pixels to have a handle in its middle. */
const SHORTEST_LEG = 44;
/** A bend that is dropped within this many pixels of the next is taken out. */
const MERGING_REACH = 6;

export function vertexRights(graphic: Graphic): VertexRights {
  const type = controlMeasureOf(graphic)?.kind.form.type;
  if (type === 'axis') return { insert: false, move: false, delete: false };
  return type === 'fixed' || type === 'strip' || type === 'zones' ? { insert: false, delete: false } : {};
}

/** The last control point is a barb of the head and must follow the tip, so an axis has handles of its own. */
function axisHandles({ kind, layout }: ControlMeasure, view: MapView): Handle[] {
  const { path, width } = axisOf(layout.points);
  const apart = (a: Position, b: Position): number =>
    pixelDistance(view.toPixel(a) ?? [0, 0], view.toPixel(b) ?? [Infinity, 0]);
  /** The patch that runs the axis through a place. A place that lies on one of its neighbours is left out. */
  const through = (before: Path, place: Position, after: Path): GraphicPatch => {
    const merges = [before.at(-1), after[0]].some((other) => other && apart(place, other) <= MERGING_REACH);
    const places = [...before, ...(merges ? [] : [place]), ...after];
    return places.length > 1 ? patchForLayout(kind.form, axisLayout(places, width, fullHeadOf(layout))) : {};
  };
  return path.flatMap((position, index): Handle[] => {
    const vertex: Handle = {
      position,
      drag: (to) => through(path.slice(0, index), to, path.slice(index + 1)),
    };
    const next = path[index + 1];
    if (!next || apart(position, next) < SHORTEST_LEG) return [vertex];
    return [
      vertex,
      {
        position: positionAlong(position, next, 0.5),
        shape: 'small',
        drag: (to) => through(path.slice(0, index + 1), to, path.slice(index + 1)),
      },
    ];
  });
}

export function measureHandles(graphic: Graphic, view: MapView, angleUnit: AngleUnit): Handle[] {
  const measure = controlMeasureOf(graphic);
  if (!measure || measure.kind.form.type === 'fixed') return [];
  const { kind, layout } = measure;
  const center = layout.points.length === 1 ? layout.points[0] : undefined;
  const handleOf = (size: MeasureSize): Handle => ({
    position: size.position,
    shape: 'round',
    drag: (to) => patchForLayout(kind.form, size.layoutWith(size.valueAt(to))),
    tip: (to) =>
      size.unit === 'metres' ? lengthText(size.valueAt(to)) : bearingText(size.valueAt(to), angleUnit),
  });
  const sizes = sizesOf(kind.form, layout).filter(
    ({ position }) => !center || geodesicBetween(center, position).metres > 0,
  );
  return [
    ...(center
      ? [{ position: center, drag: (to: Position) => patchForLayout(kind.form, { ...layout, points: [to] }) }]
      : []),
    ...(kind.form.type === 'axis' ? axisHandles(measure, view) : []),
    ...sizes.map(handleOf),
  ];
}
