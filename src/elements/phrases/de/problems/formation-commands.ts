import type { Sentences } from '../../sentences.js';

export const formationCommandProblems: Sentences = {
  'not-present': '„{name}“ ist zu dieser Zeit oder in dieser Möglichkeit des Handelns nicht vorhanden.',
  'not-a-unit': 'Die Grafik „{id}“ ist keine Einheit.',
  'not-a-unit-code': '„{sidc}“ ist der Code einer Linie oder Fläche.',
  'not-a-sibling': 'Die Einheit „{id}“ ist diesem Verband nicht unmittelbar unterstellt.',
  'unknown-relationship': '„{found}“ ist kein Unterstellungsverhältnis. Möglich sind {known}.',
  'already-placed':
    'Alles davon ist schon auf der Karte. Verschieben Sie es dort, oder nehmen Sie es zuerst von der Karte.',
  'partly-placed':
    'Platzierte Einheiten: {count:count}. Schon auf der Karte und unverändert: {stayed:count}.',
  'formation-not-placed': 'Von diesem Verband ist noch nichts auf der Karte.',
  'copies-on-other-layer':
    'Kopien von Einheiten ausgeblendeter oder gesperrter Ebenen liegen auf der Ebene des Verbands: {count:count}.',
};
