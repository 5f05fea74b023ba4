import type { Phrases } from '../phrases.js';
import type { Sentences } from '../sentences.js';

export const briefing: Phrases['briefing'] = {
  start: 'Situation initiale',
  previous: 'Phase précédente',
  next: 'Phase suivante',
  goTo: 'Aller à une phase',
  course: 'Mode d’action',
  common: 'Situation commune',
  allCourses: 'Tous, l’un après l’autre',
  notes: 'Notes',
  tasks: 'Missions',
  task: (unit, task) => `${unit}\u00a0: ${task}`,
  blank: 'Écran noir',
  isBlank: 'L’écran est noir. Avancez pour le rétablir.',
  resetView: 'Rétablir la vue',
  fullScreen: 'Plein écran',
  end: 'Terminer le briefing',
  map: 'La carte du briefing',
  keys: 'Les flèches et la barre d’espace font défiler les phases. B masque l’écran et Échap termine le briefing.',
  reached: (number, total, title, time) => `${number} sur ${total}\u00a0: ${title}${time && `, ${time}`}`,
  empty:
    'Il n’y a encore rien à présenter. Ajoutez une phase dans la chronologie, déplacez les unités là où elles se trouvent alors, puis donnez-lui un titre et des notes.',
  emptyReadOnly: 'Ce calque n’a pas de phases\u00a0: il n’y a rien à présenter.',
  asFormat: ['Briefing…', 'PDF ou PowerPoint, avec une page par phase'],
  moves: 'Flèches des mouvements',
  mapView: 'Vue actuelle de la carte, pour les phases qui n’en ont pas',
  pages: {
    pdf: (pages) => (pages === 1 ? 'Une page avec carte.' : `${pages} pages avec carte.`),
    pptx: (slides) => (slides === 1 ? 'Une diapositive.' : `${slides} diapositives.`),
  },
  exports: { pdf: 'Exporter en PDF', pptx: 'Exporter en PowerPoint' },
  mapOf: (caption) => `Carte de situation\u00a0: ${caption}`,
  drawn: {
    continuedOverleaf: 'Suite à la page suivante',
    continuedInNotes: 'Suite dans les notes du présentateur',
  },
};

export const briefingProblems: Sentences = {
  'making-briefing': 'Création du briefing…',
  'briefing-hidden': 'Le briefing ne peut pas être affiché, car la page masque <fe-briefing>.',
  'briefing-course-left-out': 'Ce mode d’action est omis de ce qui est remis.',
  'briefing-empty':
    'Il ne reste rien à mettre sur une page. Choisissez un autre mode d’action, ou omettez moins de choses.',
  'briefing-too-long':
    'Un briefing compte au plus {limit:count} phases, et celui-ci en a {count:count}. Omettez-en quelques-unes.',
};
