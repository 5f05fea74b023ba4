import { geodesicBetween } from '../../crs/geodesy.js';
import { editsSelection, movesSelection } from '../../editor/commands/graphic-commands.js';
import type { Editor } from '../../editor/editor.js';
import { selectedGraphics } from '../../editor/state.js';
import type { NextState, Pointer, Tool, ToolState } from '../../editor/tool.js';
import type { Position } from '../../geometry/position.js';
import { positionsOf } from '../../model/geometry.js';
import { transformChanges } from '../../model/transform.js';
import { problem, type Problem } from '../../problems/problem.js';
import { dragging } from '../edit/dragging.js';
import { angleAbout, envelopeOf } from '../../model/envelope.js';
import { gripAt, type Grip } from '../edit/grip.js';
import {
  anchorMark,
  pivotingByDrag,
  pivotingByNumber,
  pivotKeys,
  clampedFactor,
  startsNumber,
  type Pivot,
} from '../edit/pivoting.js';
import { select } from '../select/picking.js';

/** Goes back to the Edit tool. If a click caused that, what was clicked is selected. */
function returnToEdit(editor: Editor, pointer?: Pointer): NextState {
  if (pointer) select(editor, pointer.pick().slice(0, 1), pointer.shift);
  editor.set({ tool: 'edit' });
  return 'start';
}

/** The anchor stays where it is for as long as the selection does, so that several turns share it. */
function aboutAnchor(editor: Editor, pivot: Pivot, hint: Problem, given?: Position): ToolState {
  const { selection } = editor.state;
  const anchor = given ?? envelopeOf(selectedGraphics(editor.state))?.center;
  const withAnchor = (at = anchor): ToolState =>
    aboutAnchor(editor, pivot, hint, editor.state.selection === selection ? at : undefined);
  const base = {
    hint,
    refresh: () => withAnchor(),
    click: (pointer: Pointer) => returnToEdit(editor, pointer),
  };
  if (!anchor) return base;
  const movingAnchor = (place: Position): ToolState => ({
    hint,
    cursor: 'move',
    busy: true,
    feedback: () => [anchorMark(place)],
    drag: (pointer) => movingAnchor(pointer.snap()),
    drop: () => withAnchor(place),
    key: (key) => (key === 'Escape' ? withAnchor() : undefined),
  });
  const grips: Grip[] = [{ position: anchor, cursor: 'move', drag: () => movingAnchor(anchor) }];
  const state: ToolState = {
    ...base,
    cursor: 'grab',
    feedback: () => [anchorMark(anchor)],
    hover: (pointer) => ({ ...state, cursor: gripAt(grips, pointer)?.cursor ?? 'grab' }),
    dragStart: (press) =>
      gripAt(grips, press)?.drag(press) ??
      pivotingByDrag(editor, press, press.snap(), { pivot, anchor, done: withAnchor }),
    key(key) {
      const asked = pivotKeys[key];
      if (asked) return pivotingByNumber(editor, { pivot: asked, anchor, done: withAnchor });
      if (startsNumber(key)) return pivotingByNumber(editor, { pivot, anchor, done: withAnchor }, key);
      return key === 'Escape' ? returnToEdit(editor) : undefined;
    },
  };
  return state;
}

/** Pulls one end of a line while the other stays, and turns and scales what lies between to fit. */
function stretching(editor: Editor): ToolState {
  const graphics = selectedGraphics(editor.state);
  const path = positionsOf(graphics[0]?.geometry ?? null);
  const ends = path.length > 1 ? [path[0]!, path.at(-1)!] : [];
  const grips = ends.map((from, index): Grip => {
    const anchor = ends[1 - index]!;
    const outcome = (to: Position) => {
      const factor = clampedFactor(
        geodesicBetween(anchor, to).metres / geodesicBetween(anchor, from).metres || 1,
      );
      const changes = transformChanges(graphics, {
        anchor,
        degrees: angleAbout(anchor, from, to),
        factors: [factor, factor],
      });
      return { changes, feedback: [anchorMark(anchor)] };
    };
    return {
      position: from,
      cursor: 'crosshair',
      drag: (press) =>
        dragging(editor, press, { from, snapping: { except: editor.state.selection }, outcome }),
    };
  });
  const state: ToolState = {
    hint: problem('hint-stretch', 'Drag either end of the line. The rest keeps its shape.'),
    feedback: () => ends.map((position) => ({ type: 'handle', position })),
    refresh: () => 'start',
    hover: (pointer) => ({ ...state, cursor: gripAt(grips, pointer)?.cursor }),
    click: (pointer) => returnToEdit(editor, pointer),
    dragStart: (press) => gripAt(grips, press)?.drag(press),
    key: (key) => (key === 'Escape' ? returnToEdit(editor) : undefined),
  };
  return state;
}

const pivotTool = (id: string, pivot: Pivot, hint: Problem): Tool => ({
  type: 'tool',
  id,
  toolbar: 'arrange',
  enabled: movesSelection,
  start: (editor) => aboutAnchor(editor, pivot, hint),
});

export const pivotTools: readonly Tool[] = [
  pivotTool(
    'rotate',
    'angle',
    problem(
      'hint-rotate',
      'Drag to turn the selection, or press A to type an angle. Drag the anchor to move it.',
    ),
  ),
  pivotTool(
    'scale',
    'factor',
    problem(
      'hint-scale',
      'Drag to scale the selection, or press F to type a factor. Drag the anchor to move it.',
    ),
  ),
  {
    type: 'tool',
    id: 'stretch',
    toolbar: 'arrange',
    enabled: (editor) =>
      editsSelection(editor) &&
      editor.state.selection.size === 1 &&
      selectedGraphics(editor.state)[0]?.geometry?.type === 'LineString',
    start: (editor) => stretching(editor),
  },
];
