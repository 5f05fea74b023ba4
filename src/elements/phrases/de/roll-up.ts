import type { Phrases } from '../phrases.js';
import { count } from './counting.js';

const units = (number: number): string => `${count(number)} ${number === 1 ? 'Einheit' : 'Einheiten'}`;

export const rollUp: Phrases['rollUp'] = {
  name: 'Zusammenfassung',
  automatic: 'Automatisch',
  whenCrowded: 'Automatisch, wo es eng wird',
  everyUnit: 'Jede Einheit',
  downTo: (echelon) => `Bis Ebene ${echelon}`,
  current: (choice) => `Zusammenfassung: ${choice}`,
  commandLines: 'Unterstellungslinien der Auswahl',
  inherit: 'Übergeordneten Verband anschreiben',
  reset: 'Ansicht der Verbände zurücksetzen',
  nothingToReset: 'Kein Verband wurde geöffnet, geschlossen oder ausgeblendet.',
  summary: (unitCount, symbols) =>
    `${units(unitCount)} zu ${count(symbols)} ${symbols === 1 ? 'Symbol' : 'Symbolen'} zusammengefasst`,
  hidden: (number) => `${count(number)} ${number === 1 ? 'Verband' : 'Verbände'} ausgeblendet`,
  formationOf: (members) => `Verband mit ${units(members)}`,
  insideOf: (name) => `zusammengefasst in ${name}`,
  unnamed: 'Einheit ohne Namen',
  tip: (name, members) => `${name}: ${units(members)} zusammengefasst`,
  doubleClick: 'Doppelklick zeigt sie',
  doubleTap: 'Doppeltippen zeigt sie',
  legend: 'Zusammengefasster Verband mit der Zahl seiner Einheiten',
  asOnTheMap: (choice) => `Wie auf der Karte (${choice})`,
  onThePage: (summary) => `Auf der Seite: ${summary}.`,
  onPaper: 'Die Seite fasst nach ihrem eigenen Maßstab zusammen und kann von der Karte abweichen.',
};
