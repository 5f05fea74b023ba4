import type { Sentences } from '../../sentences.js';

export const formationEditingProblems: Sentences = {
  'unknown-resource': 'L’unité n’a pas de ligne dont la clé est «\u00a0{key}\u00a0».',
  'amount-out-of-range': 'Une quantité doit être comprise entre 0 et {limit:count}.',
  'amount-not-whole': 'Le personnel et le matériel se comptent en nombres entiers.',
  'resource-unnamed': 'Une ligne doit avoir une désignation.',
  'duplicate-resource': 'L’unité a déjà une ligne pour «\u00a0{name}\u00a0».',
  'foreign-resources': 'Cette unité contient les données d’un autre programme à la place de ses moyens.',
  'no-unit-named': 'Aucune unité ne s’appelle «\u00a0{name}\u00a0».',
  'several-units-named':
    '{count:count} unités s’appellent «\u00a0{name}\u00a0». Ajoutez son unité supérieure après une barre oblique, ou choisissez-la dans le panneau.',
};
