// Finds the rows that the cells of a parent column mean: by id, by name, or by a path such as A/1-7.
import { groupBy } from '../../model/group-by.js';
import { MAX_DEPTH } from '../../model/hierarchy.js';
import { nameKey } from '../../model/name-key.js';
import { plainId } from '../updating/rows.js';
import { keyNamedBy } from './tree-columns.js';

/** A unit of a sheet, as far as its place in the tree goes. */
export interface Member {
  readonly id?: string;
  readonly name?: string;
  readonly side?: string;
  /** The cell that names its parent, and the header of that column, unless we wrote it. */
  readonly written?: string;
  readonly column?: string;
  /** The units that may be its parent. Undefined if it names none. */
  parents?: readonly Member[];
}

export const onlyParentOf = ({ parents }: Member): Member | undefined =>
  parents?.length === 1 ? parents[0] : undefined;

/** In a path, “A” may stand for “A Coy”. */
const keysInPath = (name = ''): string[] => [...new Set([nameKey(name), nameKey(name.split(/\s/)[0])])];

const stepsOf = (path: string): string[] => path.split(/[/\\>›]/).map(nameKey);

/** The names of a unit's superiors, nearest first. Those that have no row are known by what is written of them. */
function superiorsOf(member: Member, most: number): string[][] {
  const names: string[][] = [];
  for (let unit: Member | undefined = member; unit && names.length < most; unit = onlyParentOf(unit)) {
    const parent = onlyParentOf(unit);
    if (parent) names.push(keysInPath(parent.name));
    else if (unit.written) names.push(...unit.written.split('/').map((step) => keysInPath(step.trim())));
  }
  return names;
}

/** Gives the search for the units that a path means, whether it starts at the top or at the unit. */
function pathSearch(members: readonly Member[]): (path: string) => Member[] {
  // Each step picks from the units that the steps before it have left, since thousands may be called “1/A”.
  const divided = new Map<readonly Member[], Map<string, Member[]>>();
  const narrowed = (found: readonly Member[], step: string, level: number): readonly Member[] => {
    if (!divided.has(found)) {
      const byName = new Map<string, Member[]>();
      for (const member of found)
        for (const key of level === 0
          ? keysInPath(member.name)
          : (superiorsOf(member, level)[level - 1] ?? []))
          if (!byName.get(key)?.push(member)) byName.set(key, [member]);
      divided.set(found, byName);
    }
    return divided.get(found)!.get(step) ?? [];
  };
  const upwards = (steps: readonly string[]): readonly Member[] =>
    steps.length > MAX_DEPTH ? [] : steps.reduce(narrowed, members);
  const known = new Map<string, Member[]>();
  return (path) => {
    const steps = stepsOf(path);
    if (!known.has(path)) known.set(path, [...new Set([...upwards(steps), ...upwards(steps.toReversed())])]);
    return known.get(path)!;
  };
}

/** Gives the search for a cell. Ids and names may be alike, so the header or else most of the cells decide which count. */
function keySearch(
  members: readonly Member[],
  asking: readonly Member[],
): (member: Member) => readonly Member[] {
  const idKey = (id = ''): string => nameKey(plainId(id));
  const [byExactId, byId, byName] = [
    groupBy(members, ({ id }) => id),
    groupBy(members, ({ id }) => idKey(id) || undefined),
    groupBy(members, ({ name }) => nameKey(name) || undefined),
  ];
  const withId = ({ written }: Member) => byExactId.get(written!) ?? byId.get(idKey(written));
  const withName = ({ written }: Member) => byName.get(nameKey(written));
  const lead = asking.filter(withId).length - asking.filter(withName).length;
  const stated = keyNamedBy(asking[0]?.column ?? 'id');
  return (member) => {
    const [ids, names] = [withId(member), withName(member)];
    if (!ids || !names) return ids ?? names ?? [];
    if (stated ?? lead) return (stated ? stated === 'id' : lead > 0) ? ids : names;
    return [...new Set([...ids, ...names])];
  };
}

/**
 * Links the members of namesakes by the order of the rows, if all of the sheet runs down the tree and each namesake is
 * followed by members of its own. Gives the first that it has linked.
 */
function linkByOrder(members: readonly Member[]): Member | undefined {
  const chosen = new Map<Member, Member>();
  const chain: Member[] = [];
  const namesakes = new Map<readonly Member[], Set<Member>>();
  for (const member of members) {
    const { parents = [] } = member;
    if (!namesakes.has(parents)) namesakes.set(parents, new Set(parents));
    chain.length = chain.findLastIndex((unit) => namesakes.get(parents)!.has(unit)) + 1;
    if (parents.length > 0 && chain.length === 0) return undefined;
    if (parents.length > 1) chosen.set(member, chain.at(-1)!);
    chain.push(member);
  }
  const used = new Set(chosen.values());
  const isEachUsed = [...namesakes.keys()].every(
    (some) => some.length < 2 || some.every((one) => used.has(one)),
  );
  if (!isEachUsed) return undefined;
  for (const [member, parent] of chosen) member.parents = [parent];
  return chosen.keys().next().value;
}

/** Sets the `parents` of each member that has a cell. Gives one of those that only the order of the rows has settled. */
export function findParents(members: readonly Member[]): Member | undefined {
  const asking = members.filter(({ written }) => written !== undefined);
  if (asking.length === 0) return undefined;
  const search = keySearch(members, asking);
  const bySide = new Map<readonly Member[], Map<string, Member[]>>();
  const narrowed = (member: Member, found: readonly Member[]): readonly Member[] => {
    if (found.length < 2) return found;
    if (!bySide.has(found))
      bySide.set(
        found,
        groupBy(found, ({ side }) => side ?? ''),
      );
    const sides = bySide.get(found)!;
    // A namesake whose side is not known may be the one that is meant.
    const alike = (!sides.has('') && sides.get(member.side ?? '')) || found;
    return alike.length === 2 && alike.includes(member) ? alike.filter((other) => other !== member) : alike;
  };
  for (const member of asking) member.parents = narrowed(member, search(member));
  const inOrder = linkByOrder(members);
  // A path can be followed only as far as the links above its unit are known.
  let open = asking.filter(({ parents, written }) => parents!.length === 0 && stepsOf(written!).length > 1);
  for (
    let pass = 0, count = Infinity;
    open.length > 0 && open.length < count && pass < MAX_DEPTH;
    pass += 1
  ) {
    const withPath = pathSearch(members);
    count = open.length;
    for (const member of open) member.parents = narrowed(member, withPath(member.written!));
    open = open.filter((member) => !onlyParentOf(member));
  }
  return inOrder;
}
