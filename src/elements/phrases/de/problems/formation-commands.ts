import type { Sentences } from '../../sentences.js';

export const formationCommandProblems: Sentences = {
  'not-a-unit': 'Die Grafik „{id}“ ist keine Einheit.',
  'not-a-unit-code': '„{sidc}“ ist der Code einer Linie oder Fläche.',
  'not-a-sibling': 'Die Einheit „{id}“ ist diesem Verband nicht unmittelbar unterstellt.',
  'unknown-relationship': '„{found}“ ist kein Unterstellungsverhältnis. Möglich sind {known}.',
};
