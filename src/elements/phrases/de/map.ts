import type { Phrases } from '../phrases.js';
import { count } from './counting.js';

export const map: Phrases['map'] = {
  name: 'Karte',
  toolbar: 'Werkzeuge',
  groups: {
    unit: 'Einheit',
    draw: 'Zeichnen',
    select: 'Auswahl',
    arrange: 'Anordnen',
    file: 'Datei',
    more: 'Mehr',
  },
  empty:
    'Noch ist nichts da. Ziehen Sie eine Datei auf die Karte, oder wählen Sie „Einheit“ und setzen Sie eine.',
  newLayer: (number) => `Ebene ${number}`,
  keys: { Ctrl: 'Strg', Delete: 'Entf', Insert: 'Einfg', Backspace: 'Rücktaste', Escape: 'Esc' },
  newName: 'Name der neuen Grafik',
  typeName: 'Namen tippen',
  tapToName: 'Benennen…',
  dropHere: 'Zum Öffnen ablegen',
  notLoaded:
    'Dieser Teil konnte nicht geladen werden. Prüfen Sie die Verbindung und laden Sie die Seite neu.',
  notAllowed: 'Das wurde nicht ausgeführt, weil ein Wert außerhalb des Erlaubten läge.',
  gone: 'Das wurde nicht ausgeführt, weil die Grafik oder Ebene nicht mehr da ist.',
  details: 'Details',
  moreDetails: (more) => `und ${count(more)} weitere`,
  position: 'Zeigerposition',
  wheelReminder: (key) => `Zum Zoomen mit dem Mausrad ${key} halten`,
};

export const keyboard: Phrases['keyboard'] = {
  help: 'Enter klickt hier. Bild ab wählt aus. ? zeigt alle Tasten.',
  added: (what) => `Hinzugefügt: ${what}.`,
  moved: (what) => `Verschoben: ${what}.`,
  changed: (what) => `Geändert: ${what}.`,
  deleted: (what) => `Gelöscht: ${what}.`,
  selected: (what) => `Ausgewählt: ${what}.`,
  nothingSelected: 'Nichts ist ausgewählt.',
  undone: 'Rückgängig gemacht.',
  redone: 'Wiederholt.',
};

export const menu: Phrases['menu'] = {
  name: 'Aktionen',
  back: 'Zurück',
  close: 'Schließen',
  tools: 'Werkzeuge',
  sketching: 'Beim Zeichnen',
  commands: 'Befehle',
  or: 'oder',
  map: 'Auf der Karte',
  mapKeys: [
    ['In jedem Werkzeug verschieben, beim Ziehen', 'Leertaste'],
    ['Karte oder Auswahl verschieben', '← ↑ → ↓'],
    ['Auswahl um zehn Pixel verschieben', 'Shift+← ↑ → ↓'],
    ['Fadenkreuz zeigen, dann dort klicken', 'Enter'],
    ['Fadenkreuz bewegen; mit Shift weiter', '← ↑ → ↓'],
    ['Skizze am letzten Punkt beenden', 'Enter'],
    ['Nächste oder vorige Grafik auswählen', 'Bild ab', 'Bild auf'],
    ['Auswahl um einen Winkel drehen', 'A'],
    ['Um einen Faktor skalieren', 'F'],
    ['Kontextmenü öffnen', 'Shift+F10'],
  ],
  table: 'In der Tabelle',
  tableKeys: [
    ['Zelle bearbeiten oder nach Spalte sortieren', 'Enter', 'F2'],
    ['Zelle leeren; auf einem Namen die Grafik löschen', 'Entf'],
    ['Auswahl erweitern', 'Shift+↑ ↓'],
    ['Bewegen, ohne auszuwählen', 'Mod+↑ ↓'],
    ['Zeile aus- oder abwählen', 'Leertaste'],
    ['Erste oder letzte Zelle', 'Mod+Pos1', 'Mod+Ende'],
  ],
};

export const workbench: Phrases['workbench'] = {
  panes: 'Bereiche',
  morePanes: 'Mehr Bereiche',
  linkOffer: 'Die Beschriftungen dieser Einheiten nennen ihre vorgesetzten Verbände.',
  notNow: 'Nicht jetzt',
  title: 'Name der Lage',
  untitled: 'Unbenannte Lage',
  captions: {
    properties: 'Eigenschaften',
    orbat: 'Gliederung',
    layers: 'Ebenen',
    table: 'Tabelle',
    terrain: 'Gelände',
    profile: 'Höhenprofil',
    snapping: 'Fangen',
    mapSettings: 'Gitter',
    georeference: 'Scans',
    versions: 'Fassungen',
  },
  names: {
    properties: 'Eigenschaften',
    orbat: 'Gliederung',
    layers: 'Ebenen',
    table: 'Tabelle',
    terrain: 'Gelände',
    profile: 'Höhenprofil',
    snapping: 'Fangen einstellen',
    mapSettings: 'Projektion und Gitter',
    georeference: 'Scans von Karten',
    versions: 'Frühere Fassungen',
  },
};
