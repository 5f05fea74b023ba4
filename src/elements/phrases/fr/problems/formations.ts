import type { Sentences } from '../../sentences.js';

export const formationProblems: Sentences = {
  'parent-cycle':
    '«\u00a0{name}\u00a0» ne peut dépendre ni d’elle-même ni de l’une de ses unités subordonnées.',
  'too-many-levels': 'Un ordre de bataille compte au plus {limit} niveaux.',
  'units-linked':
    'Unités rattachées à leur formation supérieure\u00a0: {linked:count}.[ Incertaines, donc inchangées\u00a0: {left:count}.]',
  'nothing-to-link': 'Aucune unité non rattachée n’indique de formation supérieure dans ses étiquettes.',
  'formation-not-found':
    '«\u00a0{label}\u00a0»\u00a0: aucune unité de ce camp ne porte ce nom. Non rattachées\u00a0: {count:count}[ ({names})].',
  'formation-ambiguous':
    '«\u00a0{label}\u00a0»\u00a0: {found:count} unités portent ce nom. Non rattachées\u00a0: {count:count}[ ({names})].',
  'formation-not-above':
    '«\u00a0{label}\u00a0»\u00a0: aucune unité d’un échelon supérieur ne porte ce nom. Non rattachées\u00a0: {count:count}[ ({names})].',
  'formation-circular':
    '«\u00a0{label}\u00a0»\u00a0: les étiquettes tournent en rond, ou comptent trop de niveaux. Non rattachées\u00a0: {count:count}[ ({names})].',
  'formation-locked':
    '«\u00a0{label}\u00a0»\u00a0: ses unités sont masquées ou verrouillées. Non rattachées\u00a0: {count:count}[ ({names})].',
};
