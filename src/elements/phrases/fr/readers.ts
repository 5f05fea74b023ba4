import type { ProblemParams } from '../../../problems/problem.js';
import type { readerProblems as german } from '../de/readers.js';
import type { Message } from '../phrases.js';

const item = ({ row, feature }: ProblemParams): string => (row ? `Ligne ${row}` : `Objet ${feature}`);

export const readerProblems = {
  'markings-differ':
    'Le calque garde ses propres marquages de sécurité et métadonnées, et non ceux du fichier : {names}.',
  'metadata-differs': 'Le calque garde ses propres métadonnées, et non celles du fichier\u00a0: {names}.',
  'composite-label': (params) =>
    `${item(params)}\u00a0: il fait partie d’un composite, dont le libellé «\u00a0${params.text}\u00a0» n’est gardé que pour NVG.`,
  'composite-parts': (params) =>
    `${item(params)}\u00a0: ses parties forment un seul objet, qui perd ce en quoi elles diffèrent\u00a0: ${params.names}.`,
  'unread-elements': 'Un calque n’a pas de place pour ces éléments, qui sont donc omis : {names}.',
  'icons-without-codes':
    'Repères qui ont une icône mais pas de code de symbole, tracés comme de simples points : {count}.',
  'relative-heights':
    'Repères dont la hauteur part du sol ou du fond marin, ce que seul KML sait dire : {count}.',
  'several-documents':
    'Le fichier contient plusieurs documents NVG. Seuls le marquage et les métadonnées du premier sont gardés.',
  'terrain-vertical-unknown':
    '{file} : le code {wkid} de ses altitudes est inconnu. Vérifiez leur unité et leur sens.',
  'terrain-height-unit-unknown':
    '{file} : « {unit} » n’est pas une unité de longueur connue. Vérifiez l’unité des altitudes.',
  'terrain-height-units-differ':
    '{file} : ses altitudes sont en « {unit} », mais son système vertical a une unité de {metres} m. La première est retenue.',
  'terrain-negative-depths':
    '{file} : la plupart des nombres sous « {heading} » sont négatifs, et sont donc lus comme des altitudes et non des profondeurs.',
  'too-many-tables': 'Les en-têtes changent plus de {limit} fois. Réunissez les lignes en un seul tableau.',
  'options-not-drawn': (params) =>
    `${item(params)}\u00a0: il est tracé sans ces options\u00a0: ${params.names}.`,
  'rhumb-line': (params) =>
    `${item(params)}\u00a0: ses segments sont des loxodromies, mais sont tracés au plus court. Ils sont gardés pour NVG.`,
  'composite-symbol': (params) =>
    `${item(params)}\u00a0: il fait partie d’un composite, dont le symbole «\u00a0${params.symbol}\u00a0» n’est gardé que pour NVG.`,
  'empty-minutes': (params) =>
    `${item(params)}\u00a0: «\u00a0${params.column}\u00a0» est vide, et compte pour 0.`,
  'empty-hemisphere': (params) =>
    `${item(params)}\u00a0: «\u00a0${params.column}\u00a0» est vide\u00a0: le nord ou l’est est retenu.`,
  'unread-elevation': (params) =>
    `${item(params)}\u00a0: «\u00a0${params.text}\u00a0» n’est pas une altitude lisible, et reste une propriété.`,
  'unread-direction': (params) =>
    `${item(params)}\u00a0: «\u00a0${params.text}\u00a0» n’est pas une direction lisible, et reste tel quel.`,
  'total-row': (params) => `${item(params)}\u00a0: c’est une ligne de totaux. Elle est omise.`,
  'no-side': (params) => `${item(params)}\u00a0: aucun camp n’est indiqué, il est donc inconnu.`,
  'no-sidc': (params) => `${item(params)}\u00a0: sans code ni type, il est dessiné comme inconnu.`,
  'unknown-affiliation': (params) =>
    `${item(params)}\u00a0: «\u00a0${params.text}\u00a0» n’est pas un camp connu.`,
  'unknown-echelon': (params) =>
    `${item(params)}\u00a0: «\u00a0${params.text}\u00a0» n’est pas un échelon connu.`,
  'type-differs': (params) =>
    `${item(params)}\u00a0: le type «\u00a0${params.type}\u00a0» contredit «\u00a0${params.text}\u00a0», qui l’emporte.`,
  'sides-differ': (params) =>
    `${item(params)}\u00a0: le camp «\u00a0${params.text}\u00a0» contredit le code, qui l’emporte.`,
  'control-measure-by-name': (params) =>
    `${item(params)}\u00a0: «\u00a0${params.text}\u00a0» est tracé d’après des points de contrôle. Vérifiez sa forme et son sens.`,
  'rounded-sidc': (params) =>
    `${item(params)}\u00a0: le tableur a arrondi le code à ${params.sidc}. Mettez la colonne au format texte et saisissez-le de nouveau.`,
  'invalid-word':
    'Le mot «\u00a0{text}\u00a0» est ignoré, car «\u00a0{sidc}\u00a0» n’est pas un code de symbole.',
} satisfies Record<keyof typeof german, Message>;
