import { graphicIdOf, type Change } from '../../model/change.js';
import type { GraphicState } from '../../model/time/state.js';
import { hasCourse } from '../../model/time/steps.js';
import { dateText, durationText, hHourOf, startOf } from '../../model/time/times.js';
import { problem } from '../../problems/problem.js';
import type { Editor } from '../editor.js';
import { listSlot, type Slot } from '../slot.js';
import type { EditorState } from '../state.js';

/**
 * Which of a user's edits are recorded at the present time. With `usual`, those are what happens to a graphic, such as a
 * move, while its name and looks are corrected. `from-now-on` records these too, and `correct` records nothing.
 */
export const recordingModes = ['usual', 'from-now-on', 'correct'] as const;
export type RecordingMode = (typeof recordingModes)[number];

export const recordingMode: Slot<RecordingMode> = { initial: () => 'usual' };

/** What moves the time by itself lists here how it comes to rest, so that no edit is recorded at a chance moment. */
export const beforeEditing = listSlot<() => void>();

export const bringTimeToRest = (editor: Editor): void =>
  editor.readSlot(beforeEditing).forEach((rest) => rest());

/** Where a user's edit goes. */
export interface Recording extends Pick<GraphicState, 'time' | 'course'> {
  readonly moment: number;
  /** At the start nothing has happened yet, so an edit there changes the situation itself. */
  readonly isStart: boolean;
  readonly mode: RecordingMode;
}

/** A moment as this overlay stores it: a date, or a duration from H-hour. */
export const storedTime = ({ present }: Pick<EditorState, 'present'>, moment: number): string =>
  present.hasDates ? dateText(moment) : durationText(moment - hHourOf(present.settings));

export function recordingOf(editor: Editor): Recording {
  const { present, settings, viewOptions } = editor.state;
  const { moment } = present;
  // The first time that an overlay gets decides whether it has dates.
  const time = present.isTimed ? undefined : viewOptions.time;
  return {
    moment,
    time: time ?? (moment > -Infinity ? storedTime(editor.state, moment) : undefined),
    course: hasCourse(settings, viewOptions.course) ? viewOptions.course : undefined,
    isStart: moment === startOf(settings),
    mode: editor.readSlot(recordingMode),
  };
}

const courseMissing = problem(
  'course-missing',
  'The course of action that is looked at is not in this overlay. Choose another, or the common situation.',
);

/** Edits that are meant for a course which the overlay lacks must not go to the common situation instead. */
export const recordingRefusal = (
  { settings, viewOptions: { course } }: EditorState,
  changes: readonly Change[],
) =>
  course !== undefined && !hasCourse(settings, course) && changes.every(graphicIdOf)
    ? courseMissing
    : undefined;
