import type { Phrases } from '../phrases.js';
import { count, distance, graphics } from './counting.js';

export const updating: Phrases['updating'] = {
  mode: 'Mettre à jour',
  source: 'À mettre à jour',
  pasted: 'Cellules collées',
  unsourced: 'Objets sans source connue',
  anySource: 'Les objets qui portent ses identifiants',
  fits: {
    likely: 'Ce fichier semble en être une nouvelle version.',
    exported: 'Ce fichier a été exporté à partir de ces objets.',
    possible: 'Il n’est pas certain que ce fichier s’y rapporte. Vérifiez les modifications ci-dessous.',
    none: 'Ce fichier ne semble pas en être une version. Vérifiez les modifications ci-dessous.',
    several: 'Ce fichier correspond à plusieurs imports précédents. Choisissez lequel mettre à jour.',
    nothing:
      'Aucun import précédent ne correspond. Choisissez-en un, ou d’autres colonnes de correspondance.',
  },
  alreadyThere: (rows, name) =>
    `${count(rows)} ${rows < 2 ? 'ligne correspond à un objet' : 'lignes correspondent à des objets'} du calque (${name}).`,
  ifThere: {
    ask: 'Si c’est une nouvelle version, mettez à jour. Si ce sont d’autres unités, ajoutez-les.',
    add: 'L’ajout crée des doublons.',
    replace: 'Une mise à jour garderait le reste du calque.',
  },
  chooseMode: 'Choisissez que faire de ce fichier.',
  emptyCells: 'Une cellule vide laisse la valeur de la carte telle quelle.',
  sameName: (name) => `${name} a déjà été importé, mais ces lignes ne lui ressemblent pas.`,
  compare: 'Comparer',
  matchedBy: (columns) => `Correspondance des lignes par\u00a0: ${columns}`,
  keys: { id: 'identifiant', name: 'désignation et formation supérieure' },
  matchHelp:
    'Cochez les colonnes qui, ensemble, distinguent chaque ligne. Sans aucune, le choix est automatique.',
  // These follow a number, so they are worded to suit both one and many.
  groups: {
    added: 'À ajouter',
    changed: 'À modifier',
    edited: 'Avec retouches sur la carte seulement',
    unchanged: 'Sans changement',
    missing: 'Sans ligne dans le fichier',
    deleted: 'Dont l’objet a été supprimé ici',
    unclear: 'Sans correspondance sûre',
    refused: 'À ignorer\u00a0: couche verrouillée ou masquée',
  },
  missing: { keep: 'Conserver', remove: 'Supprimer' },
  edited: { keep: 'Conserver', overwrite: 'Écraser' },
  rows: { skip: 'Ignorer', add: 'Ajouter' },
  doubts: {
    'duplicate-key': 'Sa clé n’est pas unique.',
    'no-key': 'Sa clé est vide.',
    elsewhere: 'Un objet identique vient d’une autre source.',
  },
  staysOn: (layer) => `Il reste, car la couche «\u00a0${layer}\u00a0» est verrouillée ou masquée.`,
  row: (number) => `Ligne ${number}`,
  count,
  moved: (metres) => `déplacé de ${distance(metres)}`,
  changed: 'modifié',
  fields: { geometry: 'Forme', style: 'Style', other: 'Autres données' },
  effect: (changed, added, removed) =>
    changed > 0
      ? `Modifie ${graphics(changed)}${added ? `, en ajoute ${count(added)}` : ''}${removed ? `, en supprime ${count(removed)}` : ''}.`
      : added > 0
        ? `Ajoute ${graphics(added)}${removed ? `, en supprime ${count(removed)}` : ''}.`
        : removed > 0
          ? `Supprime ${graphics(removed)}.`
          : 'Ne modifie rien.',
};
