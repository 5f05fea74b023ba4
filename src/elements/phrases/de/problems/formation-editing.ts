import type { Sentences } from '../../sentences.js';

export const formationEditingProblems: Sentences = {
  'unknown-resource': 'Die Einheit hat keine Zeile mit dem Schlüssel „{key}“.',
  'amount-out-of-range': 'Eine Menge muss zwischen 0 und {limit:count} liegen.',
  'amount-not-whole': 'Personal und Material werden in ganzen Zahlen gezählt.',
  'resource-unnamed': 'Eine Zeile braucht eine Bezeichnung.',
  'duplicate-resource': 'Die Einheit hat schon eine Zeile für „{name}“.',
  'foreign-resources':
    'Diese Einheit enthält anstelle von Personal und Material Daten eines anderen Programms.',
  'no-unit-named': 'Keine Einheit heißt „{name}“.',
  'several-units-named':
    '{count:count} Einheiten heißen „{name}“. Ergänzen Sie nach einem Schrägstrich die vorgesetzte Einheit, oder wählen Sie sie in der Seitenleiste.',
};
