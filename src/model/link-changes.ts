import { brokenLinks, linkRefusal } from './broken-links.js';
import type { Change } from './change.js';
import type { Graphic } from './graphic.js';
import { isInOrbat, parentIdOf, parentIdsAmong, type Orbat } from './hierarchy.js';

/** A graphic as it will be after a transaction. */
type Staged = (id: string) => Graphic | null | undefined;

/** Puts a unit under a parent. At the top it has no relationship either. */
export const linkChange = (id: string, parent: string | undefined): Change => ({
  type: 'update',
  id,
  fields: parent === undefined ? { parent: null, relationship: null } : { parent },
});

/** The changes that put the members of removed units under the nearest superior that is left. */
export function adoptionChanges(store: Orbat, relinked: Iterable<string>, staged: Staged): Change[] {
  const changes: Change[] = [];
  const isRemoved = (id = ''): boolean => isInOrbat(store.graphics.get(id)) && !staged(id);
  const adopt = (id: string): void => {
    let parent = parentIdOf(staged(id));
    if (!isRemoved(parent)) return;
    while (isRemoved(parent)) parent = store.hierarchy.parentOf(parent!)?.id;
    changes.push(linkChange(id, parent));
  };
  for (const id of relinked)
    if (isRemoved(id)) store.hierarchy.memberIdsOf(id).forEach(adopt);
    else adopt(id);
  return changes;
}

/**
 * The changes that cut the cycles and overlong chains that relinking these units makes. Unless `mends`, it throws
 * instead. It reads only the units above and below them.
 */
export function mendingChanges(
  store: Orbat,
  relinked: ReadonlySet<string>,
  staged: Staged,
  mends: boolean,
): Change[] {
  const affected = new Set(relinked);
  for (const id of affected) for (const member of store.hierarchy.memberIdsOf(id)) affected.add(member);
  const parentOf = parentIdsAmong(staged);
  return Array.from(brokenLinks(affected, parentOf), ([id, fault]) => {
    if (mends) return linkChange(id, undefined);
    // The unit to name is the one that was moved, which may be anywhere in the cycle.
    while (fault === 'cycle' && !relinked.has(id)) id = parentOf(id)!;
    throw linkRefusal(staged(id)!, fault);
  });
}
