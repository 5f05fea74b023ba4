import type { Editor } from '../../editor/editor.js';
import { pixelsOf, positionsAt, type MapView, type Pixel } from '../../editor/map-view.js';
import type { Sketch, SketchTask } from '../../editor/sketch/sketch-task.js';
import type { Pointer, Tool, ToolState } from '../../editor/tool.js';
import { densifyChain } from '../../model/edges.js';
import type { Graphic } from '../../model/graphic.js';
import { chainsOf } from '../../model/vertices.js';
import { problem } from '../../problems/problem.js';
import { graphicsAlong, graphicsWithin, select } from './picking.js';

const boxHint = problem('hint-box', 'Drag a box around what you want. Shift adds to the selection.');

/** Selecting with a box that is being dragged out. It ends in Edit, ready to work on what was selected. */
export function boxSelecting(editor: Editor, press: Pointer, corner: Pixel = press.pixel): ToolState {
  const [[left, top], [right, bottom]] = [press.pixel, corner];
  const ring: Pixel[] = [press.pixel, [right, top], corner, [left, bottom], press.pixel];
  return {
    hint: boxHint,
    cursor: 'crosshair',
    busy: true,
    feedback: () => [{ type: 'guide', path: positionsAt(press.view, ring), filled: true }],
    drag: (pointer) => boxSelecting(editor, press, pointer.pixel),
    drop({ view, shift }) {
      select(editor, graphicsWithin(editor, view, ring), shift || press.shift);
      editor.set({ tool: 'edit' });
      return 'start';
    },
  };
}

function selecting(
  find: (editor: Editor, view: MapView, pixels: readonly Pixel[]) => Graphic[],
): SketchTask['finish'] {
  return ({ geometry, view, shift }: Sketch, editor) => {
    select(editor, find(editor, view, pixelsOf(view, densifyChain(chainsOf(geometry)[0]!))), shift);
    editor.set({ tool: 'edit' });
  };
}

export const selectTools: readonly (Tool | SketchTask)[] = [
  {
    type: 'tool',
    id: 'select-box',
    toolbar: 'select',
    start: (editor) => ({
      hint: boxHint,
      cursor: 'crosshair',
      dragStart: (press) => boxSelecting(editor, press),
    }),
  },
  {
    type: 'task',
    id: 'select-lasso',
    toolbar: 'select',
    sketch: 'area',
    drag: 'freehand',
    hint: () => problem('hint-lasso', 'Draw a loop around what you want. Shift adds to the selection.'),
    finish: selecting(graphicsWithin),
  },
  {
    type: 'task',
    id: 'select-line',
    toolbar: 'select',
    sketch: 'line',
    hint: (placed) =>
      placed === 0 ? problem('hint-select-line', 'Sketch a line across what you want.') : undefined,
    finish: selecting(graphicsAlong),
  },
];
