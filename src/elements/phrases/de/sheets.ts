import type { Message, Phrases } from '../phrases.js';
import { count, distance } from './counting.js';

export const sheets: Phrases['sheets'] = {
  questions: {
    'decimal-mark': (column) => `Was ist in „${column}“ das Dezimalzeichen?`,
    'axis-order': (column) => `Was steht in „${column}“ zuerst?`,
    hemisphere: (column) => `Welche Halbkugel ist in „${column}“ gemeint?`,
    positive: (column) => `Wo liegen die positiven Zahlen in „${column}“?`,
    'letter-o': (column) => `Wofür steht O in „${column}“?`,
    notation: (column) => `Wie sind „${column}“ und die Länge geschrieben?`,
    'length-unit': (column) => `Welche Einheit hat „${column}“?`,
    'angle-unit': (column) => `Welche Einheit hat „${column}“?`,
    'hidden-rows': () => 'Sollen ausgeblendete Zeilen gelesen werden?',
  },
  answers: {
    point: 'Der Punkt',
    comma: 'Das Komma',
    'latitude-first': 'Die Breite',
    'longitude-first': 'Die Länge',
    north: 'Nord',
    south: 'Süd',
    east: 'Ost',
    west: 'West',
    degrees: 'Grad',
    ddmmss: 'GGMMSS',
    ddmm: 'GGMM,mm',
    'dd.mmss': 'GG,MMSS',
    e7: 'Grad × 10⁷',
    e6: 'Grad × 10⁶',
    e5: 'Grad × 10⁵',
    radians: 'Bogenmaß',
    gon: 'Gon',
    m: 'Meter',
    km: 'Kilometer',
    cm: 'Zentimeter',
    ft: 'Fuß',
    'us-ft': 'US-Vermessungsfuß',
    yd: 'Yard',
    fathoms: 'Faden',
    fl: 'Flugflächen',
    mils: 'Strich, 6400 im Kreis',
    'mils-6000': 'Strich, 6000 im Kreis',
    mrad: 'Milliradiant',
    read: 'Lesen',
    skip: 'Weglassen',
  },
  sample: (cell) => `„${cell}“ wäre dann:`,
  hiddenRows: (rows) => `Ausgeblendet: ${rows}. Die Zahl der Zeilen wäre dann:`,
  result: (text) => text.replaceAll('.', ',').replace('°E', '°O'),
  open: (number) =>
    `${number === 1 ? 'Eine Frage ist' : `${number} Fragen sind`} offen: Prüfen Sie vor dem Import, was angenommen wird.`,
  assumed: '(angenommen)',
  partOf: (column) => `Teil von „${column}“`,
  remembered: (source) => `Gelesen mit den Einstellungen für ${source}.`,
  at: (place) => `Bei ${place}`,
  within: (metres, place) => `Im Umkreis von ${distance(metres)} um ${place}`,
  outliers: (number) => `${count(number)} ${number === 1 ? 'liegt' : 'liegen'} weit abseits:`,
  outlier: (name, metres) => `${name} (${distance(metres)})`,
};

export const sheetProblems = {
  'assumed-reading': 'Spalte „{column}“: Sie ist mehrdeutig. Prüfen Sie, wie „{text}“ gelesen wurde.',
  'unread-header': 'Spalte „{column}“: „{text}“ in der Überschrift wird nicht berücksichtigt.',
  'unused-datum':
    'Spalte „{column}“: Das Kartendatum „{text}“ wird nicht berücksichtigt. Die Positionen werden als WGS 84 gelesen und können um einige hundert Meter abweichen.',
  'maybe-british-grid':
    'Spalte „{column}“: Falls „{text}“ eine Angabe des Ordnance Survey ist, wählen Sie das British National Grid (27700) als Koordinatensystem, oder nennen Sie die Spalte OS grid.',
  'not-true-north':
    'Spalte „{column}“: Die Richtungen beziehen sich auf Magnetisch- oder Gitternord und werden ohne Korrektur gezeichnet.',
  'hidden-rows': 'Diese Zeilen sind ausgeblendet und werden mitgelesen: {rows}.',
  'hidden-columns': 'Diese Spalten sind ausgeblendet und werden mitgelesen: {columns}.',
  'unused-columns':
    'Diese Spalten enthalten vielleicht Minuten, eine Halbkugel oder eine Einheit, werden aber nicht so verwendet: {columns}. Nennen Sie sie sonst etwa Breite Min, N/S, O/W oder Höhe Einheit.',
  'repeated-columns':
    'Diese Spalten wiederholen die Überschrift einer Position und bleiben nur als Eigenschaften erhalten: {columns}. Eine zweite Tabelle gehört unter die erste.',
} satisfies Record<string, Message>;
