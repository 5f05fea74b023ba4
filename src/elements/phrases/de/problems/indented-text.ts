import type { Sentences } from '../../sentences.js';

export const indentedTextProblems: Sentences = {
  'too-many-lines':
    'Der Text hat mehr als die zulässigen {limit:count} Zeilen oder Einheiten. Fügen Sie ihn in Teilen hinzu.',
  'line-too-long':
    'Sie ist länger als die zulässigen {limit:count} Zeichen. Geben Sie jeder Einheit eine eigene Zeile.',
  'no-units-in-text': 'Der Text nennt keine Einheit.',
  'units-added': 'Einheiten hinzugefügt und noch nicht platziert: {count:count}.',
  'assumed-side':
    'Der Text nennt keine Partei, daher gelten seine Einheiten als eigene. Eine Zeile wie „Feind“ darüber ändert das.',
  'too-long-to-read':
    'Die Datei hat mehr als {limit:count} Zeilen und lässt sich daher nicht als Ganzes wieder öffnen.',
  'unknown-words': '„{text}“ ist unbekannt und gilt als Name.',
  'unsure-words': 'Es ist unsicher, welches Symbol „{text}“ meint.',
  'several-units': 'Sie scheint mehrere Einheiten zu nennen, wird aber als eine gelesen.',
  'uneven-indent': 'Ihr Einzug passt zu keiner Zeile darüber. Prüfen Sie die Unterstellung.',
};
