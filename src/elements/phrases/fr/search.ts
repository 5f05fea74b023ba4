import type { Phrases } from '../phrases.js';
import { count } from './counting.js';

export const search: Phrases['search'] = {
  results: 'Résultats',
  help: 'Trouvez un symbole tel que « compagnie de chars ennemie », un objet par son nom, des coordonnées ou une commande.',
  groups: {
    recent: 'Symboles récents',
    symbols: 'Symboles et mesures de coordination',
    graphics: 'Sur la carte',
    place: 'Coordonnées',
    actions: 'Commandes et outils',
  },
  helpReadOnly: 'Trouvez un objet par son nom, des coordonnées ou une commande.',
  count: (found) => `${count(found)} ${found < 2 ? 'résultat' : 'résultats'}`,
  nothingFound: (text) =>
    `Rien ne correspond à « ${text} ». La recherche ne connaît pas les noms de lieux, mais accepte des coordonnées comme 50.55N 9.68E. Pour un symbole, essayez d’autres mots, ou moins.`,
  notUnderstood: (word) => `Aucun symbole ne convient avec « ${word} ». Ceux-ci répondent aux autres mots.`,
  unused: (words) => `Absent de ce symbole : ${words}`,
  moreGraphics: (more) => `${count(more)} de plus sur la carte. Tapez la suite du nom.`,
  goTo: (place) => `Aller à ${place}`,
  onHiddenLayer: (layer) => `Sur la couche masquée « ${layer} »`,
  inHiddenFormation: 'Dans une formation masquée',
  onLockedLayer: (layer) => `Sur la couche verrouillée « ${layer} »`,
  replacesRings: 'Les différents cercles des unités sont remplacés',
  otherNames: {
    'add-ring': 'cercles de portée, cercle de portée, portée',
    'add-sector': 'secteur, secteur de tir, champ de tir',
    'edit-labels': 'renommer, renommer la sélection, renommer l’unité, nom, désignation',
    'rename-overlay': 'renommer, titre',
    'type-formation': 'ordre de bataille, articulation, coller des unités, texte en retrait',
    'add-layer': 'nouvelle couche, créer une couche',
    'duplicate-layer': 'copier la couche',
    'properties-pane': 'style, couleur, taille des symboles',
    'layers-pane':
      'renommer la couche, supprimer la couche, masquer la couche, verrouiller la couche, opacité',
    'table-pane': 'liste',
    'snapping-pane': 'accrochage, magnétisme',
    'mapSettings-pane': 'grilles, carroyage MGRS, graticule, barre d’échelle',
    'georeference-pane': 'scan, géoréférencer',
    'terrain-pane': 'altitudes, relief',
  },
  noPosition: 'Sans position',
};
