import { planeAt, type LocalPlane } from '../crs/geodesy.js';
import { norm, type Vector } from '../geometry/vector.js';
import type { Graphic } from '../model/graphic.js';
import { isKind } from '../model/kinds.js';
import { plainGeometryOf } from '../model/outline.js';
import { measureKindOf, type MeasureKind } from './kinds.js';
import { isComplete, isSinglePath, layoutOf, type MeasureLayout } from './layout.js';

/** A control measure that is complete, with what drawing and editing it need. */
export interface ControlMeasure {
  readonly graphic: Graphic;
  readonly kind: MeasureKind;
  /** With any curved edges replaced by short straight ones. */
  readonly layout: MeasureLayout;
  /** The local plane whose origin is the first control point. */
  readonly plane: LocalPlane;
  /** The control points in that plane. */
  readonly points: readonly Vector[];
  /** An upper bound of its radius about the first control point, in metres. */
  readonly reach: number;
}

function prepareMeasure(graphic: Graphic): ControlMeasure | undefined {
  const kind = isKind(graphic, 'control-measure') ? measureKindOf(graphic.sidc, graphic.geometry) : undefined;
  if (!kind || !graphic.geometry || !isSinglePath(graphic.geometry)) return undefined;
  const mayCurve = ['line', 'arrow', 'area'].includes(kind.form.type);
  const layout = layoutOf(mayCurve ? { ...graphic, geometry: plainGeometryOf(graphic) } : graphic);
  if (!isComplete(kind.form, layout)) return undefined;
  const plane = planeAt(layout.points[0]!);
  const points = layout.points
    .map((place) => plane.toPlane(place))
    .map(([east, north]): Vector => [east, north]);
  const reach =
    points.reduce((most, point) => Math.max(most, norm(point)), 0) + Math.max(0, ...layout.distances);
  return { graphic, kind, layout, plane, points, reach };
}

const measures = new WeakMap<Graphic, ControlMeasure | undefined>();

/** Undefined unless the graphic is a control measure that can be drawn. Cached for each record. */
export function controlMeasureOf(graphic: Graphic): ControlMeasure | undefined {
  if (!measures.has(graphic)) measures.set(graphic, prepareMeasure(graphic));
  return measures.get(graphic);
}
