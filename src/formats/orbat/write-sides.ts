// A scenario gives each unit the identity of its side. So a side is the units of one layer that have one identity.
import type { Graphic } from '../../model/graphic.js';
import { groupBy } from '../../model/group-by.js';
import { byMemberOrder, memberOrderOf, parentIdOf } from '../../model/hierarchy.js';
import type { Layer } from '../../model/overlay.js';
import { keptIn, without } from './kept.js';
import { customColors, textOf } from './read-unit.js';
import { recordOf, recordsOf, type Members } from './timeline.js';
import { Life, type WriteContext } from './write-context.js';
import { inheritedFill, numberCodeOf, writeUnit } from './write-unit.js';

const IDENTITIES = ['pending', 'unknown', 'assumed friend', 'friend', 'neutral', 'suspect', 'hostile'];

/** A side, a group or a unit. */
interface Holder {
  readonly id: string;
  above?: Holder;
  /** Those that it has at the moment that has been reached, with their keys. */
  readonly members: Map<Holder, string>;
}

interface Top extends Holder {
  readonly fields: Members;
  readonly groups: Top[];
  readonly side?: Top;
}

const topOf = (id: string, fields: Members, side?: Top): Top => ({
  id,
  fields,
  side,
  groups: [],
  members: new Map(),
});

/** Finds or makes the side or the group for a unit that is under no other. */
function sidesOf(layers: readonly Layer[]) {
  const sides = new Map<string, Top & { layer: Layer; identity: string }>();
  const keptSide = (layer: Layer): Members => recordOf(keptIn(layer).side);
  const keptIdentity = (layer: Layer): string | undefined => {
    const identity = textOf(keptSide(layer).standardIdentity);
    return customColors.has(identity) ? '3' : identity;
  };
  const ids = new Set<string>();
  const unused = (wanted: string): string =>
    ids.has(wanted) ? unused(`${wanted}~`) : (ids.add(wanted), wanted);
  const sideOf = (layer: Layer, identity: string): Top => {
    const key = `${identity} ${layer.id}`;
    if (sides.has(key)) return sides.get(key)!;
    const { groups, id, ...kept } = keptIdentity(layer) === identity ? keptSide(layer) : recordOf({});
    const side = {
      ...topOf(unused(textOf(id) ?? `side ${key}`), { standardIdentity: identity, ...kept }),
      layer,
      identity,
    };
    for (const { id, isHidden, ...group } of recordsOf(groups))
      side.groups.push(topOf(unused(textOf(id) ?? `${side.id} group`), group, side));
    return sides.set(key, side).get(key)!;
  };
  for (const layer of layers) if (keptIdentity(layer)) sideOf(layer, keptIdentity(layer)!);
  const byId = new Map(layers.map((layer) => [layer.id, layer]));
  const ownLayerOf = (layer: Layer): Layer =>
    layers.find((other) => keptIn(layer).sideId && keptSide(other).id === keptIn(layer).sideId) ?? layer;

  function holderOf(unit: Graphic, identity: string, hasChangedSides: boolean): Top {
    const layer = ownLayerOf(byId.get(unit.layer) ?? { id: unit.layer, name: unit.layer, order: 'a0' });
    const name = textOf(unit.properties?.group);
    const named = (side: Top): Top | undefined => side.groups.find(({ fields }) => fields.name === name);
    const joined = [...sides.values()].filter((side) => hasChangedSides && side.identity === identity);
    const side = joined.find(named) ?? joined[0] ?? sideOf(layer, identity);
    if (name === undefined) return side;
    if (!named(side)) side.groups.push(topOf(unused(`${side.id} ${name}`), { name }, side));
    return named(side)!;
  }

  function write(unitsOf: (holder: Top) => Members[]): Members[] {
    const hiddenGroups = new Set(layers.map((layer) => layer.hidden && keptIn(layer).groupId));
    return [...groupBy([...sides.values()], ({ layer }) => layer).values()].flatMap((ofLayer) =>
      ofLayer.map(({ layer, identity, ...side }) => ({
        id: side.id,
        name: ofLayer.length > 1 ? `${layer.name} (${IDENTITIES[+identity] ?? identity})` : layer.name,
        ...without(
          { ...side.fields, isHidden: layer.hidden, locked: layer.locked ?? side.fields.locked },
          [],
        ),
        groups: side.groups.map((group) => ({
          id: group.id,
          name: '',
          ...group.fields,
          ...(hiddenGroups.has(group.id) && { isHidden: true }),
          subUnits: unitsOf(group),
        })),
        subUnits: unitsOf(side),
      })),
    );
  }
  return { holderOf, write };
}

