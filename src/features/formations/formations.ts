import type { Extension } from '../../editor/extension.js';

/** The commands and tools of the order of battle. */
export const formationExtensions: readonly Extension[] = [];
