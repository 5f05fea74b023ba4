import type { SketchTask } from '../../editor/sketch/sketch-task.js';
import type { BuiltInKind } from '../../model/kinds.js';
import { dimensionTask, shapeTasks } from './shapes.js';
import { activeLayerRefusal, type DrawingTaskSpec } from './task-parts.js';
import { textTasks } from './text.js';

/** Units and control measures have tools elsewhere, and several tools draw plain shapes. */
type DrawnKind = Exclude<BuiltInKind, 'unit' | 'control-measure' | 'shape'>;

/**
 * A table by tool id that must cover each kind's drawing tool, and may have other entries. That tool has the kind's
 * name as its id, which is how the style panel knows what it will draw.
 */
export type DrawingToolTable<Entry> = Readonly<Record<DrawnKind, Entry> & Record<string, Entry>>;

const specs: DrawingToolTable<DrawingTaskSpec> = { ...shapeTasks, ...textTasks, dimension: dimensionTask };

/** In the order of the toolbar. */
export const drawingTasks = Object.entries(specs).map(([id, spec]): SketchTask => ({
  type: 'task',
  id,
  toolbar: 'draw',
  draws: true,
  refusal: (_, editor) => activeLayerRefusal(editor),
  ...spec,
}));
