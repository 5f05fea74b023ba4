import type { Slot } from '../../editor/slot.js';

/** Set from asking for the selected unit's resources until the formation editor, which may yet have to load, shows them. */
export const wantsResources: Slot<boolean> = { initial: () => false };
