import { orderBetween } from '../../model/draw-order.js';
import type { UnitEntry } from './read-unit.js';
import { recordOf, recordsOf, statesOf, type Members } from './timeline.js';

/** A side, a group or a unit, as something that holds units. */
interface Holder {
  readonly type: 'side' | 'group' | 'unit';
  readonly item: Members;
  readonly members: Holder[];
  above?: Holder;
  /** Order keys. Those of the members that it started with lie between the two. */
  key: string;
  endKey: string;
}

/** A unit where it stands in the tree, with its key among its sisters. */
export type Standing = UnitEntry & { readonly memberOrder: string };

function isWithin(holder: Holder | undefined, unit: Holder): boolean {
  while (holder && holder !== unit) holder = holder.above;
  return holder !== undefined;
}

/** `on` makes the unit the target's last member, and `above` and `below` its sibling. False if that cannot be done. */
function move(unit: Holder, { targetId, placement, parentId }: Members, byId: Map<unknown, Holder>): boolean {
  const [target, named] = [byId.get(targetId), byId.get(parentId)];
  const isSibling = target?.type === 'unit' && (placement === 'above' || placement === 'below');
  const holder = isSibling ? (named ?? target.above) : (target ?? named);
  if (!holder || isWithin(target, unit) || isWithin(holder, unit)) return false;
  unit.above!.members.splice(unit.above!.members.indexOf(unit), 1);
  const { members } = holder;
  const beside = isSibling ? members.indexOf(target) : -1;
  const index = beside < 0 ? members.length : beside + +(placement === 'below');
  // The units of all sides and groups are sisters at our top, so their keys stay among those of their holder.
  const [before, isUnit] = [members[index - 1], holder.type === 'unit'];
  const below = before?.type === 'group' ? before.endKey : (before?.key ?? (isUnit ? undefined : holder.key));
  unit.key = orderBetween(below, members[index]?.key ?? (isUnit ? undefined : holder.endKey));
  members.splice(index, 0, unit);
  unit.above = holder;
  return true;
}

/** The units at and under these holders, depth first. Changes can make a chain of any length, so this does not recurse. */
function standingsUnder(holders: readonly Holder[], around: Partial<UnitEntry>): Standing[] {
  const standings: Standing[] = [];
  const stack = holders.map((holder): [Holder, Partial<UnitEntry>] => [holder, around]).reverse();
  for (let next = stack.pop(); next; next = stack.pop()) {
    const [{ type, item, members, key }, outer] = next;
    if (type === 'unit') standings.push({ ...outer, side: outer.side!, unit: item, memberOrder: key });
    const inner = { ...outer, [type === 'unit' ? 'parent' : type]: item };
    for (const member of members.toReversed()) stack.push([member, inner]);
  }
  return standings;
}

function around({ above }: Holder): Partial<UnitEntry> {
  const found: Record<string, Members> = above?.type === 'unit' ? { parent: above.item } : {};
  for (let holder = above; holder; holder = holder.above)
    if (holder.type !== 'unit') found[holder.type] = holder.item;
  return found;
}

interface Move {
  readonly time: number;
  /** The entry of the moved unit's states that says so. */
  readonly entry: Members;
  /** The moved unit first. Its members follow if they come to another side or group with it. */
  readonly standings: readonly Standing[];
}

/**
 * Every unit, depth first, once the changes of hierarchy until the moment are made. `unmoved` are those with a change
 * whose target is missing, or one of their own members.
 */
export function unitEntriesAt(
  scenario: Members,
  moment: number,
): { entries: Standing[]; moves: Move[]; unmoved: ReadonlySet<Members> } {
  const byId = new Map<unknown, Holder>();
  const changes: { time: number; unit: Holder; entry: Members }[] = [];
  let last: string | undefined;
  const nextKey = (): string => (last = orderBetween(last, undefined));
  const holderOf = (type: Holder['type'], item: Members, above?: Holder): Holder => {
    const holder: Holder = { type, item, members: [], above, key: nextKey(), endKey: '' };
    if (item.id !== undefined && !byId.has(item.id)) byId.set(item.id, holder);
    for (const { time, entry } of type === 'unit' ? statesOf(item) : [])
      if (time <= moment && entry.hierarchy) changes.push({ time, unit: holder, entry });
    for (const group of type === 'side' ? recordsOf(item.groups) : [])
      holder.members.push(holderOf('group', group, holder));
    for (const unit of recordsOf(item.subUnits ?? item.units))
      holder.members.push(holderOf('unit', unit, holder));
    if (type !== 'unit') holder.endKey = nextKey();
    return holder;
  };
  const sides = recordsOf(scenario.sides).map((side) => holderOf('side', side));
  const [unmoved, moves] = [new Set<Members>(), [] as Move[]];
  for (const { time, unit, entry } of changes.sort((a, b) => a.time - b.time)) {
    const before = around(unit);
    if (move(unit, recordOf(entry.hierarchy), byId)) {
      const after = around(unit);
      const staysWithin = before.side === after.side && before.group === after.group;
      moves.push({
        time,
        entry,
        standings: standingsUnder([staysWithin ? { ...unit, members: [] } : unit], after),
      });
    } else unmoved.add(unit.item);
  }
  return { entries: standingsUnder(sides, {}), moves, unmoved };
}
