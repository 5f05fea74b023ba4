// A unit that is lent to another formation goes on naming its own in its higher-formation label.
import type { Editor } from '../../editor/editor.js';
import type { Slot } from '../../editor/slot.js';
import type { EditorState } from '../../editor/state.js';
import type { Change } from '../../model/change.js';
import type { Graphic } from '../../model/graphic.js';
import { formationOf, superiorsOf } from '../../model/hierarchy.js';
import { followingLabel, labelChanges } from '../../model/higher-formation.js';
import { LONGEST_DESIGNATION, shortName } from '../../model/unit-name.js';
import { selectableIn } from '../../shown/editability.js';

/** By unit, the ids of the parents in its last move. People drag a unit first, and then say that it is attached. */
const moves: Slot<Map<string, { from: string; to: string | undefined }>> = { initial: () => new Map() };

const isOrganic = (relationship: unknown): boolean => (relationship ?? 'organic') === 'organic';

const chainFrom = (state: EditorState, unit: Graphic | undefined): Graphic[] =>
  unit ? [unit, ...superiorsOf(state.present, unit.id)] : [];

/** The parent that the unit last had as an organic member, if this person has moved it from there. */
function formerParentOf(editor: Editor, { id }: Graphic): Graphic | undefined {
  const { hierarchy, graphics } = editor.state.present;
  const move = editor.readSlot(moves).get(id);
  return move && move.to === hierarchy.parentOf(id)?.id ? graphics.get(move.from) : undefined;
}

/** The changes that keep the higher-formation labels of a formation true when it gets this parent and relationship. */
export function relabellings(
  editor: Editor,
  top: Graphic,
  parent: Graphic | undefined,
  relationship: string | null | undefined,
): Change[] {
  const { state } = editor;
  const [present, former] = [state.present.hierarchy.parentOf(top.id), formerParentOf(editor, top)];
  const isMoved = parent !== present;
  if (!isMoved && (relationship === undefined || isOrganic(relationship) === isOrganic(top.relationship)))
    return [];
  const named = isOrganic(top.relationship) ? present : (former ?? present);
  const lender = isOrganic(top.relationship) && isMoved ? present : former;
  const isLent = parent !== undefined && !isOrganic(relationship);
  if (isLent && !lender) return [];
  const [before, after] = [chainFrom(state, named), chainFrom(state, isLent ? lender : parent)];
  const own = isLent ? shortName(lender!) : undefined;
  return formationOf(state.present, top)
    .filter(selectableIn(state))
    .flatMap((unit) => {
      const superiors = superiorsOf(state.present, unit.id);
      const within = superiors.slice(0, superiors.indexOf(top) + 1);
      const label = followingLabel(unit, [...within, ...before], [...within, ...after]);
      const getsOwn = unit === top && !label && own && own.length <= LONGEST_DESIGNATION;
      return labelChanges(unit, getsOwn ? own : label);
    });
}

/** Call it before the move. It returns the function that notes the move, once that has been made. */
export function notingMove(editor: Editor, units: readonly Graphic[], to: string | undefined): () => void {
  const lenders = units.map((unit) =>
    isOrganic(unit.relationship)
      ? editor.state.present.hierarchy.parentOf(unit.id)
      : formerParentOf(editor, unit),
  );
  return () =>
    units.forEach(({ id }, at) => {
      const from = lenders[at]?.id;
      if (from === undefined) editor.readSlot(moves).delete(id);
      else editor.readSlot(moves).set(id, { from, to });
    });
}
