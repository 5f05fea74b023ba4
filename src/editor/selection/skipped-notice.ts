import { problem } from '../../problems/problem.js';
import { formationsWith } from '../../shown/view-options.js';
import type { Editor } from '../editor.js';

/** Tells the user how many graphics an action left alone because they cannot be selected. */
export function notifySkipped(editor: Editor, count: number): void {
  if (count === 0) return;
  const graphics = count === 1 ? '1 graphic was' : `${count.toLocaleString('en')} graphics were`;
  const summary =
    formationsWith(editor.state.viewOptions, 'hidden').length > 0
      ? problem(
          'passed-over-in-formations',
          `${graphics} left alone in hidden formations or on hidden or locked layers.`,
          { count },
        )
      : problem('passed-over', `${graphics} left alone on hidden or locked layers.`, { count });
  editor.set({ notice: { severity: 'info', summary, details: [] } });
}
