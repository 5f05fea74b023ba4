import type { Editor } from '../editor/editor.js';
import type { Mend } from '../model/mend-links.js';
import { graphicKey } from '../model/records.js';
import { unitName } from '../model/unit-name.js';
import { problem, type Problem } from '../problems/problem.js';
import type { SharedEntries } from './shared-entries.js';
import { isOwnLink } from './shared-links.js';

function mendProblem(id: string, name: string, { fault }: Mend): Problem {
  return fault === 'removed-parent'
    ? problem(
        'shared-parent-deleted',
        `“${name}” has moved up, because the unit that you put it under was deleted.`,
        { id, name },
      )
    : problem(
        'shared-move-undone',
        `“${name}” could not stay where you put it, because someone rearranged the same formation at the same time.`,
        { id, name },
      );
}

/** Tells this person of the units that are no longer where they put them. */
export function tellOfMends(editor: Editor, entries: SharedEntries, mends: ReadonlyMap<string, Mend>): void {
  const details = [...mends].flatMap(([id, mend]) => {
    const unit = editor.state.graphics.get(id);
    return unit && isOwnLink(graphicKey(id), entries) ? mendProblem(id, unitName(unit) ?? id, mend) : [];
  });
  const [first, count] = [details[0], details.length];
  if (!first) return;
  const message = `${count} units could not stay where you put them, because someone changed the same formation at the same time.`;
  const summary = count === 1 ? first : problem('shared-moves-undone', message, { count });
  editor.set({ notice: { severity: 'warning', summary, details: count === 1 ? [] : details } });
}
