import type { ColumnRole, TreeRole } from '../../editor/format.js';

export const treeRoles: readonly TreeRole[] = ['parent', 'relationship', 'level'];
export const isTreeRole = (role: unknown): role is TreeRole => treeRoles.some((known) => known === role);

/** Whether several columns may have the role at once. */
export const isSharedRole = (role: ColumnRole | TreeRole): boolean => /^(property|ignore|level)$/.test(role);
