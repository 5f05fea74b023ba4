import type { Phrases } from '../phrases.js';

export const relationships: Phrases['relationships'] = {
  names: {
    organic: 'Organisch',
    assigned: 'Zugeordnet',
    attached: 'Zeitweise unterstellt',
    opcom: 'Operative Befehlsgewalt',
    opcon: 'Operative Führung',
    tacom: 'Taktische Befehlsgewalt',
    tacon: 'Taktische Führung',
    adcon: 'Truppendienstlich unterstellt',
    'direct-support': 'Unmittelbare Unterstützung',
    'general-support': 'Allgemeine Unterstützung',
    reinforcing: 'Verstärkung',
    'general-support-reinforcing': 'Allgemeine Unterstützung und Verstärkung',
  },
  abbreviations: {
    organic: 'org.',
    assigned: 'zugeord.',
    attached: 'unterst.',
    opcom: 'OPCOM',
    opcon: 'OPCON',
    tacom: 'TACOM',
    tacon: 'TACON',
    adcon: 'ADCON',
    'direct-support': 'DS',
    'general-support': 'GS',
    reinforcing: 'R',
    'general-support-reinforcing': 'GSR',
  },
};
