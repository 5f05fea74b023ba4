import { stepName } from '../../features/time/step-name.js';
import type { ListedState } from '../../model/time/track.js';
import { stepsOf } from '../../model/time/steps.js';
import type { View } from '../shared/controls.js';
import { joined, timeInWords } from '../timeline/time-words.js';

/** Says when a unit comes onto the map. It loads only for an overlay that has such a unit. */
export function placedLater(view: View, { moment }: ListedState): string {
  const [{ settings }, { course }] = [view.editor.state, view.editor.state.viewOptions];
  const step = stepsOf(settings, course).find((one) => one.moment === moment);
  return view.phrases.orbat.placedLater(
    joined(step && stepName(settings, step, course), timeInWords(view, moment)),
  );
}
