import type { Phrases } from '../phrases.js';
import { count } from './counting.js';

export const absence: Phrases['absence'] = {
  noUnit: 'Zu dieser Zeit oder in dieser Möglichkeit ist keine Einheit vorhanden.',
  noFormation: 'Der Verband besteht zu dieser Zeit oder in dieser Möglichkeit nicht.',
  others: (number) => `${count(number)} zu anderen Zeiten oder in anderen Möglichkeiten`,
  from: (when) => `Ab ${when}`,
  until: (when) => `Bis ${when}`,
  onlyIn: (course) => `Nur in „${course}“`,
  notInCourse: 'Nicht in dieser Möglichkeit des Handelns',
  never: 'Zu keiner Zeit vorhanden',
};
