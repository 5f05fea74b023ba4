import type { Phrases } from '../phrases.js';
import type { Sentences } from '../sentences.js';
import { count, distance, graphics } from './counting.js';

export const courses: Phrases['courses'] = {
  heading: 'Möglichkeiten des Handelns',
  idea: 'Eine Möglichkeit des Handelns ist ein Weg, den Plan auszuführen. Sie teilt die gemeinsame Lage und weicht nur in dem ab, was Sie ändern, während sie gezeigt wird.',
  common: 'Gemeinsame Lage',
  commonNote: 'Änderungen hier gelten für alle',
  numbered: (number) => `Möglichkeit ${number}`,
  add: 'Neu',
  addFirst: 'Möglichkeit des Handelns hinzufügen',
  name: 'Name der Möglichkeit des Handelns',
  notes: 'Notizen',
  rename: 'Umbenennen',
  copy: 'Diese Möglichkeit kopieren',
  remove: 'Diese Möglichkeit löschen',
  adopt: 'Als Plan wählen',
  differing: (number) =>
    number === 0 ? 'Keine Abweichungen' : `${graphics(number)} ${number === 1 ? 'weicht' : 'weichen'} ab`,
  differsHeading: 'Abweichungen',
  differences: {
    own: 'nur in dieser Möglichkeit',
    removed: 'entfernt',
    moved: 'verlegt',
    reshaped: 'umgeformt',
    relinked: 'anders unterstellt',
    task: 'eigener Auftrag',
    changed: 'geändert',
  },
  isSame: 'Diese Möglichkeit gleicht der gemeinsamen Lage.',
  howToDiffer:
    'Bearbeiten Sie die Karte wie sonst. Was Sie jetzt verschieben, hinzufügen oder löschen, ändert sich nur in dieser Möglichkeit.',
  selectAll: 'Diese auswählen',
  showMore: (number) => `Weitere zeigen (${count(number)})`,
  makeCommon: (name) => `${name} auf die gemeinsame Lage zurücksetzen`,
  makeSelectionCommon: 'Auswahl auf die gemeinsame Lage zurücksetzen',
  noneSelected: 'Wählen Sie eine Grafik aus, die in dieser Möglichkeit abweicht.',
  compareWith: 'Vergleichen mit',
  nothing: 'Nichts',
  compareAs: 'Art des Vergleichs',
  ways: { ghosts: 'Blass darunter', 'side-by-side': 'Nebeneinander' },
  missing:
    'Die gezeigte Möglichkeit gibt es in dieser Lage nicht, daher lässt sich nichts bearbeiten. Wählen Sie eine andere.',
  leftOver: (number) => `Eine gelöschte Möglichkeit enthält noch Änderungen an ${graphics(number)}.`,
  recover: 'Wiederherstellen',
  question: {
    title: (name) => `„${name}“ als Plan übernehmen?`,
    becomes: 'Die gemeinsame Lage zeigt dann zu jeder Zeit, was diese Möglichkeit jetzt zeigt.',
    others: (names) =>
      `Die anderen Möglichkeiten des Handelns werden gelöscht, mit allem, was nur sie enthalten: ${names}.`,
    undo: '„Rückgängig“ nimmt das alles zurück.',
    adopt: 'Übernehmen',
  },
};

export const matrix: Phrases['matrix'] = {
  search: 'Einheiten suchen',
  side: 'Partei',
  allSides: 'Alle Parteien',
  course: 'Möglichkeit des Handelns',
  export: 'Matrix als Tabelle exportieren',
  noSteps: 'Die Matrix gibt jeder Einheit in jeder Phase einen Auftrag. Fügen Sie zuerst eine Phase hinzu.',
  addStep: 'Phase hinzufügen',
  noUnits:
    'Es wird keine Einheit gezeigt. Jede Einheit auf der Karte oder in der Gliederung erhält hier eine Zeile.',
  noMatch: 'Keine Einheit passt.',
  notThere: 'Diese Einheit ist zur gezeigten Zeit nicht vorhanden. Gehen Sie zuerst zu einer ihrer Phasen.',
  own: 'Auftrag nur dieser Möglichkeit',
  useCommon: 'Gemeinsamen Auftrag verwenden',
  size: (units, steps) =>
    `${count(units)} ${units === 1 ? 'Einheit' : 'Einheiten'}, ${count(steps)} ${steps === 1 ? 'Phase' : 'Phasen'}`,
  tooLarge: (rows, columns, rowsLeft, columnsLeft) =>
    `Nichts wurde eingefügt. Der Block hat ${count(rows)} × ${count(columns)} Zellen, und ab hier ist Platz für ${count(rowsLeft)} × ${count(columnsLeft)}.`,
  recorded: {
    moves: (metres) => `verlegt ${distance(metres)}`,
    attached: (parent) => `${parent} unterstellt`,
    under: (parent, relationship) => `unter ${parent}${relationship && ` (${relationship})`}`,
    detached: 'verlässt ihren Verband',
    appears: 'erscheint',
    disappears: 'verschwindet',
    absent: 'nicht vorhanden',
    placed: 'kommt auf die Karte',
    unplaced: 'verlässt die Karte',
    recoded: 'Zeichen ändert sich',
    strength: 'Stärke ändert sich',
  },
};

export const courseProblems: Sentences = {
  'unknown-course': 'Es gibt keine Möglichkeit des Handelns mit der ID „{id}“.',
  'course-missing':
    'Die gezeigte Möglichkeit des Handelns gibt es in dieser Lage nicht. Wählen Sie eine andere oder die gemeinsame Lage.',
  'matrix-course-left-out': 'Die Möglichkeit des Handelns dieser Matrix wird ausgelassen.',
  'matrix-empty': 'Eine Matrix braucht eine Einheit und eine Phase unter dem Gewählten.',
  'course-unnamed': 'Eine Möglichkeit des Handelns braucht einen Namen.',
  'course-name-taken': 'Eine andere Möglichkeit des Handelns heißt „{name}“.',
  'course-on-locked-layer':
    'Das würde Grafiken der gesperrten Ebene „{name}“ ändern. Entsperren Sie sie zuerst.',
  'course-removed':
    '„{name}“ ist gelöscht.[ Eigene Grafiken: {own:count}.][ Gemeinsame Grafiken, die darin abwichen: {changed:count}.][ Eigene Phasen: {steps:count}.]',
  'course-adopted':
    '„{name}“ ist jetzt der gemeinsame Plan.[ Die anderen Möglichkeiten des Handelns sind gelöscht: {others}.][{?notes} Sie bleibt wegen ihrer Notizen in der Liste.]',
  'course-back':
    '„{name}“ wurde gelöscht, während jemand darin arbeitete. Sie ist wieder da und enthält diese Arbeit.',
  'course-gone':
    '„{name}“ wurde gelöscht oder übernommen. Sie sehen und bearbeiten jetzt die gemeinsame Lage.',
};
