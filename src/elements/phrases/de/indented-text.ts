import type { Phrases } from '../phrases.js';
import { count } from './counting.js';

export const indentedText: Phrases['indentedText'] = {
  title: 'Gliederung eingeben',
  under: (name) => `unter ${name}`,
  text: 'Einheiten, eine je Zeile',
  keys: 'Tab und Umschalt+Tab rücken ein und aus. Esc verlässt das Feld.',
  indent: 'Einrücken',
  outdent: 'Ausrücken',
  example:
    'PzGrenBtl 1\n\tStab\n\t2. Kompanie\n\t\t3x Zug\n\t3. Kompanie (-)\n\t4./PzBtl 2 (unterstellt)\n\tMörserzug',
  empty: 'Schreiben Sie je Zeile eine Einheit, und rücken Sie die unterstellten darunter ein.',
  notations:
    'Eine Zeile ohne Truppengattung übernimmt die der übergeordneten. Aufzählungszeichen, Nummern, (+), (OPCON) und Überschriften wie „Feind“ werden verstanden. Setzen Sie Namen in Anführungszeichen.',
  tryExample: 'Beispiel ausprobieren',
  preview: 'Vorschau',
  designation: 'Bezeichnung',
  inherited: (type) => `${type}, wie oben`,
  assumed: (echelon) => `${echelon}, angenommen`,
  of: (formation) => `von ${formation}`,
  note: (text) => `Notiz: ${text}`,
  heading: 'Überschrift, keine Einheit',
  headingFor: (name) => `Überschrift für die folgenden Zeilen: ${name}`,
  earlier: (lines) => `Frühere Zeilen (${count(lines)})`,
  later: (lines) => `Weitere Zeilen (${count(lines)})`,
  confirm: 'So belassen',
  understood: 'Alle Zeilen wurden verstanden.',
  toCheck: (lines) => `${count(lines)} ${lines === 1 ? 'Zeile' : 'Zeilen'} zu prüfen`,
  next: 'Nächste prüfen',
  add: (units) =>
    units === 0 ? 'Hinzufügen' : `${count(units)} ${units === 1 ? 'Einheit' : 'Einheiten'} hinzufügen`,
};
