import type { Sentences } from '../../sentences.js';

export const scanProblems: Sentences = {
  'scan-no-picture': 'Wählen Sie ein PNG- oder JPEG-Bild der Karte.',
  'scan-too-many-files': 'Öffnen Sie jeweils nur einen Scan, nicht {names}.',
  'scan-unreadable':
    '{name} ließ sich nicht als Bild lesen. Es muss ein PNG oder JPEG sein, das in den Speicher passt.',
  'scan-other-size': '{name} hat {found} Pixel, der eingepasste Scan aber {expected}.',
  'invalid-scan':
    'Die gespeicherte Einpassung von „{name}“ ist beschädigt: Das Feld „{field}“ fehlt oder ist falsch.',
  'too-few-control-points': 'Mindestens {fewest} Paare sind nötig; bisher: {count}.',
  'coincident-control-points': 'Die Punkte {side:pairSide} liegen alle am selben Ort. Verteilen Sie sie.',
  'collinear-control-points':
    'Die Punkte {side:pairSide} liegen auf einer Geraden. Fügen Sie ein Paar weit abseits davon hinzu, oder wählen Sie die konforme Einpassung.',
  'contradictory-control-points':
    'Die Passpunkte widersprechen sich. Prüfen Sie, ob Paare vertauscht sind oder die Vorlage gespiegelt ist.',
  'scan-unchecked': 'Drei Paare passen immer genau. Erst weitere zeigen, wie gut sie sind.',
  'scan-suspect-pair': 'Paar {pair} widerspricht den anderen. Korrigieren oder entfernen Sie es.',
  'scan-likely-pair':
    'Die Paare widersprechen sich, am wahrscheinlichsten wegen Paar {pair}. Prüfen Sie es, oder fügen Sie ein weiteres hinzu.',
  'scan-mirrored': 'Diese Paare spiegeln den Scan. Prüfen Sie, ob zwei vertauscht sind.',
  'scan-poor-fit':
    'Die Paare weichen im Mittel um {pixels} Pixel ab. Prüfen Sie ihre Positionen und das Koordinatensystem.',
  'scan-distorted':
    'Diese Paare verzerren den Scan um {percent} %. Prüfen Sie ihre Positionen, oder fügen Sie ein weiteres hinzu.',
  'scan-pair-outside-crs':
    'Paar {pair} liegt außerhalb des Gebiets von {crs}. Entfernen Sie es, oder wählen Sie ein anderes System.',
  'scan-outside-crs':
    'Die Zahlen der World-Datei liegen außerhalb des Gebiets von {crs}. Wählen Sie das System, in dem sie angegeben sind.',
  'scan-crs-missing':
    'Eine World-Datei nennt ihr Koordinatensystem nicht. Wählen Sie es, oder öffnen Sie die .prj-Datei.',
  'world-file-not-a-number': '„{value}“ in Zeile {line} der World-Datei ist keine Zahl.',
  'world-file-ambiguous-number':
    '„{value}“ in Zeile {line} der World-Datei lässt offen, ob sie Dezimalpunkte oder -kommas verwendet. Schreiben Sie Dezimalpunkte und keine Tausendertrennzeichen.',
  'world-file-term-count': 'Eine World-Datei hat sechs Zahlen, eine je Zeile; diese hat {count}.',
  'world-file-flat':
    'Die ersten vier Zahlen der World-Datei geben den Pixeln keine Fläche. Prüfen Sie ihre Reihenfolge.',
};
