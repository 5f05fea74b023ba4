import type { Graphic } from './graphic.js';
import type { Graphics } from './overlay-store.js';

/** The most units that one chain of command may hold, from the top down. The standards have 14 echelons. */
export const MAX_DEPTH = 32;

/** How a unit stands to its parent. One that names none is organic. */
export const relationships = [
  'organic',
  'assigned',
  'attached',
  'opcom',
  'opcon',
  'tacom',
  'tacon',
  'adcon',
  'direct-support',
  'general-support',
  'reinforcing',
  'general-support-reinforcing',
] as const;
export type Relationship = (typeof relationships)[number];

/** Only units have parents and members, whether they are placed or not. */
export const isInOrbat = (graphic: Graphic | null | undefined): graphic is Graphic =>
  graphic?.kind === 'unit';

/** The id that a unit names as its parent, which may be that of no unit. */
export const parentIdOf = (graphic: Graphic | null | undefined): string | undefined =>
  typeof graphic?.parent === 'string' && isInOrbat(graphic) ? graphic.parent : undefined;

/** Follows links among graphics that are in no store. A parent that is no unit among them counts as none. */
export const parentIdsAmong =
  (graphicOf: (id: string) => Graphic | null | undefined) =>
  (id: string): string | undefined => {
    const parent = parentIdOf(graphicOf(id));
    return parent !== undefined && isInOrbat(graphicOf(parent)) ? parent : undefined;
  };

/** The key that a unit has among the members of its parent, or among the units that have none. */
export const memberOrderOf = ({ memberOrder, order }: Graphic): string =>
  typeof memberOrder === 'string' ? memberOrder : order;

export function byMemberOrder(a: Graphic, b: Graphic): number {
  const [first, second] = [memberOrderOf(a), memberOrderOf(b)];
  if (first !== second) return first < second ? -1 : 1;
  if (a.id !== b.id) return a.id < b.id ? -1 : 1;
  return 0;
}

const NONE: ReadonlySet<string> = new Set();

/** A live view of who is under whom. A unit whose parent is missing is at the top, until that parent arrives. */
export interface Hierarchy {
  /** Whether no unit names a parent. */
  readonly isFlat: boolean;
  parentOf(id: string): Graphic | undefined;
  /** The ids of the units that name this parent, in no order. */
  memberIdsOf(id: string): ReadonlySet<string>;
  /** Each id that some unit names as its parent. */
  parentIds(): Iterable<string>;
  /** The units at the top, in no order. Only the first call reads every graphic. */
  tops(): Graphic[];
}

/** The members of each parent. The graphics must hold no cycle. */
export class HierarchyIndex implements Hierarchy {
  readonly #members = new Map<string, Set<string>>();
  /** Once the tops have been asked for: their ids, and those of the graphics that have changed since. */
  #mayBeTops: Set<string> | undefined;

  constructor(private readonly graphics: Graphics) {
    for (const graphic of graphics) this.relink(graphic.id, undefined, parentIdOf(graphic));
  }

  get isFlat(): boolean {
    return this.#members.size === 0;
  }

  parentOf(id: string): Graphic | undefined {
    const parent = this.graphics.get(parentIdOf(this.graphics.get(id)) ?? '');
    return isInOrbat(parent) ? parent : undefined;
  }

  memberIdsOf(id: string): ReadonlySet<string> {
    return this.#members.get(id) ?? NONE;
  }

  parentIds(): Iterable<string> {
    return this.#members.keys();
  }

  tops(): Graphic[] {
    const ids = this.#mayBeTops ?? Array.from(this.graphics, ({ id }) => id);
    const topIds = [...ids].filter((id) => isInOrbat(this.graphics.get(id)) && !this.parentOf(id));
    this.#mayBeTops = new Set(topIds);
    return topIds.map((id) => this.graphics.get(id)!);
  }

  /** Call it after a graphic has been added, changed or removed. */
  noteChange(id: string): void {
    const ids = this.#mayBeTops;
    if (!ids) return;
    if (isInOrbat(this.graphics.get(id))) ids.add(id);
    else {
      ids.delete(id);
      for (const member of this.memberIdsOf(id)) ids.add(member);
    }
  }

  relink(id: string, from: string | undefined, to: string | undefined): void {
    if (from !== undefined && this.#members.get(from)?.delete(id) && this.memberIdsOf(from).size === 0)
      this.#members.delete(from);
    if (to !== undefined) this.#members.set(to, (this.#members.get(to) ?? new Set<string>()).add(id));
  }
}

/** Graphics with their hierarchy, as an editor's `state` has them. */
export interface Orbat {
  readonly graphics: Graphics;
  readonly hierarchy: Hierarchy;
}

/** A unit's direct members, in their order. */
export const membersOfUnit = ({ graphics, hierarchy }: Orbat, id: string): Graphic[] =>
  isInOrbat(graphics.get(id))
    ? Array.from(hierarchy.memberIdsOf(id), (member) => graphics.get(member)!).sort(byMemberOrder)
    : [];

/** The unit and all that are under it, each before its own members. */
export function formationOf(orbat: Orbat, unit: Graphic, found: Graphic[] = []): Graphic[] {
  found.push(unit);
  for (const member of membersOfUnit(orbat, unit.id)) formationOf(orbat, member, found);
  return found;
}

/** These ids and those of all that are under them, in no order, which is quicker than `formationOf`. */
export function withMemberIds({ hierarchy }: Pick<Orbat, 'hierarchy'>, ids: Iterable<string>): Set<string> {
  const found = new Set(ids);
  for (const id of found) for (const member of hierarchy.memberIdsOf(id)) found.add(member);
  return found;
}

/** The units above this one, nearest first. */
export function superiorsOf({ hierarchy }: Pick<Orbat, 'hierarchy'>, id: string): Graphic[] {
  const superiors: Graphic[] = [];
  for (let unit = hierarchy.parentOf(id); unit; unit = hierarchy.parentOf(unit.id)) superiors.push(unit);
  return superiors;
}
