import type { Extension } from '../editor/extension.js';
import { straightConstructor } from '../editor/sketch/sketch-rules.js';
import { cuttingTools } from './arrange/cutting-tools.js';
import { pivotTools } from './arrange/pivot-tools.js';
import { curveConstructors } from './constructors/curves.js';
import { intersectionConstructors } from './constructors/intersections.js';
import { traceConstructor } from './constructors/trace.js';
import { drawingTasks } from './draw/drawing-tasks.js';
import { measureTask } from './draw/measure.js';
import { textCurveCommand } from './draw/text-curve.js';
import { editTool } from './edit/edit-tool.js';
import { sketchExtensions } from './edit/sketch-extensions.js';
import { navigateTool } from './navigate.js';
import { placeTool } from './place.js';
import { selectTools } from './select/select-tools.js';
import { tacticalExtensions } from './tactical/tactical-extensions.js';

/** In the order in which they are offered. */
export const builtInTools: readonly Extension[] = [
  navigateTool,
  placeTool,
  editTool,
  ...selectTools,
  ...tacticalExtensions,
  ...drawingTasks,
  textCurveCommand,
  measureTask,
  ...pivotTools,
  ...cuttingTools,
  straightConstructor,
  ...curveConstructors,
  traceConstructor,
  ...intersectionConstructors,
  ...sketchExtensions,
];
