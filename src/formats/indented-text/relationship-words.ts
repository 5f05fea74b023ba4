import { relationships, type Relationship } from '../../model/hierarchy.js';
import { tokensOf } from '../../vocabulary/spelling.js';

/** Model-written. The first of each is the one that is written. */
const words: Record<Relationship, string> = {
  organic: 'organic, org, organisch, organique',
  assigned: 'assigned, asg, asgd, zugewiesen, affecté, affectée',
  attached: `attached, att, atch, attd, atchd, attachments, atts, attached units, unterstellt, unterstellte, unterstellungen,
    rattaché, rattachée, en renfort, renforts`,
  opcom: 'OPCOM, operational command, under command, under comd',
  opcon: 'OPCON, operational control, contrôle opérationnel',
  tacom: 'TACOM, tactical command',
  tacon: 'TACON, tactical control, contrôle tactique',
  adcon: 'ADCON, administrative control',
  'direct-support': 'direct support, DS, unmittelbare Unterstützung, appui direct',
  'general-support': 'general support, GS, allgemeine Unterstützung, appui général, action d’ensemble',
  reinforcing: 'reinforcing, R',
  'general-support-reinforcing': 'general support reinforcing, GSR',
};

const keyOf = (text: string): string =>
  tokensOf(text)
    .join(' ')
    .replace(/^(in|under|en) /, '');

const byKey = new Map(
  relationships.flatMap((relationship) =>
    words[relationship].split(',').map((word) => [keyOf(word), relationship] as const),
  ),
);

/** The relationship, if the text names one and nothing else. */
export const relationshipNamed = (text: string): Relationship | undefined => byKey.get(keyOf(text));

export const wordForRelationship = (relationship: Relationship): string => words[relationship].split(',')[0]!;
