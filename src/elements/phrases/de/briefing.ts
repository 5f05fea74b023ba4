import type { Phrases } from '../phrases.js';
import type { Sentences } from '../sentences.js';

export const briefing: Phrases['briefing'] = {
  start: 'Ausgangslage',
  previous: 'Vorige Phase',
  next: 'Nächste Phase',
  goTo: 'Zu einer Phase springen',
  course: 'Möglichkeit des Handelns',
  common: 'Gemeinsame Lage',
  allCourses: 'Alle nacheinander',
  notes: 'Notizen',
  tasks: 'Aufträge',
  task: (unit, task) => `${unit}: ${task}`,
  blank: 'Bild abdunkeln',
  isBlank: 'Das Bild ist abgedunkelt. Blättern Sie weiter, um es wieder zu zeigen.',
  resetView: 'Ansicht zurücksetzen',
  fullScreen: 'Vollbild',
  end: 'Lagevortrag beenden',
  map: 'Die Karte des Lagevortrags',
  keys: 'Die Pfeiltasten und die Leertaste führen durch die Phasen. B dunkelt das Bild ab, Esc beendet den Lagevortrag.',
  reached: (number, total, title, time) => `${number} von ${total}: ${title}${time && `, ${time}`}`,
  empty:
    'Noch gibt es nichts vorzutragen. Fügen Sie in der Zeitleiste eine Phase hinzu, verschieben Sie die Einheiten dorthin, wo sie dann stehen, und geben Sie ihr Titel und Notizen.',
  emptyReadOnly: 'Diese Lage hat keine Phasen, daher gibt es nichts vorzutragen.',
  asFormat: ['Lagevortrag…', 'PDF oder PowerPoint, mit einer Seite je Phase'],
  moves: 'Pfeile für Bewegungen',
  mapView: 'Jetziger Kartenausschnitt für Phasen ohne eigenen',
  pages: {
    pdf: (pages) => (pages === 1 ? 'Eine Seite mit Karte.' : `${pages} Seiten mit Karte.`),
    pptx: (slides) => (slides === 1 ? 'Eine Folie.' : `${slides} Folien.`),
  },
  exports: { pdf: 'PDF exportieren', pptx: 'PowerPoint exportieren' },
  mapOf: (caption) => `Lagekarte: ${caption}`,
  drawn: {
    continuedOverleaf: 'Fortsetzung auf der nächsten Seite',
    continuedInNotes: 'Fortsetzung in den Notizen',
  },
};

export const briefingProblems: Sentences = {
  'making-briefing': 'Der Lagevortrag wird erstellt…',
  'briefing-hidden': 'Der Lagevortrag lässt sich nicht zeigen, weil die Seite <fe-briefing> ausblendet.',
  'briefing-course-left-out': 'Diese Möglichkeit des Handelns wird bei der Weitergabe weggelassen.',
  'briefing-empty':
    'Es bleibt nichts für eine Seite. Wählen Sie eine andere Möglichkeit des Handelns, oder lassen Sie weniger weg.',
  'briefing-too-long':
    'Ein Lagevortrag fasst {limit:count} Phasen, dieser hat {count:count}. Lassen Sie einige weg.',
};
