import type { SketchTask } from '../../editor/sketch/sketch-task.js';
import { applicableStyle } from '../../editor/pen.js';
import type { EditorState } from '../../editor/state.js';
import { orderBetween } from '../../model/draw-order.js';
import { isUnit, type NewGraphic } from '../../model/graphic.js';
import { problem, type Problem } from '../../problems/problem.js';
import { clickSequenceOf, type ClickSequence } from '../../tactical/click-sequence.js';
import type { Form, ClickRole } from '../../tactical/forms.js';
import { measureKindOf } from '../../tactical/kinds.js';
import { geometryFieldsOf } from '../../tactical/layout.js';
import { limitsRefusal } from '../../tactical/sector-limits.js';
import { activeLayerRefusal } from '../draw/task-parts.js';
import { notePlaced } from '../placements.js';
import { gaugeOfStep } from './step-gauges.js';

const FINISH = 'Double-click or press Enter to finish.';

const sentences: Record<ClickRole, string> = {
  start: 'Click where it starts.',
  next: 'Click the next point along it.',
  end: 'Click where it ends.',
  'first-corner': 'Click the first corner of the area.',
  corner: 'Click the next corner.',
  tail: 'Click the tail of the arrow.',
  'towards-tip': 'Click the next point towards the tip.',
  bend: 'Click where it bends.',
  tip: 'Click the tip of the arrow.',
  'second-tail': 'Click the tail of the second arrow.',
  'second-tip': 'Click the tip of the second arrow.',
  center: 'Click the centre.',
  radius: 'Click to set the radius, or type it.',
  'outer-radius': 'Click to set the radius of the next ring.',
  width: 'Click to one side to set the width.',
  length: 'Click the middle of one end.',
  'front-start': 'Click one end of its front.',
  'front-end': 'Click the other end of its front.',
  'base-start': 'Click one end of its base.',
  'base-end': 'Click the other end of its base.',
  'opposite-start': 'Click where the opposite side starts.',
  'opposite-end': 'Click where the opposite side ends.',
  rear: 'Click its rear.',
  vertex: 'Click the point from which the arrows start.',
  curve: 'Click to shape the curve.',
  head: 'Click beside the tail to size the arrowhead.',
  'left-limit': 'Click the far end of the left limit.',
  'right-limit': 'Click along the right limit.',
};

function hintAfter(placed: number, { steps, least }: ClickSequence): Problem {
  const step = steps[Math.min(placed, steps.length - 1)]!;
  if (placed < least) return problem(`hint-control-measure-${step}`, sentences[step]);
  return problem(`hint-control-measure-${step}-or-finish`, `${sentences[step]} ${FINISH}`);
}

/** A place in the active layer under all its units, which a line or an area would otherwise strike through. */
function belowUnits({ graphics, activeLayer }: EditorState): Pick<NewGraphic, 'order'> {
  const onLayer = [...graphics].filter(({ layer }) => layer === activeLayer);
  let lowestUnit: string | undefined;
  for (const { order } of onLayer.filter(isUnit)) if (!lowestUnit || order < lowestUnit) lowestUnit = order;
  if (!lowestUnit) return {};
  let under: string | undefined;
  for (const { order } of onLayer) if (order < lowestUnit && (!under || order > under)) under = order;
  return { order: orderBetween(under, lowestUnit) };
}

/** Draws the control measure of a code. A code that has no drawing is sketched as a line. */
export function measureTask(sidc: string): SketchTask {
  const form: Form = measureKindOf(sidc)?.form ?? { type: 'line' };
  const construction = clickSequenceOf(form);
  const { steps, least, most } = construction;
  const isAsSketched = form.type === 'line' || form.type === 'area';
  // Found once, since the changes are asked for at every move.
  let place: Pick<NewGraphic, 'order'> | undefined;
  return {
    type: 'task',
    id: 'control-measure',
    sketch: steps[0] === 'first-corner' ? 'area' : 'line',
    straight: !isAsSketched,
    shortestLength: 1,
    // Each radius is measured from the centre, and a drag draws the first.
    ...(steps[0] === 'center' && { drag: 'edge' }),
    ...(form.type === 'circle' || form.type === 'rings' ? { gauge: 'radius' } : {}),
    gaugeAfter: (placed) => gaugeOfStep(steps[placed.length], placed),
    refusal(positions, editor) {
      const isSector = form.type === 'sectors' && positions.length === most;
      const [left = 0, right] = isSector ? construction.layoutOf(positions).azimuths : [];
      return activeLayerRefusal(editor) ?? limitsRefusal(left, right);
    },
    limits: () => ({ least, most }),
    hint: (placed) => hintAfter(placed, construction),
    changes({ geometry, positions }, { state }) {
      const shape = isAsSketched ? { geometry } : geometryFieldsOf(form, construction.layoutOf(positions));
      place ??= belowUnits(state);
      const graphic = { kind: 'control-measure', ...state.controlMeasureTemplate, ...shape, ...place };
      return [{ type: 'add', graphic: { ...graphic, style: applicableStyle(graphic, state.pen) } }];
    },
    // Edit comes next, since nearly every new control measure still needs a name or a width.
    finish(_, editor) {
      const { controlMeasureTemplate } = editor.state;
      editor.set({
        tool: 'edit',
        controlMeasureTemplate: { sidc: controlMeasureTemplate.sidc },
      });
      notePlaced(editor);
    },
  };
}
