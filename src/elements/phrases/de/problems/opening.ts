import type { Sentences } from '../../sentences.js';

/** Why a file cannot be opened, and what is said of a file as a whole. */
export const openingProblems: Sentences = {
  'damaged-zip': 'Die ZIP-Datei ist beschädigt oder unvollständig ({cause:cause}).',
  'encrypted-file': [
    '{?isScenario}Das Szenario ist durch ein Passwort geschützt. Speichern Sie es in ORBAT Mapper ohne Passwort.',
    'Die ZIP-Datei ist durch ein Passwort geschützt. Packen Sie sie ohne Passwort neu.',
  ],
  'empty-file': ['{?isWorkbook}Die Arbeitsmappe hat kein Blatt mit Inhalt.', 'Die Datei ist leer.'],
  'unknown-format': ['{found:format}', 'Das Format „{format}“ lässt sich nicht schreiben.'],
  'file-too-large': [
    '{?isSaved}Die Datei überschreitet die Grenze von {limit:megabytes} MB für eine gespeicherte Lage.',
    'Die Datei überschreitet die Grenze von {limit:megabytes} MB.',
  ],
  'unzipped-too-large': 'Entpackt überschreitet die Datei die Grenze von {limit:megabytes} MB.',
  'too-deep': [
    '{?ofZips}Die ZIP-Dateien sind tiefer als die erlaubten {limit} Stufen verschachtelt.',
    'Der Inhalt ist tiefer als die erlaubten {limit} Stufen verschachtelt.',
  ],
  'too-many-features': 'Die Datei hat mehr als die erlaubten {limit:count} Zeilen oder Objekte.',
  'too-many-layers': 'Die Datei hat mehr als die erlaubten {limit:count} Ebenen.',
  'too-many-columns': 'Die Datei hat mehr als die erlaubten {limit:count} Spalten.',
  'label-too-long': 'Eine Beschriftung ist länger als die erlaubten {limit:count} Zeichen.',
  'file-cut-short': [
    'Die Datei ist unvollständig: Ihr XML bricht in Zeile {line} ab.',
    'Die .shp-Datei bricht bei Datensatz {record} ab.',
    'Die Datei ist unvollständig: Ihr JSON bricht mittendrin ab.',
  ],
  'damaged-json': [
    'Das JSON ist in Zeile {line} fehlerhaft ({cause:cause}).',
    'Das JSON ist fehlerhaft ({cause:cause}).',
  ],
  'damaged-xml': 'Das XML ist in Zeile {line} fehlerhaft ({cause:cause}).',
  'xml-entity': 'Die Datei verwendet in Zeile {line} eine eigene XML-Entität. Solche werden nie aufgelöst.',
  'damaged-shapefile': '{damage:shapefile}',
  'not-geojson': 'Die Datei ist JSON, aber kein GeoJSON: Sie hat keine Liste von Objekten.',
  'newer-format':
    'Die Datei wurde von einem neueren Editor im Format {version} gespeichert; dieser liest bis Format {known}.',
  'unsupported-crs': 'Das Koordinatensystem „{crs}“ einer Ebene ist unbekannt, oder seine Zone fehlt.',
  'invalid-moment': '„{moment}“ ist kein Zeitpunkt wie 1982-05-21T06:00Z.',
  'nothing-placed': '{name:file}: Nichts ließ sich platzieren.',
  'download-failed': '{name:file} konnte nicht geladen werden ({cause:cause}).',
  opening: '{name:file} wird geöffnet…',
  opened: [
    '{name:file}: {placed:count} platziert[, {attention:count} zu prüfen].[ Einheiten ohne Position stehen in der Gliederung: {unplaced:count}.][ Änderungen im Zeitablauf: {states:count}.][ Phasen: {steps:count}.][ Bilder, Höhen oder Daten dieser Ebenen sind nicht in der Datei: {missing}.]',
    '{name:file} wurde geöffnet.',
  ],
  updated: [
    '{name:file}: {added:count} neu, {changed:count} geändert[, {unchanged:count} unverändert][, {missing:count} fehlend][, {removed:count} entfernt][, {skipped:count} ausgelassen].',
    '{name:file} wurde abgeglichen.',
  ],
  reading: 'Wird gelesen…',
  'doubtful-encoding':
    'Die Datei nennt {encoding}, ihr Text sieht aber nach UTF-8 aus. Prüfen Sie die Buchstaben.',
  'assumed-encoding':
    'Der Text ist kein Unicode. Er wird auf Verdacht als {encoding} gelesen. Prüfen Sie die Buchstaben.',
  'legacy-encoding': 'Der Text wird als {encoding} gelesen.',
  'damaged-text': ({ encoding, count, line }) =>
    `Zeichen, die in ${encoding} ungültig sind, erscheinen als \ufffd: ${count}${line ? `, das erste in Zeile ${line}` : ''}.`,
  'unknown-encoding':
    'Die Zeichenkodierung „{encoding}“ ist unbekannt. Geben Sie einen Namen wie UTF-8 oder Windows-1251 an.',
  'other-standard':
    'Die Datei folgt {file}, diese Lage wird aber nach {overlay} gezeichnet. Einige Symbole sehen daher vielleicht anders aus. Den Standard wählen Sie unter „Alle Symbole“.',
  'mixed-standards':
    'Die Datei hat Codes nach 2525 und nach APP-6 und gilt als {standard}. Codes des anderen Standards sehen vielleicht anders aus: {count}.',
  'other-parts': 'Nur „{part}“ wird gelesen. Die Datei enthält außerdem: {others}.',
  'merged-layers': 'Die Datei hat mehr als {limit} Ebenen. Die übrigen werden zu einer zusammengefasst.',
  'hidden-layers': 'Diese Ebenen sind wie in der Datei ausgeblendet: {layers}.',
  'unknown-data': 'Gespeicherte Daten, die dieser Editor nicht kennt, werden ausgelassen: {names}.',
  'damaged-settings': 'Eine gespeicherte Einstellung ist beschädigt und wurde zurückgesetzt: {fault:cause}.',
  'classified-file': 'Die Datei ist als „{classification}“ eingestuft.',
  'markings-differ':
    'Die Lage behält ihre eigenen Sicherheitskennzeichnungen und Metadaten, nicht die der Datei. Das betrifft: {names:part}.',
  'metadata-differs':
    'Die Lage behält ihre eigenen Metadaten, nicht die der Datei. Das betrifft: {names:part}.',
  'several-documents':
    'Die Datei enthält mehrere NVG-Dokumente. Nur Kennzeichnung und Metadaten des ersten bleiben erhalten.',
  'unread-elements': 'Dafür ist in einer Lage kein Platz, daher fehlt es: {names}.',
  'icons-without-codes':
    'Ortsmarken mit Bild, aber ohne Symbolcode werden als einfache Punkte gezeichnet: {count}.',
  'relative-heights':
    'Ortsmarken mit Höhen über Grund oder Meeresboden, was nur KML ausdrücken kann: {count}.',
  'superseded-messages':
    'Meldungen, die eine Grafik entfernen oder auswählen oder von einer späteren ersetzt werden, fügen nichts hinzu: {count:count}.',
  'linked-layers': 'Verknüpfungen wird nie gefolgt, daher fehlen diese Kartenebenen: {layers}.',
  'absent-units': [
    '{?moment}Einheiten ohne Position zum Zeitpunkt {moment} werden ausgelassen: {count:count} von {total:count} ({names}).',
    'Einheiten, die zu keiner Zeit eine Position haben, werden ausgelassen: {count:count} von {total:count} ({names}).',
  ],
  'hidden-rings': 'Reichweitenringe, die das Szenario ausblendet, werden hier gezeigt: {count:count}.',
  'assumed-crs': 'Die .prj-Datei fehlt, daher werden die Zahlen als Länge und Breite in WGS 84 gelesen.',
  'missing-attributes': [
    '{?hasDbf}Die Zahl der Formen ({shapes:count}) weicht von der Zahl der Datensätze in der .dbf-Datei ({records:count}) ab.',
    'Die .dbf-Datei fehlt, daher haben die Formen keine Attribute.',
  ],
  'm-without-z': 'Die M-Werte werden ausgelassen, weil die Höhen fehlen, die vor ihnen stehen müssten.',
  'new-source':
    'Die Zeilen gleichen nicht denen des früheren Imports ({source:file}). Sie werden daher hinzugefügt, und nichts wird geändert.',
  'uncertain-source':
    '{name:file} passt zu mehreren früheren Importen: {sources}. Wählen Sie, welcher abgeglichen werden soll.',
  'empty-reference': '{name:file} enthält keine Formen, an denen sich zeichnen ließe.',
  'reference-added': '{name:file} wurde als Referenz hinzugefügt. Formen: {shapes:count}.',
  'reference-problems': 'Probleme in der Referenzebene {name}: {problems:count}.',
};
