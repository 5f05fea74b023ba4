import { patched } from '../model/change.js';
import { randomId, type Graphic, type NewGraphic } from '../model/graphic.js';
import { isInOrbat, memberOrderOf, parentIdOf, superiorsOf, type Orbat } from '../model/hierarchy.js';
import { followingLabel } from '../model/higher-formation.js';
import { isEmpty } from '../model/json.js';
import { withoutLink } from '../model/link.js';
import { withRevisedStates } from '../model/time/revised-states.js';
import { keyJustAfter } from './member-order.js';
import { withNewGroupIds } from './selection/groups.js';

export type Copy = NewGraphic & { readonly id: string };

/**
 * Graphics to add to `target` as copies of these, in the same order: in groups of their own, and without what identifies
 * or places the originals. A unit is under the copy of its parent. Failing that it follows its original, under the parent
 * itself, and if `target` lacks that too it is at the top.
 */
export function copiesOf(graphics: readonly Graphic[], target: Orbat, areForeign = false): Copy[] {
  const ids = new Map<string | undefined, string>(graphics.map(({ id }) => [id, randomId()]));
  return withNewGroupIds(graphics).map((original) => {
    const { id, layer, order, importedFrom, foreign: { id: foreignId, ...foreign } = {}, ...rest } = original;
    const copy = withRevisedStates<Copy>(
      { ...rest, id: ids.get(id)!, ...(!isEmpty(foreign) && { foreign }) },
      (state) =>
        state.parent && ids.has(state.parent) ? { ...state, parent: ids.get(state.parent) } : state,
    );
    if (!isInOrbat(copy as Graphic)) return copy;
    const [parentId, key] = [parentIdOf(original), memberOrderOf(original)];
    if (ids.has(parentId)) return { ...copy, parent: ids.get(parentId), memberOrder: key };
    const justAfter = { memberOrder: keyJustAfter(key) };
    if (isInOrbat(target.graphics.get(parentId ?? ''))) return { ...copy, ...justAfter };
    if (parentId !== undefined) return withoutLink(copy);
    const { memberOrder, ...top } = copy;
    return areForeign || target.hierarchy.isFlat ? top : { ...top, ...justAfter };
  });
}

/** Puts the units that are not under another copy last under `parent`, or at the top. Their labels follow. */
export function copiesUnder(copies: readonly Copy[], target: Orbat, parent: Graphic | undefined): Copy[] {
  const byId = new Map(copies.map((copy) => [copy.id, copy as Graphic]));
  const chainFrom = (unit: Graphic | undefined): Graphic[] =>
    unit ? [unit, ...superiorsOf(target, unit.id)] : [];
  return copies.map((copy) => {
    if (!isInOrbat(copy as Graphic)) return copy;
    const copied: Graphic[] = [];
    let above = copy.parent ?? '';
    for (let unit; (unit = byId.get(above)); above = unit.parent ?? '') copied.push(unit);
    const [before, after] = [target.graphics.get(above), parent].map((unit) => [
      ...copied,
      ...chainFrom(unit),
    ]);
    const labels = { higherFormation: followingLabel(copy, before!, after!) || null };
    const link = { parent: parent?.id ?? null, relationship: null, memberOrder: null };
    return patched(copy, { labels, ...(copied.length === 0 && link) });
  });
}
