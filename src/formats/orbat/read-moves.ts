// A scenario's unit sets out only once its previous entry, of whatever kind, is past. Ours sets out as soon as it has
// reached its previous position, so `departs` says the difference.
import type { Position } from '../../geometry/position.js';
import { pointAt } from '../../model/geometry.js';
import { groupBy } from '../../model/group-by.js';
import { isList, sameJson } from '../../model/json.js';
import type { GraphicState } from '../../model/time/state.js';
import { dateText } from '../../model/time/times.js';
import { progressOf } from '../../model/time/track.js';
import type { Collector } from '../reading/collector.js';
import { normalizeGeometry } from '../reading/normalize-geometry.js';
import type { ReadState } from './read-states.js';
import { timeOf, type Members } from './timeline.js';

/** Null takes the unit off the map, as does a position that cannot be used. */
function positionOf(given: unknown, moment: number, collector: Collector): Position | null {
  const { geometry, fault } = normalizeGeometry(given ? { type: 'Point', coordinates: given } : null);
  if (given && fault) {
    const [time, found] = [dateText(moment), JSON.stringify(given).slice(0, 60)];
    const message = `Its state at ${time} has the unusable position ${found}, which is left out.`;
    collector.reportItem('unusable-state-position', message, { time, found });
  }
  return geometry?.type === 'Point' ? geometry.coordinates : null;
}

interface Moves {
  /** What each entry says of position and travel. */
  readonly byEntry: ReadonlyMap<Members, GraphicState>;
  /** Where the scenario has a unit arrive and jump at once, one of the two is a millisecond aside. */
  readonly extra: readonly ReadState[];
}

export function readMoves(
  start: Position | undefined,
  entries: readonly { time: number; entry: Members }[],
  collector: Collector,
): Moves {
  const [byEntry, extra] = [new Map<Members, GraphicState>(), [] as ReadState[]];
  let [at, reached, since] = [start ?? null, -Infinity, NaN];
  let previous: Members | undefined;
  for (const [moment, tied] of groupBy(entries, ({ time }) => time)) {
    const placed = tied.flatMap(({ entry }) =>
      entry.location === undefined ? [] : { entry, to: positionOf(entry.location, moment, collector) },
    );
    for (const { entry, to } of placed)
      byEntry.set(entry, { geometry: to && pointAt(to), ...(to && at && { jump: true }) });
    const [first, last] = [placed[0], placed.at(-1)];
    if (first?.to && first.entry === tied[0]!.entry) {
      const { via: given, viaStartTime, interpolate } = first.entry;
      const read = (isList(given) ? given : []).map((one) => positionOf(one, moment, collector));
      let via = read.filter((one) => one !== null);
      let leaves = Number.isNaN(timeOf(viaStartTime)) ? since : timeOf(viaStartTime);
      const travels = at && interpolate !== false && leaves < moment && via.length === read.length;
      const geometry = pointAt(first.to);
      if (travels && leaves < since) {
        // It waits for the previous entry, and then jumps to where it would have come by then.
        const leg = { to: { id: '', moment, state: {} }, departs: leaves, path: [at!, ...via, first.to] };
        leaves = reached === since ? since + 1 : since;
        const { position, passed } = progressOf(leg, leaves);
        const fields = { geometry: pointAt(position), jump: true };
        if (leaves === since) byEntry.set(previous!, fields);
        else extra.push({ moment: leaves, fields });
        [via, reached] = [via.slice(passed), leaves];
      }
      const move: GraphicState = {
        geometry,
        ...(via.length > 0 && { via }),
        ...(travels && leaves > reached && { departs: dateText(leaves) }),
        ...(!travels && at && { jump: true }),
      };
      if (!travels || sameJson(first.to, last!.to)) byEntry.set((travels ? last! : first).entry, move);
      else extra.push({ moment: moment - 1, fields: move });
    }
    if (last) [at, reached] = [last.to, moment];
    [since, previous] = [moment, tied.at(-1)!.entry];
  }
  return { byEntry, extra };
}
