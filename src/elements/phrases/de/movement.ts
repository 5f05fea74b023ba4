import type { Phrases } from '../phrases.js';

export const movement: Phrases['movement'] = {
  start: 'Ausgangslage',
  common: 'Gemeinsame Lage',
  kilometresPerHour: 'km/h',
  nauticalMiles: 'sm',
  knots: 'kn',
  key: 'Legende zu den blassen Zeichen',
  solid: 'Kräftig',
  faint: 'Blass',
  lookOnly: 'nur Ansicht',
};

export const movementProblems = {
  'route-start': 'Hier beginnt der Marschweg. Dieser Punkt lässt sich nur verschieben.',
  'unknown-waypoint': 'Der Marschweg von „{id}“ hat keinen solchen Wegpunkt.',
};
