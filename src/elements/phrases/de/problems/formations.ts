import type { Sentences } from '../../sentences.js';

export const formationProblems: Sentences = {
  'parent-cycle':
    '„{name}“ kann weder sich selbst noch einer eigenen unterstellten Einheit unterstellt werden.',
  'too-many-levels': 'Eine Gliederung darf höchstens {limit} Stufen haben.',
};
