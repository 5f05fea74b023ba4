import type { Command } from '../../editor/extension.js';
import type { Tool } from '../../editor/tool.js';
import type { View } from '../shared/controls.js';
import { availableCommands } from '../shared/extension-queries.js';

/** These have a name, but need to be told what to act on, which only their own menu or pane can do. */
const NOT_OFFERED = new Set(
  `search move-to-layer insert-vertex delete-vertex delete-waypoint restore-version download-version show-viewshed
  reload-terrain rename-overlay place-page dismiss-notice`.split(/\s+/),
);

/** The commands and tools that have a name and can be run without arguments. */
export const offeredActions = ({ editor, phrases }: View): (Command | Tool)[] =>
  [...editor.extensions('tool'), ...availableCommands(editor)].filter(
    ({ id, label }) => (label !== undefined || Object.hasOwn(phrases.commands, id)) && !NOT_OFFERED.has(id),
  );
