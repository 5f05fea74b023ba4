import type { Message, Phrases } from '../phrases.js';
import { count, distance } from './counting.js';

export const sheets: Phrases['sheets'] = {
  questions: {
    'decimal-mark': (column) => `Quel est le séparateur décimal dans « ${column} » ?`,
    'axis-order': (column) => `Que donne « ${column} » en premier ?`,
    hemisphere: (column) => `De quel hémisphère s’agit-il dans « ${column} » ?`,
    positive: (column) => `Où se trouvent les nombres positifs de « ${column} » ?`,
    'letter-o': (column) => `Que signifie O dans « ${column} » ?`,
    notation: (column) => `Comment sont écrites « ${column} » et la longitude ?`,
    'length-unit': (column) => `Quelle est l’unité de « ${column} » ?`,
    'angle-unit': (column) => `Quelle est l’unité de « ${column} » ?`,
    'hidden-rows': () => 'Faut-il lire les lignes masquées ?',
  },
  answers: {
    point: 'Le point',
    comma: 'La virgule',
    'latitude-first': 'La latitude',
    'longitude-first': 'La longitude',
    north: 'Nord',
    south: 'Sud',
    east: 'Est',
    west: 'Ouest',
    degrees: 'Degrés',
    ddmmss: 'DDMMSS',
    ddmm: 'DDMM,mm',
    'dd.mmss': 'DD,MMSS',
    e7: 'Degrés × 10⁷',
    e6: 'Degrés × 10⁶',
    e5: 'Degrés × 10⁵',
    radians: 'Radians',
    gon: 'Grades',
    m: 'Mètres',
    km: 'Kilomètres',
    cm: 'Centimètres',
    ft: 'Pieds',
    'us-ft': 'Pieds d’arpentage américains',
    yd: 'Yards',
    fathoms: 'Brasses',
    fl: 'Niveaux de vol',
    mils: 'Millièmes, 6400 par tour',
    'mils-6000': 'Millièmes, 6000 par tour',
    mrad: 'Milliradians',
    read: 'Les lire',
    skip: 'Les ignorer',
  },
  sample: (cell) => `« ${cell} » donnerait :`,
  hiddenRows: (rows) => `Masquées : ${rows}. Le nombre de lignes serait :`,
  result: (text) => text.replaceAll('.', ',').replace('°W', '°O'),
  open: (number) =>
    `${number === 1 ? 'Une question reste ouverte' : `${number} questions restent ouvertes`} : vérifiez ce qui est supposé avant d’importer.`,
  assumed: '(supposé)',
  partOf: (column) => `Partie de « ${column} »`,
  remembered: (source) => `Lu avec les choix faits pour ${source}.`,
  at: (place) => `À ${place}`,
  within: (metres, place) => `Dans un rayon de ${distance(metres)} autour de ${place}`,
  outliers: (number) => `${count(number)} ${number < 2 ? 'est' : 'sont'} loin des autres :`,
  outlier: (name, metres) => `${name} (${distance(metres)})`,
};

export const sheetProblems = {
  'assumed-reading': 'Colonne « {column} » : elle est ambiguë. Vérifiez comment « {text} » a été lu.',
  'unread-header': 'Colonne « {column} » : « {text} » dans son en-tête n’est pas pris en compte.',
  'unused-datum':
    'Colonne « {column} » : le système géodésique « {text} » n’est pas appliqué. Les positions sont lues en WGS 84 et peuvent être décalées de quelques centaines de mètres.',
  'maybe-british-grid':
    'Colonne « {column} » : si « {text} » est une référence de l’Ordnance Survey, choisissez le British National Grid (27700) comme système de coordonnées, ou nommez la colonne OS grid.',
  'not-true-north':
    'Colonne « {column} » : ses directions partent du nord magnétique ou du quadrillage, et sont tracées sans correction.',
  'hidden-rows': 'Ces lignes sont masquées, et sont lues aussi : {rows}.',
  'hidden-columns': 'Ces colonnes sont masquées, et sont lues aussi : {columns}.',
  'unused-columns':
    'Ces colonnes donnent peut-être des minutes, un hémisphère ou une unité, mais ne servent pas à cela : {columns}. Si c’est le cas, nommez-les Lat Min, N/S, E/O ou Élévation unité.',
  'repeated-columns':
    'Ces colonnes répètent l’en-tête d’une position, et ne sont gardées que comme propriétés : {columns}. Placez un second tableau sous le premier.',
} satisfies Record<string, Message>;
