import type { Graphic } from '../model/graphic.js';
import type { Layer, Overlay } from '../model/overlay.js';
import { ProblemError, type Problem } from '../problems/problem.js';
import { visibleOverlay } from '../shown/pipeline.js';
import { defaultViewOptions } from '../shown/view-options.js';
import type { Category, ViewedOverlay } from './dimension.js';
import {
  dimensionNames,
  dimensions,
  type DimensionName,
  type HandoverChoice,
  type HandoverLists,
} from './dimensions.js';
import { withoutLeftOutParents } from './formations.js';
import { withoutMetadata } from './metadata.js';
import { sideOfCode } from './sides.js';

/** A category, and what became of it. */
export interface Decision extends Category {
  readonly dimension: DimensionName;
  readonly isIncluded: boolean;
  /** Whether a list or a choice decided, and not the map. */
  readonly isChosen: boolean;
  /** Its graphics, not counting those that an earlier dimension has left out. */
  count: number;
  /** The graphics that are left out on its account. Each is counted for one category only. */
  leftOut: number;
}

/** What goes onto a page or into a file, and what does not. */
export interface Handover {
  /** All that a writer may be given. It holds nothing of what is left out. */
  readonly overlay: Overlay<readonly Graphic[]>;
  /** The number of graphics in the whole overlay. */
  readonly total: number;
  readonly decisions: readonly Decision[];
  /** The decisions that leave something out. */
  readonly omissions: readonly Decision[];
  /** Layers that are left out because all of their graphics are, since a name can say as much as a symbol. */
  readonly emptiedLayers: readonly Layer[];
  readonly isPartial: boolean;
  /** The arguments that make a command hand over just this. */
  readonly lists: HandoverLists;
  /** What a file lacks besides the omissions. */
  readonly losses: readonly Problem[];
}

function decide(
  whole: ViewedOverlay,
  dimension: DimensionName,
  lists: HandoverLists,
  choice: HandoverChoice | undefined,
): Decision[] {
  const listed = lists[dimension] && new Set<string>(lists[dimension]);
  const chosen = new Map(Object.entries(choice?.[dimension] ?? {}));
  return dimensions[dimension].categories(whole).map((category) => {
    const wanted = listed?.has(category.id) ?? (choice ? chosen.get(category.id) : true);
    const isIncluded = wanted ?? category.isShown;
    return { ...category, dimension, isIncluded, isChosen: wanted !== undefined, count: 0, leftOut: 0 };
  });
}

/** Counts each graphic in its categories, and gives the ids of those that are left out. */
function tally(whole: ViewedOverlay, decisions: readonly Decision[], lists: HandoverLists): Set<string> {
  const leftOut = new Set<string>();
  for (const name of dimensionNames) {
    const byId = new Map(decisions.filter(({ dimension }) => dimension === name).map((one) => [one.id, one]));
    const categoriesOf = dimensions[name].classifier(whole);
    for (const graphic of whole.graphics) {
      if (leftOut.has(graphic.id)) continue;
      let cause: Decision | undefined;
      for (const id of categoriesOf(graphic)) {
        const decision = byId.get(id);
        if (decision) decision.count += 1;
        // A host's own overlay may put a graphic on a layer that it does not list.
        else if (lists[name]) leftOut.add(graphic.id);
        if (decision?.isIncluded === false) cause ??= decision;
      }
      if (!cause) continue;
      cause.leftOut += 1;
      leftOut.add(graphic.id);
    }
  }
  return leftOut;
}

/** The dimensions in which there is something to choose. */
export const offeredIn = (decisions: readonly Decision[]): DimensionName[] =>
  dimensionNames.filter((name) => decisions.some(({ dimension }) => dimension === name));

/**
 * Decides what is handed over. A dimension that has no list follows the choice, and the map wherever the choice says
 * nothing. Without a choice, all of that dimension is included, whether it is shown or not.
 */
export function handOver(viewed: ViewedOverlay, lists: HandoverLists, choice?: HandoverChoice): Handover {
  const { layers, settings, viewOptions = defaultViewOptions } = viewed;
  const whole = { graphics: [...viewed.graphics], layers, settings, viewOptions };
  const decisions = dimensionNames.flatMap((name) => decide(whole, name, lists, choice));
  const includedIn = (name: DimensionName): string[] =>
    decisions.flatMap(({ dimension, id, isIncluded }) => (dimension === name && isIncluded ? id : []));
  const leftOut = tally(whole, decisions, lists);
  // A file holds stored records: nothing is rolled up, and no label or position is derived.
  const shown = visibleOverlay(
    whole,
    dimensionNames.reduce(
      (options, name) => dimensions[name].viewOptions?.(options, whole, includedIn(name)) ?? options,
      { layers: viewOptions.layers },
    ),
  );
  const graphics = withoutLeftOutParents(
    shown.graphics.filter(({ id }) => !leftOut.has(id)),
    whole.graphics,
  );

  const emptied = new Set(shown.graphics.map(({ layer }) => layer));
  for (const { layer } of graphics) emptied.delete(layer);
  const kept = new Set(shown.layers.map(({ id }) => id).filter((id) => !emptied.has(id)));
  const omissions = decisions.filter((one) => !one.isIncluded && (one.leftOut > 0 || one.name !== undefined));
  const isPartial = omissions.length > 0 || leftOut.size > 0;
  // These are the stored layers, so that one which the overlay hides is hidden in the file too.
  const chosen = { graphics, layers: layers.filter(({ id }) => kept.has(id)), settings };
  const part = isPartial ? withoutMetadata(chosen, whole.graphics) : { overlay: chosen, losses: [] };
  return {
    overlay: part.overlay,
    total: whole.graphics.length,
    decisions,
    omissions,
    emptiedLayers: layers.filter(({ id }) => emptied.has(id)),
    isPartial,
    lists: Object.fromEntries(offeredIn(decisions).map((name) => [name, includedIn(name)])),
    losses: part.losses,
  };
}

/** The categories that are handed over although the map does not show them. */
export const hiddenButIncluded = ({ decisions }: Handover): Decision[] =>
  decisions.filter(({ isIncluded, isShown }) => isIncluded && !isShown);

/** Whether graphics are left out while things whose side is not known, and so cannot be checked, are handed over. */
export function mayRevealSide({ total, overlay }: Handover): boolean {
  const { graphics, layers } = overlay;
  const codes = new Set(graphics.map(({ sidc = '' }) => sidc));
  return (
    graphics.length < total &&
    ([...codes].some((code) => ['none', 'unknown'].includes(sideOfCode(code))) ||
      layers.some(({ source }) => source && source.type !== 'terrain'))
  );
}

/** Throws if a list names a layer that is not there, since a file without it would pass for the one that was meant. */
export function checkLayersExist({ layers }: Overlay, lists: HandoverLists): void {
  const id = lists.layers?.find((wanted) => !layers.some((layer) => layer.id === wanted));
  if (id !== undefined)
    throw new ProblemError('unknown-layer', `There is no layer with the id “${id}”.`, { id });
}

/** A part's name says so at its start, where no list of files cuts it off. It never says what is left out. */
export const handoverName = ({ isPartial }: Pick<Handover, 'isPartial'>, fileName: string): string =>
  isPartial ? `partial-${fileName}` : fileName;
