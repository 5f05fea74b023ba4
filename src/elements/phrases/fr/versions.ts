import type { Message, Phrases } from '../phrases.js';
import { count, graphics } from './counting.js';

export const versions: Phrases['versions'] = {
  locale: 'fr',
  none: 'Il n’y a pas encore de version antérieure.',
  whenKept:
    'Une version est gardée avant que votre travail soit remplacé, et toutes les trois minutes pendant l’édition.',
  howMany: (timed, days, others) =>
    `Vous pouvez revenir aux ${timed} dernières versions périodiques, à la première de chacun de vos ${days} derniers jours de travail et à ${others} autres versions.`,
  inBrowser: 'Elles ne sont que dans ce navigateur, et partent les premières quand son stockage est plein.',
  inMemory: 'Elles ne durent que jusqu’à la fermeture de cette page.',
  notStored: 'Ne dure que jusqu’à la fermeture de cette page.',
  readonly: 'Le calque est en lecture seule : une version peut seulement être téléchargée.',
  graphics,
  conflicts: (number) => (number < 2 ? `${number} conflit` : `${count(number)} conflits`),
  ofOtherOverlay: (name) => (name ? `D’un autre calque : ${name}` : 'D’un autre calque'),
  beforeOpening: (name) => `Avant l’ouverture de ${name}`,
  causes: {
    editing: 'Pendant l’édition',
    'by-hand': 'Gardée par vous',
    'start-over': 'Avant de recommencer',
    restore: 'Avant de restaurer une version',
    removal: 'Avant la suppression de nombreux objets',
    'other-tab': 'Avant son remplacement dans un autre onglet',
    'other-person': 'Avant son remplacement par quelqu’un d’autre',
    'upload-not-found': 'Votre version enregistrée, absente de l’original',
    merge: 'Votre version, avant la fusion',
    'merged-source': 'L’original modifié, avant la fusion',
    'newer-source': 'Votre version enregistrée, avant une plus récente',
    left: 'Non enregistrée quand la page a chargé un autre calque',
    'other-address': 'Modifications non enregistrées d’une autre adresse',
  },
  question: {
    title: 'Remplacer dans tous les onglets ?',
    open: (name) => `Ce calque est aussi ouvert dans un autre onglet. Ouvrir ${name} l’y remplace également.`,
    'start-over':
      'Ce calque est aussi ouvert dans un autre onglet. Recommencer y annule également le travail.',
    restore: 'Ce calque est aussi ouvert dans un autre onglet. Restaurer une version l’y remplace également.',
    kept: 'Ce qui est sur la carte est gardé comme version antérieure.',
    replace: 'Remplacer',
  },
};

export const documentProblems: Record<string, Message> = {
  'draft-restored': ({ lacksSource }) =>
    lacksSource
      ? 'Le calque n’a pas pu être chargé. Voici votre version, gardée par ce navigateur, sans les modifications faites depuis par d’autres.'
      : 'Vos modifications précédentes ont été restaurées depuis ce navigateur.',
  'draft-source-changed': ({ conflicts }) =>
    `L’original a changé depuis le début de votre travail. La carte réunit ses modifications et les vôtres.${conflicts ? ` Modifiés des deux côtés : ${conflicts}. Vérifiez les détails.` : ''}`,
  'draft-not-merged':
    'L’original a changé depuis le début de votre travail, et la fusion est impossible. Voici votre version ; « Recommencer » ouvre le nouvel original.',
  'stored-copy-shown':
    'Le calque n’a pas pu être chargé. Voici la copie gardée par ce navigateur, qui peut être périmée.',
  'replaced-in-other-tab':
    'Du travail sur ce calque a été remplacé ou supprimé dans un autre onglet. Il est gardé comme version antérieure.',
  'replaced-by-someone':
    'Quelqu’un d’autre a remplacé ou supprimé l’essentiel de ce calque. Ce que vous aviez est gardé comme version antérieure.',
  'upload-not-found':
    'Il manque au calque chargé des modifications que vous avez enregistrées. Ce que vous avez enregistré est gardé comme version antérieure.',
  'work-set-aside':
    'Vos modifications non enregistrées ont été mises de côté quand la page a chargé un calque. Elles sont gardées comme version antérieure.',
  'other-work-set-aside': ({ name }) =>
    `Des modifications non enregistrées ${name ? `de « ${name} »` : 'du calque précédent'} ont été mises de côté. Téléchargez-les avant de fermer cette page.`,
  'other-draft-found':
    'Ce navigateur contient des modifications non enregistrées d’un calque venu d’une autre adresse. Elles ne sont pas sur cette carte.',
  'still-loading': 'Le calque est encore en cours de chargement. Réessayez quand il sera arrivé.',
  'load-cancelled': 'Le chargement a été annulé.',
  'nothing-loaded': 'Il n’y a rien à enregistrer, car le calque n’a pas pu être chargé.',
  'version-restored': 'La version antérieure est rétablie.',
  'version-unreadable': 'Cette version est endommagée, ou n’est plus dans ce navigateur.',
  'version-of-other-overlay': 'Cette version appartient à un autre calque. Téléchargez-la plutôt.',
  'no-such-version': 'Cette version antérieure n’existe pas.',
};
