import type { Editor } from '../../editor/editor.js';
import { recordingOf } from '../../editor/time/recording.js';
import type { Change } from '../../model/change.js';
import { randomId, type Graphic } from '../../model/graphic.js';
import type { GraphicState } from '../../model/time/state.js';
import { hHourOf } from '../../model/time/times.js';
import { allStates, statesOf, withState } from '../../model/time/track.js';
import { functionIdOf } from '../../symbols/function-id.js';
import { patchForCode } from '../../tactical/refit.js';

/**
 * The changes that make a present graphic another control measure. The shapes that it has later are refitted too, since
 * those of an area would not do for an arrow. A graphic that was no control measure becomes one at all times.
 */
export function refitChanges(editor: Editor, graphic: Graphic, sidc: string): Change[] {
  const { id } = graphic;
  const [stored, hHour] = [editor.state.graphics.get(id)!, hHourOf(editor.state.settings)];
  const { moment, course } = recordingOf(editor);
  const fields = patchForCode(graphic, sidc);
  const isConverted = (fields.kind ?? graphic.kind) !== graphic.kind;
  const own = stored.course === course ? undefined : course;
  const states: Record<string, GraphicState> = {};
  for (const { id: key, state, moment: when } of own && !isConverted
    ? statesOf(stored, hHour, own)
    : allStates(stored, hHour)) {
    if (!state.geometry || (when <= moment && !isConverted)) continue;
    const then = statesOf(stored, hHour, state.course ?? course)
      .filter((listed) => listed.moment <= when)
      .reduce((result, listed) => withState(result, listed.state), stored);
    if (functionIdOf(then.sidc ?? '') !== functionIdOf(graphic.sidc ?? '')) continue;
    const { geometry, parameters } = patchForCode(then, sidc);
    if (!geometry) continue;
    const shape = {
      geometry,
      parameters: { ...state.parameters, ...parameters } as GraphicState['parameters'],
    };
    // The other courses keep a common state as it is.
    if (own && !isConverted && state.course !== own)
      states[randomId()] = { time: state.time, course: own, ...shape };
    else states[key] = { ...state, ...shape };
  }
  if (Object.keys(states).length === 0) return [{ type: 'update', id, fields }];
  return isConverted
    ? [{ type: 'update', id, fields: { ...patchForCode(stored, sidc), states } }]
    : [
        { type: 'update', id, fields },
        { type: 'update', id, fields: { states } },
      ];
}
