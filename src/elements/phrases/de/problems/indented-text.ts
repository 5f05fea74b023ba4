import type { Sentences } from '../../sentences.js';

export const indentedTextProblems: Sentences = {
  'too-many-lines':
    'Der Text hat mehr als die zulässigen {limit:count} Zeilen oder Einheiten. Fügen Sie ihn in Teilen hinzu.',
  'line-too-long':
    'Sie ist länger als die zulässigen {limit:count} Zeichen. Geben Sie jeder Einheit eine eigene Zeile.',
  'no-units-in-text': 'Der Text nennt keine Einheit.',
  'units-added': 'Einheiten hinzugefügt und noch nicht platziert: {count:count}.',
  'unknown-words': '„{text}“ ist unbekannt und gilt als Name.',
  'unsure-words': 'Es ist unsicher, welches Symbol „{text}“ meint.',
  'several-units': 'Sie scheint mehrere Einheiten zu nennen, wird aber als eine gelesen.',
  'uneven-indent': 'Ihr Einzug passt zu keiner Zeile darüber. Prüfen Sie die Unterstellung.',
};
