import { planeAt } from '../crs/geodesy.js';
import type { Position } from '../geometry/position.js';
import type { Vector } from '../geometry/vector.js';
import type { Graphic } from '../model/graphic.js';
import { axisPoints } from './axis.js';
import { clickSequenceOf } from './click-sequence.js';
import type { Form } from './forms.js';
import { measureKindOf } from './kinds.js';
import { geometryFieldsOf, type MeasureLayout } from './layout.js';
import { controlMeasureOf, type ControlMeasure } from './control-measure.js';

const sampleArea: Vector[] = [
  [0, 0],
  [1, 2.4],
  [5, 3],
  [9, 2.4],
  [10, 0],
  [8.5, -2.7],
  [2, -2.7],
];

/** The clicks that draw a typical graphic of each form, ten units across. */
const SAMPLE_CLICKS: Record<Exclude<Form['type'], 'fixed'>, readonly Vector[]> = {
  line: [
    [0, 0],
    [10, 0],
  ],
  arrow: [
    [0, 0],
    [10, 0],
  ],
  axis: [
    [0, -1],
    [4, 0],
    [10, 0],
  ],
  corridor: [
    [0, 0],
    [10, 0],
  ],
  area: sampleArea,
  zones: sampleArea.map(([x, y]) => [0.65 * x, 0.65 * y]),
  strip: [
    [0, 0],
    [10, 0],
    [5, 2.5],
  ],
  circle: [
    [5, 0],
    [9, 0],
  ],
  rings: [
    [5, 0],
    [7, 0],
    [9, 0],
  ],
  sectors: [
    [5, -3],
    [1, 3],
    [9, 3],
  ],
  box: [
    [5, 0],
    [10, 0],
    [5, 2.5],
  ],
  ellipse: [
    [5, 0],
    [10, 0],
    [5, 2.5],
  ],
};

/** The clicks that draw a typical graphic of a form, about `metres` across, around a centre. */
export function sampleClicks(form: Form, center: Position, metres: number): Position[] {
  const clicks =
    form.type === 'fixed' ? form.clicks.map(([, , x, y]): Vector => [x, y]) : SAMPLE_CLICKS[form.type];
  const middle = (axis: 0 | 1): number =>
    (Math.min(...clicks.map((click) => click[axis])) + Math.max(...clicks.map((click) => click[axis]))) / 2;
  const isCentered =
    clickSequenceOf(form).steps[0] === 'center' && form.type !== 'sectors' && clicks.length < 4;
  const [x, y] = isCentered ? clicks[0]! : [middle(0), middle(1)];
  const { toGround } = planeAt(center);
  return clicks.map((click) => toGround([((click[0] - x) * metres) / 10, ((click[1] - y) * metres) / 10]));
}

export function sampleLayout(form: Form, center: Position, metres: number): MeasureLayout {
  const clicks = sampleClicks(form, center, metres);
  const layout = clickSequenceOf(form).layoutOf(clicks);
  // Wider than usual, so that a small picture has room for a name inside.
  if (form.type === 'axis') return { ...layout, points: axisPoints(clicks, metres / 7) };
  return form.type === 'corridor' ? { ...layout, distances: [Math.round(metres / 5)] } : layout;
}

export const SAMPLE_METRES = 5000;

/** A typical graphic of a code, around longitude and latitude 0. Undefined if the code has no drawing. */
export function sampleMeasure({
  sidc,
  labels,
  style,
}: Pick<Graphic, 'sidc' | 'labels' | 'style'>): ControlMeasure | undefined {
  const form = measureKindOf(sidc)?.form;
  const shape = form && geometryFieldsOf(form, sampleLayout(form, [0, 0], SAMPLE_METRES));
  return (
    shape &&
    controlMeasureOf({ id: '', layer: '', order: '', kind: 'control-measure', sidc, labels, style, ...shape })
  );
}
