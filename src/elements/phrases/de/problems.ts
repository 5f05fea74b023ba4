import { UNNAMED } from '../../../problems/unnamed-file.js';
import type { Message } from '../phrases.js';

const fileName = (name: unknown): string => (name === UNNAMED ? 'Die Datei' : String(name));

export const problems = {
  'too-few-vertices': 'Dafür sind mindestens {least} Punkte nötig.',
  'unnamed-layer': 'Eine Ebene braucht einen Namen.',
  'last-layer': 'Eine Lage braucht mindestens eine Ebene für Grafiken.',
  'layer-locked': 'Die Ebene „{name}“ ist gesperrt. Entsperren Sie sie, oder arbeiten Sie auf einer anderen.',
  'layer-hidden':
    'Die Ebene „{name}“ ist ausgeblendet. Blenden Sie sie ein, oder arbeiten Sie auf einer anderen.',
  'read-only': 'Die Lage ist schreibgeschützt.',
  'needs-page': ({ tag }) =>
    tag
      ? `Dieser Befehl braucht eine Webseite mit <${String(tag)}> an diesem Editor.`
      : 'Dieser Befehl braucht eine Webseite mit einem Element an diesem Editor.',
  'passed-over': 'Auf ausgeblendeten oder gesperrten Ebenen unverändert geblieben: {count}.',
  'sketch-misses':
    'Die Skizze muss die ausgewählte Linie kreuzen, oder zweimal den Umriss der ausgewählten Fläche.',
  'sketch-does-not-divide':
    'Die Skizze muss ganz durch die Grafik laufen, ohne sich darin selbst zu kreuzen.',
  'parallel-directions': 'Die beiden Richtungen sind parallel und treffen sich nicht.',
  'circles-apart': 'Kein Ort hat beide Abstände.',
  'nothing-to-trace': 'Hier ist keine Linie und kein Umriss zum Nachzeichnen. Klicken Sie auf eine.',
  'invalid-factor': 'Der Faktor muss zwischen {least} und {most} liegen.',
  'invalid-ring': 'Der Radius eines Rings muss größer als 0 sein und darf höchstens {most} km betragen.',
  'number-out-of-range': 'Geben Sie eine Zahl von {least} bis {most} ein.',
  'length-out-of-range': 'Geben Sie eine Länge von {least} bis {most} ein.',
  'angle-out-of-range':
    'Geben Sie einen Winkel von {least}° bis 360° ein. Für Strich hängen Sie die Einheit an, etwa „1600 mils“.',
  'typed-text-refused': '„{text}“ wurde nicht übernommen. {reason}',
  'size-does-not-fit': 'Das nächste Maß, das zu dieser Form passt, ist {nearest} m.',
  'ranges-moved': 'Die Reichweiten, die im Weg waren, wurden verschoben.',
  'invalid-size': 'Ein Maß muss zwischen {least} und {most} Metern liegen.',
  'other-geometry': 'Ein Symbol kann nicht zur Linie oder Fläche werden, und umgekehrt. Zeichnen Sie es neu.',
  'codes-converted':
    'Codes umgewandelt: {converted}, davon {inexact} nur annähernd. Nicht umgewandelt: {left}.',
  untangled: 'Versetzte Symbole: {aside}.',
  'untangled-in-part':
    'Versetzte Symbole: {aside}. Ohne Platz: {left}. Zoomen Sie hinein oder verkleinern Sie die Symbole, und entwirren Sie erneut.',
  'too-many-to-untangle':
    'Höchstens {most} Einheiten lassen sich auf einmal entwirren. Wählen Sie weniger aus.',
  'beyond-horizon': 'Die Projektion der Karte kann diesen Ort nicht zeigen.',
  'operation-failed': 'Das hat nicht geklappt: {cause}',
  'download-failed': '{name} konnte nicht geladen werden: {cause}.',
  'basemap-failed': 'Die Grundkarte konnte nicht vollständig geladen werden: {cause}',
  saving: 'Wird gespeichert…',
  exporting: 'Wird exportiert…',
  'exporting-symbols': 'Die Bilder werden gezeichnet…',
  exported: ({ name, problems, leftOut, total, hidden }) =>
    `${name} wurde exportiert${problems ? ', mit Verlusten' : ''}.` +
    (leftOut ? ` Weggelassene Grafiken: ${leftOut} von ${total}.` : '') +
    (hidden ? ' Die Datei enthält Ebenen, die auf der Karte ausgeblendet sind.' : ''),
  'no-units-chosen': 'Unter den gewählten Ebenen und Parteien ist keine Einheit.',
  'loses-other-graphics': 'Grafiken, die keine platzierten Einheiten sind, erhalten kein Bild: {count}.',
  'loses-metadata':
    'Was ein anderes Programm über die Lage, eine Ebene oder eine Gruppe vermerkt hat, fehlt in einem Teil: {names}.',
  'loses-source-data': ({ name, type, file }) =>
    `${name}: ${type === 'scan' ? 'Das Bild des Scans ist' : type === 'terrain' ? 'Die Geländehöhen sind' : 'Die Daten der Ebene sind'} nicht in der Datei. Dafür wird auch „${file}“ benötigt.`,
  'doubtful-encoding':
    'Die Datei nennt {encoding}, ihr Text sieht aber nach UTF-8 aus. Prüfen Sie die Buchstaben.',
  'assumed-encoding':
    'Der Text ist kein Unicode. Er wird auf Verdacht als {encoding} gelesen. Prüfen Sie die Buchstaben.',
  'legacy-encoding': 'Der Text wird als {encoding} gelesen.',
  'damaged-text': ({ encoding, count, line }) =>
    `Zeichen, die in ${encoding} ungültig sind, erscheinen als \ufffd: ${count}${line ? `, das erste in Zeile ${line}` : ''}.`,
  'damaged-letter': ({ row, feature }) =>
    `${row ? `Zeile ${row}` : `Objekt ${feature}`}: Ein Zeichen ist unlesbar und erscheint als \ufffd.`,
  'unknown-encoding':
    'Die Zeichenkodierung „{encoding}“ ist unbekannt. Geben Sie einen Namen wie UTF-8 oder Windows-1251 an.',
  'other-standard':
    'Die Datei folgt {file}, diese Lage wird aber nach {overlay} gezeichnet. Einige Symbole sehen daher vielleicht anders aus. Den Standard wählen Sie unter „Alle Symbole“.',
  'mixed-standards':
    'Die Datei hat Codes nach 2525 und nach APP-6 und gilt als {standard}. Codes des anderen Standards sehen vielleicht anders aus: {count}.',
  'no-icon': ({ row, feature, sidc }) =>
    `${row ? `Zeile ${row}` : `Objekt ${feature}`}: Der Code „${sidc}“ ist gültig, aber es gibt kein Bild dafür.`,
  'doubtful-sizes': ({ row, feature }) =>
    `${row ? `Zeile ${row}` : `Objekt ${feature}`}: Die Maße oder Winkel sind nicht eindeutig oder passen nicht alle zum Code. Prüfen Sie die Grafik.`,
  opening: ({ name }) => (name ? `${fileName(name)} wird geöffnet…` : undefined),
  opened: ({ name, placed, attention, missing }) =>
    `${fileName(name)}: ${placed} platziert${attention ? `, ${attention} zu prüfen` : ''}.` +
    (missing ? ` Bilder, Höhen oder Daten dieser Ebenen sind nicht in der Datei: ${missing}.` : ''),
  updated: ({ name, added, changed, unchanged, missing, removed, skipped }) =>
    `${fileName(name)}: ${added} neu, ${changed} geändert${unchanged ? `, ${unchanged} unverändert` : ''}${missing ? `, ${missing} fehlend` : ''}${removed ? `, ${removed} entfernt` : ''}${skipped ? `, ${skipped} ausgelassen` : ''}.`,
  reading: 'Wird gelesen…',
  'empty-reference': '{name} enthält keine Formen, an denen sich zeichnen ließe.',
  printing: 'Die Seite wird erstellt…',
  'print-off-page': ({ count }) =>
    `${count} ${count === 1 ? 'Grafik liegt' : 'Grafiken liegen'} außerhalb der Seite.`,
  'print-too-many-sheets':
    'Das wären mehr als {most} Blätter. Wählen Sie einen kleineren Maßstab, größeres Papier oder weniger Ebenen.',
  'print-cross-missing': 'Ein Passkreuz fehlt, weil kein Gitterschnittpunkt frei war.',
  'print-scale-varies':
    'Die Blätter liegen so weit auseinander, dass der wahre Maßstab um bis zu {percent} % vom angegebenen abweicht.',
  'scan-poor-fit':
    'Die Paare weichen im Mittel um {pixels} Pixel ab. Prüfen Sie ihre Positionen und das Koordinatensystem.',
  'scan-likely-pair':
    'Die Paare widersprechen sich, am wahrscheinlichsten wegen Paar {pair}. Prüfen Sie es, oder fügen Sie ein weiteres hinzu.',
  'scan-distorted':
    'Diese Paare verzerren den Scan um {percent} %. Prüfen Sie ihre Positionen, oder fügen Sie ein weiteres hinzu.',
  'print-incomplete': '{name} wurde erstellt, enthält aber nicht alles.',
  'draft-damaged':
    'Ein Teil der Daten in diesem Browser ist beschädigt. Was lesbar war, steht auf der Karte; der Rest wird aufbewahrt.',
  'draft-newer':
    'Dieser Browser enthält Arbeit aus einem neueren Editor. Sie bleibt unberührt, daher werden Ihre Änderungen nicht gesichert. Speichern Sie eine Datei.',
  'store-full':
    'Der Speicher dieses Browsers ist voll, daher wird nicht alles gesichert. Speichern Sie eine Datei.',
  'store-unavailable':
    'Ihre Änderungen werden in diesem Browser nicht gesichert ({cause}). Speichern Sie eine Datei.',
  'scan-no-picture': 'Wählen Sie ein PNG- oder JPEG-Bild der Karte.',
  'scan-suspect-pair': 'Paar {pair} widerspricht den anderen. Korrigieren oder entfernen Sie es.',
  'scan-mirrored': 'Diese Paare spiegeln den Scan. Prüfen Sie, ob zwei vertauscht sind.',
  'scan-unchecked': 'Drei Paare passen immer genau. Erst weitere zeigen, wie gut sie sind.',
  'too-few-control-points': 'Mindestens {fewest} Paare sind nötig; bisher: {count}.',
  'terrain-not-ready': 'Das Gelände wird noch vorbereitet. Versuchen Sie es erneut, sobald es bereit ist.',
  'no-terrain-shown':
    'Es wird kein Gelände angezeigt. Blenden Sie seine Ebene ein, oder öffnen Sie seine Dateien erneut.',
  'no-terrain': 'Es gibt kein Gelände. Öffnen Sie zuerst eine Höhendatei.',
  'service-stopped': 'Der Dienst „{id}“ ist in diesem Editor ausgeschaltet.',
  'unknown-view-option': 'Es gibt keine Ansichtsoption namens „{name}“.',
  'terrain-loading': 'Das Gelände {name} wird vorbereitet…',
  'terrain-meshing': 'Das Netz von {name} wird aufgebaut…',
  'terrain-looking': 'Die Sicht wird berechnet…',
  'terrain-observer-outside': 'Unter dem Beobachter liegt kein Gelände.',
  'terrain-target-outside': 'Unter dem Ziel liegt kein Gelände.',
  'terrain-missed': 'Keine der Linien berührt das Gelände.',
  'terrain-no-sight-line': 'Beobachter und Ziel müssen getrennt und auf derselben Geländeebene liegen.',
  'coordinate-empty': 'Es wurde keine Koordinate angegeben.',
  'coordinate-unrecognized':
    '„{text}“ ist keine Koordinate. Schreiben Sie etwa 32U NB 123 456, 32n 512300 5645600 oder 50.96 N 9.17 E.',
  'coordinate-no-zone': 'Vor „{text}“ fehlt das Zonenfeld, etwa 32U.',
  'coordinate-sixty': 'Minuten und Sekunden müssen unter 60 liegen, nicht bei {value}.',
  'coordinate-zone': 'Es gibt kein Zonenfeld {zone}.',
  'coordinate-square': 'Das Zonenfeld {zone} hat kein Quadrat {square}.',
  'coordinate-latitude-range': 'Die Breite {latitude} liegt jenseits von 90 Grad.',
  'coordinate-longitude-range': 'Die Länge {longitude} liegt jenseits von 180 Grad.',
  empty: 'Geben Sie einen Symbolcode ein.',
  'too-short': 'Ein Code braucht mindestens vier Stellen: Schema, Zugehörigkeit, Dimension und Status.',
  'too-long': '„{found}“ ist zu viel. Ein Buchstabencode hat 15 Stellen.',
  length: 'Ein Zifferncode hat 20 oder 30 Ziffern; dieser hat {length}.',
  character: 'Stelle {first}: „{found}“ ist hier nicht erlaubt.',
  'ambiguous-dash':
    'Stelle {first}: „{found}“ kann für mehrere Striche stehen. Geben Sie einfache Bindestriche ein.',
  unsupported: 'Stelle {first}: „{found}“ steht für Wettersymbole, die nicht unterstützt werden.',
  scheme: 'Stelle {first}: „{found}“ ist kein Schema. Verwenden Sie S, G, I, O oder E.',
  version: 'Stellen {first} bis {last}: „{found}“ ist keine Version. Verwenden Sie 10 bis 16.',
  context:
    'Stelle {first}: „{found}“ ist kein Kontext. Verwenden Sie 0 (real), 1 (Übung) oder 2 (Simulation).',
  affiliation:
    'Stelle {first}: „{found}“ ist keine Zugehörigkeit. Üblich sind F, H, N und U, in Zifferncodes 0 bis 6.',
  dimension: 'Stelle {first}: „{found}“ ist keine Dimension dieses Schemas.',
  'symbol-set': 'Stellen {first} bis {last}: „{found}“ ist kein Symbolsatz.',
  status: 'Stelle {first}: „{found}“ ist kein Status. Verwenden Sie P oder A, in Zifferncodes 0 bis 5.',
  headquarters: 'Stelle {first}: „{found}“ ist kein Gefechtsstandcode. Verwenden Sie 0 bis 7.',
  amplifier: 'Stellen {first} bis {last}: „{found}“ ist kein Code für Führungsebene oder Beweglichkeit.',
  function: 'Stellen {first} bis {last}: „{found}“ ist hier keine Funktion. Am nächsten liegt {parent}.',
  modifier: 'Stellen {first} bis {last}: Der Zusatz „{found}“ passt nicht zu diesem Symbol.',
  country:
    'Stellen {first} bis {last}: „{found}“ ist kein Land. Verwenden Sie zwei Buchstaben oder zwei Striche.',
  'order-of-battle':
    'Stelle {first}: „{found}“ ist keine Gliederungsart. Verwenden Sie A, E, C, G, N, S, X oder einen Strich.',
} satisfies Record<string, Message>;

/** What every other language must have too. */
export type ProblemCode = keyof typeof problems;
