import type { Sentences } from '../../sentences.js';

export const formationProblems: Sentences = {
  'parent-cycle':
    '„{name}“ kann weder sich selbst noch einer eigenen unterstellten Einheit unterstellt werden.',
  'too-many-levels': 'Eine Gliederung darf höchstens {limit} Stufen haben.',
  'units-linked':
    'Zugeordnete Einheiten: {linked:count}.[ Nicht eindeutig und daher unverändert: {left:count}.]',
  'nothing-to-link':
    'Keine Einheit ohne Unterstellung nennt in ihrer Beschriftung einen vorgesetzten Verband.',
  'formation-not-found':
    '„{label}“: Keine Einheit dieser Partei heißt so. Nicht zugeordnet: {count:count}[ ({names})].',
  'formation-ambiguous':
    '„{label}“: {found:count} Einheiten heißen so. Nicht zugeordnet: {count:count}[ ({names})].',
  'formation-not-above':
    '„{label}“: Keine Einheit einer höheren Führungsebene heißt so. Nicht zugeordnet: {count:count}[ ({names})].',
  'formation-circular':
    '„{label}“: Die Beschriftungen führen im Kreis oder über zu viele Stufen. Nicht zugeordnet: {count:count}[ ({names})].',
  'formation-locked':
    '„{label}“: Seine Einheiten sind ausgeblendet oder gesperrt. Nicht zugeordnet: {count:count}[ ({names})].',
};
