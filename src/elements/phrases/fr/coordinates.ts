import type { Phrases } from '../phrases.js';

export const systems: Phrases['systems'] = {
  search: 'Nom, WKID ou WKT',
  none: 'Aucun système n’a ces mots dans son nom.',
  elsewhere: 'pour une autre région',
  open: 'Ouvrir un fichier .prj',
  save: 'Enregistrer en .prj',
  details: 'Détails',
  shift: 'Passage à WGS 84',
  shiftHere: 'Décalage ici',
  bestShift: 'Le meilleur pour chaque lieu',
  datum: 'Datum',
  spheroid: 'Ellipsoïde',
  unit: 'Unité',
  heights: 'Altitudes',
  depths: 'Profondeurs',
  method: 'Méthode',
  convergence: 'Convergence ici',
  scale: 'Facteur d’échelle ici',
};

export const mapSettings: Phrases['mapSettings'] = {
  projection: 'Projection',
  show: 'Afficher',
  mgrsGrid: 'Quadrillage MGRS',
  graticule: 'Méridiens et parallèles',
  scaleBar: 'Barre d’échelle',
  allLabels: 'Toutes les étiquettes',
};

export const coordinates: Phrases['coordinates'] = {
  notations: { mgrs: 'MGRS', utm: 'UTM', dd: 'Degrés', dm: 'Minutes', dms: 'Secondes' },
  format: 'Format des coordonnées',
  precision: 'Précision',
  system: 'Autre système',
  outside: 'Hors de ce système',
  type: 'Saisir une position',
  goTo: 'Aller à',
  go: 'Aller',
  selected: 'Position de la sélection',
  firstPoint: 'Premier point de la sélection',
  move: 'Déplacer',
  needsEdit: 'Choisissez Modifier pour la déplacer.',
};

export const georeference: Phrases['georeference'] = {
  empty:
    'Ouvrez ou déposez une carte numérisée (PNG ou JPEG), avec son fichier world et son .prj s’ils existent.',
  open: 'Ouvrir un scan',
  openWorldFile: 'Ouvrir un fichier world',
  saveWorldFile: 'Enregistrer le fichier world',
  zoom: 'Zoom sur le scan',
  remove: 'Retirer le scan',
  whole: 'Afficher tout le scan',
  scan: 'Scan',
  viewer: 'Scan. Les flèches le déplacent et Entrée choisit le point central.',
  missing: (name) => `L’image ${name} n’est pas enregistrée avec le calque.`,
  supply: 'Retrouver l’image',
  start: 'Cliquez sur un point du scan, puis sur le même lieu de la carte.',
  waiting: 'Cliquez sur la carte ou saisissez',
  position: 'Position',
  positionOf: (pair) => `Position de la paire ${pair}`,
  show: (pair) => `Afficher la paire ${pair}`,
  drop: (pair) => `Retirer la paire ${pair}`,
  residual: 'Résidu',
  rms: 'EMQ',
  fit: 'Ajustement',
  fits: { affine: 'Affine', conformal: 'Conforme' },
  fitNotes: {
    affine: 'Peut étirer et cisailler le scan.',
    conformal: 'Ne fait que le déplacer, le pivoter et le redimensionner.',
  },
  opacity: 'Opacité',
  system: 'Système de coordonnées du scan',
};
