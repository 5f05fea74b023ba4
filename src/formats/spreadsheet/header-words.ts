// The words in a header that say how its column is written, in English, German and French. The lists are model-written.

/** What each word stands for, by its spellings without accents. */
const spellings = {
  north: 'n north northern nord nordl nordlich nordliche noerdliche norte',
  south: 's south southern sud sued sudl sudlich sudliche suedliche sur',
  east: 'e east eastern ost ostl ostlich ostliche oestliche est este',
  west: 'w west western westl westlich westliche ouest oeste',
  /** Ost in German, and ouest in French. */
  o: 'o',
  hemisphere: 'hemisphere hemi hem ns ew ow eo ref sign dir direction richtung halbkugel',
  degrees: 'd dd deg degs degree degrees degre degres dg dezimalgrad',
  /** A degree in German, and a gon in English and French. */
  grad: 'grad',
  minutes: 'min mins minute minutes minuten mm mn arcmin bogenminuten',
  seconds: 'sec secs second seconds seconde secondes sek sekunde sekunden ss arcsec bogensekunden',
  dms: 'dms gms dm ddm',
  ddmmss: 'ddmmss',
  ddmm: 'ddmm',
  'dd.mmss': 'ddpointmmss',
  e7: 'e7',
  e6: 'e6 microdegrees',
  e5: 'e5',
  radians: 'rad radian radians radiant bogenmass',
  gon: 'gon gons grads grade grades gradians neugrad',
  mils: 'mil mils strich millieme milliemes 6400 6399',
  'mils-6000': '6000',
  mrad: 'mrad milliradians',
  magnetic: 'mag magn magnetic magnetisch magnetique missweisend mw',
  grid: 'grid gitter',
  m: 'm metre metres meter meters metern masl mamsl',
  km: 'km kilometre kilometres kilometer kilometers',
  cm: 'cm',
  ft: 'ft feet foot fuss pied pieds',
  'us-ft': 'ftus usft',
  yd: 'yd yds yard yards',
  fathoms: 'fathom fathoms faden brasses',
  fl: 'fl',
  depth: 'depth tiefe profondeur bmsl',
  'km/h': 'kmh kph kmph',
  'm/s': 'mps',
  kt: 'kt kts kn knot knots knoten noeuds nds',
  mph: 'mph',
  unit: 'unit units uom einheit unite',
  /** These change nothing. */
  plain:
    'decimal decimals decimaux dec dezimal wgs84 wgs 84 gps geo geogr geographic geografische geographische in en of is to or oder ou ' +
    'true t vrai rechtweisend msl amsl asl nn nhn ngf u uber above sea level approx signed value optional required ' +
    'positive negative pos neg ve 0 90 180 359 360 nato utm',
} as const;

export type Term = keyof typeof spellings;

const terms = new Map(
  Object.entries(spellings).flatMap(([term, words]) =>
    words.split(' ').map((word) => [word, term as Term] as const),
  ),
);

export const termOf = (word: string): Term | undefined => terms.get(word);

/** Such as `d m s`, `d:m` and `deg min s`, in which m is no metre and s is not the south. */
const DEGREES_MINUTES_SECONDS =
  /(?<![a-z])(?:(?:d+|deg[a-z]*|g|grad)(?: deg)?[\W_]+(?:mm?|min[a-z]*)(?: min)?[\W_]+s|d(?: deg)?\W+m)(?![a-z])/;

