import type { Sentences } from '../../sentences.js';

export const formationProblems: Sentences = {
  'parent-cycle':
    '«\u00a0{name}\u00a0» ne peut dépendre ni d’elle-même ni de l’une de ses unités subordonnées.',
  'too-many-levels': 'Un ordre de bataille compte au plus {limit} niveaux.',
};
