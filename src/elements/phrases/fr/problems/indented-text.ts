import type { Sentences } from '../../sentences.js';

export const indentedTextProblems: Sentences = {
  'too-many-lines':
    'Le texte dépasse la limite de {limit:count} lignes ou unités. Ajoutez-le en plusieurs fois.',
  'line-too-long': 'Elle dépasse la limite de {limit:count} caractères. Donnez une ligne à chaque unité.',
  'no-units-in-text': 'Le texte ne nomme aucune unité.',
  'units-added': 'Unités ajoutées, pas encore placées\u00a0: {count:count}.',
  'assumed-side':
    'Le texte ne nomme aucun camp, ses unités sont donc amies. Une ligne telle que «\u00a0Ennemi\u00a0» au-dessus leur en donne un autre.',
  'too-long-to-read':
    'Le fichier dépasse {limit:count} lignes, et ne pourra donc pas être rouvert en entier.',
  'unknown-words': '«\u00a0{text}\u00a0» est inconnu, et pris pour un nom.',
  'unsure-words': 'Le symbole que désigne «\u00a0{text}\u00a0» est incertain.',
  'several-units': 'Elle semble nommer plusieurs unités, mais est lue comme une seule.',
  'uneven-indent': 'Son retrait ne correspond à aucune ligne précédente. Vérifiez sa subordination.',
};
