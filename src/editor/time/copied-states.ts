import type { Position } from '../../geometry/position.js';
import type { Graphic } from '../../model/graphic.js';
import { isRecord } from '../../model/json.js';
import { isState, type GraphicState } from '../../model/time/state.js';
import { hHourOf } from '../../model/time/times.js';
import { allStates, stateFault } from '../../model/time/track.js';
import type { Copy } from '../copies.js';
import type { Editor } from '../editor.js';
import { movedOverGround } from '../ground.js';
import { appearing } from './recorded-changes.js';
import { recordingOf } from './recording.js';

export function mapStates(copy: Copy, change: (state: GraphicState) => GraphicState): Copy {
  if (!isRecord(copy.states)) return copy;
  const entries = Object.entries(copy.states).map(
    ([id, state]) => [id, isState(state) ? change(state) : state] as const,
  );
  return { ...copy, states: Object.fromEntries(entries) };
}

/** A copy in another place, with all the places that it goes to. */
export function movedCopy(editor: Editor, copy: Copy, shift: (position: Position) => Position): Copy {
  const moved = ({ geometry }: GraphicState) => geometry && movedOverGround(editor, geometry, shift);
  return mapStates({ ...copy, geometry: moved(copy) ?? null }, (state) =>
    stateFault(copy as Graphic, state)
      ? state
      : { ...state, geometry: moved(state), via: state.via?.map(shift) },
  );
}

/** A present graphic with the states that it has yet to come to, for a copy that is added at this time. */
export function withFuture(editor: Editor, graphic: Graphic): Graphic {
  const { graphics, settings } = editor.state;
  if (!graphics.get(graphic.id)?.states) return graphic;
  const recording = recordingOf(editor);
  const { moment, time, course } = recording;
  const later = allStates(graphics.get(graphic.id)!, hHourOf(settings)).filter(
    (listed) => listed.moment > moment || (listed.state.course ?? course) !== course,
  );
  if (later.length === 0) return graphic;
  // The stop that its next move would have left from is not copied.
  const next = later.find(({ state }) => state.geometry && (state.course ?? course) === course);
  const states = later.map(
    ({ id, state }) => [id, id === next?.id ? { departs: time, ...state } : state] as const,
  );
  return appearing({ ...graphic, states: Object.fromEntries(states) }, recording);
}