interface Unit extends Holder {
  readonly life: Life;
  /** Its changes of hierarchy, by moment. */
  readonly attachments: Map<number, Members>;
}

interface Move {
  readonly moment: number;
  readonly unit: Unit;
  readonly to: Holder;
  readonly key: string;
}

function isWithin(holder: Holder | undefined, unit: Holder): boolean {
  while (holder && holder !== unit) holder = holder.above;
  return holder !== undefined;
}

function attach({ unit, to, key }: Move): void {
  unit.above?.members.delete(unit);
  to.members.set(unit, key);
  unit.above = to;
}

/** Writes the moves of one moment. Each names a sister that stays, or else its new parent. */
function recordMoves(moment: number, moves: readonly Move[]): void {
  const moving = new Set<Holder>(moves.map(({ unit }) => unit));
  // ORBAT Mapper makes the moves of one moment in an order of its own, and passes over one that would make a cycle then.
  const needsOrder = moves.some(({ unit, to }) => isWithin(to, unit));
  const made: Move[] = [];
  for (let waiting = moves; waiting.length > 0;) {
    const free = waiting.filter((move) => !isWithin(move.to, move.unit) && (attach(move), made.push(move)));
    waiting = free.length > 0 ? waiting.filter(({ unit, to }) => unit.above !== to) : [];
  }
  const keyOrder = (a: [Holder, string], b: [Holder, string]): number => (a[1] < b[1] ? -1 : 1);
  made.forEach(({ unit, to, key }, index) => {
    const [next] = [...to.members]
      .filter(([other, otherKey]) => otherKey > key && !moving.has(other))
      .sort(keyOrder);
    unit.attachments.set(
      needsOrder ? moment - (made.length - 1 - index) : moment,
      next
        ? { targetId: next[0].id, placement: 'above', parentId: to.id }
        : { targetId: to.id, placement: 'on' },
    );
  });
}

export function writeSides(
  graphics: readonly Graphic[],
  layers: readonly Layer[],
  context: WriteContext,
): Members[] {
  const units = new Map<string | undefined, Unit>();
  for (const graphic of graphics.toSorted(byMemberOrder))
    units.set(graphic.id, {
      id: graphic.id,
      life: new Life(graphic, context),
      members: new Map(),
      attachments: new Map(),
    });
  const sides = sidesOf(layers);
  const identityAt = ({ life }: Unit, moment: number): string =>
    numberCodeOf(life.at(moment), context).charAt(3);
  const placeAt = (unit: Unit, moment: number, mayHaveParent = true): Move => {
    const [now, identity] = [unit.life.at(moment), identityAt(unit, moment)];
    const parent = mayHaveParent ? units.get(parentIdOf(now)) : undefined;
    const isApart = parent && identityAt(parent, moment) !== identity;
    if (isApart) context.losses.add('mixed-sides', unit.life.graphic);
    else if (parent && parent.life.graphic.layer !== now.layer && moment === -Infinity)
      context.losses.add('member-layers', unit.life.graphic);
    const to =
      parent && !isApart ? parent : sides.holderOf(now, identity, identity !== identityAt(unit, -Infinity));
    return { moment, unit, to, key: memberOrderOf(now) };
  };
  const moves = [...units.values()].flatMap((unit) => {
    let last = placeAt(unit, -Infinity);
    attach(isWithin(last.to, unit) ? (last = placeAt(unit, -Infinity, false)) : last);
    return [{ unit, last }];
  });
  const atStart = new Map<Holder, Holder[]>();
  for (const { unit } of moves)
    if (!atStart.has(unit.above!))
      atStart.set(
        unit.above!,
        [...unit.above!.members].sort((a, b) => +(a[1] > b[1]) - +(a[1] < b[1])).map(([member]) => member),
      );
  const later = moves.flatMap(({ unit, last }) =>
    unit.life.moments.flatMap((moment) => {
      const [move, before] = [placeAt(unit, moment), last];
      last = move;
      return move.to === before.to && move.key === before.key ? [] : move;
    }),
  );
  for (const [moment, tied] of groupBy(
    later.sort((a, b) => a.moment - b.moment),
    (move) => move.moment,
  ))
    recordMoves(moment, tied);

  const byId = new Map([...atStart].map(([holder, members]) => [holder.id, members as Unit[]]));
  const unitsOf = (holder: Holder, fill: string | undefined): Members[] =>
    byId.get(holder.id)?.map((unit) => ({
      ...writeUnit(unit.life, unit.attachments, fill, context),
      subUnits: unitsOf(unit, fill),
    })) ?? [];
  return sides.write((top) => unitsOf(top, inheritedFill((top.side ?? top).fields, top.side && top.fields)));
}
