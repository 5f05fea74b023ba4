import type { Phrases } from '../phrases.js';
import { count } from './counting.js';

export const words: Phrases['words'] = {
  heading: 'Symbole',
  allUnderstood:
    'Alle Typen wurden verstanden. Wählen Sie einen, um seinen Zeilen ein anderes Symbol zu geben.',
  someUnsure: (unsure, all) =>
    `${count(unsure)} von ${count(all)} ${all === 1 ? 'Typ' : 'Typen'} ${unsure === 1 ? 'braucht' : 'brauchen'} ein Symbol. Ihre Wahl gilt für alle Zeilen des Typs und wird gemerkt.`,
  unsureRows: 'Zeilen mit unsicherem Typ werden ohne Zeichen gezeichnet. Wählen Sie eines unter „Symbole“.',
  unsure: 'Unsicher: Symbol wählen',
  corrected: 'korrigiert',
  rows: (rows) => `${count(rows)} ${rows === 1 ? 'Zeile' : 'Zeilen'}`,
  more: (rest) => `Weitere anzeigen (${count(rest)})`,
  symbolFor: (word) => `Symbol für „${word}“`,
  suggestions: 'Vielleicht ist eines davon gemeint:',
  nothingFound: (text) => `Nichts passt zu „${text}“. Versuchen Sie es mit weniger Wörtern.`,
  forget: 'Korrektur vergessen',
  sidesAndSizes: 'Parteien und Größen',
  unknownWords: 'Diese Wörter sind unbekannt. Wählen Sie, was sie in dieser Tabelle bedeuten.',
  noEchelon: 'Keine Größe',
  echelonQuestion: 'Größe von Squadron, Troop und Regiment',
  echelonNames: {
    american: 'Amerikanisch: Btl, Kp, Rgt',
    british: 'Britisch: Kp, Zug, Btl',
    continental: 'Kontinental: Kp, Zug, Rgt',
    'british-friends': 'Eigene britisch, sonst kontinental',
  },
};
