import { brokenLinks } from '../model/broken-links.js';
import type { Graphic } from '../model/graphic.js';
import { groupBy } from '../model/group-by.js';
import { byMemberOrder, isInOrbat, parentIdOf } from '../model/hierarchy.js';

export interface ListedUnit {
  readonly unit: Graphic;
  /** From the top down to its parent. */
  readonly superiors: readonly Graphic[];
}

/** Every unit once, each before its members. One whose parent is not among them, or is in a cycle with it, is at the top. */
export function inTreeOrder(graphics: readonly Graphic[]): ListedUnit[] {
  const units = graphics.filter(isInOrbat).sort(byMemberOrder);
  const byId = new Map(units.map((unit) => [unit.id, unit]));
  const parentOf = (id: string): string | undefined => byId.get(parentIdOf(byId.get(id)) ?? '')?.id;
  const broken = brokenLinks(byId.keys(), parentOf);
  const members = groupBy(units, ({ id }) => (broken.has(id) ? null : (parentOf(id) ?? null)));
  const listed: ListedUnit[] = [];
  const list = (superiors: readonly Graphic[]): void => {
    for (const unit of members.get(superiors.at(-1)?.id ?? null) ?? []) {
      listed.push({ unit, superiors });
      if (members.has(unit.id)) list([...superiors, unit]);
    }
  };
  list([]);
  return listed;
}
