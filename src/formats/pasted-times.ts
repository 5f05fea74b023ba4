// Pasted text may be a whole file, whose graphics have states and courses.
import type { EditorState } from '../editor/state.js';
import type { Graphic } from '../model/graphic.js';
import type { Overlay } from '../model/overlay.js';
import { statesIn } from '../model/time/state.js';
import { hasCourse } from '../model/time/steps.js';
import { problem, type Problem } from '../problems/problem.js';
import { ImportedTimes } from './import-times.js';

/** The graphics with their times fitted to the overlay. If none has any, the file's steps and courses stay behind. */
export function pastedInTime(
  state: EditorState,
  file: Overlay<readonly Graphic[]>,
): { graphics: readonly Graphic[]; times?: ImportedTimes } {
  const isTimed = file.graphics.some(
    (one) => statesIn(one).length > 0 || hasCourse(file.settings, one.course),
  );
  const times = isTimed ? ImportedTimes.of(state, file) : undefined;
  if (!times) return file;
  const ids = new Set(file.graphics.map(({ id }) => id));
  return {
    times,
    graphics: file.graphics.map((one) => times.graphic(one, (id) => (ids.has(id) ? id : undefined))),
  };
}

export const countAbsent = ({ graphics, present }: EditorState): number =>
  graphics.size - present.graphics.size;

export function pastedElsewhere(count: number): Problem[] {
  const message = `Pasted graphics that are there only at another time or in another course: ${count.toLocaleString('en')}.`;
  return count > 0 ? [problem('pasted-elsewhere', message, { count })] : [];
}