/** In small letters without accents. Marks become words, so `Lat°` and `LatDeg` both give `lat` and `deg`. */
export function wordsOf(text: string): string[] {
  const spelt = text
    .slice(0, 80)
    .replace(/(?<=\p{L}{2})(\(s\)|['’]s\b)/gu, '')
    .replace(/[°º˚]/g, ' deg ')
    .replace(/["″”]|''/g, ' sec ')
    .replace(/(?<!\p{L})['′’]|['′’](?!\p{L})/gu, ' min ')
    .replace(/‰/g, ' mils ')
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/([a-z]{2})([A-Z])/g, '$1 $2')
    .replace(/GPS(?=[A-Z])/, 'GPS ')
    .toLowerCase()
    .replaceAll('ß', 'ss')
    .replaceAll('œ', 'oe')
    .replace(DEGREES_MINUTES_SECONDS, 'dms')
    .replace(/km ?\/ ?h/, 'kmh')
    .replace(/^m ?\/ ?s\b|(?<=[ (_[])m ?\/ ?s\b/, 'mps')
    .replace(/us[ _](survey[ _])?f(ee|oo)?t|ft[ _]us/, 'usft')
    .replace(/flight ?level|flugflache|niveau de vol/, 'fl')
    .replace(/d{2,3}\.mmss+/, 'ddpointmmss')
    .replace(/d{2,3}mmss(\.s+)?/, 'ddmmss')
    .replace(/d{2,3}mm\.m+|dddmm/, 'ddmm')
    .replace(/(?:1e|10\^)-?([567])/, ' e$1')
    .replace(/\b(lat|long?)s\b/, '$1 sec')
    .replace(/\b(lat|long?|elev|alt)(?:itude)?(deg|min|sec|rad|hem|ft|e[567]|dd|[dm])\b/, '$1 $2');
  return spelt.match(/[a-z\d]+/g) ?? [];
}

export const termsIn = (text: string): Term[] => wordsOf(text).flatMap((word) => termOf(word) ?? []);

/** The one term that is all of a text, such as the cell `ft`. */
export function soleTerm(text: string): Term | undefined {
  const words = text.length > 20 ? [] : wordsOf(text).filter((word) => termOf(word) !== 'plain');
  return words.length === 1 ? termOf(words[0]!) : undefined;
}

/** Systems that people name in a header by something other than their number. */
const SYSTEM_NAMES: readonly (readonly [RegExp, number])[] = [
  [/lv ?95/, 2056],
  [/lv ?03/, 21781],
  [/l(?:ambert)?[ -]?93/, 2154],
  [
    /bng|ngr|osgb(?: ?(?:19)?36)?|os ?(?:grid|ref)|(?<=(?:grid|ref|reference)\W+)os\b|british (?:national )?grid|ordnance survey/,
    27700,
  ],
  [/(?:ed|european(?: datum)?)[ -]?(?:19)?50/, 4230],
  [/nad[ -]?(?:19)?27/, 4267],
  [/nad ?83/, 4269],
  [/etrs ?89/, 4258],
];
const EPSG = /(?:epsg|wkid|srid)\W{0,2}(\d{4,6})/;
const ZONE = /(?:utm|zone|fuseau)\W{0,2}(?:zone\W?)?(\d\d?)(?: ?([a-z]))?(?![a-z\d])/;
const apart = ({ source }: RegExp): RegExp => new RegExp(`(?<![a-z])(?:${source})(?!\\d)`, 'i');
const systemNames = SYSTEM_NAMES.map(([name, wkid]) => [apart(name), wkid] as const);
const [epsg, zone] = [apart(EPSG), apart(ZONE)];

/** The coordinate system and the UTM zone that a header names, and the header without them. */
export function systemIn(header: string): { wkid?: number; zone?: string; rest: string } {
  const text = header.slice(0, 80).replaceAll('_', ' ');
  const [code, named, grid] = [
    epsg.exec(text),
    systemNames.find(([name]) => name.test(text)),
    zone.exec(text),
  ];
  return {
    wkid: code ? Number(code[1]) : named?.[1],
    zone: grid ? `${grid[1]}${grid[2] ?? ''}` : undefined,
    rest: text
      .replace(epsg, ' ')
      .replace(named?.[0] ?? epsg, ' ')
      .replace(zone, ' '),
  };
}

const OTHER_DATUM =
  /(?<![a-z])(ed[ _-]?(19)?(50|79)|european( datum)?( 19\d\d)?|nad[ _-]?(19)?27|osgb[ _-]?(19)?(36)?|tokyo|potsdam|dhdn|pulko[vw]o|sk[ _-]?42|ntf|ch ?1903|agd ?\d\d|sad ?69|indian|arc ?19\d\d|bessel|clarke|hayford|krass?o[vw]sk[iy])(?![a-z])/i;

/** The datum or ellipsoid that a text names, if it is one of the usual ones that lie far from WGS 84. */
export const otherDatumIn = (text: string): string | undefined => OTHER_DATUM.exec(text.slice(0, 80))?.[0];

/** What a header has in brackets, as it is written. */
export const remarkIn = (header: string): string =>
  /[([]([^)\]]*)/.exec(header.slice(0, 80))?.[1]?.trim() ?? '';

/** The words of a header that are known terms or in brackets, and that mean none of `understood`. */
export function unreadWords(header: string, understood: readonly Term[]): string[] {
  const { rest } = systemIn(header);
  // An axis by its other name, a field's letter or a pattern such as DD.dddd, adds nothing.
  const inBrackets = wordsOf(remarkIn(rest)).filter(
    (word) => !/^([qxyz]|d+|m{3,}|s{3,}|lat(itude)?|lon(g|gitude)?)$/.test(word),
  );
  return wordsOf(rest).filter((word) => {
    const term = termOf(word);
    return term ? term !== 'plain' && !understood.includes(term) : inBrackets.includes(word);
  });
}
