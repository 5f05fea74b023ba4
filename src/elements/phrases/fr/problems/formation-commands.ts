import type { Sentences } from '../../sentences.js';

export const formationCommandProblems: Sentences = {
  'not-present': '«\u00a0{name}\u00a0» n’existe pas à ce moment ou dans ce mode d’action.',
  'not-a-unit': 'Le graphique «\u00a0{id}\u00a0» n’est pas une unité.',
  'not-a-unit-code': '«\u00a0{sidc}\u00a0» est le code d’une ligne ou d’une zone.',
  'not-a-sibling': 'L’unité «\u00a0{id}\u00a0» ne dépend pas directement de cette formation.',
  'unknown-relationship':
    '«\u00a0{found}\u00a0» n’est pas un lien de subordination. Valeurs possibles\u00a0: {known}.',
  'already-placed':
    'Tout est déjà sur la carte. Déplacez-le sur celle-ci, ou retirez-le d’abord de la carte.',
  'partly-placed':
    'Unités placées\u00a0: {count:count}. Déjà sur la carte et laissées en place\u00a0: {stayed:count}.',
  'formation-not-placed': 'Aucune unité de cette formation n’est encore sur la carte.',
  'copies-on-other-layer':
    'Copies d’unités de couches masquées ou verrouillées mises sur la couche de la formation\u00a0: {count:count}.',
};
