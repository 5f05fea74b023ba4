import { readArguments, text } from '../arguments.js';
import { command, type Command } from '../extension.js';
import type { HistoryControl, ToolControl } from '../internals.js';

/** These are the only way to an editor's history, so `createEditor` hands it to them. */
export const historyCommands = (core: HistoryControl & ToolControl): Command[] => [
  command('undo', {
    menus: ['map'],
    toolbar: 'history',
    shortcuts: ['Mod+Z'],
    enabled: ({ state }) => (core.history.canUndo || core.toolState.undo !== undefined) && !state.readonly,
    run() {
      if (core.toolState.undo) core.advance((state) => state.undo?.());
      else core.stepHistory('undo');
    },
  }),
  command('redo', {
    menus: ['map'],
    toolbar: 'history',
    shortcuts: ['Mod+Shift+Z', 'Mod+Y'],
    enabled: ({ state }) => core.history.canRedo && !state.readonly,
    run: () => core.stepHistory('redo'),
  }),
  command('revert-group', {
    enabled: ({ state }) => !state.readonly,
    run(_, args) {
      if (readArguments(args, { group: text }).group === core.history.lastGroup)
        core.stepHistory('undo', true);
    },
  }),
];
