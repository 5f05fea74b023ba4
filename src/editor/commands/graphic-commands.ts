import { positionsOf } from '../../model/geometry.js';
import { moveChanges } from '../../model/move.js';
import { startOf } from '../../model/time/times.js';
import { number, readArguments } from '../arguments.js';
import { removalOf } from '../deletion.js';
import type { Editor } from '../editor.js';
import { command } from '../extension.js';
import { needsMapOrPage } from '../page.js';
import { notifySkipped } from '../selection/skipped-notice.js';
import { isEditing, selectedGraphics, type EditorState } from '../state.js';
import { selectableIn } from '../../shown/editability.js';
import { deleteCommand } from './delete-command.js';

export const editsSelection = ({ state }: Editor): boolean => isEditing(state) && state.selection.size > 0;

export const hasPlacedSelection = ({ state }: Editor): boolean =>
  state.selected.some(({ geometry }) => geometry);

export const movesSelection = (editor: Editor): boolean =>
  isEditing(editor.state) && hasPlacedSelection(editor);

/** Clearing the start of the common situation also removes what would come later. */
const clearedIn = ({ graphics, present, viewOptions }: EditorState) =>
  present.moment === startOf(present.settings) && !viewOptions.course ? graphics : present.graphics;

export const graphicCommands = [
  deleteCommand,
  command('clear', {
    enabled: ({ state }) => isEditing(state) && clearedIn(state).size > 0,
    run(editor) {
      const { state } = editor;
      const graphics = clearedIn(state);
      if (editor.commit(removalOf([...graphics].filter(selectableIn(state)))))
        notifySkipped(editor, graphics.size);
    },
  }),
  command('nudge', {
    unavailable: needsMapOrPage,
    enabled: (editor) => movesSelection(editor) && editor.cameras.length > 0,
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
