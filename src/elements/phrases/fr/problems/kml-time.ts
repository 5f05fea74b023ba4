import type { Sentences } from '../../sentences.js';

const asLine = (reason: string): string => `${reason} Elle est dessinée comme une ligne, sans le temps.`;

export const kmlTimeProblems: Sentences = {
  'track-among-shapes': asLine('Sa trace est une forme parmi plusieurs.'),
  'uneven-track': asLine('Sa trace a {times:count} instants pour {positions:count} positions.'),
  'bad-track-time': asLine('«\u00a0{time}\u00a0», dans sa trace, n’est pas un instant.'),
  'bad-time-span':
    '«\u00a0{time}\u00a0» n’est ni un instant ni une période\u00a0: l’objet est donc toujours affiché.',
  'loses-embedded-courses': [
    'Les autres programmes ne voient que le mode d’action «\u00a0{course}\u00a0».',
    'Les autres programmes ne voient que ce qui est commun à tous les modes d’action.',
  ],
  'loses-embedded-steps': 'Les autres programmes ne voient ni les phases, ni les missions, ni les notes.',
};
