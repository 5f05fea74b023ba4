import type { Phrases } from '../phrases.js';
import { count, graphics } from './counting.js';

export const deleteMembers: Phrases['deleteMembers'] = {
  titleOf: (name) => `Supprimer «\u00a0${name}\u00a0»\u00a0?`,
  title: (number) => (number === 1 ? 'Supprimer cette unité\u00a0?' : `Supprimer ${graphics(number)}\u00a0?`),
  members: (members, number) =>
    `${members === 1 ? '1 unité dépend' : `${count(members)} unités dépendent`} de ${number === 1 ? 'cette unité' : 'la sélection'}.`,
  keptUnder: (name, members) =>
    `Si vous ${members === 1 ? 'la gardez, elle passe' : 'les gardez, elles passent'} sous ${name ? `«\u00a0${name}\u00a0»` : 'l’échelon supérieur'}.`,
  keptAtTop: (members) =>
    `Si vous ${members === 1 ? 'la gardez, elle remonte' : 'les gardez, elles remontent'} au sommet de l’ordre de bataille.`,
  held: (members) =>
    members === 1
      ? '1 unité masquée ou verrouillée est gardée dans tous les cas.'
      : `${count(members)} unités masquées ou verrouillées sont gardées dans tous les cas.`,
  deleteToo: (members) =>
    `Supprimer aussi ${count(members)} ${members === 1 ? 'subordonnée' : 'subordonnées'}`,
  keep: (members) => (members === 1 ? 'Garder la subordonnée' : 'Garder les subordonnées'),
};
