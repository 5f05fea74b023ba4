import type { Sentences } from '../../sentences.js';

/** What is said of the states, steps and courses of a file. */
export const timedFileProblems: Sentences = {
  'bad-state-time':
    'Einer der Zustände bleibt erhalten, wird aber nicht gezeigt, da „{time}“ keine Zeitangabe ist.',
  'unusable-state':
    'Der Zustand um {time} bleibt erhalten, wird aber nicht gezeigt, da er fehlerhaft ist ({fault:cause}).',
  'unusable-state-position':
    'Der Zustand um {time} hat die unbrauchbare Position {found}, die ausgelassen wird.',
  'late-departure': 'Der Abmarsch liegt nach der Ankunft um {time}, daher springt das Objekt dorthin.',
  'missing-state-parent': 'Die ab {time} übergeordnete Einheit „{parent}“ steht nicht in der Datei.',
  'listed-states':
    'Die Zustände bleiben erhalten, werden aber nicht gezeigt, da sie eine Liste sind. Nötig ist ein Objekt mit Kennungen.',
  'repeated-state': 'Der Zustand um {time} kommt doppelt vor und wird einmal übernommen.',
  'contradicting-states':
    'Zwei Zustände um {time} widersprechen sich. Beide bleiben erhalten, und der zuletzt aufgeführte wird gezeigt.',
  'unusable-step':
    'Die Phase „{step}“ bleibt erhalten, wird aber nicht gezeigt. Sie braucht einen Namen und eine Zeit und hat „{time}“.',
  'repeated-step': 'Die Phase „{step}“ kommt doppelt vor und wird einmal übernommen.',
  'missing-course':
    'Die Möglichkeit des Handelns „{course}“ wird verwendet, ist aber nicht beschrieben, und wurde angelegt.',
  'unknown-course-of-graphic': 'Die Möglichkeit des Handelns „{course}“ steht nicht in der Datei.',
  'unknown-zone': 'Die Zeitzone „{zone}“ ist unbekannt, daher werden die Zeiten in UTC gezeigt.',
  'unread-time': '„{time}“ ist keine Zeitangabe und wird ausgelassen.',
};
