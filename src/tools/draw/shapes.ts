import { gauges } from '../../editor/sketch/gauges.js';
import type { Sketch } from '../../editor/sketch/sketch-task.js';
import type { Position } from '../../geometry/position.js';
import { pointAt } from '../../model/geometry.js';
import type { NewGraphic } from '../../model/graphic.js';
import { dimensionOffset } from '../../model/kinds/dimension.js';
import { ellipseParameters } from '../../model/kinds/ellipse.js';
import { bearingBetween, metresBetween } from '../../model/measure.js';
import { clampRadius } from '../../model/radius.js';
import { rectangleRing } from '../../model/rectangle.js';
import { problem } from '../../problems/problem.js';
import { addWithPen, clicksOrDrag, hintPerClick, type DrawingTaskSpec } from './task-parts.js';

type TwoOrThree = [Position, Position, Position?];

/** A tool that adds one graphic. Without `graphicOf`, that is a plain shape with the sketch's geometry. */
function shapeTask(
  spec: DrawingTaskSpec,
  graphicOf = ({ geometry }: Sketch): NewGraphic => ({ geometry }),
): DrawingTaskSpec {
  return { ...spec, changes: (sketch, editor) => addWithPen(editor, graphicOf(sketch)) };
}

const centerHint = problem('hint-center', 'Click the centre, or drag from it.');
export const measureFromHint = problem('hint-dimension-from', 'Click the place to measure from.');

export const shapeTasks = {
  point: shapeTask({
    sketch: 'points',
    limits: () => ({ most: 1 }),
    hint: hintPerClick(problem('hint-point', 'Click to add a point.')),
  }),
  multipoint: shapeTask({ sketch: 'points' }),
  line: shapeTask({ sketch: 'line', shortcuts: ['L'] }),
  polygon: shapeTask({ sketch: 'area', shortcuts: ['G'] }),
  rectangle: shapeTask(
    {
      ...clicksOrDrag(2),
      shortcuts: ['R'],
      gauge: 'box',
      hint: hintPerClick(
        problem('hint-corner', 'Click a corner, or drag from it.'),
        problem('hint-opposite-corner', 'Click the opposite corner, or type a width. Shift makes a square.'),
      ),
    },
    ({ positions: [from, to] }) => ({
      geometry: { type: 'Polygon', coordinates: [rectangleRing(from!, to!)] },
    }),
  ),
  circle: shapeTask(
    {
      ...clicksOrDrag(2),
      shortcuts: ['C'],
      gauge: 'radius',
      hint: hintPerClick(centerHint, problem('hint-radius', 'Click on the rim, or type the radius.')),
    },
    ({ positions }) => {
      const [center, rim] = positions as TwoOrThree;
      return {
        kind: 'circle',
        geometry: pointAt(center),
        parameters: { radius: clampRadius(metresBetween(center, rim)) },
      };
    },
  ),
  ellipse: shapeTask(
    {
      ...clicksOrDrag(3),
      // The second axis is at right angles to the first, so it has no bearing to type.
      gaugeAfter: ([, end]) =>
        end && { ...gauges.course, read: (from, to) => gauges.course.read(from, to).slice(0, 1) },
      hint: hintPerClick(
        centerHint,
        problem('hint-first-axis', 'Click the end of one axis, or type its length from the centre.'),
        problem('hint-second-axis', 'Click to set the other axis, or type its length from the centre.'),
      ),
    },
    ({ positions }) => {
      const [center, end, side] = positions as TwoOrThree;
      const first = clampRadius(metresBetween(center, end));
      const second = clampRadius(side ? metresBetween(center, side) : first / 2);
      return {
        kind: 'ellipse',
        geometry: pointAt(center),
        parameters: ellipseParameters(first, second, bearingBetween(center, end)),
      };
    },
  ),
  freehand: shapeTask({ sketch: 'line', drag: 'freehand' }),
};

export const dimensionTask = shapeTask(
  {
    ...clicksOrDrag(3),
    hint: hintPerClick(
      measureFromHint,
      problem('hint-dimension-to', 'Click the place to measure to.'),
      problem('hint-dimension-line', 'Click where the dimension line should run.'),
    ),
  },
  ({ positions }) => {
    const [from, to, beside] = positions as TwoOrThree;
    const parameters = { offset: beside ? dimensionOffset(from, to, beside) : 0 };
    return { kind: 'dimension', geometry: { type: 'LineString', coordinates: [from, to] }, parameters };
  },
);
