import type { Phrases } from '../phrases.js';

const FINISH = 'Der Haken beendet.';

export const touch: Phrases['touch'] = {
  reword: (hint) =>
    hint
      .replace('Doppelklick oder Enter beendet.', FINISH)
      .replaceAll('Klicken', 'Tippen')
      .replaceAll('klicken', 'tippen'),
  empty: 'Noch ist nichts da. Wählen Sie „Einheit“ und setzen Sie eine, oder öffnen Sie eine Datei.',
  hints: {
    'hint-look': 'Ziehen verschiebt, zwei Finger zoomen.',
    'hint-place-unit': 'Tippen Sie in die Karte, um die Einheit zu platzieren.',
    'hint-place-formation': 'Tippen Sie in die Karte, um den Verband um diesen Ort aufzustellen.',
    'hint-navigate':
      'Ziehen verschiebt, zwei Finger zoomen. Mit „Setzen“ oder „Ändern“ bearbeiten Sie die Lage.',
    'hint-selection': 'Ziehen Sie die Auswahl oder einen Griff. Langes Berühren zeigt mehr.',
    'hint-waypoint': 'Ziehen Sie den Wegpunkt. Zum Löschen lange berühren.',
    'hint-vertex': 'Ziehen Sie den Stützpunkt, oder geben Sie seine Höhe ein. Zum Löschen lange berühren.',
    'hint-dragging': 'Loslassen legt hier ab.',
    'hint-resizing': 'Loslassen behält diese Größe.',
    'hint-angle': 'Geben Sie den Winkel in Grad im Uhrzeigersinn ein und tippen Sie auf den Haken.',
    'hint-factor': 'Geben Sie den Faktor ein, etwa 2 oder 0.5, und tippen Sie auf den Haken.',
    'hint-rotate': 'Zum Drehen ziehen. Der Anker lässt sich verschieben.',
    'hint-scale': 'Zum Skalieren ziehen. Der Anker lässt sich verschieben.',
    'hint-box': 'Ziehen Sie einen Rahmen auf.',
    'hint-lasso': 'Zeichnen Sie eine Schlinge.',
    'hint-freehand': 'Zeichnen Sie mit dem Finger.',
    'hint-sketch-next': 'Tippen Sie für einen Punkt.',
    'hint-sketch-enough': `Tippen Sie für einen Punkt. ${FINISH}`,
    'hint-opposite-corner': 'Tippen Sie auf die Gegenecke.',
    'hint-trace-end': 'Tippen Sie dort, wo das Nachzeichnen endet.',
    'hint-writing': 'Geben Sie den Text ein und tippen Sie auf den Haken.',
    'hint-pair-point': 'Tippen Sie auf denselben Ort in der Karte, oder geben Sie seine Koordinaten ein.',
    'hint-profile': `Tippen Sie entlang der Profillinie. ${FINISH}`,
    'hint-page': 'Ziehen Sie die Seite an ihren Platz.',
  },
};
