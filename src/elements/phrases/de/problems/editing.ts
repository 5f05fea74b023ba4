import type { Sentences } from '../../sentences.js';

export const editingProblems: Sentences = {
  'too-few-vertices': [
    'Dafür sind mindestens {least} Punkte nötig.',
    'Dafür sind mindestens {fewest} Punkte nötig.',
  ],
  'layer-name-taken': 'Es gibt schon eine Ebene namens „{name}“.',
  'unnamed-layer': 'Eine Ebene braucht einen Namen.',
  'last-layer': 'Eine Lage braucht mindestens eine Ebene für Grafiken.',
  'layer-locked': 'Die Ebene „{name}“ ist gesperrt. Entsperren Sie sie, oder arbeiten Sie auf einer anderen.',
  'layer-hidden':
    'Die Ebene „{name}“ ist ausgeblendet. Blenden Sie sie ein, oder arbeiten Sie auf einer anderen.',
  'formation-hidden': 'Der Verband „{name}“ ist ausgeblendet. Blenden Sie ihn zuerst ein.',
  'read-only': 'Die Lage ist schreibgeschützt.',
  'needs-page': ({ tag }) =>
    tag
      ? `Dieser Befehl braucht eine Webseite mit <${String(tag)}> an diesem Editor.`
      : 'Dieser Befehl braucht eine Webseite mit einem Element an diesem Editor.',
  'split-reshaped-later':
    'Die geteilte Grafik hat später eine andere Form, die noch ganz ist. Teilen Sie auch diese, oder löschen Sie ihren Zustand.',
  'passed-over': 'Auf ausgeblendeten oder gesperrten Ebenen unverändert geblieben: {count}.',
  'passed-over-in-formations':
    'In ausgeblendeten Verbänden oder auf ausgeblendeten oder gesperrten Ebenen unverändert geblieben: {count}.',
  'sketch-misses':
    'Die Skizze muss die ausgewählte Linie kreuzen, oder zweimal den Umriss der ausgewählten Fläche.',
  'sketch-does-not-divide':
    'Die Skizze muss ganz durch die Grafik laufen, ohne sich darin selbst zu kreuzen.',
  'parallel-directions': 'Die beiden Richtungen sind parallel und treffen sich nicht.',
  'circles-apart': 'Kein Ort hat beide Abstände.',
  'nothing-to-trace': 'Hier ist keine Linie und kein Umriss zum Nachzeichnen. Klicken Sie auf eine.',
  'invalid-factor': 'Der Faktor muss zwischen {least} und {most} liegen.',
  'invalid-direction': 'Das ist keine Richtung. {reason}',
  'invalid-ring': 'Der Radius eines Rings muss größer als 0 sein und darf höchstens {most} km betragen.',
  'same-sector-limits': 'Die linke und die rechte Grenze eines Sektors müssen sich unterscheiden.',
  'number-out-of-range': 'Geben Sie eine Zahl von {least} bis {most} ein.',
  'length-out-of-range': 'Geben Sie eine Länge von {least} bis {most} ein.',
  'angle-out-of-range':
    'Geben Sie einen Winkel von {least}° bis 360° ein. Für Strich hängen Sie die Einheit an, etwa „1600 mils“.',
  'mils-out-of-range': 'Geben Sie eine Richtung von 0 bis 6400 Strich ein.',
  'typed-text-refused': '„{text}“ wurde nicht übernommen. {reason}',
  'size-does-not-fit': 'Das nächste Maß, das zu dieser Form passt, ist {nearest} m.',
  'ranges-moved': 'Die Reichweiten, die im Weg waren, wurden verschoben.',
  'invalid-size': 'Ein Maß muss zwischen {least} und {most} Metern liegen.',
  'other-geometry': 'Ein Symbol kann nicht zur Linie oder Fläche werden, und umgekehrt. Zeichnen Sie es neu.',
  untangled: ({ aside }) => (aside ? `Versetzte Symbole: ${aside}.` : 'Keine Symbole überlappen sich.'),
  'untangled-in-part':
    'Versetzte Symbole: {aside}. Ohne Platz: {left}. Zoomen Sie hinein oder verkleinern Sie die Symbole, und entwirren Sie erneut.',
  'too-many-to-untangle':
    'Höchstens {most} Einheiten lassen sich auf einmal entwirren. Wählen Sie weniger aus.',
  'beyond-horizon': 'Die Projektion der Karte kann diesen Ort nicht zeigen.',
  'service-stopped': 'Der Dienst „{id}“ ist in diesem Editor ausgeschaltet.',
  'unknown-view-option': 'Es gibt keine Ansichtsoption namens „{name}“.',
};
