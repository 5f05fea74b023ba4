import type { Phrases } from '../phrases.js';
import { count, graphics } from './counting.js';

export const deleteMembers: Phrases['deleteMembers'] = {
  titleOf: (name) => `„${name}“ löschen?`,
  title: (number) => (number === 1 ? 'Diese Einheit löschen?' : `${graphics(number)} löschen?`),
  members: (members, number) =>
    `${number === 1 ? 'Dieser Einheit' : 'Der Auswahl'} ${members === 1 ? 'ist 1 Einheit' : `sind ${count(members)} Einheiten`} unterstellt.`,
  keptUnder: (name, members) =>
    `Wenn Sie sie behalten, ${members === 1 ? 'wird' : 'werden'} sie ${name ? `„${name}“` : 'dem nächsthöheren Verband'} unterstellt.`,
  keptAtTop: (members) =>
    `Wenn Sie sie behalten, ${members === 1 ? 'rückt' : 'rücken'} sie in der Gliederung nach ganz oben.`,
  held: (members) =>
    `${count(members)} davon ${members === 1 ? 'ist' : 'sind'} ausgeblendet oder gesperrt und ${members === 1 ? 'bleibt' : 'bleiben'} in jedem Fall erhalten.`,
  deleteToo: (members) => `${count(members)} Unterstellte mitlöschen`,
  keep: () => 'Unterstellte behalten',
};
