import type { UnitEntry } from './read-unit.js';
import { recordOf, recordsOf, statesOf, type Members } from './timeline.js';

/** A side, a group or a unit, as something that holds units. */
interface Holder {
  readonly type: 'side' | 'group' | 'unit';
  readonly item: Members;
  readonly members: Holder[];
  above?: Holder;
}

function isWithin(holder: Holder | undefined, unit: Holder): boolean {
  while (holder && holder !== unit) holder = holder.above;
  return holder !== undefined;
}

/** `on` makes the unit the target's last member, and `above` and `below` its sibling. False if that cannot be done. */
function move(unit: Holder, target: Holder | undefined, placement: unknown): boolean {
  const isSibling = target?.type === 'unit' && (placement === 'above' || placement === 'below');
  const holder = isSibling ? target.above : target;
  if (!holder || isWithin(target, unit)) return false;
  unit.above!.members.splice(unit.above!.members.indexOf(unit), 1);
  const index = isSibling ? holder.members.indexOf(target) + +(placement === 'below') : holder.members.length;
  holder.members.splice(index, 0, unit);
  unit.above = holder;
  return true;
}

/**
 * Every unit, depth first, once the changes of hierarchy until the moment are made. `unmoved` are those with a change
 * whose target is missing, or one of their own members.
 */
export function unitEntriesAt(
  scenario: Members,
  moment: number,
): { entries: UnitEntry[]; unmoved: ReadonlySet<Members> } {
  const byId = new Map<unknown, Holder>();
  const changes: { time: number; unit: Holder; change: Members }[] = [];
  const holderOf = (type: Holder['type'], item: Members, above?: Holder): Holder => {
    const holder: Holder = { type, item, members: [], above };
    if (item.id !== undefined && !byId.has(item.id)) byId.set(item.id, holder);
    for (const { time, entry } of type === 'unit' ? statesOf(item) : [])
      if (time <= moment && entry.hierarchy)
        changes.push({ time, unit: holder, change: recordOf(entry.hierarchy) });
    for (const group of type === 'side' ? recordsOf(item.groups) : [])
      holder.members.push(holderOf('group', group, holder));
    for (const unit of recordsOf(item.subUnits ?? item.units))
      holder.members.push(holderOf('unit', unit, holder));
    return holder;
  };
  const sides = recordsOf(scenario.sides).map((side) => holderOf('side', side));
  const unmoved = new Set<Members>();
  for (const { unit, change } of changes.sort((a, b) => a.time - b.time))
    if (!move(unit, byId.get(change.targetId), change.placement)) unmoved.add(unit.item);

  const entries: UnitEntry[] = [];
  // Changes can make a chain of any length, so this does not recurse.
  const stack = sides.map((side): [Holder, Omit<UnitEntry, 'unit'>] => [side, { side: side.item }]).reverse();
  for (let next = stack.pop(); next; next = stack.pop()) {
    const [{ type, item, members }, around] = next;
    if (type === 'unit') entries.push({ ...around, unit: item });
    const inner = { ...around, [type === 'unit' ? 'parent' : type]: item };
    for (const member of members.toReversed()) stack.push([member, inner]);
  }
  return { entries, unmoved };
}
