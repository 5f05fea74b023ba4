import type { Sentences } from '../../sentences.js';

export const mergedFormationProblems: Sentences = {
  'move-outdated':
    'Nicht jede Unterstellung ließ sich wiederherstellen, weil jemand denselben Verband inzwischen anders gegliedert hat.',
  'shared-parent-deleted':
    '„{name}“ ist aufgerückt, weil die Einheit gelöscht wurde, der Sie sie unterstellt hatten.',
  'shared-move-undone':
    'Ihre Unterstellung von „{name}“ wurde zurückgenommen, weil jemand gleichzeitig denselben Verband umgegliedert hat.',
  'shared-moves-undone':
    '{count:count} Ihrer Unterstellungen gelten nicht, weil jemand gleichzeitig denselben Verband geändert hat.',
  'conflict-parent-removed': [
    '{unnamed:record}: Die neue vorgesetzte Einheit wurde gelöscht. Die Einheit ist aufgerückt.',
    '{name}: Die neue vorgesetzte Einheit wurde gelöscht. Die Einheit ist aufgerückt.',
  ],
  'conflict-in-hierarchy': [
    '{unnamed:record}: Der Verband wurde auf beiden Seiten umgegliedert. Prüfen Sie die Unterstellung.',
    '{name}: Der Verband wurde auf beiden Seiten umgegliedert. Prüfen Sie die Unterstellung.',
  ],
};
