import type { Phrases } from '../phrases.js';
import { count, graphics } from './counting.js';

export const handover: Phrases['handover'] = {
  headings: { sides: 'Camps', formations: 'Formations masquées', courses: 'Modes d’action', steps: 'Phases' },
  unnamedFormation: 'Formation sans nom',
  noSide: 'Sans camp',
  hidden: (name) => `${name} (masquée)`,
  asOnTheMap: 'Comme sur la carte',
  whole: 'Toutes les couches et tous les camps sont choisis.',
  allGraphics: 'Tous les objets sont choisis.',
  partial: (leftOut, total) =>
    `${graphics(leftOut)} sur ${count(total)} ${leftOut < 2 ? 'est' : 'sont'} omis.`,
  nothingLeft: 'Il ne reste rien. Choisissez un autre camp ou une autre couche.',
  omitted: {
    layers: (names) => `Couches omises\u00a0: ${names}.`,
    sides: (names) => `Camps omis\u00a0: ${names}.`,
    formations: (names) => `Formations omises\u00a0: ${names}.`,
    courses: (names) => `Modes d’action omis\u00a0: ${names}.`,
    steps: (names) => `Phases omises\u00a0: ${names}.`,
  },
  unnamedStep: (number) => `Phase ${number}`,
  upTo: 'Jusqu’à',
  allSteps: 'La fin',
  start: 'Situation initiale',
  singleSteps: (chosen, total) => `Phase par phase (${count(chosen)} sur ${count(total)})`,
  nothingLater: 'Rien de ce qui arrive ensuite n’est inclus.',
  absent: (number) => `Objets qui n’apparaissent que dans ce qui est omis\u00a0: ${count(number)}.`,
  withNotes: 'Inclure les notes',
  notesLeftOut: (number) =>
    `${number === 1 ? 'Une note n’est pas incluse' : `${count(number)} notes ne sont pas incluses`}, car les notes peuvent révéler ce qui est omis.`,
  mentions: (number) =>
    `${number === 1 ? 'Un texte inclus nomme' : `${count(number)} textes inclus nomment`} un objet omis\u00a0:`,
  quoted: (text) => `«\u00a0${text}\u00a0»`,
  namesIncluded: 'Les noms des phases et les missions des unités sont inclus tels quels.',
  notesIncluded: 'Les notes peuvent concerner ce qui est omis. Vérifiez qu’elles ne révèlent rien.',
  shows: (moment) => `Montre un seul instant\u00a0: ${moment}`,
  emptied: (names) => `Les couches ainsi vidées sont omises aussi\u00a0: ${names}.`,
  hiddenIncluded: (names) => `Inclus, bien que masqué sur la carte\u00a0: ${names}.`,
  unchecked:
    'Les formes, textes, symboles inconnus, scans et couches de référence peuvent concerner ce qui est omis. Vérifiez qu’ils ne révèlent rien.',
};
