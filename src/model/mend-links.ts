// People who work apart can each make a change that is right, and between them a cycle or a unit under a removed one.
import { brokenLinks, type LinkFault } from './broken-links.js';
import { patched } from './change.js';
import type { Graphic } from './graphic.js';
import { isInOrbat, parentIdOf } from './hierarchy.js';
import { linkOf, type Link } from './link.js';

/** How a unit came to its present parent. */
export interface Move {
  /** Of the moves that make a cycle, that with the greatest time is undone, and then that with the greatest tick. */
  readonly time: number;
  readonly tick: number;
  readonly from: Link;
}

/** The result of a merge, which may be no tree. */
export interface MergedUnits {
  graphic(id: string): Graphic | undefined;
  /** It may leave out the members that are among the units to be checked. */
  memberIdsOf(id: string): Iterable<string>;
  /** Where a unit stood when it was removed. Undefined for an id that is not known to be removed. */
  removed(id: string): Link | undefined;
  moveOf?(id: string): Move | undefined;
}

export interface Mend {
  readonly link: Link;
  readonly fault: LinkFault | 'removed-parent';
}

const atTop = (link: Link): Link => patched(link, { parent: null, relationship: null });

/** The same link, to the nearest superior that is left. */
function pastRemoved(units: MergedUnits, link: Link): Link {
  const passed = new Set<string>();
  let { parent } = link;
  while (typeof parent === 'string' && !units.graphic(parent)) {
    if (passed.has(parent)) return atTop(link);
    const removed = units.removed(parent);
    // A parent that was never here is tolerated, but is nothing to move up to.
    if (!removed) return passed.size > 0 ? atTop(link) : link;
    passed.add(parent);
    parent = removed.parent;
  }
  return passed.size === 0 ? link : typeof parent === 'string' ? { ...link, parent } : atTop(link);
}

function lastMoved(units: MergedUnits, cycle: string[]): { id: string; move: Move | undefined } {
  const moved = cycle.sort().map((id) => ({ id, move: units.moveOf?.(id) }));
  const by = (part: 'time' | 'tick', a?: Move, b?: Move): number => (b?.[part] ?? 0) - (a?.[part] ?? 0);
  return moved.sort((a, b) => by('time', a.move, b.move) || by('tick', a.move, b.move))[0]!;
}

/**
 * The links that must change for the units to be a tree, if they were one before the units `ids` changed. Members of a
 * removed unit move up. In a cycle, the last move is undone, and if that is not enough, its unit goes to the top. The
 * answer does not depend on the order of `ids`, so that all who hold the same units mend them alike.
 */
export function mendLinks(units: MergedUnits, ids: ReadonlySet<string>): Map<string, Mend> {
  const mends = new Map<string, Mend>();
  const linkNow = (id: string): Link => mends.get(id)?.link ?? linkOf(units.graphic(id));
  const parentOf = (id: string): string | undefined => {
    const parent = mends.has(id) ? linkNow(id).parent : parentIdOf(units.graphic(id));
    return typeof parent === 'string' && isInOrbat(units.graphic(parent)) ? parent : undefined;
  };
  for (const id of ids) {
    const parent = parentIdOf(units.graphic(id));
    if (parent !== undefined && !units.graphic(parent) && units.removed(parent))
      mends.set(id, { link: pastRemoved(units, linkNow(id)), fault: 'removed-parent' });
  }

  const affected = new Set(ids);
  for (const id of affected) for (const member of units.memberIdsOf(id)) affected.add(member);
  for (;;) {
    const broken = [...brokenLinks(affected, parentOf)];
    const cycles = broken.filter(([, fault]) => fault === 'cycle');
    if (cycles.length === 0) {
      for (const [id, fault] of broken) mends.set(id, { link: atTop(linkNow(id)), fault });
      return mends;
    }
    for (const [first] of cycles) {
      const cycle = [first];
      for (let id = parentOf(first)!; id !== first; id = parentOf(id)!) cycle.push(id);
      const { id, move } = lastMoved(units, cycle);
      const goesBack = move && mends.get(id)?.fault !== 'cycle';
      mends.set(id, { link: goesBack ? pastRemoved(units, move.from) : atTop(linkNow(id)), fault: 'cycle' });
    }
  }
}
