import type { Phrases } from '../phrases.js';
import { count } from './counting.js';

export const words: Phrases['words'] = {
  heading: 'Symboles',
  allUnderstood: 'Tous les types sont compris. Choisissez-en un pour donner un autre symbole à ses lignes.',
  someUnsure: (unsure, all) =>
    `${count(unsure)} ${unsure === 1 ? 'type' : 'types'} sur ${count(all)} ${unsure === 1 ? 'attend' : 'attendent'} un symbole. Votre choix vaut pour toutes ses lignes et sera retenu.`,
  unsureRows: 'Les lignes de type incertain sont dessinées sans icône. Choisissez-en une sous « Symboles ».',
  unsure: 'Incertain : choisir un symbole',
  corrected: 'corrigé',
  rows: (rows) => `${count(rows)} ${rows === 1 ? 'ligne' : 'lignes'}`,
  more: (rest) => `Afficher la suite (${count(rest)})`,
  symbolFor: (word) => `Symbole pour « ${word} »`,
  suggestions: 'Il s’agit peut-être de l’un de ceux-ci :',
  nothingFound: (text) => `Rien ne correspond à « ${text} ». Essayez avec moins de mots.`,
  forget: 'Oublier la correction',
  sidesAndSizes: 'Camps et échelons',
  unknownWords: 'Ces mots sont inconnus. Indiquez leur sens dans ce tableau.',
  noEchelon: 'Aucun échelon',
  echelonQuestion: 'Taille d’un escadron, d’une « troop » et d’un régiment',
  echelonNames: {
    american: 'Américaine : bataillon, cie, régiment',
    british: 'Britannique : cie, section, bataillon',
    continental: 'Continentale : cie, section, régiment',
    'british-friends': 'Amis britanniques, sinon continentale',
  },
};
