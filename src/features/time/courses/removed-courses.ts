// A course may be removed while somebody else works in it. What they did there would then be seen by nobody, or, if it is a
// graphic, would pass for a common one. So the course comes back with that work.
import type { Editor } from '../../../editor/editor.js';
import type { Slot } from '../../../editor/slot.js';
import type { ChangeDetail } from '../../../editor/state.js';
import { graphicIdOf } from '../../../model/change.js';
import { hasCourse, type ListedCourse } from '../../../model/time/steps.js';
import { problem } from '../../../problems/problem.js';
import { differsIn, stepsOnlyIn } from './contents.js';

/** By id. It is changed in place, since nothing renders it. */
const removedCourses: Slot<Map<string, ListedCourse>> = { initial: () => new Map() };

function bringBack(editor: Editor, { id, ...course }: ListedCourse, lookedAt: string | undefined): void {
  // One who may only look gets it back from those who edit.
  if (
    !editor.apply([{ type: 'update-settings', fields: { courses: { [id]: course } } }], { undoable: false })
  )
    return;
  if (lookedAt === id) void editor.run('set-view-options', { course: id });
  const { name } = course;
  const message = `“${name}” was deleted while somebody worked in it. It is back, and holds that work.`;
  editor.report(problem('course-back', message, { name }), { severity: 'warning' });
}

function leave(
  editor: Editor,
  { id, name }: ListedCourse,
  { origin }: ChangeDetail,
  course: string | undefined,
): void {
  const { compare } = editor.state.viewOptions;
  if (compare?.course === id || (course === id && compare?.course === null))
    void editor.run('set-view-options', { compare: null });
  if (course !== id) return;
  // What is being dragged or drawn was meant for that course.
  editor.restartTool();
  const message = `“${name}” has been deleted or adopted. You now see and edit the common situation.`;
  if (origin === 'remote') editor.report(problem('course-gone', message, { name }), { severity: 'warning' });
}

/** Called after each change, with the courses that it removed and the one that was looked at until then. */
export function followRemovals(
  editor: Editor,
  gone: readonly ListedCourse[],
  detail: ChangeDetail,
  lookedAt: string | undefined,
): void {
  const { state } = editor;
  const removed = editor.readSlot(removedCourses);
  for (const course of gone) removed.set(course.id, course);
  if (removed.size === 0) return;
  const changed = detail.changes.flatMap((change) => state.graphics.get(graphicIdOf(change) ?? '') ?? []);
  for (const [id, course] of removed) {
    const isNew = gone.includes(course);
    if (hasCourse(state.settings, id)) removed.delete(id);
    else if (
      (isNew ? [...state.graphics] : changed).some((graphic) => differsIn(graphic, id)) ||
      stepsOnlyIn(state.settings, new Set([id])).length > 0
    )
      bringBack(editor, course, lookedAt);
    else if (isNew) leave(editor, course, detail, lookedAt);
  }
}
