import type { Sentences } from '../../sentences.js';

const asLine = (reason: string): string => `${reason} Er wird als Linie ohne Zeit gezeichnet.`;

export const kmlTimeProblems: Sentences = {
  'track-among-shapes': asLine('Der Track ist eine von mehreren Formen.'),
  'uneven-track': asLine('Der Track hat {times:count} Zeiten für {positions:count} Positionen.'),
  'bad-track-time': asLine('„{time}“ im Track ist keine Zeitangabe.'),
  'bad-time-span': '„{time}“ ist weder Zeitpunkt noch Zeitraum, daher ist die Grafik immer zu sehen.',
  'loses-embedded-courses': [
    'Andere Programme sehen nur die Möglichkeit des Handelns „{course}“.',
    'Andere Programme sehen nur, was allen Möglichkeiten des Handelns gemeinsam ist.',
  ],
  'loses-embedded-steps': 'Andere Programme sehen weder Phasen noch Aufträge noch Notizen.',
};
