import { lazy } from '../../async/lazy.js';
import type { Editor } from '../../editor/editor.js';
import { command, type Command, type Extension } from '../../editor/extension.js';
import { coursesOf, hasCourse, type ListedCourse } from '../../model/time/steps.js';

export const courseEdits = lazy(() => import('./courses/command-bodies.js'));

const enabled: Command['enabled'] = ({ state }) => !state.readonly;

/** Watches for courses that go, and then for whatever is still done in them. Until one goes, nothing is loaded. */
function watchCourses(editor: Editor): () => void {
  let { settings } = editor.state;
  return editor.subscribe((update) => {
    if (update.type !== 'change') return;
    const before = settings;
    settings = editor.state.settings;
    const gone: ListedCourse[] =
      before === settings ? [] : coursesOf(before).filter(({ id }) => !hasCourse(settings, id));
    const { course } = editor.state.viewOptions;
    if (gone.length > 0 || courseEdits.value)
      void courseEdits.use((body) => body.followRemovals(editor, gone, update, course));
  });
}

export const courseExtensions: readonly Extension[] = [
  { type: 'service', id: 'courses', start: watchCourses },
  command('add-course', {
    enabled,
    run: (editor, args) => courseEdits.use((body) => body.addCourse(editor, args)),
  }),
  command('copy-course', {
    enabled,
    run: (editor, args) => courseEdits.use((body) => body.copyCourse(editor, args)),
  }),
  command('edit-course', {
    enabled,
    run: (editor, args) => courseEdits.use((body) => body.editCourse(editor, args)),
  }),
  command('remove-course', {
    enabled,
    run: (editor, args) => courseEdits.use((body) => body.removeCourse(editor, args)),
  }),
  command('adopt-course', {
    enabled,
    run: (editor, args) => courseEdits.use((body) => body.adoptCourse(editor, args)),
  }),
  command('remove-differences', {
    enabled,
    run: (editor, args) => courseEdits.use((body) => body.removeDifferences(editor, args)),
  }),
  command('set-task', {
    enabled,
    run: (editor, args) => courseEdits.use((body) => body.setTask(editor, args)),
  }),
  command('set-tasks', {
    enabled,
    run: (editor, args) => courseEdits.use((body) => body.setTasks(editor, args)),
  }),
];
