import type { Phrases } from '../phrases.js';

export const systems: Phrases['systems'] = {
  search: 'Name, WKID oder WKT',
  none: 'Kein System hat diese Wörter im Namen.',
  elsewhere: 'für ein anderes Gebiet',
  open: '.prj-Datei öffnen',
  save: 'Als .prj speichern',
  details: 'Details',
  shift: 'Übergang zu WGS 84',
  shiftHere: 'Versatz hier',
  bestShift: 'Der beste für jeden Ort',
  datum: 'Datum',
  spheroid: 'Ellipsoid',
  unit: 'Einheit',
  heights: 'Höhen',
  depths: 'Tiefen',
  method: 'Methode',
  convergence: 'Meridiankonvergenz hier',
  scale: 'Maßstabsfaktor hier',
};

export const mapSettings: Phrases['mapSettings'] = {
  projection: 'Projektion',
  show: 'Anzeigen',
  mgrsGrid: 'MGRS-Gitter',
  graticule: 'Gradnetz',
  scaleBar: 'Maßstabsleiste',
  allLabels: 'Alle Beschriftungen',
};

export const coordinates: Phrases['coordinates'] = {
  notations: { mgrs: 'MGRS', utm: 'UTM', dd: 'Grad', dm: 'Minuten', dms: 'Sekunden' },
  format: 'Koordinatenformat',
  precision: 'Genauigkeit',
  system: 'Anderes System',
  outside: 'Außerhalb dieses Systems',
  type: 'Position eingeben',
  goTo: 'Gehe zu',
  go: 'Los',
  selected: 'Position der Auswahl',
  firstPoint: 'Erster Punkt der Auswahl',
  move: 'Verschieben',
  needsEdit: 'Wählen Sie zum Verschieben „Ändern“.',
};

export const georeference: Phrases['georeference'] = {
  empty:
    'Öffnen Sie eine gescannte Karte (PNG oder JPEG) oder legen Sie sie hier ab, falls vorhanden mit World-Datei und .prj.',
  open: 'Scan öffnen',
  openWorldFile: 'World-Datei öffnen',
  saveWorldFile: 'World-Datei speichern',
  zoom: 'Auf den Scan zoomen',
  remove: 'Scan entfernen',
  whole: 'Ganzen Scan zeigen',
  scan: 'Scan',
  viewer: 'Scan. Die Pfeiltasten verschieben ihn, Enter wählt den Punkt in der Mitte.',
  missing: (name) => `Das Bild ${name} wird nicht mit der Lage gespeichert.`,
  supply: 'Bild suchen',
  start: 'Klicken Sie auf einen Punkt im Scan, dann auf denselben Ort in der Karte.',
  waiting: 'In die Karte klicken oder eingeben',
  position: 'Position',
  positionOf: (pair) => `Position von Paar ${pair}`,
  show: (pair) => `Paar ${pair} zeigen`,
  drop: (pair) => `Paar ${pair} entfernen`,
  residual: 'Restfehler',
  rms: 'RMS',
  fit: 'Einpassung',
  fits: { affine: 'Affin', conformal: 'Konform' },
  fitNotes: {
    affine: 'Darf den Scan strecken und scheren.',
    conformal: 'Verschiebt, dreht und skaliert ihn nur.',
  },
  opacity: 'Deckkraft',
  system: 'Koordinatensystem des Scans',
};
