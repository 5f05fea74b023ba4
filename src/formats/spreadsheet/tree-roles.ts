import type { ColumnRole, TreeRole } from '../../editor/format.js';

export const treeRoles: readonly TreeRole[] = [
  'parent',
  'relationship',
  'level',
  'personnel',
  'personnelOnHand',
];
export const isTreeRole = (role: unknown): role is TreeRole => treeRoles.some((known) => known === role);

/** Whether its cells only say where a unit belongs. */
export const isLinkRole = (role: TreeRole | undefined): boolean =>
  role === 'parent' || role === 'relationship' || role === 'level';

/** Whether several columns may have the role at once. */
export const isSharedRole = (role: ColumnRole | TreeRole): boolean => /^(property|ignore|level)$/.test(role);
