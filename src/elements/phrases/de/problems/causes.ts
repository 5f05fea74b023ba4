import type { Glossaries } from '../../sentences.js';
import { files } from '../files.js';

const OPEN = `Lesbar sind ${files.readable}.`;

/** The reasons that params give in English, or by a key. */
export const causes: Glossaries = {
  // Each is the end of a sentence. What the browser, a library or the page says is quoted as it came.
  cause: {
    'the server answered {status}': 'der Server antwortete mit {status}',
    'Failed to fetch': 'der Server ist nicht erreichbar',
    'its storage does not answer': 'sein Speicher antwortet nicht',
    'its list of files is missing': 'die Liste der Dateien fehlt',
    'its list of files is broken': 'die Liste der Dateien ist fehlerhaft',
    'unknown compression type {method}': 'unbekannte Kompressionsart {method}',
    '{path} is larger than it says': '{path} ist größer als angegeben',
    'a file in it is incomplete': 'eine Datei darin ist unvollständig',
    'its files overlap': 'die Dateien darin überlappen sich',
    'its end is missing': 'das Ende fehlt',
    'after it comes an & that is not written &amp;, or something that is never closed':
      'danach folgt ein &, das nicht als &amp; geschrieben ist, oder etwas, das nie geschlossen wird',
    'an entity that XML does not know': 'eine Entität, die XML nicht kennt',
    'no whitespace between attributes': 'zwischen Attributen fehlt ein Leerzeichen',
    'unquoted attribute value': 'ein Attributwert steht nicht in Anführungszeichen',
    'attribute without value': 'ein Attribut hat keinen Wert',
    'duplicate attribute: {name}': 'das Attribut {name} steht doppelt',
    'disallowed character{where}': 'ein unzulässiges Zeichen',
    'text data outside of root node': 'Text außerhalb des Wurzelelements',
    '{what} JSON at position {position}': 'ein unerwartetes Zeichen an Stelle {position}',
    'Unexpected token {token}, {near} is not valid JSON': 'unerwartetes {token} bei {near}',
    'unexpected close tag': 'ein unerwartetes schließendes Tag',
    'The file is cut short: its XML stops at line {line}': 'das XML bricht in Zeile {line} ab',
    'The XML is broken at line {line}: {cause}': 'das XML ist in Zeile {line} fehlerhaft: {cause:cause}',
    'It uses an XML entity of its own at line {line}, and those are never expanded':
      'eine eigene XML-Entität in Zeile {line} wird nicht aufgelöst',
    'It is nested deeper than the limit of {limit} levels':
      'der Inhalt ist tiefer als {limit} Stufen verschachtelt',
    'its header has no origin, spacing or size': 'im Kopf fehlen Ursprung, Abstand oder Größe',
    'it has {found} of {all} bytes': 'sie hat {found} von {all} Bytes',
    '{part} has {found} of {all} bytes': '{part} hat {found} von {all} Bytes',
    'column {column} does not start where it should': 'Spalte {column} beginnt nicht dort, wo sie sollte',
    'it has {count} heights for {columns} by {rows} cells':
      'sie hat {count} Höhen für {columns} × {rows} Zellen',
    'a face has {count} corners': 'eine Masche hat {count} Ecken',
    'point {point} has no id of its own': 'Punkt {point} hat keine eigene ID',
    'a face uses the missing point {point}': 'eine Masche verwendet den fehlenden Punkt {point}',
    'a triangle uses a node that has no height': 'ein Dreieck verwendet einen Knoten ohne Höhe',
    '{name} has another size': '{name} hat eine andere Größe',
    'LERC with the additional compression {method} is not known.':
      'LERC mit der zusätzlichen Kompression {method} ist unbekannt',
    'its record is damaged, or is a 3D surface': 'der Datensatz ist beschädigt oder eine 3D-Oberfläche',
    'they are not JSON': 'sie sind kein JSON',
    'it names no field': 'es nennt kein Feld',
    'it is not JSON text': 'es ist kein JSON-Text',
    'it is not an object': 'es ist kein Objekt',
    'it is not a graphic, a layer or the settings':
      'es ist weder eine Grafik noch eine Ebene oder die Einstellungen',
    'its layer cannot hold graphics': 'die Ebene kann keine Grafiken aufnehmen',
    'its id differs from its key': 'die ID weicht vom Schlüssel ab',
    '{field} is wrong: {fault}': '„{field}“ ist falsch: {fault:cause}',
    'its type is missing, or is not text': 'der Typ fehlt oder ist kein Text',
    '“{type}” is not a type of geometry': '„{type}“ ist kein Geometrietyp',
    '{position} is not a longitude and a latitude': '{position} ist keine Länge und Breite',
    'latitude {latitude} is not between -90 and 90': 'die Breite {latitude} liegt nicht zwischen -90 und 90',
    'longitude {longitude} is not between -180 and 180':
      'die Länge {longitude} liegt nicht zwischen -180 und 180',
    'a list of coordinates is missing': 'eine Liste von Koordinaten fehlt',
    'a line needs two positions': 'eine Linie braucht zwei Positionen',
    'an area needs three corners': 'eine Fläche braucht drei Ecken',
    'a ring must end where it starts': 'ein Ring muss dort enden, wo er beginnt',
    'a curve must be an “arc” or a “bezier”': 'eine Kurve muss „arc“ oder „bezier“ sein',
    'an arc goes via one place, and a bezier via two':
      'ein Bogen führt über einen Ort, eine Bézierkurve über zwei',
    'a curve needs its path and edge': 'eine Kurve braucht ihren Pfad und ihre Kante',
    'path {path} has no edge {edge} to curve': 'Pfad {path} hat keine Kante {edge}, die sich krümmen ließe',
    'must be an object': 'es muss ein Objekt sein',
    '{field} must be {value}': '„{field}“ muss {value:value} sein',
    '{text}': 'Originalmeldung: „{text}“',
  },
  // What a field of a record must be.
  value: {
    'a number': 'eine Zahl',
    'a number from {least} to {most}': 'eine Zahl von {least} bis {most}',
    text: 'Text',
    'text that is not empty': 'ein nicht leerer Text',
    'true or false': 'true oder false',
    'an object': 'ein Objekt',
    'an object of texts': 'ein Objekt aus Texten',
    'an order key such as “a0”': 'ein Sortierschlüssel wie „a0“',
    '2525 or APP-6': '2525 oder APP-6',
    'a list of texts': 'eine Liste von Texten',
    'a number or text': 'eine Zahl oder Text',
  },
  basemap: {
    '{fault} It offers: none.': '{fault:basemap} Angeboten wird nichts.',
    '{fault} It offers: {names}.': '{fault:basemap} Angeboten werden: {names}.',
    'Check the connection and reload the page.': 'Prüfen Sie die Verbindung und laden Sie die Seite neu.',
    'Tiles are missing from {url}': 'Es fehlen Kacheln von {url}',
    'The server at {host} does not answer, or does not let this page read it (CORS).':
      'Der Server {host} antwortet nicht oder erlaubt dieser Seite das Lesen nicht (CORS).',
    'The server says: {text}': 'Der Server meldet: {text}',
    'The server answered with the status {status}.': 'Der Server antwortete mit dem Status {status}.',
    'The server’s answer is not what was asked for.': 'Die Antwort des Servers ist nicht das Angefragte.',
    'The server’s answer does not describe a WMTS.': 'Die Antwort des Servers beschreibt keinen WMTS.',
    'The server does not answer range requests, which PMTiles needs.':
      'Der Server beantwortet keine Bereichsanfragen, die PMTiles braucht.',
    'The file is not a PMTiles archive.': 'Die Datei ist kein PMTiles-Archiv.',
    'The archive holds vector tiles, which need a style. Use a raster archive, or give the map a styled OpenLayers layer.':
      'Das Archiv enthält Vektorkacheln, die einen Stil brauchen. Verwenden Sie ein Rasterarchiv, oder geben Sie der Karte eine OpenLayers-Ebene mit Stil.',
    'A WMS URL needs “layers=” and the names of the layers to show.':
      'Eine WMS-URL braucht „layers=“ und die Namen der Ebenen, die gezeigt werden sollen.',
    'The service has no {what} “{name}”.': 'Der Dienst bietet für „{what}“ kein „{name}“ an.',
    'Add “{what}=” and a name to the URL.': 'Ergänzen Sie die URL um „{what}=“ und einen Namen.',
    'The format “{format}” is not a picture, and vector tiles need a style.':
      'Das Format „{format}“ ist kein Bild, und Vektorkacheln brauchen einen Stil.',
    'The layer has no pictures, and vector tiles need a style.':
      'Die Ebene hat keine Bilder, und Vektorkacheln brauchen einen Stil.',
    'The layer has no dimension “{name}”.': 'Die Ebene hat keine Dimension „{name}“.',
    'The service gives no address for tiles in {format}.':
      'Der Dienst nennt keine Adresse für Kacheln in {format}.',
    'The service’s addresses for tiles have no place for “{names}”.':
      'In den Kacheladressen des Dienstes ist kein Platz für „{names}“.',
    '{text}': 'Originalmeldung: „{text}“',
  },
  // What a file is, if it cannot be opened.
  format: {
    'an old or password-protected Office file':
      'Dies ist eine alte oder durch ein Passwort geschützte Office-Datei. Speichern Sie sie ohne Passwort als xlsx oder CSV.',
    'an OpenDocument file': 'Dies ist eine OpenDocument-Datei. Speichern Sie sie als xlsx oder CSV.',
    'one part of a shapefile':
      'Dies ist nur ein Teil eines Shapefiles. Packen Sie die .shp mit ihrer .dbf und .prj in eine ZIP-Datei.',
    'a picture': `Dies ist ein Bild. ${OPEN}`,
    'a PDF': `Dies ist ein PDF. ${OPEN}`,
    'a web page': `Dies ist eine Webseite. ${OPEN}`,
    'a zip with no overlay, sheet or shapefile in it': `Diese ZIP-Datei enthält weder eine Lage noch eine Tabelle oder ein Shapefile. ${OPEN}`,
    'XML of another kind (<{root}>)': `Dies ist XML anderer Art (<{root}>). ${OPEN}`,
    'in no format that we know': `Das Format ist unbekannt. ${OPEN}`,
    SOAP: 'Der SOAP-Umschlag enthält kein NVG.',
    text: 'Dies ist weder eine Lage noch eine Tabelle mit Zeilen.',
  },
  shapefile: {
    shp: 'Die .shp-Datei ist kein Shapefile.',
    'dbf-length': 'Die .dbf-Datei ist unvollständig.',
    'dbf-fields': 'Die Felder der .dbf-Datei passen nicht zu ihren Datensätzen.',
  },
  kml: {
    NetworkLink: 'Einer Verknüpfung wird nur zu einer KML-Datei in derselben ZIP-Datei gefolgt.',
    GroundOverlay: 'Ein auf den Boden gelegtes Bild ist keine Grafik.',
    ScreenOverlay: 'Ein am Bildschirm befestigtes Bild ist keine Grafik.',
    PhotoOverlay: 'Ein Foto ist keine Grafik.',
    Tour: 'Eine Tour ist keine Grafik.',
  },
  unmatched: {
    'duplicate-key': 'Der Schlüssel ist nicht eindeutig, daher ist keine Zuordnung möglich.',
    'no-key': 'Der Schlüssel fehlt, und keine Grafik ist gleich.',
    elsewhere: 'Eine gleiche Grafik ist schon in der Lage.',
  },
  // About the sizes of a control measure, one to a line.
  doubt: {
    '{first}\n{rest}': '{first:doubt} {rest:doubt}',
    'The separator in its {field} is unclear. It is read as {values} degrees.':
      'Das Trennzeichen in {field} ist unklar. Gelesen wird {values:and} Grad.',
    'The separator in its {field} is unclear. It is read as {values} m.':
      'Das Trennzeichen in {field} ist unklar. Gelesen wird {values:and} m.',
    'Its {field} has no unit, and is taken as {unit}.':
      '{field} hat keine Einheit. Angenommen wird: {unit:unit}.',
    'It can have only one sector, so the others are not drawn.':
      'Es ist nur ein Sektor möglich, daher werden die anderen nicht gezeichnet.',
    'Limits that have no range of their own are not drawn.':
      'Grenzen ohne eigene Reichweite werden nicht gezeichnet.',
    'Ranges that have no limits of their own take those before them.':
      'Reichweiten ohne eigene Grenzen übernehmen die vorigen.',
    'Its width cannot be read, so it has the usual one.': 'Die Breite ist unlesbar, daher gilt die übliche.',
    'Of its distances, these are not drawn: {distances} m.':
      'Diese Entfernungen werden nicht gezeichnet: {distances} m.',
  },
};
