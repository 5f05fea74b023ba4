// What an overlay remembers of the files that were imported into it. Each source is a setting of its own, so that
// undo, drafts and shared editing keep two people's imports apart.
import type { Graphic } from '../model/graphic.js';
import { isRecord } from '../model/json.js';
import type { Overlay, OverlaySettings } from '../model/overlay.js';
import { anyText, mustBe, objectFault, optional, type Rules } from '../model/rules.js';

export interface ImportSource {
  /** The name of the file when it was first imported, or the one that a host gave. */
  readonly name: string;
  /** The sheet of a workbook, or the file of a zip. */
  readonly part?: string;
  /** The fields by which someone chose to match its rows. */
  readonly matchBy?: readonly string[];
  /** The labels and properties that its last version had. */
  readonly fields?: readonly string[];
  /** The role of each of a sheet's columns by its header, if someone has made any choice about it. */
  readonly columns?: Readonly<Record<string, string>>;
  /** The answers that were given to its questions. */
  readonly answers?: Readonly<Record<string, string>>;
  /** The coordinate system and the axis order, if someone chose them. */
  readonly crs?: number | string;
  readonly swapAxes?: boolean;
  /** The encoding of its text, if someone chose it. */
  readonly encoding?: string;
  /** The symbols that people chose for those of its words that they corrected. */
  readonly words?: Readonly<Record<string, string>>;
  /** The rule by which its squadrons, troops and regiments were read, if it has any. */
  readonly echelonNames?: string;
  /**
   * For each row that became a graphic, a hash of its key and one of its values, with spaces between the rows. They
   * tell a deleted row from a new one, and a changed row from an edited graphic.
   */
  readonly rows?: string;
}

const PREFIX = 'import:';

export const settingOfSource = (id: string): string => PREFIX + id;

const texts = mustBe(
  'a list of texts',
  (value) => Array.isArray(value) && value.every((item) => typeof item === 'string'),
);

const sourceRules: Rules = {
  name: anyText,
  part: optional(anyText),
  encoding: optional(anyText),
  echelonNames: optional(anyText),
  matchBy: optional(texts),
  fields: optional(texts),
  columns: optional(mustBe('an object', isRecord)),
  words: optional(mustBe('an object', isRecord)),
  answers: optional(mustBe('an object', isRecord)),
  crs: optional(
    mustBe('a number or text', (value) => typeof value === 'number' || typeof value === 'string'),
  ),
  swapAxes: optional(mustBe('true or false', (value) => typeof value === 'boolean')),
  rows: optional(anyText),
};

/** By id. One that another program has damaged is passed over, so that its graphics count as having no source. */
export function sourcesOf(settings: OverlaySettings): Map<string, ImportSource> {
  return new Map(
    Object.entries(settings).flatMap(([setting, source]: [string, unknown]) =>
      setting.startsWith(PREFIX) && !objectFault(source, sourceRules)
        ? [[setting.slice(PREFIX.length), source as ImportSource]]
        : [],
    ),
  );
}

const withoutSettings = (settings: OverlaySettings, names: readonly string[]): OverlaySettings =>
  Object.fromEntries(Object.entries(settings).filter(([name]) => !names.includes(name))) as OverlaySettings;

/** The settings of the sources from which none of these graphics came. */
export function unusedSourceSettings(settings: OverlaySettings, graphics: Iterable<Graphic>): string[] {
  const unused = new Set(sourcesOf(settings).keys());
  for (const { importedFrom } of graphics) {
    if (unused.size === 0) break;
    if (importedFrom) unused.delete(importedFrom.source);
  }
  return [...unused].map(settingOfSource);
}

/** The settings as they are saved: a source is not named once all of its graphics are deleted. */
export const withoutUnusedSources = ({ settings, graphics }: Overlay): OverlaySettings =>
  withoutSettings(settings, unusedSourceSettings(settings, graphics));

function withoutSource(graphic: Graphic): Graphic {
  if (!isRecord(graphic.importedFrom)) return graphic;
  const { importedFrom, ...rest } = graphic;
  return Object.freeze(rest);
}

/** The overlay with no word of where its graphics came from. */
export const withoutSources = ({
  graphics,
  layers,
  settings,
}: Overlay<readonly Graphic[]>): Overlay<readonly Graphic[]> => ({
  graphics: graphics.map(withoutSource),
  layers,
  settings: withoutSettings(settings, unusedSourceSettings(settings, [])),
});
