import { patched, type NewChange } from '../model/change.js';
import type { Graphic } from '../model/graphic.js';
import { superiorsOf, withMemberIds } from '../model/hierarchy.js';
import { labelAfterRenaming, labelChanges } from '../model/higher-formation.js';
import { isList, isRecord } from '../model/json.js';
import { shortName } from '../model/unit-name.js';
import { selectableIn } from '../shown/editability.js';
import type { Editor } from './editor.js';
import { followingDesignations } from './following-designations.js';
import type { Slot } from './slot.js';
import type { EditorState } from './state.js';

/** A member and its superiors as they were before the renaming, and the label that it has been given since. */
interface Follower {
  readonly unit: Graphic;
  readonly superiors: readonly Graphic[];
  readonly label: string | undefined;
}

/**
 * A name that is typed key by key may be empty on the way, and then no label says whom it named. So the members are
 * remembered for as long as the undo group lasts.
 */
const typing: Slot<{ group: string | undefined; followers: Map<string, Follower> }> = {
  initial: () => ({ group: undefined, followers: new Map() }),
};

/** The parents that these changes rename, as they will be. */
function renamedParents(
  { present: { graphics, hierarchy } }: EditorState,
  changes: readonly NewChange[],
): Map<string, Graphic> {
  const renamed = new Map<string, Graphic>();
  for (const change of changes) {
    if (change?.type !== 'update' || !isRecord(change.fields)) continue;
    const { id, fields } = change;
    const before = (fields.labels !== undefined || fields.properties !== undefined) && graphics.get(id);
    if (!before || hierarchy.memberIdsOf(id).size === 0) continue;
    const after = patched(before, fields);
    // The changes are not checked yet. A name that is no text is refused when they are.
    if (shortName(after) !== shortName(before) && typeof (shortName(after) ?? '') === 'string')
      renamed.set(id, after);
  }
  return renamed;
}

/** A user's changes, after those that keep a renamed unit's full name, and the higher-formation labels under it, true. */
export function followingNames(
  editor: Editor,
  given: readonly NewChange[],
  group?: string,
): readonly NewChange[] {
  const { state } = editor;
  const changes = followingDesignations(editor, given, group);
  if (state.present.hierarchy.isFlat || !isList(changes)) return changes;
  const memory = editor.readSlot(typing);
  if (group === undefined || group !== memory.group) memory.followers.clear();
  memory.group = group;
  const [renamed, canEdit] = [renamedParents(state, changes), selectableIn(state)];
  const labels = [...withMemberIds(state.present, renamed.keys())].flatMap((id) => {
    const member = state.present.graphics.get(id)!;
    const [present, known] = [member.labels?.higherFormation, memory.followers.get(id)];
    if (!(present ?? known) || !canEdit(member)) return [];
    const now = superiorsOf(state.present, id);
    const { unit, superiors } = known && known.label === present ? known : { unit: member, superiors: now };
    const after = now.map((superior) => renamed.get(superior.id) ?? superior);
    const label = labelAfterRenaming(unit, superiors, after) || undefined;
    if (group !== undefined) memory.followers.set(id, { unit, superiors, label });
    return labelChanges(member, label);
  });
  // These come first, so that a label which the changes themselves set is the one that stays.
  return labels.length > 0 ? [...labels, ...changes] : changes;
}
