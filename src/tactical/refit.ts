import { geodesicBetween, positionAlong } from '../crs/geodesy.js';
import { minBy } from '../geometry/lists.js';
import { sameXY } from '../geometry/vector.js';
import type { GraphicPatch } from '../model/change.js';
import type { Geometry, Path } from '../model/geometry.js';
import type { Graphic } from '../model/graphic.js';
import { reverseChain } from '../model/linear-referencing.js';
import { chainsOf, lineOf, polygonOf, type Chain } from '../model/vertices.js';
import { axisLayout, axisOf, fullHeadOf } from './axis.js';
import { clickSequenceOf } from './click-sequence.js';
import type { Form } from './forms.js';
import { measureKindOf } from './kinds.js';
import { layoutOf, layoutOfPoints, geometryFieldsOf, type MeasureLayout } from './layout.js';
import { controlMeasureOf, type ControlMeasure } from './control-measure.js';
import { sampleLayout } from './samples.js';

const PATH_FORMS = ['line', 'arrow', 'axis', 'corridor', 'area'];
const MIN_SIZE_METRES = 100;

/** The changes to a graphic's fields that give it a layout. */
export function patchForLayout(form: Form, layout: MeasureLayout): GraphicPatch {
  const { geometry, parameters } = geometryFieldsOf(form, layout);
  return { geometry, parameters: { distances: null, azimuths: null, fullHead: null, ...parameters } };
}

/** A graphic's points in the order in which a user would click them. */
function pathInClickOrder(form: Form | undefined, { points }: MeasureLayout): Path {
  if (form?.type === 'axis') return axisOf(points).path;
  if (form?.type === 'fixed')
    return form.clicks.flatMap(([, point]) => (points[point] ? [points[point]] : []));
  return form?.type === 'arrow' ? [...points].reverse() : points;
}

/** The line or ring of a graphic that has curves, which a layout cannot hold. */
function curvedChainOf({ geometry }: Graphic): Chain | undefined {
  const hasCurves = geometry && geometry.type !== 'GeometryCollection' && geometry.curves?.length;
  return hasCurves ? chainsOf(geometry)[0] : undefined;
}

/** A curved graphic's geometry in another form that can have curves. */
function curvedGeometryAs(form: Form, graphic: Graphic, before: Form | undefined): Geometry | undefined {
  const stored = curvedChainOf(graphic);
  const clicked = stored && before?.type === 'arrow' ? reverseChain(stored) : stored;
  if (!clicked) return undefined;
  if (form.type === 'line') return lineOf(clicked);
  if (form.type === 'arrow') return lineOf(reverseChain(clicked));
  const { position } = clicked[0]!;
  const ring = sameXY(position, clicked.at(-1)!.position) ? clicked : [...clicked, { position }];
  return form.type === 'area' && ring.length > 3 ? polygonOf(ring) : undefined;
}

const isSameForm = (a: Form, b: Form): boolean => JSON.stringify(a) === JSON.stringify(b);

/**
 * The patch that turns a line or area into another kind of control measure, keeping as much of its shape as that
 * kind allows.
 */
export function patchForCode(graphic: Graphic, sidc: string): GraphicPatch {
  const form = measureKindOf(sidc)?.form;
  const measure = controlMeasureOf(graphic);
  if (!form || !graphic.geometry || (measure && isSameForm(form, measure.kind.form))) return { sidc };
  const layout = layoutOf(graphic);
  const path = pathInClickOrder(measure?.kind.form, layout);
  const construction = clickSequenceOf(form);
  const fields = (next: MeasureLayout): GraphicPatch => ({
    sidc,
    kind: 'control-measure',
    ...patchForLayout(form, next),
  });
  const curved = curvedGeometryAs(form, graphic, measure?.kind.form);
  if (curved) return { ...fields(layoutOfPoints(path)), geometry: curved };
  if (PATH_FORMS.includes(form.type) && path.length >= construction.least && path.length <= construction.most)
    return fields(construction.layoutOf(path));
  const first = path[0]!;
  const farthest = minBy(path, (place) => -geodesicBetween(first, place).metres)!;
  const metres =
    geodesicBetween(first, farthest).metres || 2 * Math.max(MIN_SIZE_METRES, ...layout.distances);
  return fields(sampleLayout(form, positionAlong(first, farthest, 0.5), metres));
}

/**
 * The patch that gives a control measure the opposite direction, so that an arrow points back and teeth change sides.
 * Undefined if its form has none.
 */
export function patchForReversal({
  graphic,
  kind: { form },
  layout,
}: ControlMeasure): GraphicPatch | undefined {
  if (form.type === 'axis') {
    const { path, width } = axisOf(layout.points);
    return patchForLayout(form, axisLayout(path.toReversed(), width, fullHeadOf(layout)));
  }
  const hasEnds =
    form.type === 'fixed'
      ? form.clicks.length === 2 && form.clicks[0]?.[0] !== 'center'
      : ['line', 'arrow'].includes(form.type);
  if (!hasEnds) return undefined;
  const curved = curvedChainOf(graphic);
  return curved
    ? { geometry: lineOf(reverseChain(curved)) }
    : patchForLayout(form, { ...layout, points: layout.points.toReversed() });
}
