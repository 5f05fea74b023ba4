import type { Slot } from './slot.js';

/** Whether other people see each change to the overlay as it is made. The `share` service sets it. */
export const isShared: Slot<boolean> = { initial: () => false };
