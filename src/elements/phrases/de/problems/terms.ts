import type { Glossaries } from '../../sentences.js';
import { table } from '../layers.js';
import { sheets } from '../sheets.js';
import { labels, panel, tactical } from '../symbols.js';

/** The words that params give in English, or by a key. */
export const terms: Glossaries = {
  // What a file, or the like, is called if it has no name of its own.
  file: {
    'The file': 'Die Datei',
    'The overlay': 'Die Lage',
    'The viewshed': 'Das Sichtfeld',
    'Pasted text': 'Der eingefügte Text',
  },
  part: {
    'the whole file': 'die ganze Datei',
    'the whole file, {layers}': 'die ganze Datei, {layers}',
  },
  and: {
    '{first} and {rest}': '{first} und {rest:and}',
  },
  axis: {
    latitude: 'die Breite',
    longitude: 'die Länge',
  },
  place: {
    '{before}°E{after}': '{before}°O{after:place}',
  },
  unit: {
    ...sheets.answers,
    '{unit} above sea level': '{unit:unit} über dem Meer',
    'the coordinate system’s unit': 'die des Koordinatensystems',
  },
  side: panel.affiliations,
  otherTrait: {
    side: 'eine andere Partei',
    echelon: 'eine andere Führungsebene',
    status: 'einen anderen Status',
  },
  drawnAs: {
    before: 'bleibt der bisherige Typ',
    frame: 'wird ein leerer Rahmen gezeichnet',
    shape: 'wird eine einfache Form gezeichnet',
  },
  notation: {
    letter: 'Buchstabencodes',
    number: 'Zifferncodes',
  },
  allowed: {
    'a digit': 'keine Ziffer',
    'a Latin letter, a digit or a dash': 'weder ein lateinischer Buchstabe noch eine Ziffer oder ein Strich',
  },
  need: {
    'has two ends to exchange': 'hat zwei Enden zum Vertauschen',
    'can have {count} rings or sectors': 'kann {count} Ringe oder Sektoren haben',
    'has a {size}': 'hat das Maß „{size:size}“',
  },
  size: Object.fromEntries(Object.entries(tactical.sizes).map(([id, name]) => [id.replace('-', ' '), name])),
  // A graphic without a name goes by its kind.
  graphic: {
    ...table.kinds,
    '{first}, {rest}': '{first:graphic}, {rest:graphic}',
  },
  record: {
    Settings: 'Einstellungen',
    '{kind} {id}': '{kind:graphic} {id}',
  },
  // The paths of a record’s fields, one to a line.
  field: {
    '{first}\n{rest}': '{first:field}, {rest:field}',
    'labels.{name}': '{name:label}',
    'properties.{name}': '{name}',
    'style.{name}': 'Stil: {name}',
    'parameters.{name}': 'Form: {name}',
    geometry: 'Position',
    sidc: 'Symbol',
    kind: 'Art',
    layer: 'Ebene',
    order: 'Reihenfolge',
    group: 'Gruppe',
    parent: 'Unterstellung',
    resources: 'Personal und Material',
    states: 'Zustände',
    steps: 'Phasen',
    courses: 'Möglichkeiten des Handelns',
    labels: 'Beschriftung',
    properties: 'Eigenschaften',
    style: 'Stil',
    parameters: 'Form',
    name: 'Name',
    hidden: 'Sichtbarkeit',
    locked: 'Sperre',
    opacity: 'Deckkraft',
    source: 'Quelle',
    symbolSize: 'Symbolgröße',
    symbolMetres: 'Symbolgröße',
    symbolRotation: 'Symboldrehung',
    symbolStandard: 'Standard',
  },
  label: labels.fields,
  setting: {
    '{first}, {rest}': '{first:setting}, {rest:setting}',
    '{field} ({layer}': '{field:setting} ({layer}',
    name: 'Name',
    'symbol size': 'Symbolgröße',
    'symbol rotation': 'Symboldrehung',
    'security marking': 'Sicherheitskennzeichnung',
    'data of another program': 'Daten eines anderen Programms',
  },
  sourceData: {
    scan: 'Das Bild des Scans ist',
    terrain: 'Die Geländehöhen sind',
    '{other}': 'Die Daten der Ebene sind',
  },
  pairSide: {
    scan: 'im Scan',
    from: 'im Scan',
    map: 'in der Karte',
    to: 'in der Karte',
  },
  // Keywords of WKT and PROJ are not listed, since they are shown as the definition spells them.
  crs: {
    none: 'keiner',
    geocentric: 'geozentrisch',
    derived: 'abgeleitet',
    vertical: 'ein Höhensystem',
    empty: 'leer',
    'nested too deeply': 'zu tief verschachtelt',
    datum: 'Datum',
    'State Plane datum': 'State-Plane-Datum',
    'datum shift of 3 or 7 numbers': 'Datumsübergang aus 3 oder 7 Zahlen',
    spheroid: 'Ellipsoid',
    'the spheroid': 'Ellipsoid',
    'the axes': 'Achsen',
    'semi-major axis': 'große Halbachse',
    'inverse flattening': 'inverse Abplattung',
    'prime meridian': 'Nullmeridian',
    unit: 'Einheit',
    'unit size': 'Größe der Einheit',
    'angular unit': 'Winkeleinheit',
    'UTM zone': 'UTM-Zone',
    parameter: 'Parameter',
    'shift for geographic coordinates': 'Versatz geografischer Koordinaten',
    domain: 'Wertebereich',
    resolution: 'Auflösung',
    deviation: 'Abweichung',
    'number of halvings': 'Zahl der Halbierungen',
    'value for {key}': 'Wert für {key}',
    'number for {key}': 'Zahl für {key}',
  },
};
