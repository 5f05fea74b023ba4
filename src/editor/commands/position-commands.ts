import type { Position } from '../../geometry/position.js';
import { positionsOf } from '../../model/geometry.js';
import { moveChanges } from '../../model/move.js';
import { position, readArguments } from '../arguments.js';
import { command } from '../extension.js';
import { selectedGraphics, type EditorState } from '../state.js';
import { movesSelection } from './graphic-commands.js';

/** The place that stands for the selection: the first point of its first graphic. */
export function anchorOf({ selected }: EditorState): Position | undefined {
  for (const { geometry } of selected) {
    const [first] = positionsOf(geometry);
    if (first) return first;
  }
  return undefined;
}

export const positionCommands = [
  command('move-to', {
    enabled: movesSelection,
    run(editor, args) {
      const [from, to] = [anchorOf(editor.state), readArguments(args, { position }).position];
      if (from) editor.commit(moveChanges(selectedGraphics(editor.state), from, to));
    },
  }),
];
