import { courseBetween, planeAt } from '../../crs/geodesy.js';
import type { Editor } from '../../editor/editor.js';
import { suitedTo } from '../../editor/pen.js';
import type { Sketch, SketchTask } from '../../editor/sketch/sketch-task.js';
import { RADIANS } from '../../geometry/numbers.js';
import type { Position } from '../../geometry/position.js';
import type { NewChange } from '../../model/change.js';
import { pointAt } from '../../model/geometry.js';
import type { NewGraphic } from '../../model/graphic.js';
import { bearingBetween, metresBetween, normalBearing, tidied } from '../../model/measure.js';
import { rectangleRing } from '../../model/rectangle.js';
import { possibleRadius } from '../../model/radius.js';
import { problem, type Problem } from '../../problems/problem.js';

export function addition({ state }: Editor, { kind = 'shape', ...graphic }: NewGraphic): NewChange[] {
  return [{ type: 'add', graphic: { ...graphic, kind, style: suitedTo({ kind, ...graphic }, state.pen) } }];
}

/** A hint for each click. */
export const steps =
  (...hints: Problem[]) =>
  (placed: number): Problem | undefined =>
    hints[placed];

/** How far to the right of the way from one place to another a third lies, in metres. */
export function offsetOf(from: Position, to: Position, place: Position): number {
  const [east, north] = planeAt(from).toPlane(place);
  const radians = courseBetween(from, to).azimuth * RADIANS;
  return tidied(east * Math.cos(radians) - north * Math.sin(radians));
}

/** An ellipse's parameters with the longer axis as the major one, whichever was given first. */
export function inOrder(first: number, second: number, azimuth: number) {
  return first >= second
    ? { semiMajor: first, semiMinor: second, azimuth }
    : { semiMajor: second, semiMinor: first, azimuth: normalBearing(azimuth + 90) };
}

type Definition = Omit<SketchTask, 'type' | 'id'>;
type TwoOrThree = [Position, Position, Position?];

export const drawingTask = (id: string, definition: Definition): SketchTask => ({
  type: 'task',
  id,
  toolbar: 'draw',
  draws: true,
  ...definition,
});

function shape(
  id: string,
  definition: Definition,
  graphicOf = ({ geometry }: Sketch): NewGraphic => ({ geometry }),
): SketchTask {
  return drawingTask(id, { ...definition, changes: (sketch, editor) => addition(editor, graphicOf(sketch)) });
}

/** Two clicks or one drag, and perhaps a third click. */
export const spanned = (most: number) =>
  ({ sketch: 'points', drag: 'edge', limits: () => ({ least: 2, most }) }) as const;

const centerHint = problem('hint-center', 'Click the centre, or drag from it.');
export const measureFromHint = problem('hint-dimension-from', 'Click the place to measure from.');

export const shapeTasks = [
  shape('point', {
    sketch: 'points',
    limits: () => ({ most: 1 }),
    hint: steps(problem('hint-point', 'Click to add a point.')),
  }),
  shape('multipoint', { sketch: 'points' }),
  shape('line', { sketch: 'line', shortcuts: ['L'] }),
  shape('polygon', { sketch: 'area', shortcuts: ['G'] }),
  shape(
    'rectangle',
    {
      ...spanned(2),
      shortcuts: ['R'],
      gauge: 'box',
      hint: steps(
        problem('hint-corner', 'Click a corner, or drag from it.'),
        problem('hint-opposite-corner', 'Click the opposite corner, or type a width. Shift makes a square.'),
      ),
    },
    ({ positions: [from, to] }) => ({
      geometry: { type: 'Polygon', coordinates: [rectangleRing(from!, to!)] },
    }),
  ),
  shape(
    'circle',
    {
      ...spanned(2),
      shortcuts: ['C'],
      gauge: 'radius',
      hint: steps(centerHint, problem('hint-radius', 'Click on the rim, or type the radius.')),
    },
    ({ positions }) => {
      const [center, rim] = positions as TwoOrThree;
      return {
        kind: 'circle',
        geometry: pointAt(center),
        parameters: { radius: possibleRadius(metresBetween(center, rim)) },
      };
    },
  ),
  shape(
    'ellipse',
    {
      ...spanned(3),
      hint: steps(
        centerHint,
        problem('hint-first-axis', 'Click the end of one axis, or type its length from the centre.'),
        problem('hint-second-axis', 'Click to set the other axis, or type its length from the centre.'),
      ),
    },
    ({ positions }) => {
      const [center, end, side] = positions as TwoOrThree;
      const first = possibleRadius(metresBetween(center, end));
      const second = possibleRadius(side ? metresBetween(center, side) : first / 2);
      return {
        kind: 'ellipse',
        geometry: pointAt(center),
        parameters: inOrder(first, second, bearingBetween(center, end)),
      };
    },
  ),
  shape('freehand', { sketch: 'line', drag: 'freehand' }),
];

export const dimensionTask = shape(
  'dimension',
  {
    ...spanned(3),
    hint: steps(
      measureFromHint,
      problem('hint-dimension-to', 'Click the place to measure to.'),
      problem('hint-dimension-line', 'Click where the dimension line should run.'),
    ),
  },
  ({ positions }) => {
    const [from, to, beside] = positions as TwoOrThree;
    const parameters = { offset: beside ? offsetOf(from, to, beside) : 0 };
    return { kind: 'dimension', geometry: { type: 'LineString', coordinates: [from, to] }, parameters };
  },
);
