import { stepName } from '../../features/time/step-name.js';
import type { Handover } from '../../handover/handover.js';
import { momentWords } from '../../handover/moment-words.js';
import { allSteps } from '../../model/time/steps.js';
import type { View } from '../shared/controls.js';
import { timeContextOf } from '../shared/time-box.js';

/** Such as “Attack · H+2 · North”. */
export function momentCaption(
  view: Pick<View, 'editor' | 'phrases'>,
  handover: Pick<Handover, 'overlay' | 'moment'>,
): string {
  const {
    overlay: { settings },
    moment = {},
  } = handover;
  const { time, course } = momentWords(handover, timeContextOf(view));
  const step = allSteps(settings).find(({ id }) => id === moment.step);
  const name =
    moment.time === undefined ? view.phrases.handover.start : step && stepName(settings, step, moment.course);
  return [name, time, course].filter(Boolean).join(' · ');
}
