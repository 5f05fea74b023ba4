import type { Tool } from '../tool.js';
import { freehand } from './freehand.js';
import type { SketchTask } from './sketch-task.js';
import { Sketcher } from './sketcher.js';
import { Sketching } from './sketching.js';

/** The tool that sketches for a task. */
export function sketchTool(task: SketchTask): Tool {
  return {
    ...task,
    type: 'tool',
    start(editor) {
      const sketcher = new Sketcher(editor, task);
      return task.drag === 'freehand' ? freehand(sketcher) : new Sketching(sketcher);
    },
  };
}
