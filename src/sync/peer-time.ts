import { lazy } from '../async/lazy.js';
import type { Editor } from '../editor/editor.js';
import { coursesOf, stepsOf } from '../model/time/steps.js';
import { isTime, momentShown } from '../model/time/times.js';

const timeText = lazy(() => import('../time-text/time-text.js'));

/** The course and the step or time that another person looks at, where these are not this person's. Anything may be given. */
export function peerTime(editor: Editor, time: unknown, courseId: unknown): string[] {
  const { settings, present, viewOptions } = editor.state;
  const course = coursesOf(settings).find(({ id }) => id === courseId);
  const names = course && course.id !== viewOptions.course ? [course.name] : [];
  const moment = momentShown(settings, isTime(time) ? time : undefined);
  if (moment === present.moment || !present.isTimed) return names;
  const step = stepsOf(settings, course?.id).find((one) => one.moment === moment);
  if (step?.name.trim()) return [...names, step.name];
  // A failure leaves the time out.
  if (!timeText.value && !timeText.hasFailed)
    timeText.load().then(
      () => editor.redraw(),
      () => undefined,
    );
  // A date-time group reads the same in every language.
  const { hasDates } = present;
  const text = timeText.value?.formatTime(moment, {
    settings,
    hasDates,
    notation: hasDates ? 'dtg' : 'relative',
  });
  return text ? [...names, text] : names;
}
