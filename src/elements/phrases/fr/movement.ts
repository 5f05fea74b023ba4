import type { Phrases } from '../phrases.js';

export const movement: Phrases['movement'] = {
  start: 'Situation initiale',
  common: 'Situation commune',
  kilometresPerHour: 'km/h',
  nauticalMiles: 'NM',
  knots: 'nd',
  key: 'Légende des symboles estompés',
  solid: 'En plein',
  faint: 'Estompé',
  lookOnly: 'consultation seule',
};

export const movementProblems = {
  'route-start': 'L’itinéraire commence ici. Ce point peut seulement être déplacé.',
  'unknown-waypoint': 'L’itinéraire de «\u00a0{id}\u00a0» n’a pas ce point de passage.',
};
