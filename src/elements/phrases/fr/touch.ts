import type { Phrases } from '../phrases.js';

const FINISH = 'La coche termine.';

export const touch: Phrases['touch'] = {
  reword: (hint) =>
    hint
      .replace('Double-clic ou Entrée termine.', FINISH)
      .replaceAll('Cliquez', 'Appuyez')
      .replaceAll('cliquez', 'appuyez'),
  empty: 'Rien pour l’instant. Choisissez Unité et placez-en une, ou ouvrez un fichier.',
  hints: {
    'hint-look': 'Glissez pour déplacer, pincez pour zoomer.',
    'hint-place-unit': 'Appuyez sur la carte pour placer l’unité.',
    'hint-place-formation': 'Appuyez sur la carte pour déployer la formation autour de ce lieu.',
    'hint-navigate':
      'Glissez pour déplacer, pincez pour zoomer. Choisissez Placer ou Modifier pour changer le calque.',
    'hint-selection': 'Faites glisser la sélection ou une poignée. Un appui long en montre plus.',
    'hint-waypoint': 'Faites glisser le point de passage. Un appui long permet de le retirer.',
    'hint-vertex':
      'Faites glisser le sommet ou saisissez son altitude. Un appui long permet de le supprimer.',
    'hint-dragging': 'Levez le doigt pour déposer ici.',
    'hint-resizing': 'Levez le doigt pour garder cette taille.',
    'hint-angle': 'Saisissez l’angle en degrés, dans le sens horaire, et appuyez sur la coche.',
    'hint-factor': 'Saisissez le facteur, par exemple 2 ou 0.5, et appuyez sur la coche.',
    'hint-rotate': 'Glissez pour faire pivoter la sélection. L’ancre peut être déplacée.',
    'hint-scale': 'Glissez pour redimensionner la sélection. L’ancre peut être déplacée.',
    'hint-box': 'Tracez un cadre autour de ce que vous voulez.',
    'hint-lasso': 'Tracez une boucle autour de ce que vous voulez.',
    'hint-freehand': 'Dessinez avec le doigt.',
    'hint-sketch-next': 'Appuyez pour ajouter un point.',
    'hint-sketch-enough': `Appuyez pour ajouter un point. ${FINISH}`,
    'hint-opposite-corner': 'Appuyez sur le coin opposé.',
    'hint-trace-end': 'Appuyez là où le suivi se termine.',
    'hint-writing': 'Saisissez le texte et appuyez sur la coche.',
    'hint-pair-point': 'Appuyez sur le même lieu de la carte, ou saisissez ses coordonnées.',
    'hint-profile': `Appuyez le long de la ligne du profil. ${FINISH}`,
    'hint-page': 'Faites glisser la page à sa place.',
  },
};
