import type { Position } from '../../geometry/position.js';
import { randomId, type Graphic } from '../../model/graphic.js';
import { unlessEmpty, withRevisedStates } from '../../model/time/revised-states.js';
import type { GraphicState } from '../../model/time/state.js';
import { hHourOf, momentOf } from '../../model/time/times.js';
import { allStates, stateFault, type ListedState } from '../../model/time/track.js';
import type { Copy } from '../copies.js';
import type { Editor } from '../editor.js';
import { movedOverGround } from '../ground.js';
import { appearing } from './recorded-changes.js';
import { recordingOf, type Recording } from './recording.js';

/** A copy in another place, with all the places that it goes to. */
export function movedCopy(editor: Editor, copy: Copy, shift: (position: Position) => Position): Copy {
  const moved = ({ geometry }: GraphicState) => geometry && movedOverGround(editor, geometry, shift);
  return withRevisedStates<Copy>({ ...copy, geometry: moved(copy) ?? null }, (state) =>
    stateFault(copy as Graphic, state)
      ? state
      : { ...state, geometry: moved(state), via: state.via?.map(shift) },
  );
}

/**
 * A copy that appears now has no past in any course, but an earlier “disappears” would mean that it was there before
 * that. So in each course only the last word on its presence is kept, and said now.
 */
function withPresenceFromNow(states: readonly ListedState[], { moment, time }: Recording): ListedState[] {
  const past = states.filter((listed) => listed.moment <= moment && listed.state.present !== undefined);
  const lastWords = new Map(past.map(({ state }) => [state.course, state.present]));
  const absences = [...lastWords].flatMap(([course, present]) =>
    present ? [] : { id: randomId(), moment, state: { time, course, present } },
  );
  const others = states.flatMap((listed) => {
    const state = past.includes(listed) ? unlessEmpty({ ...listed.state, present: undefined }) : listed.state;
    return state ? { ...listed, state } : [];
  });
  return [...others, ...absences];
}

/** A present graphic with the states that it has yet to come to, for a copy that is added at this time. */
export function withFuture(editor: Editor, graphic: Graphic): Graphic {
  const { graphics, settings } = editor.state;
  if (!graphics.get(graphic.id)?.states) return graphic;
  const recording = recordingOf(editor);
  const { moment, time, course } = recording;
  const all = allStates(graphics.get(graphic.id)!, hHourOf(settings));
  const kept = all.filter((listed) => listed.moment > moment || (listed.state.course ?? course) !== course);
  const later = recording.isStart ? kept : withPresenceFromNow(kept, recording);
  if (later.length === 0) return graphic;
  // The stop that its next move would have left from is not copied.
  const next = later.find(({ state }) => state.geometry && (state.course ?? course) === course);
  const states = later.map(
    ({ id, state }) => [id, id === next?.id ? { departs: time, ...state } : state] as const,
  );
  return appearing({ ...graphic, states: Object.fromEntries(states) }, recording);
}

/**
 * A copy that is pasted in a course is in that course alone, and begins as it was seen. So it leaves behind the states
 * of other courses, and what had already happened to its original in this one.
 */
export function fittedToCourse(editor: Editor, graphic: Graphic): Graphic {
  const [{ course, moment }, hHour] = [recordingOf(editor), hHourOf(editor.state.settings)];
  if (course === undefined) return graphic;
  return withRevisedStates(graphic, (state) =>
    state.course === undefined || (state.course === course && momentOf(state.time, hHour) > moment)
      ? state
      : null,
  );
}
