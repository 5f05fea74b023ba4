import type { Sentences } from '../../sentences.js';

/** Terrain and its analysis, and then its files, whose names come before each sentence. */
export const terrainProblems: Sentences = {
  'no-terrain': 'Es gibt kein Gelände. Öffnen Sie zuerst eine Höhendatei.',
  'no-terrain-shown':
    'Es wird kein Gelände angezeigt. Blenden Sie seine Ebene ein, oder öffnen Sie seine Dateien erneut.',
  'terrain-not-ready': 'Das Gelände wird noch vorbereitet. Versuchen Sie es erneut, sobald es bereit ist.',
  'terrain-loading': 'Das Gelände {name} wird vorbereitet…',
  'terrain-meshing': 'Das Netz von {name} wird aufgebaut…',
  'terrain-looking': 'Die Sicht wird berechnet…',
  'terrain-writing': 'LandXML wird geschrieben…',
  'terrain-not-loaded':
    'Der Programmteil für Gelände konnte nicht geladen werden. Prüfen Sie die Verbindung und laden Sie die Seite neu.',
  'terrain-failed': '{name:file} konnte nicht verarbeitet werden ({cause:cause}).',
  'terrain-remarks': '{name}: {problems} zu prüfen.',
  'terrain-observer-outside': 'Unter dem Beobachter liegt kein Gelände.',
  'terrain-target-outside': 'Unter dem Ziel liegt kein Gelände.',
  'terrain-missed': 'Keine der Linien berührt das Gelände.',
  'terrain-no-sight-line': 'Beobachter und Ziel müssen getrennt und auf derselben Geländeebene liegen.',
  'terrain-breaklines-added':
    'Hinzugefügte Bruchkanten: {added:count}.[ Ausgelassene Linien, die das Gelände nicht berühren: {missed:count}.]',
  'terrain-draped':
    'Auf das Gelände gelegte Grafiken: {graphics:count}.[ Unveränderte Stützpunkte, unter denen kein Gelände liegt: {missed:count}.]',
  'terrain-too-many-contours':
    'Eine Äquidistanz von {interval} ergibt mehr als {limit:count} Höhenstufen. Wählen Sie eine größere.',
  'terrain-grid-too-large':
    'Ein Raster von {columns:count} × {rows:count} Zellen übersteigt die {limit:count}, die in den Speicher passen. Wählen Sie größere Zellen oder ein kleineres Gebiet.',
  'terrain-grid-averaged':
    'Das Raster ist zu groß, um es ganz zu vermaschen. Es wurde auf Zellen von {metres} m gemittelt.',
  'terrain-several-surfaces':
    'Die Dateien enthalten {count} Oberflächen. Gezeigt wird „{surface}“; die anderen lassen sich wählen.',
  'terrain-stretched':
    '{system} dehnt Teile dieses Geländes um bis zu {percent} %. Neigungen und Entfernungen weichen ebenso stark ab.',
  'terrain-no-area':
    'Eine Oberfläche braucht drei Punkte, die nicht auf einer Geraden liegen. Die vorhandenen ({count:count}) bedecken keine Fläche.',
  'terrain-area-empty': 'Das Gelände hat im Ausschnitt {extent} keine Daten.',
  'terrain-height-conflict':
    'Orte mit mehr als einer Höhe: {count:count}, etwa {x}, {y}. Es gilt jeweils die Höhe der ersten Bruchkante, sonst die des ersten Punkts.',
  'terrain-faces-changed':
    'Dreiecke, die geteilt oder verschmolzen wurden, weil sie keine Fläche haben oder ein Dreieck, einen Punkt oder eine Linie überlappen: {count:count}.',
  'terrain-line-outside':
    'Ausgelassene Bruchkanten, die keine Höhen haben und die Oberfläche nicht berühren: {count:count}.',
  'terrain-tangled-lines':
    'Die Linie ab {x}, {y} kreuzt andere so eng, dass sie sich nicht von ihnen unterscheiden lässt.',
  'terrain-mixed-heights':
    'Der Stützpunkt bei {x}, {y} hat keine Höhe, andere seiner Linie aber schon. Geben Sie allen eine Höhe oder keinem.',
  'terrain-short-line': 'Eine Linie oder ein Ring hat nur {count} der nötigen {fewest} Stützpunkte.',
  'terrain-invalid-vertex':
    'Der Stützpunkt mit dem Index {vertex} einer Linie oder eines Rings hat kein gültiges x und y.',
  'terrain-invalid-point':
    'Beim Punkt mit dem Index {point} ist {axis} gleich {value}, also keine endliche Zahl.',
  'terrain-invalid-face':
    'Das Dreieck mit dem Index {face} verwendet Punkt {point}, es gibt aber nur {pointCount}.',
  'terrain-no-files':
    'Es wurde keine Datei angegeben. Wählen Sie GeoTIFF, Esri-ASCII-Raster, DTED, XYZ-Text, LandXML oder einen Esri-TIN-Ordner.',
  'terrain-unknown-format':
    'Dies ist weder GeoTIFF, Esri-ASCII-Raster, DTED, XYZ-Text, LandXML noch ein Esri-TIN-Ordner.',
  'terrain-file-empty': 'Die Datei ist leer.',
  'terrain-file-gone': 'Die Datei wurde verschoben oder geändert. Wählen Sie sie erneut.',
  'terrain-file-damaged': 'Die Datei ist beschädigt oder unvollständig ({cause:cause}).',
  'terrain-no-heights': '„{name}“ enthält keine Höhen.',
  'terrain-sidecar-alone':
    'Die Datei beschreibt eine gleichnamige Höhendatei, die aber nicht angegeben wurde.',
  'terrain-crs-missing':
    'Die Datei nennt ihr Koordinatensystem nicht. Wählen Sie eines, oder fügen Sie die .prj-Datei hinzu.',
  'terrain-outside-crs':
    'Die Koordinaten liegen außerhalb von {system}. Prüfen Sie das Koordinatensystem und die Reihenfolge von x und y.',
  'terrain-vertical-unknown': 'Der Code {wkid} für die Höhen ist unbekannt. Prüfen Sie Einheit und Richtung.',
  'terrain-height-unit-unknown':
    '„{unit}“ ist keine bekannte Längeneinheit. Prüfen Sie die Einheit der Höhen.',
  'terrain-height-units-differ':
    'Die Höhen sind in „{unit}“, das Höhensystem hat aber eine Einheit von {metres} m. Es gilt die erste.',
  'terrain-height-unit-assumed':
    'Die Einheit der Höhen ist nicht angegeben. Es gilt die von x und y, {metres} m.',
  'terrain-negative-depths':
    'Die meisten Zahlen unter „{heading}“ sind negativ und gelten daher als Höhen, nicht als Tiefen.',
  'terrain-tiff-unreadable':
    'Dieses TIFF ist beschädigt oder auf eine Art gespeichert, die nicht unterstützt wird ({cause:cause}).',
  'terrain-not-georeferenced':
    'Dieses TIFF sagt nicht, wo es liegt. Exportieren Sie es als GeoTIFF, oder fügen Sie seine World-Datei hinzu.',
  'terrain-not-heights': 'Dieses TIFF ist ein Farbbild, kein Höhenraster.',
  'terrain-grid-rotated': 'Das Raster ist gedreht. Exportieren Sie es eingenordet.',
  'terrain-extra-bands': 'Nur das erste der {count} Bänder wurde gelesen.',
  'terrain-invalid-header': 'Im Kopf des Rasters fehlt ein brauchbares „{key}“.',
  'terrain-invalid-number': '„{value}“ in Zeile {line} ist keine Zahl.',
  'terrain-invalid-checksum':
    'Spalten mit falscher Prüfsumme, deren Höhen falsch sein können: {count:count}.',
  'terrain-part-missing': 'Diesem Esri-TIN fehlt {part}. Geben Sie alle Dateien seines Ordners an.',
  'terrain-tags-unread': 'Die Kennwerte der Knoten und Dreiecke wurden nicht gelesen.',
  'terrain-no-surface': 'Diese LandXML-Datei enthält keine Oberfläche.',
  'terrain-invalid-landxml-point': '„{value}“ ist nicht Nordwert, Ostwert und Höhe.',
  'terrain-source-lines-unused': 'Nicht angewandte Quelllinien von „{name}“: {count:count}.',
  'terrain-too-few-columns': 'Keine Zeile dieser Tabelle hat drei Zahlen für x, y und z.',
  'terrain-columns-unclear':
    'Es gibt {count} Zahlenspalten, und die erste kann eine Punktnummer sein. Fügen Sie eine erste Zeile hinzu, die x, y und z benennt.',
  'terrain-number-unclear':
    'Das Komma von „{value}“ in Zeile {line} kann Dezimalstellen oder Tausender trennen. Speichern Sie die Datei mit Dezimalpunkten.',
  'terrain-no-readable-line':
    'Keine Zeile enthält x, y und z als einfache Zahlen. Zeile {line} lautet „{value}“.',
  'terrain-invalid-lines': 'Ausgelassene Zeilen ohne x, y und z: {count:count}, beginnend mit Zeile {line}.',
  'terrain-void-lines': 'Ausgelassene Zeilen ohne Höhe: {count:count}, beginnend mit Zeile {line}.',
};
