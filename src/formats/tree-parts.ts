// What keeps a tree whole when its units are written to a file, or added to another overlay.
import type { Graphic } from '../model/graphic.js';
import { groupBy } from '../model/group-by.js';
import { byMemberOrder, isInOrbat, memberOrderOf, parentIdOf } from '../model/hierarchy.js';
import type { Overlay } from '../model/overlay.js';
import { problem, type Problem } from '../problems/problem.js';

/**
 * For graphics that are about to get new `order` keys in this sequence. Members whose order that would change are given
 * the keys that they have now as their `memberOrder`.
 */
export function withMemberOrder(graphics: readonly Graphic[]): readonly Graphic[] {
  if (graphics.every(({ parent, memberOrder }) => (parent ?? memberOrder) === undefined)) return graphics;
  const keyed = new Set<Graphic>();
  for (const members of groupBy(graphics.filter(isInOrbat), (unit) => parentIdOf(unit) ?? '').values()) {
    const needsKeys = members.some(
      (unit, index) =>
        unit.memberOrder !== undefined || (index > 0 && byMemberOrder(members[index - 1]!, unit) > 0),
    );
    if (needsKeys) members.forEach((unit) => keyed.add(unit));
  }
  return graphics.map((unit) =>
    keyed.has(unit) ? Object.freeze({ ...unit, memberOrder: memberOrderOf(unit) }) : unit,
  );
}

/** A part of an overlay must not name the units that are left out of it. */
export function withoutAbsentParents(overlay: Overlay<readonly Graphic[]>): {
  overlay: Overlay<readonly Graphic[]>;
  losses: Problem[];
} {
  const ids = new Set(overlay.graphics.map(({ id }) => id));
  let count = 0;
  const graphics = overlay.graphics.map((graphic) => {
    if (ids.has(parentIdOf(graphic) ?? graphic.id)) return graphic;
    const { parent, relationship, ...unit } = graphic;
    count += 1;
    return Object.freeze(unit);
  });
  const message = `Units whose parent is left out are at the top in the file: ${count.toLocaleString('en')}.`;
  return {
    overlay: { ...overlay, graphics },
    losses: count > 0 ? [problem('loses-parents', message, { count })] : [],
  };
}
