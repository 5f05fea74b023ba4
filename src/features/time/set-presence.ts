import { isoTime, nullable, optional, readArguments, text } from '../../editor/arguments.js';
import type { Editor } from '../../editor/editor.js';
import { storedGraphic } from '../../editor/named-units.js';
import { recordingOf } from '../../editor/time/recording.js';
import { randomId } from '../../model/graphic.js';
import { timeIn } from '../../model/time/reckoning.js';
import { unlessEmpty } from '../../model/time/revised-states.js';
import type { GraphicState } from '../../model/time/state.js';
import { hHourOf, momentOf, startOf } from '../../model/time/times.js';
import { allStates, statesOf, type ListedState } from '../../model/time/track.js';
import { writeStates } from './edit-state.js';
import { keepingTheRest, presenceOf, presenceOutOfOrder, withPatchedStates } from './presence.js';
import { beforeStart } from './retiming.js';

/** Sets or takes back when a graphic first appears and when it last disappears, or has it come back after that. */
export function setPresence(editor: Editor, args: unknown): void {
  const { settings, present } = editor.state;
  const { id, appears, disappears, returns } = readArguments(args, {
    id: text,
    appears: optional(nullable(isoTime)),
    disappears: optional(nullable(isoTime)),
    returns: optional(isoTime),
  });
  const graphic = storedGraphic(editor.state, id);
  const [hHour, { course }] = [hHourOf(settings), recordingOf(editor)];
  const old = presenceOf(graphic, hHour, course);
  const patch = new Map<string, GraphicState | null>();
  const takeBack = (listed: ListedState | undefined): unknown =>
    listed && patch.set(listed.id, unlessEmpty({ ...listed.state, present: undefined }));
  if (appears !== undefined) takeBack(old.appears);
  if (disappears !== undefined) takeBack(old.disappears);

  /** What is said already stays in the course in which it was said. */
  const say = (given: string, isPresent: boolean, place: 'first' | 'last', before?: ListedState): void => {
    const [time, now] = [timeIn(present, given), withPatchedStates(graphic, patch)];
    const moment = momentOf(time, hHour);
    if (moment < startOf(settings) || (!isPresent && moment === startOf(settings))) throw beforeStart();
    const others = statesOf(now, hHour, course).filter(({ state }) => typeof state.present === 'boolean');
    const isInPlace = others.every((other) =>
      place === 'first' ? moment < other.moment : moment > other.moment,
    );
    if (!isInPlace || (isPresent && place === 'last' && others.at(-1)?.state.present !== false))
      throw presenceOutOfOrder();
    const own = before ? before.state.course : graphic.course === course ? undefined : course;
    const there = allStates(now, hHour).findLast((one) => one.moment === moment && one.state.course === own);
    patch.set(there?.id ?? randomId(), { time, course: own, ...there?.state, present: isPresent });
  };
  if (appears) say(appears, true, 'first', old.appears);
  if (disappears) say(disappears, false, 'last', old.disappears);
  if (returns) say(returns, true, 'last');
  writeStates(editor, graphic, appears ? Object.fromEntries(patch) : keepingTheRest(graphic, patch, hHour));
}
