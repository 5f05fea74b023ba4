import type { Extension } from '../../editor/extension.js';
import { playbackExtensions } from './playback.js';
import { briefingCommands } from './briefing-commands.js';
import { courseExtensions } from './course-commands.js';
import { movementCommands } from './movement-commands.js';
import { stepCommands } from './step-commands.js';

/** The commands of steps, states, courses of action and playback. */
export const timeExtensions: readonly Extension[] = [
  // These come first, to see which course was looked at before the view leaves one that has gone.
  ...courseExtensions,
  ...stepCommands,
  ...playbackExtensions,
  ...briefingCommands,
  ...movementCommands,
];
