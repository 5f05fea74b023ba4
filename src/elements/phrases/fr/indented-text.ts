import type { Phrases } from '../phrases.js';
import { count } from './counting.js';

export const indentedText: Phrases['indentedText'] = {
  title: 'Saisir une formation',
  under: (name) => `sous ${name}`,
  text: 'Unités, une par ligne',
  keys: 'Tab et Maj+Tab règlent le retrait. Échap quitte la zone.',
  indent: 'Augmenter le retrait',
  outdent: 'Diminuer le retrait',
  example:
    '1er Bataillon d’infanterie\n\tPC\n\t1re Cie\n\t\t3x Section\n\t2e Cie (-)\n\t3e Escadron blindé (TACON)\n\tSection de mortiers',
  empty: 'Saisissez ou collez une unité par ligne, avec ses subordonnés en retrait au-dessous.',
  notations:
    'Une ligne sans arme prend celle de l’unité supérieure. Les puces, les numéros, (+), (OPCON) et un titre tel que «\u00a0Ennemi\u00a0» sont compris. Mettez les noms entre guillemets.',
  tryExample: 'Essayer l’exemple',
  preview: 'Aperçu',
  designation: 'Désignation',
  inherited: (type) => `${type}, comme au-dessus`,
  assumed: (echelon) => `${echelon}, par déduction`,
  of: (formation) => `de ${formation}`,
  note: (text) => `Note\u00a0: ${text}`,
  heading: 'Titre, et non une unité',
  headingFor: (name) => `Titre des lignes suivantes\u00a0: ${name}`,
  earlier: (lines) => `Lignes précédentes (${count(lines)})`,
  later: (lines) => `Lignes suivantes (${count(lines)})`,
  confirm: 'Garder tel quel',
  understood: 'Toutes les lignes sont comprises.',
  toCheck: (lines) => `${count(lines)} ${lines < 2 ? 'ligne' : 'lignes'} à vérifier`,
  next: 'Vérifier la suivante',
  add: (units) => (units === 0 ? 'Ajouter' : `Ajouter ${count(units)} ${units < 2 ? 'unité' : 'unités'}`),
};
