import type { NewChange } from '../model/change.js';
import type { ApplyOptions, Editor } from './editor.js';
import { withMemberMoves } from './member-moves.js';
import { isExternal } from './state.js';
import { withOtherTimes } from './time/other-times.js';
import { recordedChanges } from './time/recorded-changes.js';
import { withoutDerived } from './without-derived.js';

/**
 * Turns changes to shown graphics into changes of the stored records. `leftBehind` counts the hidden members of the
 * formations that they move.
 */
export function storedChanges(
  editor: Editor,
  given: readonly NewChange[],
  { origin = 'api', asStored, timeless, group }: ApplyOptions,
): { changes: readonly NewChange[]; leftBehind: number } {
  if (isExternal(origin)) return { changes: given, leftBehind: 0 };
  const { present } = editor.state;
  const { isFlat } = present.hierarchy;
  const isFromTool = origin === 'user' && !asStored && !timeless;
  const own = isFlat ? given : withoutDerived(editor.state, given, isFromTool);
  const moved = isFromTool && !isFlat ? withMemberMoves(editor, own) : { changes: own, leftBehind: 0 };
  if (origin !== 'user' || timeless) return moved;
  const changes = recordedChanges(editor, moved.changes);
  return { ...moved, changes: present.tracks.size > 0 ? withOtherTimes(editor, changes, group) : changes };
}
