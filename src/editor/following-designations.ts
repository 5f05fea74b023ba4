import type { NewChange } from '../model/change.js';
import type { Graphic } from '../model/graphic.js';
import { isInOrbat } from '../model/hierarchy.js';
import { isList } from '../model/json.js';
import { nameForDesignation } from '../model/serials.js';
import { fullNameOf } from '../model/unit-name.js';
import type { Editor } from './editor.js';
import type { Slot } from './slot.js';

/** The units as they were before the first key, since a half-typed designation says nothing about a name. */
const typing: Slot<{ group: string | undefined; units: Map<string, Graphic> }> = {
  initial: () => ({ group: undefined, units: new Map() }),
};

/** A user's changes, in which a unit that gets another designation keeps no full name that contradicts it. */
export function followingDesignations(
  editor: Editor,
  changes: readonly NewChange[],
  group?: string,
): readonly NewChange[] {
  if (!isList(changes)) return changes;
  const memory = editor.readSlot(typing);
  if (group === undefined || group !== memory.group) memory.units.clear();
  memory.group = group;
  return changes.map((change) => {
    if (change?.type !== 'update' || change.fields?.properties !== undefined) return change;
    const designation = change.fields?.labels?.uniqueDesignation;
    const unit = designation === undefined ? undefined : editor.state.present.graphics.get(change.id);
    if (!unit || !isInOrbat(unit) || !fullNameOf(unit)) return change;
    const first = memory.units.get(unit.id) ?? unit;
    if (group !== undefined) memory.units.set(unit.id, first);
    const [former, typed] = [fullNameOf(first)!, typeof designation === 'string' && designation.trim()];
    const name = typed ? nameForDesignation(former, first.labels?.uniqueDesignation, typed) : former;
    return name === fullNameOf(unit)
      ? change
      : { ...change, fields: { ...change.fields, properties: { ...unit.properties, name } } };
  });
}
