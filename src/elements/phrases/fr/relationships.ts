import type { Phrases } from '../phrases.js';

export const relationships: Phrases['relationships'] = {
  names: {
    organic: 'Organique',
    assigned: 'Affecté',
    attached: 'Détaché',
    opcom: 'Commandement opérationnel',
    opcon: 'Contrôle opérationnel',
    tacom: 'Commandement tactique',
    tacon: 'Contrôle tactique',
    adcon: 'Contrôle administratif',
    'direct-support': 'Appui direct',
    'general-support': 'Appui général',
    reinforcing: 'Renforcement',
    'general-support-reinforcing': 'Appui général et renforcement',
  },
  abbreviations: {
    organic: 'org.',
    assigned: 'aff.',
    attached: 'dét.',
    opcom: 'OPCOM',
    opcon: 'OPCON',
    tacom: 'TACOM',
    tacon: 'TACON',
    adcon: 'ADCON',
    'direct-support': 'AD',
    'general-support': 'AG',
    reinforcing: 'R',
    'general-support-reinforcing': 'AGR',
  },
};
