import type { Phrases } from '../phrases.js';
import type { Sentences } from '../sentences.js';
import { count } from './counting.js';

const units = (number: number): string => `${count(number)} ${number < 2 ? 'unité' : 'unités'}`;

export const chart: Phrases['chart'] = {
  chartOf: (name) => `Organigramme de ${name}`,
  keys: 'Les flèches sélectionnent une unité\u00a0; avec Maj, elles déplacent la vue. Entrée affiche la formation de l’unité.',
  formation: 'Formation affichée',
  goUp: 'Remonter d’un niveau',
  atTheTop: 'Aucune formation n’est affichée au-dessus de celle-ci.',
  downTo: 'Profondeur',
  depths: {
    auto: 'Automatique',
    all: 'Tous les niveaux',
    levels: (levels) => `Sur ${levels} ${levels < 2 ? 'niveau' : 'niveaux'}`,
    echelon: (name) => `Jusqu’à\u00a0: ${name.toLowerCase()}`,
  },
  personnel: 'Effectifs',
  fit: 'Ajuster l’organigramme',
  fullScreen: 'Plein écran',
  exportChart: 'Exporter l’organigramme',
  format: 'Format du fichier',
  firstSheet: 'La première feuille',
  sheets: (sheets, areZipped) =>
    sheets === 1
      ? 'Tout tient sur une feuille.'
      : `La première de ${count(sheets)} feuilles${areZipped ? ', réunies dans un zip' : ''}.`,
  partial: 'incomplet',
  strength: (onHand, authorized) => `effectif de ${count(onHand)} sur ${count(authorized)}`,
  cutOff: (number) => `${units(number)} en dessous non ${number < 2 ? 'dessinée' : 'dessinées'}`,
  limited: (limit) =>
    `Un organigramme contient ${units(limit)}\u00a0; les autres sont seulement comptées. Choisissez une formation plus petite pour les voir.`,
  stranded: (number) =>
    `${units(number)} sous une unité masquée ${number < 2 ? 'n’est pas dessinée' : 'ne sont pas dessinées'}.`,
  empty:
    'Aucune unité ne dépend encore d’une autre. Ajoutez des subordonnés dans l’ordre de bataille, ou faites-y glisser une unité sur une autre.',
  allHidden: 'La formation est masquée. Affichez-la dans l’ordre de bataille, ou affichez sa couche.',
  unknownFormation: (id) => `Aucune unité n’a l’identifiant «\u00a0${id}\u00a0».`,
  unknownDepth: (given) => `«\u00a0${given}\u00a0» n’est ni un échelon ni un nombre de niveaux.`,
  showAnother: 'Afficher une autre formation',
  drawn: {
    count,
    key: {
      partial: 'Certaines unités n’ont pas de chiffres',
      cutOff: 'Unités subordonnées non dessinées',
      personnel: 'Effectif réalisé / théorique',
    },
    references: {
      detail: (sheet) => `Voir feuille ${sheet}`,
      from: (sheet) => `Suite de la feuille ${sheet}`,
      next: (sheet) => `Suite en feuille ${sheet}`,
    },
  },
};

export const chartProblems: Sentences = {
  charting: 'Dessin de l’organigramme…',
  'chart-no-formation': 'Aucune unité ne dépend d’une autre\u00a0: il n’y a pas d’organigramme à dessiner.',
  'chart-left-out': 'La formation est masquée, ou bien son camp ou sa couche est omis.',
  'chart-limited': 'Un organigramme contient {limit:count} unités. Les autres sont seulement comptées.',
  'chart-unit-hidden': 'Cette unité est masquée et n’a donc pas d’organigramme.',
  'chart-stranded':
    'Unités non dessinées parce qu’une unité au-dessus d’elles est omise\u00a0: {count:count}.',
};
