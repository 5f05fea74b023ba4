import type { Phrases } from '../phrases.js';
import { count } from './counting.js';

export const absence: Phrases['absence'] = {
  noUnit: 'Il n’y a aucune unité à ce moment ou dans ce mode d’action.',
  noFormation: 'La formation n’existe pas à ce moment ou dans ce mode d’action.',
  others: (number) => `${count(number)} à d’autres moments ou dans d’autres modes d’action`,
  from: (when) => `À partir de ${when}`,
  until: (when) => `Jusqu’à ${when}`,
  onlyIn: (course) => `Seulement dans «\u00a0${course}\u00a0»`,
  notInCourse: 'Absent de ce mode d’action',
  never: 'Présent à aucun moment',
};
