import type { Sentences } from '../sentences.js';

export const courseProblems: Sentences = {
  'unknown-course': 'Es gibt keine Möglichkeit des Handelns mit der ID „{id}“.',
  'course-missing':
    'Die gezeigte Möglichkeit des Handelns gibt es in dieser Lage nicht. Wählen Sie eine andere oder die gemeinsame Lage.',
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
