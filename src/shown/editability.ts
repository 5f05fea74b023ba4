import type { Change } from '../model/change.js';
import type { Graphic } from '../model/graphic.js';
import { isInOrbat, type Orbat } from '../model/hierarchy.js';
import type { Graphics } from '../model/overlay-store.js';
import type { Overlay } from '../model/overlay.js';
import { unitName } from '../model/unit-name.js';
import { problem, type Problem } from '../problems/problem.js';
import type { ViewOptions } from './view-options.js';

/** The part of an editor's state that decides what may be edited. */
interface EditingState extends Overlay<Graphics> {
  readonly shown: Pick<Overlay, 'layers'>;
  readonly readonly: boolean;
  readonly viewOptions?: ViewOptions;
  /** @internal */
  readonly present?: Orbat;
}

/** The fields of a graphic that a refusal may depend on. A change to one of them has the selection checked again. */
export const decidingFields = ['layer'] as const;

/** A graphic, or only the layer on which one would be put. */
type Subject = Pick<Graphic, 'layer'> & Partial<Pick<Graphic, 'id' | (typeof decidingFields)[number]>>;

const readOnly = problem('read-only', 'The overlay is read-only.');

export const isLayerShown = ({ shown }: Pick<EditingState, 'shown'>, id: string): boolean =>
  shown.layers.some((layer) => layer.id === id);

function layerRefusal(state: EditingState, id: string): Problem | null {
  const layer = state.layers.find((other) => other.id === id);
  if (!layer || (!layer.locked && isLayerShown(state, id))) return null;
  const [cause, remedy] = layer.locked ? (['locked', 'Unlock'] as const) : (['hidden', 'Show'] as const);
  const message = `The layer “${layer.name}” is ${cause}. ${remedy} it, or work on another layer.`;
  return problem(`layer-${cause}`, message, { id, name: layer.name });
}

function formationRefusal(
  { graphics, present, viewOptions }: EditingState,
  { id = '' }: Subject,
): Problem | undefined {
  let unit = graphics.get(id);
  while (unit && !viewOptions?.formations?.[unit.id]?.hidden) unit = present?.hierarchy.parentOf(unit.id);
  if (!isInOrbat(unit)) return undefined;
  const name = unitName(unit) ?? unit.id;
  return problem('formation-hidden', `The formation “${name}” is hidden. Show it first.`, {
    id: unit.id,
    name,
  });
}

/**
 * The one place that decides why a graphic may not be edited, so a new reason goes here. The function that it returns
 * works each layer out only once, and is good until the state changes.
 */
function refusalsIn(state: EditingState): (graphic: Subject) => Problem | undefined {
  const { layers, shown } = state;
  const areAllOpen = shown.layers.length === layers.length && !layers.some(({ locked }) => locked);
  const byLayer = new Map<string, Problem | null>();
  const ofLayer = (id: string): Problem | null => {
    let refusal = byLayer.get(id);
    if (refusal === undefined) byLayer.set(id, (refusal = layerRefusal(state, id)));
    return refusal;
  };
  const ofOverlay = state.readonly ? readOnly : undefined;
  const mayBeHidden = state.viewOptions?.formations !== undefined;
  return (graphic) =>
    (areAllOpen ? null : ofLayer(graphic.layer)) ??
    (mayBeHidden ? formationRefusal(state, graphic) : null) ??
    ofOverlay;
}

/**
 * Why the user may not edit a graphic, or undefined if they may. The code is the first that applies of
 * `layer-locked`, `layer-hidden`, `formation-hidden` and `read-only`.
 * Ask with `{layer}` alone whether a graphic may be put on a layer.
 */
export function editRefusal(state: EditingState, graphic: Subject): Problem | undefined {
  return refusalsIn(state)(graphic);
}

/** `isSelectable` for code that goes through very many graphics while the state stays the same. */
export function selectableIn(state: EditingState): (graphic: Subject) => boolean {
  const refusalOf = refusalsIn(state);
  return (graphic) => (refusalOf(graphic) ?? readOnly) === readOnly;
}

/** What could be edited but for `readonly` can be selected, since selecting changes nothing. */
export const isSelectable = (state: EditingState, graphic: Subject): boolean => selectableIn(state)(graphic);

/**
 * The reason to show a user whose changes touch a graphic that cannot be selected. A layer may still be removed
 * with all that is on it, as it is when a file is opened.
 */
export function changesRefusal(state: EditingState, changes: readonly Change[]): Problem | undefined {
  const [canSelect, { graphics, layers }] = [selectableIn(state), state];
  let removedLayers: ReadonlySet<string> | undefined;
  const refusalOf = (subject: Subject | undefined): Problem | undefined => {
    if (!subject || canSelect(subject)) return undefined;
    removedLayers ??= new Set(changes.flatMap((change) => (change.type === 'remove-layer' ? change.id : [])));
    return removedLayers.has(subject.layer) ? undefined : editRefusal(state, subject);
  };
  const refusalOfChange = (change: Change): Problem | undefined => {
    if (change.type === 'add') return refusalOf(change.graphic);
    if (change.type === 'remove') return refusalOf(graphics.get(change.id));
    if (change.type === 'update') {
      const { layer } = change.fields;
      return refusalOf(graphics.get(change.id)) ?? (layer ? refusalOf({ layer }) : undefined);
    }
    // A lock also holds a scan in its place, whereas a hidden one may still be adjusted.
    const changesSource = change.type === 'update-layer' && 'source' in change.fields;
    return changesSource && layers.some(({ id, locked }) => locked && id === change.id)
      ? refusalOf({ layer: change.id })
      : undefined;
  };
  const refused = changes.find(refusalOfChange);
  return refused && refusalOfChange(refused);
}
