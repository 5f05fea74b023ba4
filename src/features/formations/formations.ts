import type { Extension } from '../../editor/extension.js';
import { chartCommands } from './chart-commands.js';
import { inferenceCommands } from './inference-commands.js';
import { resourceCommands } from './resource-commands.js';
import { rollUpCommands } from './roll-up-commands.js';
import { structureCommands } from './structure-commands.js';
import { addIndentedText, renameUnit } from './text-commands.js';

/** The commands and tools of the order of battle. */
export const formationExtensions: readonly Extension[] = [
  ...structureCommands,
  addIndentedText,
  renameUnit,
  ...inferenceCommands,
  ...resourceCommands,
  ...chartCommands,
  ...rollUpCommands,
];
