import type { Change } from '../model/change.js';
import { superiorsOf, withMemberIds, type Orbat } from '../model/hierarchy.js';
import { relabelling } from '../model/higher-formation.js';

/**
 * Call it before these units get other parents. The function that it returns gives, afterwards, the changes that keep
 * the higher-formation labels of their formations true.
 */
export function labelsFollowing(orbat: Orbat, ids: readonly string[]): () => Change[] {
  const labelled = [...withMemberIds(orbat, ids)].filter(
    (id) => orbat.graphics.get(id)?.labels?.higherFormation,
  );
  const before = new Map(labelled.map((id) => [id, superiorsOf(orbat, id)]));
  return () =>
    [...before].flatMap(([id, superiors]) => {
      const unit = orbat.graphics.get(id);
      return unit ? relabelling(unit, superiors, superiorsOf(orbat, id)) : [];
    });
}
