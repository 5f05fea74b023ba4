import { membersOf, positionsOf } from '../../model/geometry.js';
import type { Graphic, GraphicStyle } from '../../model/graphic.js';
import { isInOrbat } from '../../model/hierarchy.js';
import type { JsonObject } from '../../model/json.js';
import { entryForKind, textOf, type KindTable } from '../../model/kinds.js';
import { defaultSettings, holdsGraphics, type Overlay } from '../../model/overlay.js';
import { unitName } from '../../model/unit-name.js';
import { problem, type Problem } from '../../problems/problem.js';
import { isLabelField } from '../../symbols/label-fields.js';
import { leaderOf, ringsOf } from '../../tactical/unit-parameters.js';
import { ILLEGAL_XML_CHARACTERS } from '../../text/xml-text.js';
import { remainingFieldsOf } from '../embedded-data.js';
import { hasData, hasMarking } from '../nvg/kept.js';
import { isOpaqueColor } from '../syntax/colors.js';

const sentences = {
  unplaced: 'Graphics without a position are left out',
  'not-units': 'Graphics that are not units are left out',
  hierarchy: 'The order of battle is lost, since this format has no place for a unit’s parent',
  resources: 'Personnel, equipment and supplies are left out',
  'embedded-hierarchy': 'Other programs do not see who is under whom in the order of battle',
  'embedded-resources': 'Other programs do not see personnel, equipment and supplies',
  'embedded-unplaced': 'Other programs do not show units without a position on their map',
  positions: 'The units’ positions are left out',
  'invalid-codes': 'Codes that are not valid are left out',
  'other-labels': 'Labels are left out, except for the designation and the strength',
  curves: 'Curves and round shapes become many short edges',
  parts: 'Shapes of several parts, or with holes, are written as separate outlines',
  heights: 'Heights are not shown to other programs',
  'm-values': 'M values are not shown to other programs',
  kinds: 'Other programs see only the points of these, and not what kind of graphic they are',
  'unknown-kinds': 'Graphics of kinds that this format has no place for become plain shapes',
  'control-points': 'Other programs get the strokes of control measures, and cannot edit them as such',
  sizes: 'Other programs may not read the widths, ranges and azimuths of these control measures',
  rings: 'Range rings are not shown to other programs',
  'moving-rings': 'Other programs do not show range rings while their unit moves',
  leaders: 'Symbols on leader lines are shown at their true positions',
  groups: 'Groups are not shown to other programs',
  style: 'Some of the styling is left out',
  labels: 'Labels that the standard has no field for are left out',
  properties: 'Properties are left out',
  'property-types': 'Properties become text, and empty ones are left out',
  marking: 'Security markings are left out',
  'altitude-mode':
    'Heights that have been changed are written as above the sea, and no longer as above the ground',
  foreign: 'Data that another program attached is left out',
  fields: 'Fields that this format has no place for are left out',
  'embedded-fields': 'Fields that this format has no place for are not shown to other programs',
  characters: 'Control characters, which this format cannot hold, are replaced',
  precision: 'Positions are rounded to the precision of the notation',
  'long-codes': 'A spreadsheet will round number codes to 15 digits, unless their column is imported as text',
  'converted-codes': 'Number codes become the letter codes of the same symbols',
  'approximate-codes': 'These codes have no exact letter code, and become the nearest',
  codes: 'These codes have no letter code, and become a bare frame or a plain line',
  standard: 'Codes that came in another standard are written in the overlay’s, by which they are drawn',
  'letter-codes': 'Letter codes become the number codes of the same symbols',
  'nearest-numbers': 'These codes have no exact number code, and become the nearest',
  'no-numbers': 'These codes have no number code, and become a bare frame',
  'mixed-sides': 'Units that are not of their parent’s side are taken out of their formation',
  'member-layers': 'Units go onto the layer of their formation',
  'timed-fields': 'Later changes of properties and range rings are left out',
  travel: 'Points that are not units jump to their next position',
  icons: 'Without icons, other programs show units as plain pins',
  editing: 'The strokes cannot be edited as graphics again',
  ids: 'Ids are left out, so the file cannot later update these graphics',
};

