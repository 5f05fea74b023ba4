import type { Phrases } from '../phrases.js';
import { count, graphics } from './counting.js';

export const handover: Phrases['handover'] = {
  headings: { sides: 'Parteien', formations: 'Ausgeblendete Verbände' },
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
  },
  emptied: (names) => `Ebenen, die dadurch leer werden, entfallen ebenfalls: ${names}.`,
  hiddenIncluded: (names) => `Auf der Karte ausgeblendet, aber enthalten: ${names}.`,
  unchecked:
    'Formen, Texte, unbekannte Symbole, Scans und Referenzebenen können Weggelassenes betreffen. Prüfen Sie, dass sie nichts verraten.',
};
