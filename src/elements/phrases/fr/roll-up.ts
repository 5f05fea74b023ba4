import type { Phrases } from '../phrases.js';
import { count } from './counting.js';

const units = (number: number): string => `${count(number)} ${number < 2 ? 'unité' : 'unités'}`;
const aggregated = (number: number): string => `${units(number)} ${number < 2 ? 'agrégée' : 'agrégées'}`;

export const rollUp: Phrases['rollUp'] = {
  name: 'Agrégation',
  automatic: 'Automatique',
  whenCrowded: 'Automatique, selon la place',
  everyUnit: 'Toutes les unités',
  downTo: (echelon) => `Jusqu’au niveau ${echelon.toLowerCase()}`,
  current: (choice) => `Agrégation\u00a0: ${choice}`,
  commandLines: 'Liens de subordination de la sélection',
  inherit: 'Inscrire la formation supérieure',
  reset: 'Rétablir la vue des formations',
  nothingToReset: 'Aucune formation n’a été ouverte, fermée ou masquée.',
  summary: (unitCount, symbols) =>
    `${aggregated(unitCount)} en ${count(symbols)} ${symbols < 2 ? 'symbole' : 'symboles'}`,
  hidden: (number) => `${count(number)} ${number < 2 ? 'formation masquée' : 'formations masquées'}`,
  formationOf: (members) => `formation de ${units(members)}`,
  insideOf: (name) => `agrégée dans ${name}`,
  unnamed: 'Unité sans nom',
  tip: (name, members) => `${name}\u00a0: ${aggregated(members)}`,
  doubleClick: 'Double-cliquez pour les voir',
  doubleTap: 'Touchez deux fois pour les voir',
  legend: 'Formation agrégée, avec le nombre de ses unités',
  asOnTheMap: (choice) => `Comme sur la carte (${choice})`,
  onThePage: (summary) => `Sur la page\u00a0: ${summary}.`,
  onPaper: 'La page agrège à sa propre échelle et peut donc différer de la carte.',
};
