import type { Editor } from '../../editor/editor.js';
import type { Feedback } from '../../editor/feedback.js';
import type { NextState, Pointer, SnapOptions, ToolState } from '../../editor/tool.js';
import type { Position } from '../../geometry/position.js';
import type { NewChange } from '../../model/change.js';
import { problem, type Problem } from '../../problems/problem.js';

/** What a drag would do if it ended here. */
interface DragResult {
  readonly changes: readonly NewChange[];
  readonly feedback?: readonly Feedback[];
  /** What is really done on release, where that is too much to work out at every move. */
  readonly whole?: () => readonly NewChange[];
  /** Takes the place of committing the changes, where those only show the outcome. */
  readonly commit?: () => void;
}

export interface Drag {
  /** The place that follows the pointer, at the distance it had when pressed. */
  readonly from: Position;
  /** Left out if the place should not snap. */
  readonly snapping?: SnapOptions;
  readonly cursor?: string;
  readonly hint?: Problem;
  outcome(to: Position, pointer: Pointer): DragResult;
  /** The state to go on in, if not the tool's first. */
  done?(): NextState;
}

const usualHint = problem('hint-dragging', 'Release to drop it here, or press Escape to put it back.');

/** Every outcome is worked out from the graphics as they were when pressed, so errors never add up. */
export function dragging(editor: Editor, press: Pointer, drag: Drag): ToolState {
  const [x, y] = press.view.toPixel(drag.from) ?? press.pixel;
  const stateWith = ({ changes, whole, commit, feedback = [] }: DragResult): ToolState => ({
    hint: drag.hint ?? usualHint,
    cursor: drag.cursor ?? 'grabbing',
    busy: true,
    preview: changes,
    feedback: () => feedback,
    drag(pointer) {
      const pixel = [pointer.pixel[0] + x - press.pixel[0], pointer.pixel[1] + y - press.pixel[1]] as const;
      const to = drag.snapping ? pointer.snap({ ...drag.snapping, pixel }) : pointer.view.toPosition(pixel);
      return stateWith(drag.outcome(to ?? pointer.position, pointer));
    },
    drop() {
      if (commit) commit();
      else editor.commit(whole?.() ?? changes);
      return drag.done?.() ?? 'start';
    },
    key: (key) => (key === 'Escape' ? drag.done?.() : undefined),
  });
  return stateWith({ changes: [] });
}
