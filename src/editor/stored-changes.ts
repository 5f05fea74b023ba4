import type { NewChange } from '../model/change.js';
import { droppingOutdatedTitle } from '../model/typed-title.js';
import type { ApplyOptions, Editor } from './editor.js';
import { withMemberMoves } from './member-moves.js';
import { isExternal, type EditorState } from './state.js';
import { withoutDerived } from './without-derived.js';

function withoutOutdatedTitle({ graphics }: EditorState, change: NewChange): NewChange {
  if (change?.type !== 'update' || !(change.fields?.labels ?? change.fields?.sidc)) return change;
  const unit = graphics.get(change.id);
  return unit ? { ...change, fields: droppingOutdatedTitle(unit, change.fields) } : change;
}

/**
 * Turns changes to shown graphics into changes of the stored records. `leftBehind` counts the hidden members of the
 * formations that they move.
 */
export function storedChanges(
  editor: Editor,
  made: readonly NewChange[],
  { origin = 'api', asStored }: ApplyOptions,
): { changes: readonly NewChange[]; leftBehind: number } {
  const isFromTool = origin === 'user' && !asStored;
  const given = isFromTool ? made.map((change) => withoutOutdatedTitle(editor.state, change)) : made;
  if (editor.state.hierarchy.isFlat || isExternal(origin)) return { changes: given, leftBehind: 0 };
  const changes = withoutDerived(editor.state, given, isFromTool);
  return isFromTool ? withMemberMoves(editor, changes) : { changes, leftBehind: 0 };
}
