import { isUnit, type Graphic, type Unit } from '../model/graphic.js';
import { withMemberIds, type Hierarchy } from '../model/hierarchy.js';
import type { Graphics } from '../model/overlay-store.js';
import type { Overlay } from '../model/overlay.js';

/** The part of an editor's state that says what is rolled up into what. */
export interface RolledUpState {
  readonly present: { readonly hierarchy: Hierarchy };
  readonly visible: Overlay<Graphics>;
  readonly shown: Overlay<Graphics>;
}

/** The graphic as it is shown, or else the symbol of the closed formation that it is in. Undefined if it is hidden. */
export function symbolFor({ present, visible, shown }: RolledUpState, id: string): Graphic | undefined {
  let unit = visible.graphics.get(id);
  while (unit && !shown.graphics.get(unit.id)) unit = present.hierarchy.parentOf(unit.id);
  return unit && shown.graphics.get(unit.id);
}

/** The placed, visible members that a rolled-up symbol stands for, in no order. Any other graphic has none. */
export function membersRolledInto(state: RolledUpState, id: string): Unit[] {
  const { visible, shown } = state;
  if (!shown.graphics.get(id)?.rolledUp) return [];
  return Array.from(withMemberIds(state.present, [id]), (member) => visible.graphics.get(member)).filter(
    (member): member is Unit => member !== undefined && isUnit(member) && !shown.graphics.get(member.id),
  );
}
