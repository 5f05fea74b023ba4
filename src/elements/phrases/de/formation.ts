import type { Phrases } from '../phrases.js';
import { count } from './counting.js';

export const formation: Phrases['formation'] = {
  heading: 'Gliederung',
  superiors: 'Befehlskette',
  fullName: 'Name',
  fullNameExample: 'Wie in der Gliederung',
  parent: 'Vorgesetzte Einheit',
  findParent: 'Namen einer Einheit eingeben',
  noMatch: 'Keine Einheit, die vorgesetzt sein könnte, heißt so.',
  more: (number) => `${count(number)} weitere. Grenzen Sie mit dem Namen des Verbands ein.`,
  detach: 'Unterstellung aufheben',
  relationship: 'Unterstellungsverhältnis',
  notPlaced: 'Nicht auf der Karte',
  someNotPlaced: (number) => `Nicht auf der Karte: ${count(number)} dieser Einheiten`,
  resources: 'Personal, Material und Vorräte',
  types: { personnel: 'Personal', equipment: 'Material', supplies: 'Vorräte' },
  add: {
    personnel: 'Personal hinzufügen…',
    equipment: 'Material hinzufügen…',
    supplies: 'Vorrat hinzufügen…',
  },
  name: 'Bezeichnung',
  measure: 'Maß',
  authorized: 'Soll',
  onHand: 'Ist',
  share: 'Ist in Prozent des Solls',
  ofLine: (box, line) => `${box}: ${line}`,
  remove: (line) => `${line} entfernen`,
  totals: (units) => `Summe von ${count(units)} Einheiten`,
  noTotals: (units) => `Bei keiner der ${count(units)} Einheiten ist etwas eingetragen.`,
  amount: (number) => number.toLocaleString('de', { maximumFractionDigits: 6 }),
};
