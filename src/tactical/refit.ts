import { geodesicBetween, positionAlong } from '../crs/geodesy.js';
import { minBy } from '../geometry/lists.js';
import type { GraphicPatch } from '../model/change.js';
import type { Path } from '../model/geometry.js';
import type { Graphic } from '../model/graphic.js';
import { axisOf, axisPoints } from './axis.js';
import { clickSequenceOf } from './click-sequence.js';
import type { Form } from './forms.js';
import { measureKindOf } from './kinds.js';
import { layoutOf, geometryFieldsOf, type MeasureLayout } from './layout.js';
import { controlMeasureOf } from './control-measure.js';
import { sampleLayout } from './samples.js';

const PATH_FORMS = ['line', 'arrow', 'axis', 'corridor', 'area'];
const MIN_SIZE_METRES = 100;

/** The changes to a graphic's fields that give it a layout. */
export function patchForLayout(form: Form, layout: MeasureLayout): GraphicPatch {
  const { geometry, parameters } = geometryFieldsOf(form, layout);
  return { geometry, parameters: { distances: null, azimuths: null, ...parameters } };
}

/** A graphic's points in the order in which a user would click them. */
function pathInClickOrder(form: Form | undefined, { points }: MeasureLayout): Path {
  if (form?.type === 'axis') return axisOf(points).path;
  if (form?.type === 'fixed')
    return form.clicks.flatMap(([, point]) => (points[point] ? [points[point]] : []));
  return form?.type === 'arrow' ? [...points].reverse() : points;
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
  if (PATH_FORMS.includes(form.type) && path.length >= construction.least && path.length <= construction.most)
    return fields(construction.layoutOf(path));
  const first = path[0]!;
  const farthest = minBy(path, (place) => -geodesicBetween(first, place).metres)!;
  const metres =
    geodesicBetween(first, farthest).metres || 2 * Math.max(MIN_SIZE_METRES, ...layout.distances);
  return fields(sampleLayout(form, positionAlong(first, farthest, 0.5), metres));
}

/**
 * The layout in the opposite direction, so that an arrow points back and teeth change sides. Undefined if the form
 * has none.
 */
export function reversedLayout(form: Form, layout: MeasureLayout): MeasureLayout | undefined {
  if (form.type === 'axis') {
    const { path, width, head } = axisOf(layout.points);
    return { ...layout, points: axisPoints([...path].reverse(), width, head) };
  }
  const hasEnds =
    form.type === 'fixed'
      ? form.clicks.length === 2 && form.clicks[0]?.[0] !== 'center'
      : ['line', 'arrow'].includes(form.type);
  return hasEnds ? { ...layout, points: [...layout.points].reverse() } : undefined;
}
