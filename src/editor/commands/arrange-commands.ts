import type { Change, GraphicPatch } from '../../model/change.js';
import { randomId } from '../../model/graphic.js';
import { readArguments, record, text } from '../arguments.js';
import { commonValue } from '../edit-target.js';
import type { Editor } from '../editor.js';
import { command } from '../extension.js';
import { followingNames } from '../following-names.js';
import { followingGround } from '../ground.js';
import { restacking } from '../selection/restack.js';
import { isEditing, selectedGraphics } from '../state.js';
import { editsSelection } from './graphic-commands.js';

const menus = ['graphic'] as const;

function regroup(editor: Editor, group: string | null): void {
  editor.commit([...editor.state.selection].map((id) => ({ type: 'update', id, fields: { group } })));
}

const restack = (id: string, shortcuts: string[], way: 'up' | 'down', reach: 'step' | 'end') =>
  command(id, {
    menus,
    shortcuts,
    enabled: editsSelection,
    run: (editor) => void editor.commit(restacking(editor, way, reach)),
  });

/** These are the fields of a record, as a row of the table has them, so a position is the unit's own at every zoom. */
const updateRecords = (editor: Editor, changes: readonly Change[]): void =>
  void editor.apply(followingNames(editor, followingGround(editor, changes)), {
    origin: 'user',
    asStored: true,
  });

export const arrangeCommands = [
  command('group', {
    menus,
    shortcuts: ['Mod+G'],
    enabled: ({ state }) =>
      isEditing(state) &&
      state.selection.size > 1 &&
      !commonValue(selectedGraphics(state), ({ group }) => group),
    run: (editor) => regroup(editor, randomId()),
  }),
  command('ungroup', {
    menus,
    shortcuts: ['Mod+Shift+G'],
    enabled: ({ state }) => isEditing(state) && selectedGraphics(state).some(({ group }) => group),
    run: (editor) => regroup(editor, null),
  }),
  // Many keyboards have no key for a bracket, so the arrows do the same.
  restack('bring-to-front', [']', 'Mod+Shift+ArrowUp'], 'up', 'end'),
  restack('bring-forward', ['Mod+]', 'Mod+ArrowUp'], 'up', 'step'),
  restack('send-backward', ['Mod+[', 'Mod+ArrowDown'], 'down', 'step'),
  restack('send-to-back', ['[', 'Mod+Shift+ArrowDown'], 'down', 'end'),
  command('update-graphic', {
    enabled: ({ state }) => isEditing(state),
    run(editor, args) {
      const { id, fields } = readArguments(args, { id: text, fields: record });
      updateRecords(editor, [{ type: 'update', id, fields }]);
    },
  }),
  command('update-graphics', {
    enabled: ({ state }) => isEditing(state),
    run(editor, args) {
      const { fieldsById } = readArguments(args, { fieldsById: record });
      updateRecords(
        editor,
        Object.entries(fieldsById).map(([id, fields]) => ({
          type: 'update',
          id,
          fields: fields as GraphicPatch,
        })),
      );
    },
  }),
];
