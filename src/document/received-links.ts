import type { Graphic } from '../model/graphic.js';
import { parentIdOf, type Orbat } from '../model/hierarchy.js';
import { withLink } from '../model/link.js';
import { mendLinks } from '../model/mend-links.js';
import { graphicKey, parseRecordKey, type RecordKey, type Records } from '../model/records.js';
import type { Draft } from '../storage/draft.js';

/** The units that must change for the draft to be a tree, now that another tab has changed these records. */
export function mendedUnits({ hierarchy }: Orbat, draft: Draft, keys: Iterable<RecordKey>): Records {
  const graphic = (id: string) => draft.get(graphicKey(id)) as Graphic | undefined;
  const ids = new Set<string>();
  for (const key of keys) {
    const { type, id } = parseRecordKey(key);
    if (type !== 'graphic') continue;
    if (parentIdOf(graphic(id)) !== undefined) ids.add(id);
    for (const member of hierarchy.memberIdsOf(id)) ids.add(member);
  }
  const units = {
    graphic,
    memberIdsOf: (id: string) => hierarchy.memberIdsOf(id),
    removed: draft.log.removedLink,
  };
  return new Map(
    Array.from(mendLinks(units, ids), ([id, { link }]) => [graphicKey(id), withLink(graphic(id)!, link)]),
  );
}
