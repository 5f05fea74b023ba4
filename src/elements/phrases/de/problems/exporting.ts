import type { Sentences } from '../../sentences.js';

const lost = (sentence: string): string => `${sentence}: {count:graphics} ({names:graphic}).`;

/** Saving and exporting, and what a written file lacks. */
export const exportProblems: Sentences = {
  saving: 'Wird gespeichert…',
  exporting: 'Wird exportiert…',
  'exporting-symbols': 'Die Bilder werden gezeichnet…',
  exported:
    '{name} wurde exportiert[{?problems}, mit Verlusten].[ Weggelassene Grafiken: {leftOut:count} von {total:count}.][{?hidden} Die Datei enthält Ebenen, die auf der Karte ausgeblendet sind.][{?inFormations} Die Datei enthält Verbände, die auf der Karte ausgeblendet sind.]',
  'no-units-chosen': 'Unter den gewählten Ebenen und Parteien ist keine Einheit.',
  'too-large-to-save':
    'Die Datei wäre größer als {limit:megabytes} MB und ließe sich nicht wieder öffnen. Exportieren Sie jeweils nur einige Ebenen.',
  'invalid-scheme': 'Der Name vor den Codes darf nur Buchstaben und Ziffern haben, anders als „{scheme}“.',
  'picture-too-large':
    'Das Bild von {sidc} wäre zu breit[ ({width:count} Pixel)]. Kürzen Sie die Beschriftung.',
  'loses-other-graphics': 'Grafiken, die keine platzierten Einheiten sind, erhalten kein Bild: {count}.',
  'loses-time': [
    'Die Datei zeigt nur die Lage zum Zeitpunkt {when}[ in der Möglichkeit des Handelns „{course}“]. Andere Zeiten und Möglichkeiten des Handelns werden ausgelassen.',
    'Die Datei zeigt nur die Ausgangslage[ in der Möglichkeit des Handelns „{course}“]. Andere Zeiten und Möglichkeiten des Handelns werden ausgelassen.',
  ],
  'loses-time-metadata':
    'Zustände, die sich nicht zeigen lassen, und Vermerke anderer Programme zu Phasen und Zuständen fehlen in einem Teil.',
  'loses-notes': 'Notizen zu Phasen, Möglichkeiten des Handelns und Zuständen werden ausgelassen: {count}.',
  'loses-metadata':
    'Was ein anderes Programm über die Lage, eine Ebene, eine Gruppe oder eine Grafik vermerkt hat, fehlt in einem Teil: {names}.',
  'loses-source-data': '{name}: {type:sourceData} nicht in der Datei. Dafür wird auch „{file}“ benötigt.',
  'loses-sources': 'Referenzebenen, Scans und Gelände werden ausgelassen: {names}.',
  'loses-layer-settings': 'Ebenen sind nicht mehr ausgeblendet, gesperrt oder abgeblendet: {names}.',
  'loses-layer-fields':
    'Felder von Ebenen, für die dieses Format keinen Platz hat, werden ausgelassen: {names:setting}.',
  'loses-settings': 'Einstellungen der Lage werden ausgelassen: {names:setting}.',
  'loses-unplaced': lost('Grafiken ohne Position werden ausgelassen'),
  'loses-moving-rings': lost(
    'Andere Programme zeigen keine Reichweitenringe, solange sich deren Einheit bewegt',
  ),
  'loses-positions': lost('Die Positionen der Einheiten werden ausgelassen'),
  'loses-invalid-codes': lost('Ungültige Codes werden ausgelassen'),
  'loses-other-labels': lost('Beschriftungen außer Bezeichnung und Stärke werden ausgelassen'),
  'loses-curves': lost('Kurven und runde Formen werden zu vielen kurzen Kanten'),
  'loses-parts': lost('Formen aus mehreren Teilen oder mit Löchern werden als einzelne Umrisse geschrieben'),
  'loses-heights': lost('Andere Programme sehen die Höhen nicht'),
  'loses-m-values': lost('Andere Programme sehen die M-Werte nicht'),
  'loses-kinds': lost('Andere Programme sehen hiervon nur die Punkte, nicht die Art der Grafik'),
  'loses-unknown-kinds': lost(
    'Grafiken, für deren Art dieses Format keinen Platz hat, werden zu einfachen Formen',
  ),
  'loses-control-points': lost(
    'Andere Programme erhalten die Striche von Führungsmaßnahmen und können sie nicht als solche bearbeiten',
  ),
  'loses-sizes': lost(
    'Andere Programme lesen Breiten, Reichweiten und Richtungen dieser Führungsmaßnahmen vielleicht nicht',
  ),
  'loses-rings': lost('Andere Programme sehen die Reichweitenringe nicht'),
  'loses-leaders': lost('Abgesetzte Symbole werden an ihrer wahren Position gezeigt'),
  'loses-groups': lost('Andere Programme sehen die Gruppen nicht'),
  'loses-style': lost('Ein Teil des Stils wird ausgelassen'),
  'loses-labels': lost('Beschriftungen, für die der Standard kein Feld hat, werden ausgelassen'),
  'loses-properties': lost('Eigenschaften werden ausgelassen'),
  'loses-property-types': lost('Eigenschaften werden zu Text, und leere werden ausgelassen'),
  'loses-marking': lost('Sicherheitskennzeichnungen werden ausgelassen'),
  'loses-altitude-mode': lost('Geänderte Höhen werden über dem Meer geschrieben, nicht mehr über Grund'),
  'loses-foreign': lost('Daten, die ein anderes Programm angehängt hat, werden ausgelassen'),
  'loses-fields': lost('Felder, für die dieses Format keinen Platz hat, werden ausgelassen'),
  'loses-embedded-fields': lost(
    'Andere Programme sehen Felder nicht, für die dieses Format keinen Platz hat',
  ),
  'loses-characters': lost('Steuerzeichen, die dieses Format nicht aufnehmen kann, werden ersetzt'),
  'loses-precision': lost('Positionen werden auf die Genauigkeit der Schreibweise gerundet'),
  'loses-long-codes': lost(
    'Eine Tabellenkalkulation rundet Zifferncodes auf 15 Stellen, wenn ihre Spalte nicht als Text importiert wird',
  ),
  'loses-converted-codes': lost('Zifferncodes werden zu den Buchstabencodes derselben Symbole'),
  'loses-approximate-codes': lost(
    'Diese Codes haben keinen genauen Buchstabencode und werden zum nächstliegenden',
  ),
  'loses-codes': lost(
    'Diese Codes haben keinen Buchstabencode und werden zu einem leeren Rahmen oder einer einfachen Linie',
  ),
  'loses-standard': lost(
    'Codes aus einem anderen Standard werden in dem der Lage geschrieben, nach dem sie gezeichnet sind',
  ),
  'loses-icons': lost('Ohne Symbolbilder zeigen andere Programme Einheiten als einfache Stecknadeln'),
  'loses-editing': lost('Die Striche lassen sich nicht wieder als Grafiken bearbeiten'),
  'loses-ids': lost(
    'IDs werden ausgelassen, daher lassen sich diese Grafiken später nicht mit der Datei abgleichen',
  ),
};
