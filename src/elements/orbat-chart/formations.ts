// Which formation a chart shows when none is named, and which ones its chooser offers.
import type { Graphic } from '../../model/graphic.js';
import { byMemberOrder, isInOrbat, superiorsOf } from '../../model/hierarchy.js';
import type { Graphics } from '../../model/overlay-store.js';
import { membersIn, type ChartSource } from '../../print/chart/chart-tree.js';

/** Of a longer list of formations, the chooser has only so many. */
const MOST_CHOICES = 300;

export interface Formations extends ChartSource {
  readonly graphics: Graphics;
}

export function unitIn({ graphics }: ChartSource, id: string | undefined): Graphic | undefined {
  const graphic = id === undefined ? undefined : graphics.get(id);
  return isInOrbat(graphic) ? graphic : undefined;
}

/** The unit and those above it whose charts would hold it, nearest first. */
export function chainOf(source: ChartSource, unit: Graphic): Graphic[] {
  const chain = [unit, ...superiorsOf(source, unit.id)].map(({ id }) => source.graphics.get(id));
  const end = chain.indexOf(undefined);
  return (end < 0 ? chain : chain.slice(0, end)) as Graphic[];
}

export function hasMembers({ graphics, hierarchy }: ChartSource, { id }: Graphic): boolean {
  for (const member of hierarchy.memberIdsOf(id)) if (graphics.get(member)) return true;
  return false;
}

/** The formations that are under no other, in their order. */
export function topFormations(source: Formations): Graphic[] {
  const tops: Graphic[] = [];
  for (const graphic of source.hierarchy.isFlat ? [] : source.graphics) {
    if (!isInOrbat(graphic) || !hasMembers(source, graphic)) continue;
    if (!unitIn(source, source.hierarchy.parentOf(graphic.id)?.id)) tops.push(graphic);
  }
  return tops.sort(byMemberOrder);
}

/** The first selected unit that is part of a formation. */
export function selectedUnit(source: ChartSource, selection: ReadonlySet<string>): Graphic | undefined {
  for (const id of source.hierarchy.isFlat ? [] : selection) {
    const unit = unitIn(source, id);
    if (unit && (hasMembers(source, unit) || chainOf(source, unit).length > 1)) return unit;
  }
  return undefined;
}

/** A unit without members is shown among those of its parent. */
export const formationFor = (source: ChartSource, unit: Graphic): Graphic =>
  (hasMembers(source, unit) ? undefined : chainOf(source, unit)[1]) ?? unit;

export interface FormationChoice {
  readonly unit: Graphic;
  readonly depth: number;
}

/** Every formation, each before those under it. Of very many: those at the top, and those around `head`. */
export function formationChoices(source: Formations, head: Graphic): FormationChoice[] {
  const chain = chainOf(source, head).toReversed();
  const tops = topFormations(source);
  function list(opensAll: boolean): FormationChoice[] {
    const choices: FormationChoice[] = [];
    const add = (units: readonly Graphic[], depth: number): void => {
      const [some, needed] = [units.slice(0, MOST_CHOICES), chain[depth]];
      const isMissing =
        needed && !some.includes(needed) && (depth === 0 || choices.at(-1)!.unit === chain[depth - 1]);
      for (const unit of isMissing ? [...some, needed] : some) {
        choices.push({ unit, depth });
        if (!chain.includes(unit) && !(opensAll && choices.length <= MOST_CHOICES)) continue;
        const formations = membersIn(source, unit.id).filter((member) => hasMembers(source, member));
        add(formations.sort(byMemberOrder), depth + 1);
      }
    };
    add(tops, 0);
    return choices;
  }
  const all = list(true);
  return all.length <= MOST_CHOICES ? all : list(false);
}
