import type { Sentences } from '../sentences.js';

export const courseProblems: Sentences = {
  'unknown-course': 'Aucun mode d’action n’a l’identifiant «\u00a0{id}\u00a0».',
  'course-missing':
    'Le mode d’action affiché n’existe pas dans ce calque. Choisissez-en un autre, ou la situation commune.',
  'course-unnamed': 'Un mode d’action doit avoir un nom.',
  'course-name-taken': 'Un autre mode d’action s’appelle «\u00a0{name}\u00a0».',
  'course-on-locked-layer':
    'Cela modifierait des objets de la couche «\u00a0{name}\u00a0», qui est verrouillée. Déverrouillez-la d’abord.',
  'course-removed':
    '«\u00a0{name}\u00a0» est supprimé.[ Objets propres\u00a0: {own:count}.][ Objets communs qui y différaient\u00a0: {changed:count}.][ Phases propres\u00a0: {steps:count}.]',
  'course-adopted':
    '«\u00a0{name}\u00a0» est désormais le plan commun.[ Les autres modes d’action sont supprimés\u00a0: {others}.][{?notes} Il reste dans la liste pour ses notes.]',
  'course-back':
    '«\u00a0{name}\u00a0» a été supprimé pendant que quelqu’un y travaillait. Il est rétabli, avec ce travail.',
  'course-gone':
    '«\u00a0{name}\u00a0» a été supprimé ou retenu. Vous voyez et modifiez désormais la situation commune.',
};
