import type { Editor } from '../../editor/editor.js';
import { command } from '../../editor/extension.js';
import { offerOf, type Offer } from '../../editor/offered-command.js';
import { recordingOf } from '../../editor/time/recording.js';
import { fieldsOf, type Change } from '../../model/change.js';
import { hHourOf, isTime, momentOf } from '../../model/time/times.js';
import { problem } from '../../problems/problem.js';
import type { Phrases } from '../phrases/phrases.js';

const ACTION = 'delete-for-all-time';

const endsPresence = (change: Change, isNow: (time: unknown) => boolean): boolean =>
  change.type === 'update' &&
  Object.values(fieldsOf(change.fields.states))
    .map(fieldsOf)
    .some((state) => state.present === false && isNow(state.time));

/** What is deleted at a later time or in a course is still there elsewhere. This says so, and offers to delete it altogether. */
export function explainDeletions(
  editor: Editor,
  phrases: () => Phrases | undefined,
  signal: AbortSignal,
): void {
  let offered: Offer | undefined;
  const withdraw = (): void => {
    const last = offered;
    offered = undefined;
    last?.withdraw();
  };
  const offer = (ids: readonly string[], words: Phrases['states']): void => {
    const isInCourse = recordingOf(editor).course !== undefined;
    const summary = isInCourse
      ? problem('deleted-in-course', 'Deleted from this time on, and only in this course of action.')
      : problem('deleted-from-now-on', 'Deleted from this time on. Earlier times stay as they were.');
    const run = (): void => {
      withdraw();
      editor.commit(ids.flatMap((id) => (editor.state.graphics.get(id) ? { type: 'remove', id } : [])));
    };
    const label = isInCourse ? words.deleteEverywhere : words.deleteAlways;
    offered = offerOf(editor, command(ACTION, { label, run }), summary);
    editor.set({ notice: offered.notice });
  };
  const unsubscribe = editor.subscribe((update) => {
    const { notice, present } = editor.state;
    if (offered && (notice !== offered.notice || (update.type === 'change' && update.origin !== 'remote')))
      withdraw();
    if (update.type !== 'change' || update.origin !== 'user' || editor.state.notice) return;
    const isNow = (time: unknown): boolean =>
      !isTime(time) || momentOf(time, hHourOf(present.settings)) === present.moment;
    const ids = update.changes
      .flatMap((change) => (change.type === 'update' && endsPresence(change, isNow) ? change.id : []))
      .filter((id) => !present.graphics.get(id));
    const words = ids.length > 0 && phrases()?.states;
    if (words) offer(ids, words);
  });
  signal.addEventListener('abort', () => {
    unsubscribe();
    withdraw();
  });
}
