import type { Phrases } from '../phrases.js';
import type { Sentences } from '../sentences.js';
import { count, distance, graphics } from './counting.js';

export const courses: Phrases['courses'] = {
  heading: 'Modes d’action',
  idea: 'Un mode d’action est une façon d’exécuter le plan. Il partage la situation commune et n’en diffère que par ce que vous modifiez pendant qu’il est affiché.',
  common: 'Situation commune',
  commonNote: 'Ce qui change ici vaut pour tous',
  numbered: (number) => `MA ${number}`,
  add: 'Ajouter',
  addFirst: 'Ajouter un mode d’action',
  name: 'Nom du mode d’action',
  notes: 'Notes',
  rename: 'Renommer',
  copy: 'Copier ce mode d’action',
  remove: 'Supprimer ce mode d’action',
  adopt: 'Retenir',
  differing: (number) =>
    number === 0 ? 'Aucune différence' : `${graphics(number)} ${number === 1 ? 'diffère' : 'diffèrent'}`,
  differsHeading: 'Différences',
  differences: {
    own: 'propre à ce mode d’action',
    removed: 'retiré',
    moved: 'déplacé',
    reshaped: 'remodelé',
    relinked: 'autre formation',
    task: 'mission propre',
    changed: 'modifié',
  },
  isSame: 'Ce mode d’action est identique à la situation commune.',
  howToDiffer:
    'Modifiez la carte comme d’habitude. Ce que vous déplacez, ajoutez ou supprimez ne change que dans ce mode d’action.',
  selectAll: 'Les sélectionner',
  showMore: (number) => `Afficher la suite (${count(number)})`,
  makeCommon: (name) => `Ramener ${name} à la situation commune`,
  makeSelectionCommon: 'Ramener la sélection à la situation commune',
  noneSelected: 'Sélectionnez un objet qui diffère dans ce mode d’action.',
  compareWith: 'Comparer avec',
  nothing: 'Rien',
  compareAs: 'Manière de comparer',
  ways: { ghosts: 'En filigrane', 'side-by-side': 'Côte à côte' },
  missing:
    'Le mode d’action affiché n’existe pas dans ce calque\u00a0: rien ne peut être modifié. Choisissez-en un autre.',
  leftOver: (number) => `Un mode d’action supprimé contient encore des modifications de ${graphics(number)}.`,
  recover: 'Le rétablir',
  question: {
    title: (name) => `Retenir «\u00a0${name}\u00a0» comme plan\u00a0?`,
    becomes: 'La situation commune montrera, à tout instant, ce que ce mode d’action montre maintenant.',
    others: (names) =>
      `Les autres modes d’action sont supprimés, avec tout ce qui leur est propre\u00a0: ${names}.`,
    undo: '«\u00a0Annuler\u00a0» rétablit le tout.',
    adopt: 'Retenir',
  },
};

export const matrix: Phrases['matrix'] = {
  search: 'Rechercher des unités',
  side: 'Camp',
  allSides: 'Tous les camps',
  course: 'Mode d’action',
  export: 'Exporter la matrice en tableau',
  noSteps: 'La matrice donne à chaque unité une mission dans chaque phase. Ajoutez d’abord une phase.',
  addStep: 'Ajouter une phase',
  noUnits: 'Aucune unité n’est affichée. Chaque unité de la carte ou de l’ordre de bataille a ici sa ligne.',
  noMatch: 'Aucune unité ne correspond.',
  notThere: 'Cette unité est absente à l’instant affiché. Allez d’abord à l’une de ses phases.',
  own: 'Mission propre à ce mode d’action',
  useCommon: 'Reprendre la mission commune',
  size: (units, steps) =>
    `${count(units)} ${units < 2 ? 'unité' : 'unités'}, ${count(steps)} ${steps < 2 ? 'phase' : 'phases'}`,
  tooLarge: (rows, columns, rowsLeft, columnsLeft) =>
    `Rien n’a été collé. Le bloc a ${count(rows)} × ${count(columns)} cellules, et il n’y a ici de place que pour ${count(rowsLeft)} × ${count(columnsLeft)}.`,
  recorded: {
    moves: (metres) => `parcourt ${distance(metres)}`,
    attached: (parent) => `détachée auprès de ${parent}`,
    under: (parent, relationship) => `aux ordres de ${parent}${relationship && ` (${relationship})`}`,
    detached: 'quitte sa formation',
    appears: 'apparaît',
    disappears: 'disparaît',
    absent: 'absente',
    placed: 'entre sur la carte',
    unplaced: 'quitte la carte',
    recoded: 'change de symbole',
    strength: 'change de potentiel',
  },
};

export const courseProblems: Sentences = {
  'unknown-course': 'Aucun mode d’action n’a l’identifiant «\u00a0{id}\u00a0».',
  'course-missing':
    'Le mode d’action affiché n’existe pas dans ce calque. Choisissez-en un autre, ou la situation commune.',
  'matrix-course-left-out': 'Le mode d’action de cette matrice est omis.',
  'matrix-empty': 'Une matrice demande une unité et une phase parmi ce qui est choisi.',
  'course-unnamed': 'Un mode d’action doit avoir un nom.',
  'course-name-taken': 'Un autre mode d’action s’appelle «\u00a0{name}\u00a0».',
  'course-on-locked-layer':
    'Cela modifierait des objets de la couche «\u00a0{name}\u00a0», qui est verrouillée. Déverrouillez-la d’abord.',
  'course-removed':
    '«\u00a0{name}\u00a0» est supprimé.[ Objets propres\u00a0: {own:count}.][ Objets communs qui y différaient\u00a0: {changed:count}.][ Phases propres\u00a0: {steps:count}.]',
  'course-adopted':
    '«\u00a0{name}\u00a0» est désormais le plan commun.[ Les autres modes d’action sont supprimés\u00a0: {others}.][{?notes} Il reste dans la liste pour ses notes.]',
  'course-back':
    '«\u00a0{name}\u00a0» a été supprimé pendant que quelqu’un y travaillait. Il est rétabli, avec ce travail.',
  'course-gone':
    '«\u00a0{name}\u00a0» a été supprimé ou retenu. Vous voyez et modifiez désormais la situation commune.',
};
