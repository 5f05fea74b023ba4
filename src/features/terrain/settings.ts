import {
  readArguments,
  argumentType,
  between,
  flag,
  listOf,
  number,
  oneOf,
  text,
  type ArgumentType,
} from '../../editor/arguments.js';
import { geometryFault, type Path } from '../../model/geometry.js';
import { isList, isRecord } from '../../model/json.js';
import type { Layer } from '../../model/overlay.js';

export const colorings = ['none', 'elevation', 'slope'] as const;
export const heightUnits = ['stated', 'metre', 'foot', 'us-survey-foot'] as const;
export const breaklineTypes = ['hard', 'soft'] as const;
const MOST_SLOPE_BREAKS = 6;

/** In WGS 84. Either every position has a height or none has. */
export interface DrawnBreakline {
  readonly type: (typeof breaklineTypes)[number];
  readonly positions: Path;
}

/** How the files are read. Where a text is empty, the files decide. */
export interface ReadOptions {
  readonly crs: string;
  readonly heightUnit: (typeof heightUnits)[number];
  /** The name of one of the surfaces in the files. */
  readonly surface: string;
}

export interface Display {
  readonly colors: (typeof colorings)[number];
  readonly slopeBreaks: readonly number[];
  readonly hillshade: boolean;
  /** In per cent. */
  readonly shadeStrength: number;
  /** Degrees clockwise from the top of the map. */
  readonly sunAzimuth: number;
  readonly contours: boolean;
  /** In metres, or 0 for one that suits the zoom. */
  readonly contourInterval: number;
  readonly mesh: boolean;
}

/** The members of a terrain layer's `source`, besides its type and name. */
export interface TerrainSettings extends ReadOptions, Display {
  readonly breaklines: readonly DrawnBreakline[];
}

export const defaultSettings: TerrainSettings = {
  crs: '',
  heightUnit: 'stated',
  surface: '',
  colors: 'elevation',
  slopeBreaks: [5, 10, 20, 30],
  hillshade: true,
  shadeStrength: 50,
  sunAzimuth: 315,
  contours: true,
  contourInterval: 0,
  mesh: false,
  breaklines: [],
};

export const slopeBreaks = argumentType<readonly number[]>(
  `1 to ${MOST_SLOPE_BREAKS} rising angles between 0 and 90`,
  (value) =>
    listOf(number).accepts(value) &&
    value.length > 0 &&
    value.length <= MOST_SLOPE_BREAKS &&
    value.every((angle, index) => angle > (value[index - 1] ?? 0) && angle < 90),
);

const breakline = argumentType<DrawnBreakline>(
  'a hard or soft line, with a height at every position or at none',
  (value) =>
    isRecord(value) &&
    oneOf(breaklineTypes).accepts(value.type) &&
    isList(value.positions) &&
    !geometryFault({ type: 'LineString', coordinates: value.positions }) &&
    new Set((value.positions as Path).map(({ length }) => length > 2)).size === 1,
);

const settingTypes: { readonly [Name in keyof TerrainSettings]: ArgumentType<TerrainSettings[Name]> } = {
  crs: text,
  heightUnit: oneOf(heightUnits),
  surface: text,
  colors: oneOf(colorings),
  slopeBreaks,
  hillshade: flag,
  shadeStrength: between(0, 100),
  sunAzimuth: between(0, 360),
  contours: flag,
  contourInterval: between(0, 10_000),
  mesh: flag,
  breaklines: listOf(breakline),
};

const settingNames = Object.keys(settingTypes) as (keyof TerrainSettings)[];

/** The settings that a command's arguments give, checked. */
export function readSettings(args: unknown): Partial<TerrainSettings> {
  if (!isRecord(args)) return {};
  const given = settingNames.filter((name) => args[name] !== undefined);
  // A WKID is saved as text, like any other definition.
  const stated = Number.isInteger(args.crs) ? { ...args, crs: String(args.crs) } : args;
  const types = Object.fromEntries(given.map((name) => [name, settingTypes[name]])) as typeof settingTypes;
  const values = readArguments(stated, types);
  return Object.fromEntries(given.map((name) => [name, values[name]]));
}

const bySource = new WeakMap<object, TerrainSettings>();

/** A saved file may hold anything, so a member that makes no sense counts as its default. */
export function settingsOf({ source }: Pick<Layer, 'source'>): TerrainSettings {
  if (!source) return defaultSettings;
  if (!bySource.has(source)) {
    const given = settingNames.filter((name) => settingTypes[name].accepts(source[name]));
    bySource.set(source, {
      ...defaultSettings,
      ...Object.fromEntries(given.map((name) => [name, source[name]])),
    });
  }
  return bySource.get(source)!;
}
