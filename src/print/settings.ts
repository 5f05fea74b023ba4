import {
  argumentType,
  between,
  crs,
  flag,
  oneOf,
  optional,
  position,
  readArguments,
  text,
} from '../editor/arguments.js';
import type { Position } from '../geometry/position.js';
import { handoverArguments, type HandoverArguments } from '../handover/dimensions.js';
import { echelons, type Echelon } from '../symbols/amplifiers.js';

/** Width and height in millimetres, in portrait orientation. */
export const papers = {
  A4: [210, 297],
  A3: [297, 420],
  A2: [420, 594],
  A1: [594, 841],
  A0: [841, 1189],
  Letter: [215.9, 279.4],
  Legal: [215.9, 355.6],
  Tabloid: [279.4, 431.8],
  'ANSI C': [431.8, 558.8],
  'ANSI D': [558.8, 863.6],
  'ANSI E': [863.6, 1117.6],
} as const;

export type Paper = keyof typeof papers;

/** Well below the size of the smallest map that a sheet can have. */
export const MAX_OVERLAP_MILLIMETRES = 50;

export const pageFormats = ['pdf', 'png', 'svg'] as const;
export type PageFormat = (typeof pageFormats)[number];

export interface PageSettings extends HandoverArguments {
  /** @internal Which step, time and course the page shows. It stands under the title. */
  readonly caption?: string;
  readonly paper: Paper;
  readonly orientation: 'landscape' | 'portrait';
  /** The scale's denominator: 50,000 for 1:50,000. */
  readonly scale: number | 'fit';
  /** The resolution of a PNG, and of the raster background in the other formats. */
  readonly dpi: number;
  /** By default, the middle of what is printed. */
  readonly center?: Position;
  /** A WKID or a definition. By default, the UTM zone of the centre. */
  readonly crs?: number | string;
  /** Whether what does not fit one page at the chosen scale goes onto as many sheets as it takes. */
  readonly series: boolean;
  /** The width of the strip that neighbouring sheets both show. */
  readonly overlapMillimetres: number;
  /** The height of a friendly unit's frame. */
  readonly symbolMillimetres: number;
  /** As the view option, at the page's scale and symbol size. By default, a page follows the map's choice. */
  readonly rollUp?: boolean | Echelon;
  readonly title: string;
  /** A security marking, printed at the top and at the bottom. */
  readonly marking: string;
  readonly date: string;
  readonly basemap: boolean;
  readonly mgrsGrid: boolean;
  /** Registration marks, for aligning the page with a paper map. */
  readonly crosses: boolean;
  readonly scaleBar: boolean;
  readonly northArrow: boolean;
  readonly legend: boolean;
  readonly attribution: boolean;
  readonly monochrome: boolean;
  /** Leaves out the white of the paper, and the basemap. */
  readonly transparent: boolean;
}

const defaultPageSettings: PageSettings = {
  paper: 'A4',
  orientation: 'landscape',
  scale: 'fit',
  dpi: 300,
  series: false,
  overlapMillimetres: 10,
  symbolMillimetres: 6,
  title: '',
  marking: '',
  date: '',
  basemap: true,
  mgrsGrid: true,
  crosses: true,
  scaleBar: true,
  northArrow: true,
  legend: true,
  attribution: true,
  monochrome: false,
  transparent: false,
};

const echelon = oneOf(echelons);
const scaleDenominator = between(100, 1e9);

/** The defaults, overridden by what is given. Throws, naming the setting, if one is wrong. */
export function readPageSettings(args: object): PageSettings {
  const settings = { ...defaultPageSettings, ...args };
  return readArguments(settings, {
    paper: oneOf(Object.keys(papers) as Paper[]),
    orientation: oneOf(['landscape', 'portrait'] as const),
    scale: argumentType<number | 'fit'>(
      `fit, or ${scaleDenominator.description}`,
      (value) => value === 'fit' || scaleDenominator.accepts(value),
    ),
    dpi: between(36, 1200),
    center: optional(position),
    crs: optional(crs),
    series: flag,
    overlapMillimetres: between(0, MAX_OVERLAP_MILLIMETRES),
    symbolMillimetres: between(1, 100),
    rollUp: optional(
      argumentType<boolean | Echelon>(
        `true, false or ${echelon.description}`,
        (value) => flag.accepts(value) || echelon.accepts(value),
      ),
    ),
    ...handoverArguments,
    ...{ title: text, marking: text, date: text },
    ...{ basemap: flag, mgrsGrid: flag, crosses: flag, scaleBar: flag, northArrow: flag, legend: flag },
    ...{ attribution: flag, monochrome: flag, transparent: flag },
  });
}

/** The same with today's date, unless another is given. */
export function datedSettings(args: object): PageSettings {
  const now = new Date();
  const date = new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
  return readPageSettings({ date, ...args });
}

/** Reads `1:50,000`, `1 : 50 000`, `50000` and `50k`. Empty text means fit. */
export function parseScale(text: string): PageSettings['scale'] | undefined {
  const compact = text
    .toLowerCase()
    .replace(/[\s'’]/g, '')
    .replace(/^1[:/]/, '');
  if (compact === '' || compact === 'fit') return 'fit';
  const [, digits, suffix] = /^(\d+(?:[.,]\d+)?)([km])$/.exec(compact) ?? [];
  const whole = /^(\d+|\d{1,3}([.,]\d{3})+)$/.test(compact) ? Number(compact.replace(/[.,]/g, '')) : NaN;
  const scale = digits ? Number(digits.replace(',', '.')) * (suffix === 'k' ? 1e3 : 1e6) : whole;
  return scaleDenominator.accepts(scale) ? Math.round(scale) : undefined;
}
