import type { ProblemParams } from '../../../problems/problem.js';
import type { Message } from '../phrases.js';

const item = ({ row, feature }: ProblemParams): string => (row ? `Zeile ${row}` : `Objekt ${feature}`);

export const readerProblems = {
  'markings-differ':
    'Die Lage behält ihre eigenen Sicherheitskennzeichnungen und Metadaten, nicht die der Datei: {names}.',
  'metadata-differs': 'Die Lage behält ihre eigenen Metadaten, nicht die der Datei: {names}.',
  'composite-label': (params) =>
    `${item(params)}: Es ist Teil eines Verbunds, dessen eigene Beschriftung „${params.text}“ nur für NVG erhalten bleibt.`,
  'composite-parts': (params) =>
    `${item(params)}: Seine Teile bilden eine Grafik, daher fehlt, worin sie sich unterscheiden: ${params.names}.`,
  'unread-elements': 'Dafür ist in einer Lage kein Platz, daher fehlt es: {names}.',
  'icons-without-codes':
    'Ortsmarken mit Bild, aber ohne Symbolcode werden als einfache Punkte gezeichnet: {count}.',
  'relative-heights':
    'Ortsmarken mit Höhen über Grund oder Meeresboden, was nur KML ausdrücken kann: {count}.',
  'several-documents':
    'Die Datei enthält mehrere NVG-Dokumente. Nur Kennzeichnung und Metadaten des ersten bleiben erhalten.',
  'terrain-vertical-unknown':
    '{file}: Der Code {wkid} für die Höhen ist unbekannt. Prüfen Sie Einheit und Richtung.',
  'terrain-height-unit-unknown':
    '{file}: „{unit}“ ist keine bekannte Längeneinheit. Prüfen Sie die Einheit der Höhen.',
  'terrain-height-units-differ':
    '{file}: Die Höhen sind in „{unit}“, das Höhensystem hat aber eine Einheit von {metres} m. Es gilt die erste.',
  'terrain-negative-depths':
    '{file}: Die meisten Zahlen unter „{heading}“ sind negativ und gelten daher als Höhen, nicht als Tiefen.',
  'too-many-tables':
    'Die Überschriften wechseln mehr als {limit}-mal. Fassen Sie die Zeilen in einer Tabelle zusammen.',
  'options-not-drawn': (params) =>
    `${item(params)}: Es wird ohne diese Optionen gezeichnet: ${params.names}.`,
  'rhumb-line': (params) =>
    `${item(params)}: Die Abschnitte sind Loxodromen, werden aber auf kürzestem Weg gezeichnet. Für NVG bleiben sie erhalten.`,
  'composite-symbol': (params) =>
    `${item(params)}: Es ist Teil eines Verbunds, dessen eigenes Symbol „${params.symbol}“ nur für NVG erhalten bleibt.`,
  'empty-minutes': (params) => `${item(params)}: „${params.column}“ ist leer und gilt als 0.`,
  'empty-hemisphere': (params) => `${item(params)}: „${params.column}“ ist leer, daher gilt Nord oder Ost.`,
  'unread-elevation': (params) =>
    `${item(params)}: „${params.text}“ ist keine lesbare Höhe und bleibt als Eigenschaft erhalten.`,
  'unread-direction': (params) =>
    `${item(params)}: „${params.text}“ ist keine lesbare Richtung und bleibt, wie es geschrieben ist.`,
  'total-row': (params) => `${item(params)}: Es ist eine Summenzeile. Sie wird ausgelassen.`,
  'no-side': (params) => `${item(params)}: Es ist keine Partei angegeben, daher gilt sie als unbekannt.`,
  'no-sidc': (params) =>
    `${item(params)}: Symbolcode und Typ fehlen, daher wird es als unbekannt gezeichnet.`,
  'unknown-affiliation': (params) => `${item(params)}: „${params.text}“ ist keine bekannte Partei.`,
  'unknown-echelon': (params) => `${item(params)}: „${params.text}“ ist keine bekannte Größe.`,
  'type-differs': (params) =>
    `${item(params)}: Der Typ „${params.type}“ widerspricht „${params.text}“. Es gilt „${params.text}“.`,
  'sides-differ': (params) =>
    `${item(params)}: Die Partei „${params.text}“ widerspricht dem Code. Es gilt der Code.`,
  'control-measure-by-name': (params) =>
    `${item(params)}: „${params.text}“ wird aus Stützpunkten gezeichnet. Prüfen Sie Form und Richtung.`,
  'rounded-sidc': (params) =>
    `${item(params)}: Die Tabellenkalkulation hat den Code zu ${params.sidc} gerundet. Formatieren Sie die Spalte als Text und geben Sie ihn neu ein.`,
  'invalid-word': 'Das Wort „{text}“ wird übergangen, denn „{sidc}“ ist kein Symbolcode.',
} satisfies Record<string, Message>;
