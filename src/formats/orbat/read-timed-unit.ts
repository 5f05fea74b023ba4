import type { NewGraphic } from '../../model/graphic.js';
import { isEmpty } from '../../model/json.js';
import type { Collector } from '../reading/collector.js';
import { stateBetween } from '../../model/time/state-between.js';
import type { Standing } from './hierarchy.js';
import { foreignOf, without } from './kept.js';
import { readMoves } from './read-moves.js';
import { addStates, type ReadState } from './read-states.js';
import { readUnit, textOf } from './read-unit.js';
import { resourcesAt } from './resources.js';
import { applyEntry, recordOf, statesOf, type Members } from './timeline.js';

/** A change of where a unit stands. Without an `entry`, it comes along with a superior to another side or group. */
interface Restanding {
  readonly time: number;
  readonly entry?: Members;
  readonly standing: Standing;
}

interface UnitContext {
  readonly collector: Collector;
  readonly measures: ReadonlyMap<unknown, unknown>;
  /** Whether any unit of the scenario changes its place in the tree, so that all need keys for their order. */
  readonly hasMoves: boolean;
  readonly idOf: (unit: Members) => string;
}

const READ_MEMBERS = [
  ...'id name shortName description externalUrl status media properties state subUnits units'.split(' '),
  ...'location equipment personnel supplies textAmplifiers reinforcedStatus symbolRotation'.split(' '),
];

/** An entry that has only these changes nothing but the position, and a long track need not be read again for each. */
const MOVE_MEMBERS = new Set('id t location via viaStartTime interpolate title description'.split(' '));

function keptOf(unit: Members): Members {
  const { sidc, symbolOptions, textAmplifiers } = unit;
  return {
    ...unit,
    sidc: textOf(sidc)?.startsWith('custom') ? sidc : undefined,
    symbolOptions: without(recordOf(symbolOptions), ['fillColor', 'reinforcedStatus']),
    hasOwnDesignation: textOf(recordOf(textAmplifiers).uniqueDesignation) ? true : undefined,
  };
}

/** Adds a unit as it is before any of its states, with those states. */
export function readTimedUnit(
  first: Standing,
  layer: string,
  restandings: readonly Restanding[],
  { collector, measures, hasMoves, idOf }: UnitContext,
): void {
  const { unit } = first;
  let [standing, resources] = [first, resourcesAt(unit, -Infinity, measures)];
  readUnit(first, { ...unit, id: textOf(unit.id) ?? idOf(unit) }, collector, { resources, layer });
  const stored = collector.graphics.at(-1)!;
  const linkNow = (): Partial<NewGraphic> => ({
    parent: standing.parent && idOf(standing.parent),
    memberOrder: hasMoves ? standing.memberOrder : undefined,
  });
  const link = linkNow();
  const entries = statesOf(unit);
  const start = stored.geometry?.type === 'Point' ? stored.geometry.coordinates : undefined;
  const { byEntry, extra } = readMoves(start, entries, collector);

  const now: Record<string, unknown> = { ...unit, location: undefined };
  let before: NewGraphic = { ...stored, ...link, geometry: null };
  const change = (): ReadState['fields'] => {
    const read = collector.atOtherTime(() => readUnit(standing, now, collector, { resources, layer }));
    const after = { ...read!, ...linkNow() };
    const fields = stateBetween(before, after);
    before = after;
    return fields;
  };
  const moved = new Map(restandings.map((one) => [one.entry, one.standing]));
  const timeline: { time: number; entry?: Members; standing?: Standing }[] = [
    ...entries,
    ...restandings.filter(({ entry }) => !entry),
  ];
  const lastAt = new Map(restandings.map((one) => [one.time, one.standing]));
  const states = timeline
    .sort((a, b) => a.time - b.time)
    .flatMap(({ time, entry }): ReadState | [] => {
      if (!entry) {
        const { side, group } = lastAt.get(time)!;
        // The name of the group matters only at the top, so a member gets a state only if its looks change.
        const looks = (holder?: Members): unknown => recordOf(holder?.symbolOptions).fillColor;
        if (side === standing.side && looks(group) === looks(standing.group)) return [];
        standing = { ...standing, side, group };
        const fields = change();
        return isEmpty(fields) ? [] : { moment: time, fields };
      }
      applyEntry(now, { ...entry, location: undefined });
      if (entry.status !== undefined) now.status = entry.status ?? undefined;
      if (entry.update ?? entry.diff) resources = resourcesAt(unit, time, measures);
      if (moved.has(entry)) standing = lastAt.get(time)!;
      const isOnlyMove = Object.keys(entry).every((name) => MOVE_MEMBERS.has(name));
      return { moment: time, entry, fields: { ...(!isOnlyMove && change()), ...byEntry.get(entry) } };
    });
  const fields = {
    ...link,
    ...(!stored.geometry && { kind: 'unit' }),
    foreign: foreignOf(keptOf(unit), READ_MEMBERS),
  };
  addStates(unit, [...states, ...extra], fields, collector);
}
