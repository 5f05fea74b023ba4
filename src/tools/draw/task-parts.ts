import type { Editor } from '../../editor/editor.js';
import { applicableStyle } from '../../editor/pen.js';
import type { SketchTask } from '../../editor/sketch/sketch-task.js';
import type { NewChange } from '../../model/change.js';
import type { NewGraphic } from '../../model/graphic.js';
import type { Problem } from '../../problems/problem.js';
import { editRefusal } from '../../shown/editability.js';

/** A drawing tool without the members that `drawingTasks` gives to all of them. */
export type DrawingTaskSpec = Omit<SketchTask, 'type' | 'id'>;

/** The change that adds a graphic in the current pen's style. */
export function addWithPen({ state }: Editor, { kind = 'shape', ...graphic }: NewGraphic): NewChange[] {
  return [
    { type: 'add', graphic: { ...graphic, kind, style: applicableStyle({ kind, ...graphic }, state.pen) } },
  ];
}

/** Asked from the first click on, so that nobody draws or writes what could then not be added. */
export const activeLayerRefusal = ({ state }: Editor): Problem | undefined =>
  editRefusal(state, { layer: state.activeLayer });

/** Shows the first hint before the first click, the second before the second, and so on. */
export const hintPerClick =
  (...hints: Problem[]) =>
  (placed: number): Problem | undefined =>
    hints[placed];

/** A sketch of two to `most` points. The first two can also be given by one drag. */
export const clicksOrDrag = (most: number) =>
  ({ sketch: 'points', drag: 'edge', limits: () => ({ least: 2, most }) }) as const;
