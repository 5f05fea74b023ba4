// ODIN gives each unit a title that is a path from the top down, such as “AufklB101/StbKp/SanZg”. It often says more than
// the labels do. Another program's titles may only look like that, so these links are suggested and never just made.
import type { EditorState } from '../../../editor/state.js';
import { groupBy } from '../../../model/group-by.js';
import { titleOf } from '../../../model/unit-name.js';
import { selectableIn } from '../../../shown/editability.js';
import type { Inference } from './certain-links.js';

/** The id of the parent that each unit's title names, where the unit has no parent or only one further up that path. */
export function parentsByTitle(state: EditorState, { units, parents }: Inference): Map<string, string> {
  const byTitle = groupBy(units, ({ side, unit }) => `${side}/${titleOf(unit)}`);
  const canEdit = selectableIn(state);
  const found = new Map<string, string>();
  for (const { side, unit } of units) {
    const above = titleOf(unit).replace(/\/?[^/]*$/, '');
    const [named, ...others] = (above && byTitle.get(`${side}/${above}`)) || [];
    const present =
      state.present.hierarchy.parentOf(unit.id) ?? state.present.graphics.get(parents.get(unit.id) ?? '');
    const isNearer = !present || above.startsWith(`${titleOf(present)}/`);
    if (named && others.length === 0 && isNearer && canEdit(unit)) found.set(unit.id, named.unit.id);
  }
  return found;
}
