import type { Change } from '../../model/change.js';
import { positionsOf } from '../../model/geometry.js';
import type { Graphic } from '../../model/graphic.js';
import { moveChanges } from '../../model/move.js';
import { number, readArguments } from '../arguments.js';
import type { Editor } from '../editor.js';
import { command } from '../extension.js';
import { needsMapOrPage } from '../page.js';
import { notifySkipped } from '../selection/skipped-notice.js';
import { isEditing, selectedGraphics } from '../state.js';
import { selectableIn } from '../../shown/editability.js';

export const editsSelection = ({ state }: Editor): boolean => isEditing(state) && state.selection.size > 0;

export const removalOf = (graphics: Iterable<Graphic>): Change[] =>
  Array.from(graphics, ({ id }) => ({ type: 'remove', id }));

export const graphicCommands = [
  command('delete', {
    menus: ['graphic'],
    shortcuts: ['Delete', 'Backspace'],
    enabled: editsSelection,
    run: (editor) => void editor.commit(removalOf(selectedGraphics(editor.state))),
  }),
  command('clear', {
    enabled: ({ state }) => isEditing(state) && state.graphics.size > 0,
    run(editor) {
      const { state } = editor;
      const done = editor.commit(removalOf([...state.shown.graphics].filter(selectableIn(state))));
      if (done) notifySkipped(editor, state.graphics.size);
    },
  }),
  command('nudge', {
    unavailable: needsMapOrPage,
    enabled: (editor) => editsSelection(editor) && editor.cameras.length > 0,
    run(editor, args) {
      const { right, down } = readArguments(args, { right: number, down: number });
      const [camera] = editor.cameras;
      const graphics = selectedGraphics(editor.state);
      const [from] = positionsOf(graphics.find(({ geometry }) => geometry)?.geometry ?? null);
      const pixel = from && camera?.toPixel(from);
      const to = pixel && camera?.toPosition([pixel[0] + right, pixel[1] + down]);
      if (from && to) editor.commit(moveChanges(graphics, from, to), 'nudge');
    },
  }),
];
