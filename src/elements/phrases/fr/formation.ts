import type { Phrases } from '../phrases.js';
import { count } from './counting.js';

export const formation: Phrases['formation'] = {
  heading: 'Ordre de bataille',
  superiors: 'Chaîne de commandement',
  fullName: 'Nom',
  fullNameExample: 'Comme dans l’arbre et l’organigramme',
  parent: 'Unité supérieure',
  findParent: 'Tapez le nom d’une unité',
  noMatch: 'Aucune unité supérieure possible ne porte ce nom.',
  more: (number) => `${count(number)} de plus. Ajoutez le nom d’un échelon supérieur pour affiner.`,
  detach: 'Retirer de l’unité supérieure',
  relationship: 'Lien de subordination',
  notPlaced: 'Absente de la carte',
  someNotPlaced: (number) => `Hors de la carte\u00a0: ${count(number)} de ces unités`,
  resources: 'Personnel, matériel et approvisionnements',
  types: { personnel: 'Personnel', equipment: 'Matériel', supplies: 'Stocks' },
  add: {
    personnel: 'Ajouter du personnel…',
    equipment: 'Ajouter du matériel…',
    supplies: 'Ajouter un stock…',
  },
  name: 'Désignation',
  measure: 'Mesure',
  authorized: 'Dotation',
  onHand: 'Réalisé',
  share: 'Taux de réalisation',
  ofLine: (box, line) => `${box}\u00a0: ${line}`,
  remove: (line) => `Retirer ${line}`,
  totals: (units) => `Total de ${count(units)} unités`,
  noTotals: (units) => `Rien n’est encore saisi pour ces ${count(units)} unités.`,
  amount: (number) => number.toLocaleString('fr', { maximumFractionDigits: 6 }),
};
