import { isPlacedAt } from '../../model/time/placed.js';
import { hasCourse } from '../../model/time/steps.js';
import type { Editor } from '../editor.js';
import { storedTime } from './recording.js';

/** An overlay whose start is a blank map would look lost, so it opens where it first shows something. A chosen time stays. */
export function goToOpeningTime(editor: Editor): void {
  const { present, settings, viewOptions } = editor.state;
  if (!present.isTimed || viewOptions.time !== undefined) return;
  for (const { geometry } of present.graphics) if (geometry) return;
  let first = Infinity;
  for (const { graphic, states } of present.tracks.values()) {
    if (graphic.course !== viewOptions.course && hasCourse(settings, graphic.course)) continue;
    const placed = states.find(
      ({ moment }) => moment > present.moment && isPlacedAt(graphic, states, moment),
    );
    if (placed) first = Math.min(first, placed.moment);
  }
  if (first < Infinity) void editor.run('set-view-options', { time: storedTime(editor.state, first) });
}
