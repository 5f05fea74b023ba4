import type { Graphic } from '../model/graphic.js';
import { groupBy } from '../model/group-by.js';
import { byMemberOrder, isInOrbat, memberOrderOf, parentIdOf } from '../model/hierarchy.js';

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
