import type { Handover } from '../../handover/handover.js';
import { momentWords } from '../../handover/moment-words.js';
import { problem, type Problem } from '../../problems/problem.js';

/** Says which moment a file shows that holds no other. */
export function momentLoss(handover: Handover): Problem {
  const { step, time, course } = momentWords(handover);
  const when = step && time ? `${step} (${time})` : time;
  const message =
    `The file shows only ${when ? `the situation at ${when}` : 'the starting situation'}` +
    `${course ? ` in the course of action “${course}”` : ''}. Other times and courses are left out.`;
  return problem('loses-time', message, { ...(when && { when }), course });
}
