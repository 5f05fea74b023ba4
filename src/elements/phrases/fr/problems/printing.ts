import type { Sentences } from '../../sentences.js';

export const printProblems: Sentences = {
  printing: 'Création de la page…',
  'print-incomplete': '{name} a été créé, mais tout n’y figure pas.',
  'print-off-page': ({ count }) => `${count} ${count === 1 ? 'objet est' : 'objets sont'} hors de la page.`,
  'print-too-many-sheets':
    'Il faudrait plus de {most} feuilles. Choisissez une échelle plus petite, un papier plus grand ou moins de couches.',
  'print-cross-missing': 'Une croix de calage manque, faute d’intersection libre du quadrillage.',
  'print-scale-varies':
    'Les feuilles sont si éloignées que l’échelle réelle s’écarte jusqu’à {percent} % de celle indiquée.',
  'print-legend-full':
    'Types de symboles sans place dans la légende : {count}. Un papier plus grand en offre davantage.',
  'print-page-too-large':
    'À {dpi} ppp, la page ferait {width:count} points de large, et un navigateur peut en dessiner {limit:count}. Choisissez {highest} ppp au plus.',
  'print-out-of-memory':
    'Le navigateur manque de mémoire pour cette page. Choisissez une résolution plus faible ou un papier plus petit.',
  'print-not-projected':
    '{name} est en degrés, et n’a donc pas d’échelle unique. Choisissez un système projeté.',
  'print-outside-crs': 'La page est hors de ce que {name} peut montrer. Choisissez un autre système.',
  'print-layer-missing':
    'Le fichier de la couche « {name} » n’est pas disponible, elle ne figure donc pas sur la page.',
  'print-tiles-missing':
    'Tuiles du fond de carte qui n’ont pas pu être chargées et laissent des trous : {failed}.',
  'print-tiles-refused':
    'Le serveur du fond de carte n’autorise pas l’export de ses tuiles, ou est injoignable. La page peut être créée sans le fond de carte.',
};
