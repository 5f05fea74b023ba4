import type { Phrases } from '../phrases.js';
import { count, graphics } from './counting.js';

export const handover: Phrases['handover'] = {
  headings: {
    sides: 'Parteien',
    formations: 'Ausgeblendete Verbände',
    courses: 'Möglichkeiten des Handelns',
    steps: 'Phasen',
  },
  unnamedFormation: 'Verband ohne Namen',
  noSide: 'Ohne Partei',
  hidden: (name) => `${name} (ausgeblendet)`,
  asOnTheMap: 'Wie auf der Karte',
  whole: 'Alle Ebenen und Parteien sind gewählt.',
  allGraphics: 'Alle Grafiken sind gewählt.',
  partial: (leftOut, total) =>
    `${count(leftOut)} von ${graphics(total)} ${leftOut === 1 ? 'wird' : 'werden'} weggelassen.`,
  nothingLeft: 'Es bleibt nichts übrig. Wählen Sie eine weitere Partei oder Ebene.',
  omitted: {
    layers: (names) => `Weggelassene Ebenen: ${names}.`,
    sides: (names) => `Weggelassene Parteien: ${names}.`,
    formations: (names) => `Weggelassene Verbände: ${names}.`,
    courses: (names) => `Weggelassene Möglichkeiten des Handelns: ${names}.`,
    steps: (names) => `Weggelassene Phasen: ${names}.`,
  },
  unnamedStep: (number) => `Phase ${number}`,
  upTo: 'Bis',
  allSteps: 'Zum Ende',
  start: 'Ausgangslage',
  singleSteps: (chosen, total) => `Einzelne Phasen (${count(chosen)} von ${count(total)})`,
  nothingLater: 'Was später geschieht, ist nicht enthalten.',
  absent: (number) => `Grafiken, die nur im Weggelassenen vorkommen: ${count(number)}.`,
  withNotes: 'Notizen mitgeben',
  notesLeftOut: (number) =>
    `${number === 1 ? 'Eine Notiz wird' : `${count(number)} Notizen werden`} nicht mitgegeben, da Notizen Weggelassenes verraten können.`,
  mentions: (number) =>
    `${number === 1 ? 'Ein mitgegebener Text nennt' : `${count(number)} mitgegebene Texte nennen`} etwas Weggelassenes:`,
  quoted: (text) => `„${text}“`,
  namesIncluded: 'Die Namen der Phasen und die Aufträge der Einheiten werden unverändert mitgegeben.',
  notesIncluded: 'Die Notizen können Weggelassenes betreffen. Prüfen Sie, dass sie nichts verraten.',
  shows: (moment) => `Zeigt einen Zeitpunkt: ${moment}`,
  emptied: (names) => `Ebenen, die dadurch leer werden, entfallen ebenfalls: ${names}.`,
  hiddenIncluded: (names) => `Auf der Karte ausgeblendet, aber enthalten: ${names}.`,
  unchecked:
    'Formen, Texte, unbekannte Symbole, Scans und Referenzebenen können Weggelassenes betreffen. Prüfen Sie, dass sie nichts verraten.',
};
