import { graphicIdOf, patched, type Change } from '../../model/change.js';
import { sameJson } from '../../model/json.js';
import type { ViewOptions } from '../../shown/view-options.js';
import type { Editor } from '../editor.js';

/**
 * Call it before an edit is undone or redone, and its result after that. If nothing has changed at the time and in the
 * course that are looked at, that goes to those where the edit was made.
 */
export function showingEdit(editor: Editor, changes: readonly Change[], made: ViewOptions): () => void {
  const { state } = editor;
  const isElsewhere = made.time !== state.viewOptions.time || made.course !== state.viewOptions.course;
  const ids = isElsewhere ? changes.map(graphicIdOf) : [];
  const shown = () => ids.map((id = '') => state.present.graphics.get(id) ?? null);
  const before = shown();
  return () => {
    // A change to the steps or the courses shows wherever one looks.
    if (ids.length === 0 || ids.includes(undefined) || !sameJson(before, shown())) return;
    const { time = null, course = null, step = null } = made;
    editor.set({ viewOptions: Object.freeze(patched(state.viewOptions, { time, course, step })) });
  };
}
