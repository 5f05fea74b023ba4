import type { Phrases } from '../phrases.js';
import { count } from './counting.js';

export const search: Phrases['search'] = {
  results: 'Treffer',
  help: 'Finden Sie ein Symbol wie „feindliche Panzerkompanie“, eine Grafik nach ihrem Namen, Koordinaten oder einen Befehl.',
  groups: {
    recent: 'Zuletzt verwendete Symbole',
    symbols: 'Symbole und Führungsmaßnahmen',
    graphics: 'Auf der Karte',
    place: 'Koordinaten',
    actions: 'Befehle und Werkzeuge',
  },
  helpReadOnly: 'Finden Sie eine Grafik nach ihrem Namen, Koordinaten oder einen Befehl.',
  count: (found) => `${count(found)} Treffer`,
  nothingFound: (text) =>
    `Nichts passt zu „${text}“. Ortsnamen werden nicht gesucht, wohl aber Koordinaten wie 50.55N 9.68E. Versuchen Sie für ein Symbol andere oder weniger Wörter.`,
  notUnderstood: (word) => `Mit „${word}“ passt kein Symbol. Diese passen zu den übrigen Wörtern.`,
  unused: (words) => `Nicht in diesem Symbol: ${words}`,
  moreGraphics: (more) => `${count(more)} weitere auf der Karte. Tippen Sie mehr vom Namen.`,
  goTo: (place) => `Gehe zu ${place}`,
  onHiddenLayer: (layer) => `Auf der ausgeblendeten Ebene „${layer}“`,
  inHiddenFormation: 'In einem ausgeblendeten Verband',
  onLockedLayer: (layer) => `Auf der gesperrten Ebene „${layer}“`,
  replacesRings: 'Die verschiedenen Ringe der Einheiten werden ersetzt',
  otherNames: {
    'add-ring': 'Reichweitenringe, Reichweite, Ring, Ringe',
    'add-sector': 'Sektor, Feuerbereich, Wirkungsbereich, Schusssektor',
    'edit-labels': 'umbenennen, Auswahl umbenennen, Einheit umbenennen, Name, Bezeichnung',
    'rename-overlay': 'umbenennen, Titel',
    'type-formation': 'Gliederung, Truppeneinteilung, Einheiten einfügen, eingerückter Text',
    'add-layer': 'neue Ebene, Ebene anlegen',
    'duplicate-layer': 'Ebene kopieren',
    'properties-pane': 'Stil, Farbe, Symbolgröße',
    'layers-pane':
      'Ebene umbenennen, Ebene entfernen, Ebene löschen, Ebene ausblenden, Ebene sperren, Deckkraft',
    'table-pane': 'Liste',
    'snapping-pane': 'Fang, Fangen, Einrasten',
    'mapSettings-pane': 'Gitter, MGRS-Gitter, Gradnetz, Maßstabsleiste',
    'georeference-pane': 'Scan, georeferenzieren',
    'terrain-pane': 'Höhen',
  },
  noPosition: 'Hat keine Position',
};
