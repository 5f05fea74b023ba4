import { ProblemError } from '../problems/problem.js';
import type { Graphic } from './graphic.js';
import { MAX_DEPTH } from './hierarchy.js';
import { unitName } from './unit-name.js';

export type LinkFault = 'cycle' | 'depth';

/** Stands for the depth of a unit whose superiors are still being followed. */
const PENDING = 0;

/**
 * The units, among these and their superiors, that must lose their parent for the rest to be a tree: the one with the
 * lowest id in each cycle, and each that lies deeper than `MAX_DEPTH`. The answer depends only on the links, so that
 * all who hold the same ones mend them alike.
 */
export function brokenLinks(
  ids: Iterable<string>,
  parentOf: (id: string) => string | undefined,
): Map<string, LinkFault> {
  const broken = new Map<string, LinkFault>();
  const depths = new Map<string, number>();
  const follow = (id: string): void => {
    const path: string[] = [];
    let at: string | undefined = id;
    for (; at !== undefined && !depths.has(at); at = broken.has(at) ? undefined : parentOf(at)) {
      depths.set(at, PENDING);
      path.push(at);
    }
    if (at !== undefined && depths.get(at) === PENDING) {
      broken.set(path.slice(path.indexOf(at)).sort()[0]!, 'cycle');
      for (const unit of path) depths.delete(unit);
      return path.forEach(follow);
    }
    let depth = at === undefined ? 0 : depths.get(at)!;
    for (const unit of path.reverse()) {
      if (depth === MAX_DEPTH) broken.set(unit, 'depth');
      // A unit that loses its parent is at the top, and its members are counted from there.
      depth = depth === MAX_DEPTH ? 1 : depth + 1;
      depths.set(unit, depth);
    }
  };
  for (const id of ids) follow(id);
  return broken;
}

/** Why a change that would break this unit's link is refused. */
export function linkRefusal(unit: Graphic, fault: LinkFault): ProblemError {
  const [{ id }, name] = [unit, unitName(unit) ?? unit.id];
  return fault === 'cycle'
    ? new ProblemError('parent-cycle', `“${name}” cannot be put under itself or one of its own members.`, {
        id,
        name,
      })
    : new ProblemError('too-many-levels', `An order of battle can have at most ${MAX_DEPTH} levels.`, {
        id,
        limit: MAX_DEPTH,
      });
}
