import type { Glossaries } from '../../sentences.js';
import { table } from '../layers.js';
import { sheets } from '../sheets.js';
import { labels, panel, tactical } from '../symbols.js';

/** The words that params give in English, or by a key. */
export const terms: Glossaries = {
  // What a file, or the like, is called if it has no name of its own.
  file: {
    'The file': 'Le fichier',
    'The overlay': 'Le calque',
    'The viewshed': 'Le champ de vision',
    'Pasted text': 'Le texte collé',
  },
  ofFile: {
    'The file': 'du fichier',
    'The overlay': 'du calque',
    'Pasted text': 'du texte collé',
    '{name}': 'de {name}',
  },
  part: {
    'the whole file': 'tout le fichier',
    'the whole file, {layers}': 'tout le fichier, {layers}',
  },
  and: {
    '{first} and {rest}': '{first} et {rest:and}',
  },
  axis: {
    latitude: 'la latitude',
    longitude: 'la longitude',
  },
  place: {
    '{before}°W{after}': '{before}°O{after:place}',
  },
  unit: {
    ...sheets.answers,
    '{unit} above sea level': '{unit:unit} au-dessus de la mer',
    'the coordinate system’s unit': 'celle du système de coordonnées',
  },
  side: panel.affiliations,
  otherTrait: {
    side: 'un autre camp',
    echelon: 'un autre échelon',
    status: 'un autre état',
  },
  drawnAs: {
    before: 'le type actuel est gardé',
    frame: 'un cadre vide est dessiné',
    shape: 'une forme simple est dessinée',
  },
  notation: {
    letter: 'codes en lettres',
    number: 'codes en chiffres',
  },
  allowed: {
    'a digit': 'pas un chiffre',
    'a Latin letter, a digit or a dash': 'ni une lettre latine, ni un chiffre, ni un tiret',
  },
  need: {
    'has two ends to exchange': 'n’a deux extrémités à permuter',
    'can have {count} rings or sectors': 'ne peut avoir {count} cercles ou secteurs',
    'has a {size}': 'n’a la dimension « {size:size} »',
  },
  size: Object.fromEntries(Object.entries(tactical.sizes).map(([id, name]) => [id.replace('-', ' '), name])),
  // A graphic without a name goes by its kind.
  graphic: {
    ...table.kinds,
    '{first}, {rest}': '{first:graphic}, {rest:graphic}',
  },
  record: {
    Settings: 'Réglages',
    '{kind} {id}': '{kind:graphic} {id}',
  },
  // The paths of a record’s fields, one to a line.
  field: {
    '{first}\n{rest}': '{first:field}, {rest:field}',
    'labels.{name}': '{name:label}',
    'properties.{name}': '{name}',
    'style.{name}': 'Style : {name}',
    'parameters.{name}': 'Forme : {name}',
    geometry: 'Position',
    sidc: 'Symbole',
    kind: 'Type',
    layer: 'Couche',
    order: 'Ordre',
    group: 'Groupe',
    parent: 'Rattachement',
    resources: 'Moyens',
    states: 'États',
    steps: 'Phases',
    courses: 'Modes d’action',
    labels: 'Étiquettes',
    properties: 'Propriétés',
    style: 'Style',
    parameters: 'Forme',
    name: 'Nom',
    hidden: 'Visibilité',
    locked: 'Verrouillage',
    opacity: 'Opacité',
    source: 'Source',
    symbolSize: 'Taille des symboles',
    symbolMetres: 'Taille des symboles',
    symbolRotation: 'Rotation des symboles',
    symbolStandard: 'Norme',
  },
  label: labels.fields,
  setting: {
    '{first}, {rest}': '{first:setting}, {rest:setting}',
    '{field} ({layer}': '{field:setting} ({layer}',
    name: 'nom',
    'symbol size': 'taille des symboles',
    'symbol rotation': 'rotation des symboles',
    'security marking': 'marquage de sécurité',
    'data of another program': 'données d’un autre programme',
  },
  sourceData: {
    scan: 'L’image du scan n’est',
    terrain: 'Les altitudes du terrain ne sont',
    '{other}': 'Les données de la couche ne sont',
  },
  pairSide: {
    scan: 'du scan',
    from: 'du scan',
    map: 'de la carte',
    to: 'de la carte',
  },
  // Keywords of WKT and PROJ are not listed, since they are shown as the definition spells them.
  crs: {
    none: 'aucune',
    geocentric: 'géocentrique',
    derived: 'dérivé',
    vertical: 'altimétrique',
    empty: 'vide',
    'nested too deeply': 'trop imbriqué',
    datum: 'système géodésique',
    'State Plane datum': 'système géodésique State Plane',
    'datum shift of 3 or 7 numbers': 'transformation à 3 ou 7 nombres',
    spheroid: 'ellipsoïde',
    'the spheroid': 'ellipsoïde',
    'the axes': 'axes',
    'semi-major axis': 'demi-grand axe',
    'inverse flattening': 'aplatissement inverse',
    'prime meridian': 'méridien d’origine',
    unit: 'unité',
    'unit size': 'taille de l’unité',
    'angular unit': 'unité d’angle',
    'UTM zone': 'fuseau UTM',
    parameter: 'paramètre',
    'shift for geographic coordinates': 'décalage de coordonnées géographiques',
    domain: 'domaine',
    resolution: 'résolution',
    deviation: 'écart',
    'number of halvings': 'nombre de divisions par deux',
    'value for {key}': 'valeur de {key}',
    'number for {key}': 'nombre de {key}',
  },
};
