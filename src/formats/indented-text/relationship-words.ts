import { relationships, type Relationship } from '../../model/hierarchy.js';
import { tokensOf } from '../../vocabulary/spelling.js';

/** Model-written. The first of each is the one that is written. */
const words: Record<Relationship, string> = {
  organic: 'organic, org, organisch, organique',
  assigned: 'assigned, asg, asgd, zugewiesen, zugeordnet, zugeord, aff, affecté, affectée',
  attached: `attached, att, atch, attd, atchd, attachments, atts, attached units, unterstellt, unterstellte, unterstellungen,
    zeitweise unterstellt, unterst, détaché, détachée, dét, rattaché, rattachée, en renfort, renforts`,
  opcom:
    'OPCOM, operational command, under command, under comd, operative Befehlsgewalt, commandement opérationnel',
  opcon: 'OPCON, operational control, operative Führung, contrôle opérationnel',
  tacom: 'TACOM, tactical command, taktische Befehlsgewalt, commandement tactique',
  tacon: 'TACON, tactical control, taktische Führung, contrôle tactique',
  adcon: 'ADCON, administrative control, truppendienstlich unterstellt, contrôle administratif',
  'direct-support': 'direct support, DS, unmittelbare Unterstützung, appui direct',
  'general-support': 'general support, GS, allgemeine Unterstützung, appui général, action d’ensemble',
  reinforcing: 'reinforcing, R, Verstärkung, renforcement',
  'general-support-reinforcing':
    'general support reinforcing, GSR, allgemeine Unterstützung und Verstärkung, appui général et renforcement',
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

/** These need their first word, since “Support” alone is a kind of company. */
const IN_SUPPORT = /^[, ]*(in (support|spt?)|supporting|zur Unterstützung|en appui)\.?$/i;

/** The relationship, if the text names one and nothing else. */
export function relationshipNamed(text: string): Relationship | undefined {
  if (IN_SUPPORT.test(text)) return 'direct-support';
  // Without its accent, “dét.” is English for the opposite: a unit that is detached.
  return /^det\.?$/i.test(text) ? undefined : byKey.get(keyOf(text));
}

export const wordForRelationship = (relationship: Relationship): string => words[relationship].split(',')[0]!;
