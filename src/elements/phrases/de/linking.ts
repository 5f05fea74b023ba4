import type { Phrases } from '../phrases.js';
import { count } from './counting.js';

const units = (number: number): string => `${count(number)} ${number === 1 ? 'Einheit' : 'Einheiten'}`;

export const linking: Phrases['linking'] = {
  title: 'Übrige Einheiten zuordnen',
  intro:
    'Aus den Beschriftungen geht nicht sicher hervor, zu welchem Verband diese Einheiten gehören. Prüfen Sie jede Auswahl.',
  nothing:
    'Es gibt nichts zu klären. Einheiten lassen sich auch in der Gliederung durch Ziehen unterstellen.',
  certain: (number) => `Eindeutig beschriftet und ebenfalls zugeordnet: ${units(number)}.`,
  labelled: (label, number) => `${units(number)} in „${label}“.`,
  unlabelled: (number) => `${units(number)} ohne vorgesetzten Verband.`,
  doubts: {
    missing: 'Keine Einheit dieser Partei heißt so.',
    ambiguous: 'Mehrere Einheiten heißen so.',
    'not-above': 'Keine Einheit einer höheren Führungsebene heißt so.',
    circular: 'Die Beschriftungen führen im Kreis oder über zu viele Stufen.',
    locked: 'Blenden Sie sie zuerst ein, oder entsperren Sie sie.',
  },
  nameless: (type, label) => `${type}, beschriftet mit „${label}“`,
  byTitle: (number, title) =>
    `Den Titeln der Datei folgen, etwa „${title}“. Sie ordnen ${units(number)} genauer zu.`,
  parentOf: (name) => `Vorgesetzte Einheit für ${name}`,
  leave: 'Nicht unterstellen',
  suggested: (name) => `Vorschlag: ${name}`,
  link: (number) => `${units(number)} zuordnen`,
};
