import { frozenJson } from '../model/json.js';
import type { Layer } from '../model/overlay.js';
import type { Echelon } from '../symbols/amplifiers.js';

/** How one person sees one layer. */
interface LayerViewOptions {
  /** Takes the place of the layer's own `hidden`, whether true or false. */
  readonly hidden?: boolean;
}

/** How one person sees one unit with all that is under it. */
export interface FormationViewOptions {
  readonly hidden?: boolean;
  /** True shows its members, and so opens its superiors too. False rolls them up. Both hold whatever `rollUp` says. */
  readonly open?: boolean;
}

export interface Comparison {
  /** The id of the other course. Null is the common situation. */
  readonly course: string | null;
  readonly as: 'ghosts' | 'side-by-side';
}

/** One person's way of looking at an overlay, as plain JSON. It is never saved, shared or undone. */
export interface ViewOptions {
  /** ISO 8601: a date, or a duration from H-hour such as `PT2H`. Without it, the starting situation is shown. */
  readonly time?: string;
  /** How times are shown: as dates, as date-time groups, or as H+2. Without it, as the overlay stores them. */
  readonly timeNotation?: 'date' | 'dtg' | 'relative';
  /** The id of a course of action. Without it, only what is common to all is shown. */
  readonly course?: string;
  /** The id of the step that was gone to, which tells it from others at the same time. */
  readonly step?: string;
  /** By the id of the layer. A layer that has no entry is shown as the overlay says. */
  readonly layers: Readonly<Record<string, LayerViewOptions>>;
  /**
   * True, the default, draws a formation as one symbol while its members would crowd one another. An echelon does so
   * with each formation of that echelon or a lower one, at any scale. False draws every unit.
   */
  readonly rollUp?: boolean | Echelon;
  /** By the id of the formation's own unit. */
  readonly formations?: Readonly<Record<string, FormationViewOptions>>;
  /** Whether lines are drawn from the selected units to their parents and members. */
  readonly commandLines?: boolean;
  /** Whether each unit that has moved trails a line back to where it has been. */
  readonly trails?: boolean;
  /** Whether what was different at the previous step is drawn faintly as it was then. */
  readonly ghosts?: boolean;
  /** Another course of action, shown with the one that is looked at. */
  readonly compare?: Comparison;
}

export const defaultViewOptions: ViewOptions = Object.freeze({ layers: Object.freeze({}) });

/** Undefined if this person sees the layer as the overlay says. */
export const hiddenForSelf = ({ layers }: ViewOptions, id: string): boolean | undefined =>
  Object.hasOwn(layers, id) ? layers[id]?.hidden : undefined;

/** The same options, with the layers that `ids` names shown and all others hidden. */
export function withOnlyLayers(
  options: ViewOptions,
  layers: readonly Layer[],
  ids: readonly string[],
): ViewOptions {
  return {
    ...options,
    layers: Object.fromEntries(layers.map(({ id }) => [id, { hidden: !ids.includes(id) }])),
  };
}

/** The same options, with these layers shown as the overlay says. The same object if they already were. */
export function withoutLayerOptions(options: ViewOptions, ids: readonly string[]): ViewOptions {
  if (!ids.some((id) => Object.hasOwn(options.layers, id))) return options;
  const kept = Object.entries(options.layers).filter(([id]) => !ids.includes(id));
  return Object.freeze({ ...options, layers: Object.freeze(Object.fromEntries(kept)) });
}

/** The ids of the formations that this person has hidden, or opened by hand. */
export const formationsWith = (
  { formations = {} }: ViewOptions,
  option: keyof FormationViewOptions,
): string[] => Object.keys(formations).filter((id) => formations[id]?.[option]);

/** The same options, without those of the formations that `isGone` names. The same object if there are none. */
export function withoutFormationOptions(options: ViewOptions, isGone: (id: string) => boolean): ViewOptions {
  const { formations = {}, ...others } = options;
  const kept = Object.entries(formations).filter(([id]) => !isGone(id));
  if (kept.length === Object.keys(formations).length) return options;
  return frozenJson(kept.length > 0 ? { ...others, formations: Object.fromEntries(kept) } : others);
}
