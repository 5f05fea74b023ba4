import type { Phrases } from '../phrases.js';
import { count } from './counting.js';

export const map: Phrases['map'] = {
  name: 'Carte',
  toolbar: 'Outils d’édition',
  groups: {
    unit: 'Unité',
    draw: 'Dessiner',
    select: 'Sélection',
    arrange: 'Disposer',
    file: 'Fichier',
    more: 'Plus',
  },
  empty: 'Rien pour l’instant. Déposez un fichier sur la carte, ou choisissez Unité et placez-en une.',
  newLayer: (number) => `Couche ${number}`,
  keys: { Shift: 'Maj', Delete: 'Suppr', Backspace: 'Retour arrière', Enter: 'Entrée', Escape: 'Échap' },
  dropHere: 'Déposer pour ouvrir',
  notLoaded: 'Cette partie n’a pas pu être chargée. Vérifiez la connexion et rechargez la page.',
  notAllowed: 'Cela n’a pas été fait, car une valeur sortirait des limites permises.',
  gone: 'Cela n’a pas été fait, car le graphique ou la couche n’existe plus.',
  details: 'Détails',
  moreDetails: (more) => `et ${count(more)} de plus`,
  position: 'Position du pointeur',
  wheelReminder: (key) => `Maintenez ${key} pour zoomer avec la molette`,
};

export const keyboard: Phrases['keyboard'] = {
  help: 'Entrée clique ici. Page suivante sélectionne. ? liste les touches.',
  added: (what) => `Ajout : ${what}.`,
  moved: (what) => `Déplacement : ${what}.`,
  changed: (what) => `Modification : ${what}.`,
  deleted: (what) => `Suppression : ${what}.`,
  selected: (what) => `Sélection : ${what}.`,
  nothingSelected: 'Rien n’est sélectionné.',
  undone: 'Action annulée.',
  redone: 'Action rétablie.',
};

export const menu: Phrases['menu'] = {
  name: 'Actions',
  back: 'Retour',
  close: 'Fermer',
  tools: 'Outils',
  sketching: 'Pendant le tracé',
  commands: 'Commandes',
  or: 'ou',
  map: 'Sur la carte',
  mapKeys: [
    ['Déplacer la carte dans tout outil, en glissant', 'Espace'],
    ['Déplacer la carte ou la sélection', '← ↑ → ↓'],
    ['Décaler de dix pixels', 'Maj+← ↑ → ↓'],
    ['Afficher le réticule, puis y cliquer', 'Entrée'],
    ['Déplacer le réticule ; plus loin avec Maj', '← ↑ → ↓'],
    ['Terminer un tracé sur son dernier point', 'Entrée'],
    ['Sélectionner l’objet suivant ou précédent', 'Page suiv.', 'Page préc.'],
    ['Pivoter la sélection d’un angle', 'A'],
    ['La redimensionner d’un facteur', 'F'],
    ['Ouvrir le menu contextuel', 'Maj+F10'],
  ],
  table: 'Dans le tableau',
  tableKeys: [
    ['Modifier une cellule ou trier une colonne', 'Entrée', 'F2'],
    ['Vider une cellule ; sur un nom, supprimer l’objet', 'Suppr'],
    ['Étendre la sélection', 'Maj+↑ ↓'],
    ['Se déplacer sans sélectionner', 'Mod+↑ ↓'],
    ['Sélectionner ou désélectionner une ligne', 'Espace'],
    ['Première ou dernière cellule', 'Mod+Début', 'Mod+Fin'],
  ],
};

export const workbench: Phrases['workbench'] = {
  panes: 'Panneaux',
  morePanes: 'Plus de panneaux',
  title: 'Nom du calque',
  untitled: 'Calque sans nom',
  captions: {
    properties: 'Propriétés',
    layers: 'Couches',
    table: 'Tableau',
    terrain: 'Terrain',
    profile: 'Profil',
    snapping: 'Accrochage',
    mapSettings: 'Projection',
    georeference: 'Scans',
    versions: 'Versions',
  },
  names: {
    properties: 'Propriétés',
    layers: 'Couches',
    table: 'Tableau',
    terrain: 'Terrain',
    profile: 'Profil altimétrique',
    snapping: 'Accrochage',
    mapSettings: 'Projection et quadrillages',
    georeference: 'Scans de cartes',
    versions: 'Versions antérieures',
  },
};
