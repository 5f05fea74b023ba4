import type { Handover } from '../../handover/handover.js';
import { momentWords } from '../../handover/moment-words.js';
import type { View } from '../shared/controls.js';
import { timeContextOf } from '../shared/time-box.js';

/** Such as “Attack · H+2 · North”. */
export function momentCaption(
  view: Pick<View, 'editor' | 'phrases'>,
  handover: Pick<Handover, 'overlay' | 'moment'>,
): string {
  const { step, time, course } = momentWords(handover, timeContextOf(view));
  const name = handover.moment?.time === undefined ? view.phrases.handover.start : step;
  return [name, time, course].filter(Boolean).join(' · ');
}
