import type { Relationship } from '../../../model/hierarchy.js';

export const relationships = {
  names: {
    organic: 'Organic',
    assigned: 'Assigned',
    attached: 'Attached',
    opcom: 'Operational command',
    opcon: 'Operational control',
    tacom: 'Tactical command',
    tacon: 'Tactical control',
    adcon: 'Administrative control',
    'direct-support': 'Direct support',
    'general-support': 'General support',
    reinforcing: 'Reinforcing',
    'general-support-reinforcing': 'General support reinforcing',
  } satisfies Record<Relationship, string>,
  abbreviations: {
    organic: 'Org',
    assigned: 'Asg',
    attached: 'Att',
    opcom: 'OPCOM',
    opcon: 'OPCON',
    tacom: 'TACOM',
    tacon: 'TACON',
    adcon: 'ADCON',
    'direct-support': 'DS',
    'general-support': 'GS',
    reinforcing: 'R',
    'general-support-reinforcing': 'GSR',
  } satisfies Record<Relationship, string>,
};
