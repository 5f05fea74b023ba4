import type { Sentences } from '../../sentences.js';

/** Typed positions, and definitions of coordinate systems. */
export const coordinateProblems: Sentences = {
  'coordinate-empty': 'Es wurde keine Koordinate angegeben.',
  'coordinate-unrecognized':
    '„{text}“ ist keine Koordinate. Schreiben Sie etwa 32U NB 123 456, 32n 512300 5645600 oder 50.96 N 9.17 E.',
  'coordinate-no-zone': 'Vor „{text}“ fehlt das Zonenfeld, etwa 32U.',
  'coordinate-sixty': 'Minuten und Sekunden müssen unter 60 liegen, nicht bei {value}.',
  'coordinate-zone': 'Es gibt kein Zonenfeld {zone}.',
  'coordinate-square': 'Das Zonenfeld {zone} hat kein Quadrat {square}.',
  'coordinate-latitude-range':
    'Die Breite {latitude} liegt jenseits von 90 Grad. Die Breite steht zuerst, wenn N, S, E und W nichts anderes sagen.',
  'coordinate-longitude-range': 'Die Länge {longitude} liegt jenseits von 180 Grad.',
  'coordinate-off-globe': 'Länge {longitude}, Breite {latitude} liegt nicht auf der Erde.',
  'coordinate-ambiguous': [
    '{?mark}Die Kommas in „{text}“ können Dezimalstellen oder Tausender trennen. Lassen Sie sie weg, oder schreiben Sie Punkte.',
    'In „{text}“ ist unklar, wo die Breite endet. Geben Sie beide Winkel an, jeweils mit N, S, E oder W, oder mit einem Semikolon dazwischen.',
  ],
  'coordinate-sign-and-letter':
    '„{text}“ hat an einem Winkel ein Minuszeichen und einen Buchstaben für die Halbkugel. Behalten Sie nur eines.',
  'coordinate-same-axis': '„{text}“ gibt {axis:axis} zweimal an.',
  'coordinate-digits':
    '„{digits}“ lässt sich nicht in Ost- und Nordwert gleicher Länge mit je höchstens {most} Ziffern teilen.',
  'coordinate-outside-zone': 'Ostwert {easting}, Nordwert {northing} liegt außerhalb der Zone.',
  'coordinate-outside-band': 'Der Nordwert {northing} liegt nicht im Breitenband {band}.',
  'coordinate-band-or-hemisphere': [
    'Spalte „{column}“: „{zone}S“ kann das Breitenband S oder die Südhalbkugel sein. Es gilt das Band, das nördlich des Äquators liegt.',
    '„{zone}S“ kann das Breitenband S nördlich des Äquators oder die Südhalbkugel sein. Schreiben Sie „{zone} north“ oder „{zone} south“.',
  ],
  'coordinate-no-hemisphere': 'Zur Zone {zone} fehlt ein Breitenband, oder „north“ oder „south“.',
  'coordinate-not-a-pair':
    '„{text}“ ist kein Ost- und Nordwert. Schreiben Sie zwei Zahlen ohne Tausendertrennzeichen.',
  'coordinate-outside-crs': '„{text}“ liegt außerhalb des Gebiets von {name}.',
  'no-british-square': 'Das British National Grid hat kein Quadrat {square}.',
  'crs-unknown-wkid': 'Kein Koordinatensystem hat die WKID {wkid}.',
  'crs-unstated': 'Der Text ist leer oder besagt, dass das Koordinatensystem unbekannt ist.',
  'crs-unrecognized': '„{start}“ ist weder WKID, WKT, PROJJSON, ein PROJ-String noch eine .prj-Datei.',
  'crs-not-vertical': '„{start}“ ist kein Höhensystem.',
  'crs-missing-part': 'Im Koordinatensystem fehlt die Angabe „{part}“.',
  'crs-invalid-value': '„{value}“ ist kein gültiger Wert ({parameter:crs}).',
  'crs-unsupported-projection': 'Die Projektion „{projection}“ wird nicht unterstützt.',
  'crs-unsupported-parameter':
    'Die Projektion „{projection}“ wird mit {parameter:crs} = {value} nicht unterstützt.',
  'crs-unsupported-kind':
    'Nötig ist ein geografisches oder projiziertes Koordinatensystem; dieses ist {kind:crs}.',
  'crs-parameter-count':
    'Die Projektion {projection} braucht {expected} Parameterzeilen; die Datei hat {found}.',
  'crs-json-syntax': 'Das PROJJSON ist unlesbar ({cause:cause}).',
  'crs-wkt-syntax': 'Das WKT ist ab Zeichen {character} unlesbar: {found}',
  'crs-wkt-cut-short': 'Das WKT endet, bevor {keyword} geschlossen ist.',
  'crs-unknown-transformation':
    'Der Übergang {wkid} führt nicht von {datum} zu WGS 84. Das tun: {choices:crs}.',
  'crs-no-datum-shift':
    'Vom Datum {datum} ist kein Übergang zu WGS 84 bekannt, daher wurde keiner angewandt. Positionen können um Hunderte Meter abweichen.',
  'crs-no-vertical-shift':
    'Die Höhen wurden nicht vom Datum {from} auf {to} umgerechnet, sondern nur in Einheit und Richtung.',
};
