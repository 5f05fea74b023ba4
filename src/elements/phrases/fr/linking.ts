import type { Phrases } from '../phrases.js';
import { count } from './counting.js';

const units = (number: number): string => `${count(number)} ${number < 2 ? 'unité' : 'unités'}`;

export const linking: Phrases['linking'] = {
  title: 'Rattacher les unités restantes',
  intro:
    'Les étiquettes ne disent pas avec certitude à quelle formation ces unités appartiennent. Vérifiez chaque choix.',
  nothing:
    'Il n’y a rien à préciser. Vous pouvez aussi faire glisser une unité sous une autre dans l’ordre de bataille.',
  certain: (number) => `Les étiquettes sont sans équivoque pour ${units(number)}, à rattacher aussi.`,
  labelled: (label, number) => `${units(number)} dans «\u00a0${label}\u00a0».`,
  unlabelled: (number) => `${units(number)} sans formation supérieure.`,
  doubts: {
    missing: 'Aucune unité de ce camp ne porte ce nom.',
    ambiguous: 'Plusieurs unités portent ce nom.',
    'not-above': 'Aucune unité d’un échelon supérieur ne porte ce nom.',
    circular: 'Les étiquettes tournent en rond, ou comptent trop de niveaux.',
    locked: 'Affichez-les ou déverrouillez-les d’abord.',
  },
  nameless: (type, label) => `${type}, marqué «\u00a0${label}\u00a0»`,
  byTitle: (number, title) =>
    `Suivre les titres du fichier, comme «\u00a0${title}\u00a0», qui situent plus précisément ${units(number)}`,
  parentOf: (name) => `Unité supérieure pour ${name}`,
  leave: 'Ne pas rattacher',
  suggested: (name) => `Suggestion\u00a0: ${name}`,
  link: (number) => `Rattacher ${units(number)}`,
};
