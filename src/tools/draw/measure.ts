import { densify } from '../../crs/geodesy.js';
import type { Editor } from '../../editor/editor.js';
import type { Feedback } from '../../editor/feedback.js';
import { areaText, bearingText, lengthText } from '../../editor/measurement-text.js';
import type { Sketch, SketchTask } from '../../editor/sketch/sketch-task.js';
import { sketchTool } from '../../editor/sketch/sketch-tool.js';
import type { ToolState } from '../../editor/tool.js';
import { densifyChain } from '../../model/edges.js';
import { areaOf, bearingBetween, lengthOf } from '../../model/measure.js';
import { chainsOf } from '../../model/vertices.js';
import { problem } from '../../problems/problem.js';
import { measureFromHint } from './shapes.js';
import { hintPerClick } from './task-parts.js';

/** The bearing is that of the last leg, and the area that of the ring that closing the line would make. */
function measurementOf({ geometry, positions }: Sketch, { state }: Editor) {
  const chain = chainsOf(geometry)[0]!;
  const path = densifyChain(chain);
  const [from, end] = [positions.at(-2)!, positions.at(-1)!];
  const length = lengthText(lengthOf(chain));
  const bearing = bearingText(bearingBetween(from, end), state.angleUnit);
  const area =
    positions.length > 2 ? areaText(areaOf({ points: [], lines: [], areas: [[path]] })) : undefined;
  const guide: Feedback = {
    type: 'guide',
    path: area ? [...path, ...densify([end, positions[0]!])] : path,
    filled: area !== undefined,
  };
  return { length, bearing, area, guide, end };
}

/** The result stays on the map, and in the status line, until the next click. */
function resultState(sketch: Sketch, editor: Editor): ToolState {
  const { length, bearing, area, guide, end } = measurementOf(sketch, editor);
  const fresh = sketchTool(measureTask).start(editor);
  return {
    hint: area
      ? problem(
          'measured-area',
          `Length ${length}, area ${area}, last bearing ${bearing}. Click to measure again.`,
          { length, area, bearing },
        )
      : problem('measured-line', `Length ${length}, bearing ${bearing}. Click to measure again.`, {
          length,
          bearing,
        }),
    cursor: 'crosshair',
    shapeConstructors: fresh.shapeConstructors,
    feedback: () => [
      guide,
      ...sketch.positions.map((position): Feedback => ({ type: 'handle', position, shape: 'small' })),
      { type: 'tip', position: end, text: [length, area, bearing].filter(Boolean).join(' · ') },
    ],
    refresh: () => resultState(sketch, editor),
    hover: (pointer) => void pointer.snap(),
    click: (pointer) => fresh.click?.(pointer),
    key: (key) => (key === 'Escape' ? 'start' : undefined),
  };
}

export const measureTask: SketchTask = {
  type: 'task',
  id: 'measure',
  toolbar: 'draw',
  looksOnly: true,
  shortcuts: ['M'],
  sketch: 'line',
  hint: hintPerClick(measureFromHint),
  feedback(sketch, editor) {
    const { length, area, guide, end } = measurementOf(sketch, editor);
    return area ? [guide, { type: 'tip', position: end, text: `Σ ${length} · ${area}` }] : [];
  },
  finish: resultState,
};
