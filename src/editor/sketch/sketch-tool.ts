import type { Tool } from '../tool.js';
import { freehand } from './freehand.js';
import type { SketchTask } from './sketch-task.js';
import { SketchRules } from './sketch-rules.js';
import { Sketching } from './sketching.js';

/** The tool that sketches for a task. */
export function sketchTool(task: SketchTask): Tool {
  return {
    ...task,
    type: 'tool',
    start(editor) {
      const sketcher = new SketchRules(editor, task);
      return task.drag === 'freehand' ? freehand(sketcher) : new Sketching(sketcher);
    },
  };
}
