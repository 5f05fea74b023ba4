import type { Change } from '../model/change.js';
import type { Graphic } from '../model/graphic.js';
import type { Graphics } from '../model/overlay-store.js';
import type { Layer, Overlay } from '../model/overlay.js';
import { problem, type Problem } from '../problems/problem.js';

/** The part of an editor's state that decides what may be edited. */
interface EditingState extends Overlay<Graphics> {
  readonly shown: Pick<Overlay, 'layers'>;
  readonly readonly: boolean;
}

/** The fields of a graphic that a refusal may depend on. A change to one of them has the selection checked again. */
export const decidingFields = ['layer'] as const;

/** A graphic, or only the layer on which one would be put. */
type Subject = Pick<Graphic, 'layer'> & Partial<Pick<Graphic, (typeof decidingFields)[number]>>;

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

/**
 * The one place that decides why a graphic may not be edited, so a new reason goes here. The function that it returns
 * works each layer out only once, and is good until the state changes.
 */
function refusalsIn(state: EditingState): (graphic: Subject) => Problem | undefined {
  const byLayer = new Map<string, Problem | null>();
  const ofOverlay = state.readonly ? readOnly : undefined;
  return (graphic) => {
    let ofLayer = byLayer.get(graphic.layer);
    if (ofLayer === undefined) byLayer.set(graphic.layer, (ofLayer = layerRefusal(state, graphic.layer)));
    return ofLayer ?? ofOverlay;
  };
}

/**
 * Why the user may not edit a graphic, or undefined if they may. The code is the first that applies of
 * `layer-locked`, `layer-hidden` and `read-only`. Ask with `{layer}` alone whether a graphic may be put on a layer.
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

/** The graphics that a change edits, as they are before it and after it. */
function subjectsOf(change: Change, graphics: Graphics, layers: readonly Layer[]): (Subject | undefined)[] {
  if (change.type === 'add') return [change.graphic];
  if (change.type === 'remove') return [graphics.get(change.id)];
  if (change.type === 'update') {
    const { layer } = change.fields;
    return [graphics.get(change.id), layer ? { layer } : undefined];
  }
  // A lock also holds a scan in its place, whereas a hidden one may still be adjusted.
  const changesSource = change.type === 'update-layer' && 'source' in change.fields;
  return changesSource && layers.some(({ id, locked }) => locked && id === change.id)
    ? [{ layer: change.id }]
    : [];
}

/**
 * The reason to show a user whose changes touch a graphic that cannot be selected. A layer may still be removed
 * with all that is on it, as it is when a file is opened.
 */
export function changesRefusal(state: EditingState, changes: readonly Change[]): Problem | undefined {
  const removedLayers = new Set<string>();
  for (const change of changes) if (change.type === 'remove-layer') removedLayers.add(change.id);
  const [canSelect, { graphics, layers }] = [selectableIn(state), state];
  for (const change of changes)
    for (const subject of subjectsOf(change, graphics, layers))
      if (subject && !canSelect(subject) && !removedLayers.has(subject.layer))
        return editRefusal(state, subject);
  return undefined;
}
