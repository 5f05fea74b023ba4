import { groupBy } from '../model/group-by.js';
import type { Graphic } from '../model/graphic.js';
import { parentIdOf } from '../model/hierarchy.js';
import { linkOf } from '../model/link.js';
import { mendLinks, type Mend } from '../model/mend-links.js';
import { graphicKey, type AllRecords } from '../model/records.js';

/** What makes a tree of the merged units, by id. In a cycle, their move gives way to mine. */
export function mendsOfMerge(merged: AllRecords, mine: AllRecords, theirs: AllRecords): Map<string, Mend> {
  const unit = (records: AllRecords, id = '') => records.get(graphicKey(id)) as Graphic | undefined;
  const members = groupBy(merged.values() as Iterable<Graphic>, parentIdOf);
  // A unit whose parent one side lacks by itself has not lost it in the merge.
  const wasLoose = ({ id, parent }: Graphic): boolean =>
    !unit(merged, parent) &&
    [mine, theirs].some((side) => unit(side, id)?.parent === parent && !unit(side, parent));
  return mendLinks(
    {
      graphic: (id) => unit(merged, id),
      memberIdsOf: () => [],
      removed(id) {
        const removed = unit(mine, id) ?? unit(theirs, id);
        return removed && linkOf(removed);
      },
      moveOf(id) {
        const my = unit(mine, id);
        return my && my.parent !== unit(merged, id)?.parent
          ? { time: 1, tick: 0, from: linkOf(my) }
          : undefined;
      },
    },
    new Set([...members.values()].flat().flatMap((member) => (wasLoose(member) ? [] : member.id))),
  );
}
