import { difference, patched, type NewChange } from '../../model/change.js';
import type { Graphic } from '../../model/graphic.js';
import { MAX_DEPTH } from '../../model/hierarchy.js';
import { followingLabel, labelAfterRenaming } from '../../model/higher-formation.js';
import { isRecord, sameJson } from '../../model/json.js';
import { statesIn } from '../../model/time/state.js';
import { hHourOf } from '../../model/time/times.js';
import { allStates, appearanceIn, statesOf, withState } from '../../model/time/track.js';
import { shortName } from '../../model/unit-name.js';
import { selectableIn } from '../../shown/editability.js';
import type { Editor } from '../editor.js';
import type { Slot } from '../slot.js';
import { withLaterCodes } from './later-codes.js';

/** The records as they were before the first key, since a half-typed name says nothing about a label. */
const typing: Slot<{ group?: string; first: Map<string, Graphic> }> = {
  initial: () => ({ first: new Map() }),
};

const namesOf = (unit: Graphic) => [
  ...new Set([unit, ...statesIn(unit).map((state) => withState(unit, state))].map(shortName)),
];

/**
 * Changes to stored records, followed by those that keep other times and courses true: later codes follow an edited
 * one, and the labels and states that name a unit follow when it is renamed or deleted.
 */
export function withOtherTimes(editor: Editor, changes: readonly NewChange[], group?: string): NewChange[] {
  const { graphics, settings, stored, present } = editor.state;
  const [hHour, memory] = [hHourOf(settings), editor.readSlot(typing)];
  if (group === undefined || group !== memory.group) memory.first.clear();
  memory.group = group;

  /** Null for a graphic that is removed. */
  const staged = new Map<string, Graphic | null>();
  const after = (id: string) => (staged.has(id) ? staged.get(id) : graphics.get(id));
  const first = (id: string) => memory.first.get(id) ?? graphics.get(id);
  for (const change of changes)
    if (change?.type === 'remove') staged.set(change.id, null);
    else if (change?.type === 'update' && after(change.id) && isRecord(change.fields))
      staged.set(change.id, patched(after(change.id)!, change.fields));

  const further: NewChange[] = [];
  const membersOf = (id: string) => [
    ...stored.hierarchy.memberIdsOf(id),
    ...(present.attached.get(id) ?? []),
  ];
  const affected = new Set<string>();
  for (const [id, edited] of staged) {
    const before = graphics.get(id);
    const coded = before && edited && withLaterCodes(before, edited, hHour);
    if (coded && coded !== edited) {
      staged.set(id, coded);
      further.push({ type: 'update', id, fields: difference(edited, coded) });
    }
    if (!before || (edited && sameJson(namesOf(before), namesOf(edited)))) continue;
    if (group !== undefined) memory.first.set(id, first(id)!);
    for (const member of membersOf(id)) affected.add(member);
  }

  const canEdit = selectableIn(editor.state);
  for (const id of affected) {
    for (const member of membersOf(id)) affected.add(member);
    const [member, before, edited] = [first(id), graphics.get(id), after(id)];
    if (!member || !before || !edited || !canEdit(edited)) continue;
    const states = allStates(member, hHour);
    const itself = { id: undefined, moment: appearanceIn(states)?.moment ?? -Infinity, state: member };
    for (const { id: stateId, moment, state } of [itself, ...states]) {
      const holderIn = (graphic: Graphic) => (stateId === undefined ? graphic : graphic.states?.[stateId]);
      const [holder, label] = [holderIn(edited), state.labels?.higherFormation];
      const losesParent = stateId !== undefined && holder?.parent && after(holder.parent) === null;
      if (!holder || !(label || losesParent)) continue;
      const then = (graphic: Graphic): Graphic =>
        statesOf(graphic, hHour, state.course ?? member.course)
          .filter((listed) => listed.moment <= moment)
          .reduce((result, listed) => withState(result, listed.state), graphic);
      const [unit, superiors] = [then(member), [] as Graphic[]];
      for (
        let above;
        superiors.length < MAX_DEPTH && (above = first((superiors.at(-1) ?? unit).parent ?? ''));
      )
        superiors.push(then(above));
      const kept = superiors.filter((superior) => after(superior.id));
      const following =
        kept.length < superiors.length
          ? followingLabel(unit, superiors, kept)
          : labelAfterRenaming(
              unit,
              superiors,
              kept.map((superior) => then(after(superior.id)!)),
            );
      // A label that the changes themselves set stays.
      const isLeft = label && holder.labels?.higherFormation === holderIn(before)?.labels?.higherFormation;
      const labels = isLeft ? { ...holder.labels, higherFormation: following || null } : holder.labels;
      if (!losesParent && sameJson(labels, holder.labels)) continue;
      if (group !== undefined) memory.first.set(id, member);
      const parent = losesParent ? (kept[0]?.id ?? null) : holder.parent;
      const fields =
        stateId === undefined ? { labels } : { states: { [stateId]: { ...holder, labels, parent } } };
      further.push({ type: 'update', id, fields });
    }
  }
  return [...changes, ...further];
}