export type Loss = keyof typeof sentences;

const NAMES_SHOWN = 3;
export const TREE_FIELDS = ['parent', 'relationship', 'memberOrder', 'resources'];

const nameOf = (graphic: Graphic): string =>
  (
    (graphic.kind === 'unit' ? unitName(graphic) : graphic.labels?.uniqueDesignation) ||
    textOf(graphic) ||
    graphic.sidc ||
    graphic.kind
  ).slice(0, 40);

const isText = (value: unknown): boolean => typeof value === 'string' && value !== '';

/** Whether a format that has only hex colours and a few dash patterns can hold this value of a style. */
function isPortable(member: string, value: unknown): boolean {
  if (member === 'dash') return value === 'solid' || value === 'dashed' || value === 'dotted';
  return !/^(stroke|fill|textColor)$/.test(member) || isOpaqueColor(value);
}

/** Whether a graphic has the thing that each of these losses concerns. */
const traits = {
  unplaced: ({ geometry }) => !geometry,
  curves: ({ geometry }) => membersOf(geometry).some(({ curves }) => curves?.length),
  heights: ({ geometry }) => positionsOf(geometry).some(({ length }) => length > 2),
  'm-values': ({ geometry }) => positionsOf(geometry).some(({ length }) => length > 3),
  rings: (graphic) => ringsOf(graphic).length > 0,
  leaders: (graphic) => leaderOf(graphic) !== undefined,
  groups: ({ group }) => group !== undefined,
  labels: ({ labels = {} }) => !Object.keys(labels).every(isLabelField),
  properties: ({ properties }) => properties !== undefined,
  'property-types': ({ properties = {} }) => !Object.values(properties).every(isText),
  characters: (graphic) =>
    [
      graphic.id,
      graphic.sidc,
      textOf(graphic),
      ...Object.values({ ...graphic.properties }),
      ...Object.values({ ...graphic.labels }),
    ].some((text) => typeof text === 'string' && text.search(ILLEGAL_XML_CHARACTERS) >= 0),
} satisfies Partial<Record<Loss, (graphic: Graphic) => boolean>>;

export type Trait = keyof typeof traits;

/** What a format holds of the layers and the settings. */
interface HeldOfOverlay {
  readonly hidden?: boolean;
  readonly name?: boolean;
  readonly foreign?: (members: JsonObject) => boolean;
}

/** Collects what a writer could not hold. Each kind of loss becomes one problem, which names the first few cases. */
export class Losses {
  readonly #found = new Map<Loss, { graphics: Set<Graphic>; names: Set<string> }>();
  readonly #general: Problem[] = [];

  add(loss: Loss, graphic: Graphic, name = nameOf(graphic)): void {
    const found = this.#found.get(loss) ?? { graphics: new Set(), names: new Set() };
    this.#found.set(loss, found);
    found.graphics.add(graphic);
    found.names.add(name);
  }

  check(graphic: Graphic, lost: readonly Trait[]): void {
    for (const trait of lost) if (traits[trait](graphic)) this.add(trait, graphic);
  }

  /** Whoever passes a file on must know if it has lost a marking, so that is reported apart from other data. */
  checkForeign(graphic: Graphic, foreign = graphic.foreign): void {
    if (!foreign) return;
    if (hasMarking(foreign)) this.add('marking', graphic);
    if (hasData(foreign, 'graphic')) this.add('foreign', graphic);
  }

  /** Reports the fields that no writer knows by name, the order of battle among them, as left out or as embedded by `pack`. */
  checkFields(graphic: Graphic, loss: 'fields' | 'embedded-fields'): void {
    const prefix = loss === 'fields' ? '' : 'embedded-';
    for (const [field] of remainingFieldsOf(graphic)) {
      if (!isInOrbat(graphic) || !TREE_FIELDS.includes(field)) this.add(loss, graphic, field);
      else if (field === 'resources') this.add(`${prefix}resources`, graphic);
      else if (field !== 'memberOrder') this.add(`${prefix}hierarchy`, graphic);
    }
    if (isInOrbat(graphic) && !graphic.geometry) this.add('embedded-unplaced', graphic);
  }

