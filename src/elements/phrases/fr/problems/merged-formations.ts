import type { Sentences } from '../../sentences.js';

export const mergedFormationProblems: Sentences = {
  'move-outdated':
    'Tous les rattachements n’ont pas pu être rétablis, car quelqu’un a réarticulé la même formation entre-temps.',
  'shared-parent-deleted':
    '«\u00a0{name}\u00a0» est remontée d’un niveau, car l’unité à laquelle vous l’aviez rattachée a été supprimée.',
  'shared-move-undone':
    'Votre rattachement de «\u00a0{name}\u00a0» a été annulé, car quelqu’un a réarticulé la même formation au même moment.',
  'shared-moves-undone':
    '{count:count} de vos rattachements ont été annulés, car quelqu’un a modifié la même formation au même moment.',
  'conflict-parent-removed': [
    '{unnamed:record}\u00a0: sa nouvelle unité supérieure a été supprimée. Elle est remontée d’un niveau.',
    '{name}\u00a0: sa nouvelle unité supérieure a été supprimée. Elle est remontée d’un niveau.',
  ],
  'conflict-in-hierarchy': [
    '{unnamed:record}\u00a0: sa formation a été réarticulée des deux côtés. Vérifiez son rattachement.',
    '{name}\u00a0: sa formation a été réarticulée des deux côtés. Vérifiez son rattachement.',
  ],
};
