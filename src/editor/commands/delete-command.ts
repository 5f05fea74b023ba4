import type { Graphic } from '../../model/graphic.js';
import { selectableIn } from '../../shown/editability.js';
import { listOf, oneOf, optional, readArguments, text } from '../arguments.js';
import { deletionOf, membersBeyond } from '../deletion.js';
import type { Editor } from '../editor.js';
import { command } from '../extension.js';
import { editsUnits, storedGraphic } from '../named-units.js';
import { findPageService } from '../page.js';
import { notifySkipped } from '../selection/skipped-notice.js';

/** Those of the members that are on a locked or hidden layer stay, and the user is told. */
function remove(editor: Editor, graphics: readonly Graphic[], members: readonly Graphic[]): void {
  const open = members.filter(selectableIn(editor.state));
  if (editor.commit(deletionOf(editor.state, [...graphics, ...open])))
    notifySkipped(editor, members.length - open.length);
}

export const deleteCommand = command('delete', {
  menus: ['graphic'],
  shortcuts: ['Delete', 'Backspace'],
  enabled: editsUnits('ids', (selected) => selected.length > 0),
  run(editor, args) {
    const { state } = editor;
    const given = readArguments(args, {
      ids: optional(listOf(text)),
      members: optional(oneOf(['keep', 'delete'])),
    });
    const graphics = Array.from(
      new Set(given.ids ?? state.selection),
      (id) => state.present.graphics.get(id) ?? storedGraphic(state, id),
    );
    const members = membersBeyond(state.present, graphics);
    const ask = findPageService(editor, 'askAboutMembers');
    if (!ask || given.members || members.length === 0 || !graphics.every(selectableIn(state)))
      return remove(editor, graphics, given.members === 'delete' ? members : []);
    return ask(graphics, members).then((answer) => {
      // The overlay may have changed meanwhile. A unit that has joined or left since is not one that the user agreed to.
      const agreed = new Set(answer?.map(({ id }) => id));
      const left = graphics.flatMap(({ id }) => state.present.graphics.get(id) ?? []);
      const going = membersBeyond(state.present, left).filter(({ id }) => agreed.has(id));
      if (answer) remove(editor, left, going);
    });
  },
});
