import type { NewChange } from '../model/change.js';
import type { ApplyOptions, Editor } from './editor.js';
import { withMemberMoves } from './member-moves.js';
import { isExternal } from './state.js';
import { withoutDerived } from './without-derived.js';

/**
 * Turns changes to shown graphics into changes of the stored records. `leftBehind` counts the hidden members of the
 * formations that they move.
 */
export function storedChanges(
  editor: Editor,
  given: readonly NewChange[],
  { origin = 'api', asStored }: ApplyOptions,
): { changes: readonly NewChange[]; leftBehind: number } {
  if (editor.state.hierarchy.isFlat || isExternal(origin)) return { changes: given, leftBehind: 0 };
  const isFromTool = origin === 'user' && !asStored;
  const changes = withoutDerived(editor.state, given, isFromTool);
  return isFromTool ? withMemberMoves(editor, changes) : { changes, leftBehind: 0 };
}
