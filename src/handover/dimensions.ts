import { flag, listOf, oneOf, optional, text } from '../editor/arguments.js';
import { byFormation } from './formations.js';
import { byLayer } from './layers.js';
import { bySide, sides, type Side } from './sides.js';

/** All that decides what is handed over. A graphic that several of these leave out is counted under the first. */
export const dimensions = { layers: byLayer, sides: bySide, formations: byFormation };

export type DimensionName = keyof typeof dimensions;

export const dimensionNames = Object.keys(dimensions) as DimensionName[];

/** What is to be handed over, by dimension. A list takes the place of whatever would otherwise be included. */
export interface HandoverLists {
  /** The ids of layers. Nothing of the others is in the file. */
  readonly layers?: readonly string[];
  /** Nothing of the other sides is in the file. `none` stands for graphics that have no side. */
  readonly sides?: readonly Side[];
  /** Of the formations that the user has hidden, the ids of those that are included all the same. */
  readonly formations?: readonly string[];
}

export interface HandoverArguments extends HandoverLists {
  /** Where there is no list: whether to follow the map and the user's choice, or to take all of the overlay. */
  readonly asChosen?: boolean;
}

/** The arguments that every command which hands something over has. */
export const handoverArguments = {
  layers: optional(listOf(text)),
  sides: optional(listOf(oneOf(sides))),
  formations: optional(listOf(text)),
  asChosen: optional(flag),
};

export const withoutHandoverArguments = <Settings extends HandoverArguments>(settings: Settings) =>
  Object.fromEntries(
    Object.entries(settings).filter(([name]) => !Object.hasOwn(handoverArguments, name)),
  ) as Omit<Settings, keyof HandoverArguments>;

/** What one person has chosen on purpose, as plain JSON: by dimension and category, whether it is included. */
export type HandoverChoice = { readonly [Name in DimensionName]?: Readonly<Record<string, boolean>> };
