import type { Graphic } from '../../model/graphic.js';
import { byMemberOrder, MAX_DEPTH, type Hierarchy } from '../../model/hierarchy.js';
import type { Graphics } from '../../model/overlay-store.js';
import { resourcesOf } from '../../model/resources.js';
import { amplifiersOf, echelons, type Echelon } from '../../symbols/amplifiers.js';

/** The most units in one chart. A larger formation is cut at the last level that stays within this. */
export const MAX_CHART_UNITS = 2000;

/** `auto` shows two levels below the head, and more for as long as the chart has no more units than this. */
const UNITS_AT_A_GLANCE = 60;

/** The lowest echelon that is drawn, or the number of levels below the head. */
export type ChartDepth = Echelon | number | 'all' | 'auto';

export const isChartDepth = (value: unknown): value is ChartDepth =>
  typeof value === 'number'
    ? Number.isInteger(value) && value > 0
    : [...echelons, 'all', 'auto'].some((known) => known === value);

/** The units that may be drawn, with the hierarchy of all. Nothing is drawn of or below a unit that `graphics` lacks. */
export interface ChartSource {
  readonly graphics: Pick<Graphics, 'get'>;
  readonly hierarchy: Hierarchy;
}

interface Strength {
  readonly onHand: number;
  readonly authorized: number;
  /** Set if only some of the units under it have figures. */
  readonly isPartial?: true;
}

export interface ChartUnit {
  readonly graphic: Graphic;
  /** Those that are drawn. */
  readonly members: readonly ChartUnit[];
  /** The number of units under it that are neither among `members` nor under those. */
  readonly cutOff: number;
  /** Of the whole formation, drawn or not. */
  readonly personnel?: Strength;
  /** Another sheet: the one that shows all of this formation, the one that leads here, or the one with its next members. */
  readonly reference?: { readonly type: 'detail' | 'from' | 'next'; readonly sheet: number };
}

export interface ChartTree {
  readonly head: ChartUnit;
  /** Whether less is drawn than was asked for, because of `MAX_CHART_UNITS`. */
  readonly isLimited: boolean;
  /** The units that may be drawn but are not, since a unit above them may not. */
  readonly stranded: number;
}

export function membersIn({ graphics, hierarchy }: ChartSource, id: string): Graphic[] {
  const members: Graphic[] = [];
  for (const memberId of hierarchy.memberIdsOf(id)) {
    const member = graphics.get(memberId);
    if (member) members.push(member);
  }
  return members;
}

const echelonOf = ({ sidc = '' }: Graphic): Echelon | undefined => amplifiersOf(sidc).echelon;

/** Whether a unit's members are drawn. One without an echelon, such as a group of ships, goes by theirs. */
function opensAbove(lowest: Echelon, source: ChartSource, unit: Graphic): boolean {
  const rankOf = (graphic: Graphic): number | undefined => {
    const echelon = echelonOf(graphic);
    return echelon && echelons.indexOf(echelon) - echelons.indexOf(lowest);
  };
  const rank = rankOf(unit);
  return rank === undefined
    ? membersIn(source, unit.id).some((member) => (rankOf(member) ?? 0) >= 0)
    : rank > 0;
}

/** The members that are drawn, by the id of their parent. It goes level by level, so that a cut is even. */
function chooseMembers(source: ChartSource, head: Graphic, downTo: ChartDepth) {
  const chosen = new Map<string, Graphic[]>();
  const lowest = echelons.find((echelon) => echelon === downTo);
  let [level, drawn] = [[head], 1];
  for (
    let depth = 0;
    level.length > 0 && depth < (typeof downTo === 'number' ? downTo : MAX_DEPTH);
    depth++
  ) {
    const open = level.filter((unit) => depth === 0 || !lowest || opensAbove(lowest, source, unit));
    const lists = open.map(({ id }) => membersIn(source, id));
    level = lists.flat();
    drawn += level.length;
    if (downTo === 'auto' && depth >= 2 && drawn > UNITS_AT_A_GLANCE) break;
    if (drawn > MAX_CHART_UNITS) {
      if (depth === 0) chosen.set(head.id, level.sort(byMemberOrder).slice(0, MAX_CHART_UNITS - 1));
      return { chosen, isLimited: true };
    }
    open.forEach(({ id }, index) => chosen.set(id, lists[index]!.sort(byMemberOrder)));
  }
  return { chosen, isLimited: false };
}

/** Undefined without any figure. A unit's own figure is taken for the whole if none of its members has one. */
function personnelOf(
  source: ChartSource,
  unit: Graphic,
  drawn: readonly ChartUnit[] = [],
): Strength | undefined {
  const own = resourcesOf(unit).flatMap(([, { type, authorized, onHand = authorized }]) =>
    type === 'personnel' && onHand !== undefined ? { onHand, authorized: authorized ?? 0 } : [],
  );
  const known = new Map(drawn.map(({ graphic, personnel }) => [graphic.id, personnel]));
  const ofMembers = membersIn(source, unit.id).map((member) =>
    known.has(member.id) ? known.get(member.id) : personnelOf(source, member),
  );
  const parts = [...own, ...ofMembers.filter((part) => part !== undefined)];
  if (parts.length === 0) return undefined;
  const total = (name: 'onHand' | 'authorized'): number => parts.reduce((sum, part) => sum + part[name], 0);
  const isPartial = ofMembers.some(Boolean) && ofMembers.some((part) => !part || part.isPartial);
  return { onHand: total('onHand'), authorized: total('authorized'), ...(isPartial && { isPartial }) };
}

/** The number of units under this one, drawn or not. */
export const unitsUnder = ({ members, cutOff }: ChartUnit): number =>
  members.reduce((sum, member) => sum + 1 + unitsUnder(member), cutOff);

/** The number of levels that are drawn under this one. */
export const levelsUnder = ({ members }: ChartUnit): number =>
  members.reduce((most, member) => Math.max(most, 1 + levelsUnder(member)), 0);

/** The unit and all that are drawn under it, each before its own members. */
export const drawnUnitsOf = (unit: ChartUnit): ChartUnit[] => [unit, ...unit.members.flatMap(drawnUnitsOf)];

export function chartTreeOf(
  source: ChartSource,
  head: Graphic,
  { downTo, personnel }: { readonly downTo: ChartDepth; readonly personnel: boolean },
): ChartTree {
  const { chosen, isLimited } = chooseMembers(source, head, downTo);
  let stranded = 0;
  const countStranded = (id: string): void => {
    if (source.graphics.get(id)) stranded += 1;
    source.hierarchy.memberIdsOf(id).forEach(countStranded);
  };
  const unitOf = (graphic: Graphic): ChartUnit => {
    const members = chosen.get(graphic.id)?.map(unitOf) ?? [];
    const drawn = new Set(members.map((member) => member.graphic.id));
    // Only the top of a huge formation is drawn, so the rest is counted and not built.
    let cutOff = 0;
    const gather = (id: string): void => {
      if (!source.graphics.get(id)) return countStranded(id);
      cutOff += 1;
      source.hierarchy.memberIdsOf(id).forEach(gather);
    };
    for (const id of source.hierarchy.memberIdsOf(graphic.id)) if (!drawn.has(id)) gather(id);
    return {
      graphic,
      members,
      cutOff,
      personnel: personnel ? personnelOf(source, graphic, members) : undefined,
    };
  };
  return { head: unitOf(head), isLimited, stranded };
}