  /** `byKind` has null where the format shows a kind as it is. No format shows a kind that is not built in. */
  checkKind(graphic: Graphic, byKind: KindTable<Loss | null>): void {
    const loss = entryForKind(byKind, graphic.kind);
    if (loss !== null) this.add(loss ?? 'kinds', graphic);
  }

  /** `held` are the members of a style that the format has a place for. With `anyValue`, it writes them unchanged. */
  checkStyle(graphic: Graphic, held: readonly (keyof GraphicStyle)[], { anyValue = false } = {}): void {
    const isHeld = ([member, value]: [string, unknown]): boolean =>
      held.some((name) => name === member) && (anyValue || isPortable(member, value));
    if (!Object.entries(graphic.style ?? {}).every(isHeld)) this.add('style', graphic);
  }

  /** Reports all that the layers and settings say besides the layers' names and order, and what is `held`. */
  checkOverlay({ layers, settings }: Overlay, held: HeldOfOverlay = {}): void {
    const lostOf = (foreign: JsonObject | undefined, holder: 'layer' | 'settings'): string[] =>
      !foreign || held.foreign?.(foreign)
        ? []
        : [
            ...(hasMarking(foreign) ? ['security marking'] : []),
            ...(hasData(foreign, holder) ? ['data of another program'] : []),
          ];
    const note = (code: string, sentence: string, names: readonly string[]): void => {
      const list = names.join(', ');
      if (names.length > 0)
        this.#general.push(
          problem(`loses-${code}`, `${sentence}: ${list}.`, { count: names.length, names: list }),
        );
    };
    note(
      'sources',
      'Reference layers, scans and terrain are left out',
      layers.flatMap((layer) => (holdsGraphics(layer) ? [] : layer.name)),
    );
    const restyled = layers.filter(
      (layer) =>
        holdsGraphics(layer) && (layer.locked || (layer.opacity ?? 1) < 1 || (layer.hidden && !held.hidden)),
    );
    note(
      'layer-settings',
      'Layers lose being hidden, locked or faded',
      restyled.map(({ name }) => name),
    );
    note(
      'layer-fields',
      'Fields of layers that this format has no place for are left out',
      layers
        .filter(holdsGraphics)
        .flatMap(({ id, name, order, hidden, locked, opacity, source, foreign, ...remaining }) =>
          [...Object.keys(remaining), ...lostOf(foreign, 'layer')].map((field) => `${field} (${name})`),
        ),
    );
    const { symbolSize, symbolRotation, symbolMetres, symbolStandard, name, foreign, ...remaining } =
      settings;
    const changed = {
      name: name !== undefined && !held.name,
      'symbol size': symbolSize !== defaultSettings.symbolSize || symbolMetres !== undefined,
      'symbol rotation': symbolRotation !== 0,
    };
    note('settings', 'Settings of the overlay are left out', [
      ...Object.entries(changed).flatMap(([setting, isLost]) => (isLost ? setting : [])),
      ...lostOf(foreign, 'settings'),
      ...Object.keys(remaining),
    ]);
  }

  /** The most serious first. */
  get problems(): Problem[] {
    const mostSerious: readonly Loss[] = ['marking', 'unplaced', 'codes', 'approximate-codes'];
    const order = new Set([...mostSerious, ...(Object.keys(sentences) as Loss[])]);
    const particular = [...order].flatMap((loss) => {
      const found = this.#found.get(loss);
      if (!found) return [];
      const count = found.graphics.size;
      // The user has to look each of these codes up, so all of them are listed.
      const shown = [...found.names].slice(0, loss === 'codes' ? Infinity : NAMES_SHOWN);
      const names = shown.join(', ') + (found.names.size > shown.length ? ', …' : '');
      const graphics = count === 1 ? '1 graphic' : `${count.toLocaleString('en')} graphics`;
      return problem(`loses-${loss}`, `${sentences[loss]}: ${graphics} (${names}).`, { count, names });
    });
    return [...particular, ...this.#general];
  }
}
