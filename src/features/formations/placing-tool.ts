import type { Editor } from '../../editor/editor.js';
import type { Feedback } from '../../editor/feedback.js';
import type { MapView } from '../../editor/map-view.js';
import type { Slot } from '../../editor/slot.js';
import type { Tool, ToolState } from '../../editor/tool.js';
import type { Position } from '../../geometry/position.js';
import type { NewChange } from '../../model/change.js';
import { pointAt } from '../../model/geometry.js';
import { problem } from '../../problems/problem.js';
import { selectableIn } from '../../shown/editability.js';
import { spotsOf, type Block } from './layout.js';
import { arrange, groundOf } from './placement.js';

const ID = 'place-formation';

/** The preview is drawn anew at each move of the pointer. */
const MOST_PREVIEWED = 300;

/** Members are previewed if their rows are this many symbols apart. */
const READABLE_GAP = 1.5;

const unitHint = problem(
  'hint-place-unit',
  'Click the map to place the unit, or use the arrow keys and Enter.',
);
const formationHint = problem(
  'hint-place-formation',
  'Click the map to lay the formation out around that place, or use the arrow keys and Enter.',
);

/** Set while the tool is installed: it goes back to the tool that was in use before. */
const leaving: Slot<{ leave?: () => void }> = { initial: () => ({}) };

/** The symbols that can be told apart at this scale, and an outline of the ground that all of them take. */
export function lookOf({ state }: Editor, block: Block, center: Position, view: MapView) {
  const toGround = groundOf(block, center);
  const canEdit = selectableIn(state);
  const spots = spotsOf(block, READABLE_GAP * state.settings.symbolSize * view.metresPerPixel());
  const preview = spots
    .slice(0, spots.length > MOST_PREVIEWED ? 1 : undefined)
    .filter(({ unit }) => !unit.geometry && canEdit(unit))
    .map(({ unit: { kind, layer, sidc, labels, style }, east, north }): NewChange => ({
      type: 'add',
      graphic: { kind, layer, sidc, labels, style, geometry: pointAt(toGround([east, north])) },
    }));
  const margin = block.gap / 2;
  const [side, front, rear] = [block.side + 2 * margin, block.front + margin, block.rear + margin];
  const corners: Position[] = [
    [-side, front],
    [side, front],
    [side, -rear],
    [-side, -rear],
    [-side, front],
  ];
  const outline: Feedback[] = margin > 0 ? [{ type: 'guide', path: corners.map(toGround) }] : [];
  return { preview, feedback: () => outline };
}

/** Installs a tool that takes one click, and that is gone again as soon as any other is chosen. */
export function startPlacing(editor: Editor, id: string, place: (center: Position) => boolean): void {
  const { state } = editor;
  const current = editor.readSlot(leaving);
  current.leave?.();
  const before = state.tool;
  const leave = (): void => editor.set({ tool: before });
  const waiting = (): ToolState => {
    const top = state.present.graphics.get(id);
    if (!top) return {};
    const { main } = arrange(state.present, top);
    const idle: ToolState = {
      hint: main.members.length > 0 ? formationHint : unitHint,
      cursor: 'crosshair',
      showsCrosshair: true,
      hover: (pointer) => ({ ...idle, ...lookOf(editor, main, pointer.snap(), pointer.view) }),
      click(pointer) {
        if (place(pointer.snap())) leave();
        return undefined;
      },
      key(key) {
        if (key !== 'Escape') return undefined;
        leave();
        return 'start';
      },
    };
    return idle;
  };
  const tool: Tool = { type: 'tool', id: ID, start: waiting };
  const uninstall = editor.extend([tool], { asDefault: true });
  editor.set({ tool: ID });
  editor.cameras[0]?.focus?.();
  current.leave = leave;
  const unsubscribe = editor.subscribe(({ type }) => {
    if (state.tool !== ID || current.leave !== leave) {
      if (current.leave === leave) current.leave = undefined;
      unsubscribe();
      uninstall();
    } else if (!state.present.graphics.get(id)) leave();
    else if (type === 'change') editor.restartTool();
  });
}
